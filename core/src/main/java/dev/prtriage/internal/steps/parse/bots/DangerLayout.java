package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.internal.markdown.TableRows;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import java.util.List;

/** Danger: one finding for each failure or warning, in its tables or its inline bullets. */
final class DangerLayout extends Layout {

  DangerLayout(ParserInput input) {
    super(input);
  }

  @Override
  void readInline() {
    readSummary();
    if (points.isEmpty()) {
      Runs.only(Block.Kind.ITEM, blocks).forEach(item -> add(input.point(item.children())));
    }
  }

  @Override
  void readSummary() {
    for (List<String> row : TableRows.ofHtml(input.body())) {
      if (row.size() == 2 && !row.get(0).contains(":book:") && !row.get(0).contains("📖")) {
        String message = row.get(1).replace("<del>", "").replace("</del>", "");
        Point.Builder point = input.point(Block.parse(message));
        point.severity(input.severity(row.get(0)).orElse(null));
        point.addressed(row.get(1).startsWith("<del>"));
        add(input.isInline() ? point : point.atPlaceIn(message));
      }
    }
  }
}
