package dev.prtriage.internal.steps.parse;

import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.internal.steps.parse.bots.BuiltInParsers;
import dev.prtriage.internal.steps.parse.prose.BotFallback;
import dev.prtriage.internal.steps.parse.prose.Notices;
import dev.prtriage.internal.steps.parse.prose.PeopleFallback;
import dev.prtriage.internal.steps.parse.prose.Speaker;
import dev.prtriage.model.SetAside;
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
  private final Set<String> replaced;
  private final Reviewers reviewers;

  ParserChain(List<ReviewerParser> users, Reviewers reviewers) {
    this.replaced =
        users.stream()
            .map(parser -> parser.reviewer().toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());
    this.forPeople = List.copyOf(users);
    this.reviewers = reviewers;
  }

  CommentReading read(Comment comment, Source source, Speaker speaker) {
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
            input,
            source,
            reviewer,
            reviewer.name(),
            ParsedComment.setAside(SetAside.NO_VISIBLE_TEXT),
            null,
            CommentReading.Reader.FALLBACK,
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
      for (ReviewerParser parser : reviewer.isBot() ? forBots() : forPeople) {
        reader = "The parser " + parser.getClass().getName();
        if (parser.recognises(input)) {
          ParsedComment parsed = Objects.requireNonNull(parser.parse(input), "parse returned null");
          if (!parsed.points().isEmpty() || parsed.reason() != null) {
            return unread.readAs(
                parser.reviewer(),
                parsed,
                forPeople.contains(parser)
                    ? CommentReading.Reader.USERS_PARSER
                    : CommentReading.Reader.BUILT_IN_PARSER);
          }
          stated = parsed.statedCount();
        }
      }
      reader = "The built-in reader";
      return unread.with(fallback(input, reviewer, speaker, stated));
    } catch (Exception | StackOverflowError | LinkageError | AssertionError e) {
      return unread.failed(reader, e);
    }
  }

  /** Made on use, so that building a client does not wait for our parsers to load. */
  private List<ReviewerParser> forBots() {
    return Stream.concat(
            forPeople.stream(),
            BuiltInParsers.all().stream().filter(ours -> !replaced.contains(ours.reviewer())))
        .toList();
  }

  private static ParsedComment fallback(
      ParserInput input, Reviewer reviewer, Speaker speaker, int stated) {
    if (stated > 0) {
      // It says that it holds findings, so nothing may set it aside.
      return ParsedComment.builder()
          .addPoints(input.point(input.blocks()).build())
          .statedCount(stated)
          .build();
    }

    return reviewer.isBot()
        ? BotFallback.read(input, reviewer, speaker)
        : PeopleFallback.read(input, speaker);
  }
}
