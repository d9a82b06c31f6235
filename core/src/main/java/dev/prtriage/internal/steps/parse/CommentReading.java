package dev.prtriage.internal.steps.parse;

import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.internal.reviewers.Key;
import dev.prtriage.internal.reviewers.Mark;
import dev.prtriage.internal.reviewers.Notice;
import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.model.Source;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import dev.prtriage.snapshot.Comment;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One comment, read.
 *
 * @param reviewer who wrote it, as far as the catalogue can tell
 * @param name the reviewer's name in findings, which a user's parser may have chosen
 * @param failure why it could not be parsed, or null
 */
record CommentReading(
    ParserInput input,
    Source source,
    Reviewer reviewer,
    String name,
    ParsedComment parsed,
    @Nullable Notice notice,
    Reader reader,
    @Nullable String failure) {
  /** What gave the points, or the reason why there are none. */
  enum Reader {
    USERS_PARSER,
    BUILT_IN_PARSER,
    /** It is a bot's notice about its own review. */
    NOTICE,
    /** The bot's profile says what it is. */
    MARK,
    /** It is a report on a build or a deployment. */
    REPORT,
    FALLBACK
  }

  Comment comment() {
    return input.comment();
  }

  /**
   * Returns the reviewed commit: the parser's word, else the forge's, else the one that a bot
   * names.
   */
  @Nullable String commit() {
    String commit = parsed.commit() != null ? parsed.commit() : comment().commit();
    if (commit != null || !reviewer.isBot()) {
      return commit;
    }
    return Stream.of(reviewer, Reviewers.anyBot())
        .flatMap(profile -> profile.settings().find(Key.COMMIT, comment().body()).stream())
        .map(named -> named.group("commit"))
        .findFirst()
        .orElse(null);
  }

  /** Returns what the bot's profile says that it is, or null. */
  @Nullable Mark mark() {
    return input.isInline() ? null : reviewer.markIn(comment().body()).orElse(null);
  }

  Optional<CommentReading> setAside(String reason, Reader by) {
    return Optional.of(readAs(name, ParsedComment.setAside(reason), by));
  }

  CommentReading withNotice(@Nullable Notice found) {
    return new CommentReading(input, source, reviewer, name, parsed, found, reader, failure);
  }

  CommentReading with(ParsedComment read) {
    return readAs(name, read, reader);
  }

  CommentReading readAs(String reviewerName, ParsedComment read, Reader by) {
    return new CommentReading(input, source, reviewer, reviewerName, read, notice, by, null);
  }

  /** Returns the whole comment as one point, because reading it threw. */
  CommentReading failed(String culprit, Throwable cause) {
    String why =
        "%s failed on %s (%s), so its text is kept as it is."
            .formatted(culprit, label(), Inline.title(cause.toString()));
    ParsedComment whole = ParsedComment.of(asItIs().toBuilder().unclear(true).build());
    return new CommentReading(input, source, reviewer, name, whole, notice, Reader.FALLBACK, why);
  }

  /** The failure may lie in reading the Markdown itself. */
  private Point asItIs() {
    try {
      return input.point(input.blocks()).build();
    } catch (RuntimeException | StackOverflowError e) {
      return Point.builder().title(PlainText.oneLine(input.body(), 100)).body(input.body()).build();
    }
  }

  /** Each reply in a thread leaves such a review behind. */
  boolean isEmptyReview() {
    return comment().kind() == Source.Kind.REVIEW && comment().body().isBlank();
  }

  boolean hasFindings() {
    return parsed.points().stream().anyMatch(point -> point.role() != Point.Role.REASSURANCE);
  }

  /** Returns how messages name the comment, such as "review 123". */
  String label() {
    return comment().kind() + " " + comment().id();
  }
}
