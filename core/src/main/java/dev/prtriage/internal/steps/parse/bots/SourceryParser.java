package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import dev.prtriage.parser.ReviewerParser;
import java.util.ArrayList;
import java.util.List;

/** Sourcery: the general remarks that open its review. They have no thread. */
final class SourceryParser implements ReviewerParser {
  @Override
  public String reviewer() {
    return "sourcery";
  }

  @Override
  public ParsedComment parse(ParserInput input) {
    if (input.isInline()
        || Runs.visible(input.blocks()).stream()
            .limit(1)
            .noneMatch(block -> block.text().startsWith("Hey"))) {
      return ParsedComment.of(List.of());
    }
    // Its lists of blocking and security issues repeat the threads.
    List<Point> points = new ArrayList<>();
    boolean repeats = false;
    for (Block block : Runs.until(block -> block.is(Block.Kind.DETAILS), input.blocks())) {
      if (block.is(Block.Kind.ITEM) && !repeats) {
        points.add(input.point(block.children()).atPlaceIn(block.text()).build());
      } else if (Inline.isBoldLine(Runs.firstLine(block).replaceFirst("\\*\\*:$", "**"))) {
        repeats = block.text().contains("issues");
      }
    }
    return ParsedComment.of(points);
  }
}
