package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.internal.markdown.TableRows;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import dev.prtriage.parser.ReviewerParser;
import java.util.ArrayList;
import java.util.List;

/** Danger: one finding for each failure or warning, in its tables or its inline bullets. */
final class DangerParser implements ReviewerParser {
  @Override
  public String reviewer() {
    return "danger";
  }

  @Override
  public ParsedComment parse(ParserInput input) {
    List<Point> points = new ArrayList<>();
    for (List<String> row : TableRows.ofHtml(input.body())) {
      if (row.size() == 2 && !row.get(0).contains(":book:") && !row.get(0).contains("📖")) {
        String message = row.get(1).replace("<del>", "").replace("</del>", "");
        Point.Builder point =
            input
                .point(Block.parse(message))
                .severity(input.severity(row.get(0)).orElse(null))
                .addressed(row.get(1).startsWith("<del>"));
        points.add((input.isInline() ? point : point.atPlaceIn(message)).build());
      }
    }
    if (input.isInline() && points.isEmpty()) {
      Runs.only(Block.Kind.ITEM, input.blocks())
          .forEach(item -> points.add(input.point(item.children()).build()));
    }
    return ParsedComment.of(points);
  }
}
