package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import dev.prtriage.parser.ReviewerParser;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Greptile: the comments that it could not attach, in each of their three shapes. */
final class GreptileParser implements ReviewerParser {
  private static final Pattern PATH_LINE = Pattern.compile("\\*\\*`[^`]{1,400}`\\*\\*");
  private static final Pattern PATH_AND_LINES =
      Pattern.compile(
          "`([^`]{1,400})`(?:, lines? (\\d{1,7}(?:-\\d{1,7})?))?(?: \\(\\[link\\].*+)?\\s*+");
  private static final Pattern TITLE_AND_PLACE =
      Pattern.compile("(.{1,1000}\\*\\*) `([^`]{1,400})`(?: <a .*+)?");
  private static final Pattern LINES_IN_PROMPT =
      Pattern.compile("\\nLine: ([1-9]\\d{0,6})(?:[:-](\\d{1,7}))?");

  @Override
  public String reviewer() {
    return "greptile";
  }

  @Override
  public ParsedComment parse(ParserInput input) {
    Tally tally = new Tally();
    if (input.isInline()) {
      return tally.result();
    }
    for (List<Block> run : Block.split(input.blocks(), GreptileParser::isSection)) {
      Block head = run.get(0);
      List<Block> content =
          head.is(Block.Kind.DETAILS)
              ? head.children()
              : Runs.until(block -> block.is(Block.Kind.HEADING), Runs.afterFirst(run));
      tally.add(Counted.of(head), items(input, content), input, content);
    }
    return tally.result();
  }

  private static boolean isSection(Block block) {
    Counted title = Counted.of(block);
    return title.name().length() < 40
        && (title.mentions("additional comments") || title.mentions("comments outside diff"));
  }

  private static List<Point> items(ParserInput input, List<Block> blocks) {
    List<List<Block>> underPaths =
        Block.split(blocks, block -> PATH_LINE.matcher(Runs.firstLine(block)).matches());
    if (!underPaths.isEmpty()) {
      return underPaths.stream().map(run -> underPath(input, run)).toList();
    }
    return Block.split(blocks, block -> block.is(Block.Kind.ITEM) && !block.children().isEmpty())
        .stream()
        .map(run -> listed(input, run.get(0).children()))
        .toList();
  }

  /** This shape gives its lines only in the prompt. */
  private static Point underPath(ParserInput input, List<Block> run) {
    Point point = input.point(Runs.afterFirstLine(run)).at(Runs.firstLine(run.get(0))).build();
    Matcher lines = LINES_IN_PROMPT.matcher(Objects.requireNonNullElse(point.fixPrompt(), ""));
    return lines.find()
        ? point.toBuilder()
            .startLine(Integer.valueOf(lines.group(1)))
            .endLine(lines.group(2) == null ? null : Integer.valueOf(lines.group(2)))
            .build()
        : point;
  }

  private static Point listed(ParserInput input, List<Block> blocks) {
    String first = Runs.firstLine(blocks.get(0));
    Matcher place = PATH_AND_LINES.matcher(first);
    if (place.matches()) {
      return input
          .point(Runs.afterFirstLine(blocks))
          .at(place.group(1) + (place.group(2) == null ? "" : ":" + place.group(2)))
          .build();
    }
    Matcher titled = TITLE_AND_PLACE.matcher(first);
    return titled.matches()
        ? input.point(titled.group(1), Runs.afterFirstLine(blocks)).at(titled.group(2)).build()
        : input.point(blocks).atPlaceIn(first).build();
  }
}
