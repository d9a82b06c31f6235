package dev.prtriage.internal.steps.parse;

import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.internal.steps.parse.bots.BuiltInParsers;
import dev.prtriage.internal.steps.parse.prose.BotFallback;
import dev.prtriage.internal.steps.parse.prose.Notices;
import dev.prtriage.internal.steps.parse.prose.PeopleFallback;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.model.SetAside;
import dev.prtriage.model.Source;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import dev.prtriage.parser.ReviewerParser;
import dev.prtriage.snapshot.Comment;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Offers a comment to the user's parsers, then to ours, then to the fallback. */
final class ParserChain {
  private final List<ReviewerParser> forPeople;
  private final List<ReviewerParser> forBots;
  private final Reviewers reviewers;

  ParserChain(List<ReviewerParser> users, Reviewers reviewers) {
    Set<String> replaced =
        users.stream()
            .map(parser -> parser.reviewer().toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());
    this.forPeople = List.copyOf(users);
    this.forBots =
        Stream.concat(
                users.stream(),
                BuiltInParsers.all().stream().filter(ours -> !replaced.contains(ours.reviewer())))
            .toList();
    this.reviewers = reviewers;
  }

  CommentReading read(Comment comment, Source source, String pullRequestAuthor) {
    Reviewer reviewer = reviewers.of(comment);
    ParserInput input =
        ParserInput.builder()
            .comment(comment)
            .reviewer(reviewer.name())
            .byPerson(!reviewer.isBot())
            .badges(reviewer.badges())
            .build();
    CommentReading unread =
        new CommentReading(
            comment,
            source,
            reviewer,
            reviewer.name(),
            ParsedComment.setAside(SetAside.NO_VISIBLE_TEXT),
            null,
            null);
    if (comment.body().isBlank() && !input.isInline()) {
      return unread;
    }
    String reader = "The built-in reader";
    try {
      unread =
          unread.withNotice(
              reviewer.isBot() && !input.isInline()
                  ? Notices.in(input, reviewer).orElse(null)
                  : null);
      int stated = 0;
      for (ReviewerParser parser : reviewer.isBot() ? forBots : forPeople) {
        reader = "The parser " + parser.getClass().getName();
        if (parser.recognises(input)) {
          ParsedComment parsed = Objects.requireNonNull(parser.parse(input), "parse returned null");
          if (!parsed.points().isEmpty() || parsed.reason() != null) {
            return unread.readAs(parser.reviewer(), parsed, null);
          }
          stated = parsed.statedCount();
        }
      }
      reader = "The built-in reader";
      return unread.readAs(
          reviewer.name(), fallback(input, reviewer, pullRequestAuthor, stated), null);
    } catch (Exception | StackOverflowError | LinkageError | AssertionError e) {
      String warning =
          "%s failed on %s (%s), so its text is kept as it is."
              .formatted(reader, unread.label(), Inline.title(e.toString()));
      return unread.readAs(reviewer.name(), ParsedComment.of(asItIs(input)), warning);
    }
  }

  /** The failure may lie in reading the Markdown itself. */
  private static Point asItIs(ParserInput input) {
    try {
      return input.point(input.blocks()).build();
    } catch (RuntimeException | StackOverflowError e) {
      return Point.builder().title(PlainText.oneLine(input.body(), 100)).body(input.body()).build();
    }
  }

  private static ParsedComment fallback(
      ParserInput input, Reviewer reviewer, String pullRequestAuthor, int stated) {
    if (stated > 0) {
      // It says that it holds findings, so nothing may set it aside.
      return ParsedComment.builder()
          .addPoints(input.point(input.blocks()).build())
          .statedCount(stated)
          .build();
    }
    boolean byAuthor =
        input.comment().author().login().equalsIgnoreCase(pullRequestAuthor)
            && !pullRequestAuthor.equals("ghost");
    return reviewer.isBot()
        ? BotFallback.read(input, reviewer, byAuthor)
        : PeopleFallback.read(input, byAuthor);
  }
}
