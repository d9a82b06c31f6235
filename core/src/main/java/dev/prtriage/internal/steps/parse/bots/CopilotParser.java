package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.model.Severity;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import dev.prtriage.parser.ReviewerParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * GitHub Copilot: what its review suppressed or missed before, and the overview's entries for its
 * threads.
 */
final class CopilotParser implements ReviewerParser {
  private static final Pattern THREAD_LINK =
      Pattern.compile("\\[(.{1,400}?)\\]\\([^()\\s#]*+#discussion_r(\\d{1,20})\\)");
  private static final Pattern PLACE_LINE =
      Pattern.compile(
          "\\*\\*[^*]{1,400}:\\d{1,7}(?:-\\d{1,7})?\\*\\*|\\*\\*(?:[^*\\s]{0,200}[/.][\\w-]{1,100}|\\w{1,20}file)\\*\\*");

  @Override
  public String reviewer() {
    return "copilot";
  }

  @Override
  public ParsedComment parse(ParserInput input) {
    Tally tally = new Tally();
    if (!input.isInline()) {
      walk(input, input.blocks(), tally);
      tally.add(
          0,
          Block.find(input.blocks(), Block.Kind.ITEM).stream()
              .flatMap(item -> restatement(input, item).stream())
              .toList());
    }
    return tally.result();
  }

  private static void walk(ParserInput input, List<Block> blocks, Tally tally) {
    for (List<Block> run :
        Block.split(
            blocks, block -> block.is(Block.Kind.DETAILS) || block.is(Block.Kind.HEADING))) {
      Block head = run.get(0);
      Counted title = Counted.of(head);
      List<Block> content = head.is(Block.Kind.DETAILS) ? head.children() : Runs.afterFirst(run);
      if ((title.mentions("suppressed") && title.mentions("comment"))
          || title.mentions("low confidence")) {
        tally.add(title, suppressed(input, content), input, content);
      } else if (title.mentions("previously missed")) {
        tally.add(title, missed(input, content), input, content);
      } else {
        walk(input, head.children(), tally);
      }
    }
  }

  private static List<Point> suppressed(ParserInput input, List<Block> blocks) {
    List<Point> points = new ArrayList<>();
    for (List<Block> run :
        Block.split(blocks, block -> PLACE_LINE.matcher(Runs.firstLine(block)).matches())) {
      List<Block> text =
          Runs.afterFirstLine(run).stream()
              .takeWhile(block -> !block.text().startsWith("**Files reviewed:"))
              .flatMap(
                  block -> block.is(Block.Kind.ITEM) ? block.children().stream() : Stream.of(block))
              .toList();
      String place = Runs.firstLine(run.get(0));
      Point point = input.point(text).at(place).assumedSeverity(Severity.MINOR).build();
      points.add(
          point.toBuilder()
              .body(point.body() + "\n\n(Copilot suppressed this comment for low confidence.)")
              .build());
    }
    return points;
  }

  private static List<Point> missed(ParserInput input, List<Block> blocks) {
    List<Point> points = new ArrayList<>(suppressed(input, blocks));
    for (Block item : Runs.only(Block.Kind.DETAILS, blocks)) {
      String first = item.children().isEmpty() ? "" : Runs.firstLine(item.children().get(0));
      boolean onlyPlace = first.startsWith("`") && first.indexOf('`', 1) == first.length() - 1;
      points.add(
          onlyPlace
              ? input.point(item.label(), Runs.afterFirstLine(item.children())).at(first).build()
              : input.point(item.label(), item.children()).atPlaceIn(item.text()).build());
    }
    return points;
  }

  private static Optional<Point> restatement(ParserInput input, Block item) {
    String text = Inline.head(item.text(), 4000);
    Matcher link = THREAD_LINK.matcher(text);
    if (!text.contains("#discussion_r") || !link.find()) {
      return Optional.empty();
    }
    String badgeAndTitle = text.substring(0, link.start()) + link.group(1);
    return Optional.of(
        input
            .point(badgeAndTitle, List.of())
            .role(Point.Role.RESTATEMENT)
            .restatedCommentId(link.group(2))
            .build());
  }
}
