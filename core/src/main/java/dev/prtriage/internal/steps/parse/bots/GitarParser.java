package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import dev.prtriage.parser.ReviewerParser;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Gitar: the entries of its summary, one fold each, and the CI failures that it traces to the
 * change.
 */
final class GitarParser implements ReviewerParser {
  private static final Pattern ENTRY = Pattern.compile("(\\S{1,3}) <b>[^<>]{1,40}:</b>");

  @Override
  public String reviewer() {
    return "gitar";
  }

  @Override
  public ParsedComment parse(ParserInput input) {
    if (input.isInline()) {
      return ParsedComment.of(List.of());
    }
    List<Point> points = new ArrayList<>();
    for (Block fold : Block.find(input.blocks(), Block.Kind.DETAILS)) {
      if (ENTRY.matcher(fold.label()).lookingAt()) {
        points.add(entry(input, fold));
      } else if (fold.label().startsWith("<b>CI failed")) {
        Block.split(fold.children(), block -> block.is(Block.Kind.HEADING)).stream()
            .filter(
                run ->
                    run.stream()
                        .anyMatch(block -> block.text().equals("**Related to change**: yes")))
            .forEach(run -> points.add(input.point(run).build()));
      }
    }
    return ParsedComment.of(points);
  }

  private static Point entry(ParserInput input, Block fold) {
    List<Block> text =
        fold.children().stream()
            .filter(block -> !Runs.firstLine(block).startsWith("<kbd>"))
            .toList();
    return input
        .point(fold.label(), text)
        .atPlaceIn(fold.text())
        .addressed(fold.label().startsWith("✅"))
        .role(Point.Role.RESTATEMENT)
        .build();
  }
}
