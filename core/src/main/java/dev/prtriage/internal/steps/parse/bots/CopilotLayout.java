package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.model.Severity;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * GitHub Copilot: what its review suppressed or missed before, and the overview's entries for its
 * threads.
 */
final class CopilotLayout extends Layout {
  private static final Pattern THREAD_LINK =
      Pattern.compile("\\[(.{1,400}?)\\]\\([^()\\s#]*+#discussion_r(\\d{1,20})\\)");
  private static final Pattern PLACE_LINE =
      Pattern.compile(
          "\\*\\*[^*]{1,400}:\\d{1,7}(?:-\\d{1,7})?\\*\\*|\\*\\*(?:[^*\\s]{0,200}[/.][\\w-]{1,100}|\\w{1,20}file)\\*\\*");

  CopilotLayout(ParserInput input) {
    super(input);
  }

  @Override
  void readSummary() {
    walk(blocks);
    Block.find(blocks, Block.Kind.ITEM).forEach(this::readRestatement);
  }

  private void walk(List<Block> some) {
    for (List<Block> run :
        Block.split(some, block -> block.is(Block.Kind.DETAILS) || block.is(Block.Kind.HEADING))) {
      Block head = run.get(0);
      Counted title = Counted.of(head);
      List<Block> content = head.is(Block.Kind.DETAILS) ? head.children() : Runs.afterFirst(run);
      if ((title.mentions("suppressed") && title.mentions("comment"))
          || title.mentions("low confidence")) {
        section(title, content, this::readSuppressed);
      } else if (title.mentions("previously missed")) {
        section(title, content, this::readMissed);
      } else {
        walk(head.children());
      }
    }
  }

  private void readSuppressed(List<Block> content) {
    for (List<Block> run : Runs.startingWith(PLACE_LINE, content)) {
      List<Block> text =
          Runs.afterFirstLine(run).stream()
              .takeWhile(block -> !block.text().startsWith("**Files reviewed:"))
              .flatMap(
                  block -> block.is(Block.Kind.ITEM) ? block.children().stream() : Stream.of(block))
              .toList();
      Point.Builder point = input.point(text).at(Runs.firstLine(run.get(0)));
      point.body(
          point.build().body() + "\n\n(Copilot suppressed this comment for low confidence.)");
      add(point.assumedSeverity(Severity.MINOR));
    }
  }

  private void readMissed(List<Block> content) {
    readSuppressed(content);
    for (Block item : Runs.only(Block.Kind.DETAILS, content)) {
      String first = item.children().isEmpty() ? "" : Runs.firstLine(item.children().get(0));
      boolean onlyPlace = first.startsWith("`") && first.indexOf('`', 1) == first.length() - 1;
      add(
          onlyPlace
              ? input.point(item.label(), Runs.afterFirstLine(item.children())).at(first)
              : input.point(item.label(), item.children()).atPlaceIn(item.text()));
    }
  }

  private void readRestatement(Block item) {
    String text = Inline.head(item.text(), 4000);
    Matcher link = THREAD_LINK.matcher(text);
    if (text.contains("#discussion_r") && link.find()) {
      Point.Builder entry = input.point(text.substring(0, link.start()) + link.group(1), List.of());
      add(entry.role(Point.Role.RESTATEMENT).restatedCommentId(link.group(2)));
    }
  }
}
