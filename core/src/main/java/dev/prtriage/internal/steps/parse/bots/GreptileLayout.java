package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Greptile: the comments that it could not attach, in each of their three shapes. */
final class GreptileLayout extends Layout {
  private static final Pattern PATH_LINE = Pattern.compile("\\*\\*`[^`]{1,400}`\\*\\*");
  private static final Pattern PATH_AND_LINES =
      Pattern.compile(
          "`([^`]{1,400})`(?:, lines? (\\d{1,7}(?:-\\d{1,7})?))?(?: \\(\\[link\\].*+)?\\s*+");
  private static final Pattern TITLE_AND_PLACE =
      Pattern.compile("(.{1,1000}\\*\\*) `([^`]{1,400})`(?: <a .*+)?");
  private static final Pattern LINES_IN_PROMPT =
      Pattern.compile("\\nLine: ([1-9]\\d{0,6})(?:[:-](\\d{1,7}))?");

  GreptileLayout(ParserInput input) {
    super(input);
  }

  @Override
  void readSummary() {
    for (List<Block> run : Block.split(blocks, GreptileLayout::isSection)) {
      Block head = run.get(0);
      List<Block> content =
          head.is(Block.Kind.DETAILS)
              ? head.children()
              : Runs.until(block -> block.is(Block.Kind.HEADING), Runs.afterFirst(run));
      section(Counted.of(head), content, this::readItems);
    }
  }

  private static boolean isSection(Block block) {
    Counted title = Counted.of(block);
    return title.name().length() < 40
        && (title.mentions("additional comments") || title.mentions("comments outside diff"));
  }

  private void readItems(List<Block> content) {
    List<List<Block>> underPaths = Runs.startingWith(PATH_LINE, content);
    underPaths.forEach(run -> add(underPath(run)));
    for (Block item : Runs.only(Block.Kind.ITEM, content)) {
      if (underPaths.isEmpty() && !item.children().isEmpty()) {
        add(listed(item.children()));
      }
    }
  }

  /** This shape gives its lines only in the prompt. */
  private Point.Builder underPath(List<Block> run) {
    Point.Builder point = input.point(Runs.afterFirstLine(run)).at(Runs.firstLine(run.get(0)));
    Matcher lines = LINES_IN_PROMPT.matcher(Objects.toString(point.build().fixPrompt(), ""));
    return lines.find() ? atLines(point, lines) : point;
  }

  private Point.Builder listed(List<Block> item) {
    String first = Runs.firstLine(item.get(0));
    Matcher place = PATH_AND_LINES.matcher(first);
    if (place.matches()) {
      String lines = place.group(2) == null ? "" : ":" + place.group(2);
      return input.point(Runs.afterFirstLine(item)).at(place.group(1) + lines);
    }
    Matcher titled = TITLE_AND_PLACE.matcher(first);
    return titled.matches()
        ? input.point(titled.group(1), Runs.afterFirstLine(item)).at(titled.group(2))
        : input.point(item).atPlaceIn(first);
  }
}
