package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import java.util.List;
import java.util.regex.Pattern;

/** reviewdog: a tool's message after a credit line, inline or in the overflow of a review. */
final class ReviewdogLayout extends Layout {
  private static final Pattern CREDIT =
      Pattern.compile("<sub>reported by \\[reviewdog\\][^<>]*+</sub>(?:<br>)?");
  private static final Pattern TOOL = Pattern.compile("\\*\\*(\\[[^\\[\\]]{1,80}\\])\\*\\*");

  ReviewdogLayout(ParserInput input) {
    super(input);
  }

  @Override
  void readInline() {
    if (!blocks.isEmpty()) {
      add(message(blocks));
    }
  }

  @Override
  void readSummary() {
    for (Block tool : Runs.only(Block.Kind.DETAILS, blocks)) {
      Block.split(tool.children(), block -> CREDIT.matcher(Runs.firstLine(block)).find())
          .forEach(run -> add(message(run).atPlaceIn(Runs.text(run))));
    }
  }

  private Point.Builder message(List<Block> run) {
    String first = Runs.firstLine(run.get(0)).isEmpty() ? "" : run.get(0).text();
    String message = TOOL.matcher(CREDIT.matcher(first).replaceFirst("")).replaceFirst("$1");
    return input.point(first.isEmpty() ? run : Runs.withFirst(message, run));
  }
}
