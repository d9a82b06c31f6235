package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import dev.prtriage.parser.ReviewerParser;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** reviewdog: a tool's message after a credit line, inline or in the overflow of a review. */
final class ReviewdogParser implements ReviewerParser {
  private static final Pattern CREDIT =
      Pattern.compile("<sub>reported by \\[reviewdog\\][^<>]*+</sub>(?:<br>)?");
  private static final Pattern TOOL = Pattern.compile("\\*\\*(\\[[^\\[\\]]{1,80}\\])\\*\\*");

  @Override
  public String reviewer() {
    return "reviewdog";
  }

  @Override
  public ParsedComment parse(ParserInput input) {
    List<Point> points = new ArrayList<>();
    if (input.isInline() && !input.blocks().isEmpty()) {
      points.add(read(input, input.blocks()).build());
    } else {
      for (Block tool : Runs.only(Block.Kind.DETAILS, input.blocks())) {
        for (List<Block> run :
            Block.split(tool.children(), block -> CREDIT.matcher(Runs.firstLine(block)).find())) {
          points.add(
              read(input, run)
                  .atPlaceIn(run.stream().map(Block::text).collect(Collectors.joining("\n")))
                  .build());
        }
      }
    }
    return ParsedComment.of(points);
  }

  private static Point.Builder read(ParserInput input, List<Block> blocks) {
    String first = Runs.firstLine(blocks.get(0)).isEmpty() ? "" : blocks.get(0).text();
    String message = TOOL.matcher(CREDIT.matcher(first).replaceFirst("")).replaceFirst("$1");
    return input.point(first.isEmpty() ? blocks : Runs.withFirst(message, blocks));
  }
}
