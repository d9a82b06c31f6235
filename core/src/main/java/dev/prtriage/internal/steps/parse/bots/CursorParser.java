package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import dev.prtriage.parser.ReviewerParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Cursor Bugbot: findings that stand in a review body or a note, with their place in a hidden list.
 */
final class CursorParser implements ReviewerParser {
  private static final String LOCATIONS = "LOCATIONS START";

  @Override
  public String reviewer() {
    return "cursor";
  }

  @Override
  public ParsedComment parse(ParserInput input) {
    List<Point> points = new ArrayList<>();
    if (input.isInline()) {
      return ParsedComment.of(points);
    }
    for (Block details : Runs.only(Block.Kind.DETAILS, input.blocks())) {
      if (details.plainText().startsWith("Bug:")) {
        points.add(read(input, details.label(), details.children()));
      }
    }
    for (List<Block> run : Block.split(input.blocks(), block -> block.is(Block.Kind.HEADING))) {
      if (locations(run).isPresent() || run.get(0).text().startsWith("Bug:")) {
        points.add(read(input, "", run));
      }
    }
    return ParsedComment.of(points);
  }

  private static Point read(ParserInput input, String title, List<Block> blocks) {
    Point.Builder point = input.point(title, blocks);
    return locations(blocks)
        .map(point::at)
        .orElseGet(() -> point.atPlaceIn(point.build().body()))
        .build();
  }

  private static Optional<String> locations(List<Block> blocks) {
    return Runs.only(Block.Kind.HIDDEN, blocks).stream()
        .filter(hidden -> hidden.text().startsWith(LOCATIONS))
        .flatMap(hidden -> hidden.text().lines().skip(1))
        .filter(line -> line.contains("#L"))
        .findFirst();
  }
}
