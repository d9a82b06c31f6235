package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import java.util.List;
import java.util.Optional;

/**
 * Cursor Bugbot: findings that stand in a review body or a note, with their place in a hidden list.
 */
final class CursorLayout extends Layout {
  private static final String LOCATIONS = "LOCATIONS START";

  CursorLayout(ParserInput input) {
    super(input);
  }

  @Override
  void readSummary() {
    for (Block fold : Runs.only(Block.Kind.DETAILS, blocks)) {
      if (fold.plainText().startsWith("Bug:")) {
        read(fold.label(), fold.children());
      }
    }
    for (List<Block> run : Runs.underHeadings(blocks)) {
      if (location(run).isPresent() || run.get(0).text().startsWith("Bug:")) {
        read("", run);
      }
    }
  }

  private void read(String title, List<Block> text) {
    Point.Builder point = input.point(title, text);
    add(location(text).map(point::at).orElseGet(() -> point.atPlaceIn(point.build().body())));
  }

  private static Optional<String> location(List<Block> text) {
    return Runs.only(Block.Kind.HIDDEN, text).stream()
        .filter(hidden -> hidden.text().startsWith(LOCATIONS))
        .flatMap(hidden -> hidden.text().lines().skip(1))
        .filter(line -> line.contains("#L"))
        .findFirst();
  }
}
