package dev.prtriage.internal.steps.parse;

import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.internal.reviewers.Notice;
import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.internal.steps.parse.bots.BuiltInParsers;
import dev.prtriage.internal.steps.parse.prose.BotFallback;
import dev.prtriage.internal.steps.parse.prose.Notices;
import dev.prtriage.internal.steps.parse.prose.PeopleFallback;
import dev.prtriage.model.Source;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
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
    if (comment.body().isBlank() && comment.anchor() == null) {
      return new CommentReading(
          comment,
          source,
          reviewer,
          reviewer.name(),
          ParsedComment.setAside("no visible text"),
          null,
          null);
    }
    ParserInput input =
        ParserInput.builder()
            .comment(comment)
            .reviewer(reviewer.name())
            .byPerson(!reviewer.isBot())
            .badges(reviewer.badges())
            .build();
    Notice notice =
        reviewer.isBot() && !input.isInline() ? Notices.in(input, reviewer).orElse(null) : null;
    ParsedComment declined = ParsedComment.of(List.of());
    for (ReviewerParser parser : reviewer.isBot() ? forBots : forPeople) {
      try {
        if (parser.recognises(input)) {
          ParsedComment parsed = Objects.requireNonNull(parser.parse(input), "parse returned null");
          if (!parsed.points().isEmpty() || parsed.reason() != null) {
            return new CommentReading(
                comment, source, reviewer, parser.reviewer(), parsed, notice, null);
          }
          declined = parsed;
        }
      } catch (Exception | StackOverflowError | LinkageError | AssertionError e) {
        String warning =
            "The parser "
                + parser.getClass().getName()
                + " failed on "
                + comment.kind()
                + " "
                + comment.id()
                + " ("
                + Inline.title(e.toString())
                + "), so its text is kept as it is.";
        return new CommentReading(
            comment,
            source,
            reviewer,
            reviewer.name(),
            ParsedComment.of(input.point(input.blocks()).build()),
            notice,
            warning);
      }
    }
    return new CommentReading(
        comment,
        source,
        reviewer,
        reviewer.name(),
        fallback(input, reviewer, pullRequestAuthor, declined.statedCount()),
        notice,
        null);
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
