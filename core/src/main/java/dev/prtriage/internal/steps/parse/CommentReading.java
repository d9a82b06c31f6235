package dev.prtriage.internal.steps.parse;

import dev.prtriage.internal.markdown.Boilerplate;
import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.internal.reviewers.Key;
import dev.prtriage.internal.reviewers.Mark;
import dev.prtriage.internal.reviewers.Notice;
import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.model.SetAside;
import dev.prtriage.model.Source;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import dev.prtriage.snapshot.Comment;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One comment, and what has been made of it so far. */
final class CommentReading {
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

  final Comment comment;
  final Source source;
  final ParserInput input;

  /** Who wrote it, as far as the catalogue can tell. */
  final Reviewer reviewer;

  /** How messages name the comment, such as "review 123". */
  final String label;

  /** What the bot's profile says that it is. */
  final @Nullable Mark mark;

  /** The reviewer's name in findings, which a user's parser may have chosen. */
  String name;

  ParsedComment parsed = ParsedComment.setAside(SetAside.NO_VISIBLE_TEXT);
  Reader reader = Reader.FALLBACK;
  @Nullable Notice notice;

  /** Why it could not be parsed. */
  @Nullable String failure;

  CommentReading(Comment comment, String threadId, Reviewer reviewer) {
    this.comment = comment;
    this.reviewer = reviewer;
    name = reviewer.name();
    label = comment.kind() + " " + comment.id();
    source =
        Source.builder()
            .kind(comment.kind())
            .commentId(comment.id())
            .threadId(threadId)
            .url(comment.url())
            .build();
    input =
        ParserInput.builder()
            .comment(comment)
            .reviewer(name)
            .byPerson(!reviewer.isBot())
            .badges(reviewer.badges())
            .footers(line -> Boilerplate.isFooter(line, reviewer.settings()))
            .skippedFolds(title -> Boilerplate.isApparatus(title, reviewer.settings()))
            .build();
    mark = input.isInline() ? null : reviewer.markIn(comment.body()).orElse(null);
  }

  /**
   * Returns the reviewed commit: the parser's word, else the forge's, else the one that a bot
   * names.
   */
  @Nullable String commit() {
    String commit = parsed.commit() != null ? parsed.commit() : comment.commit();
    if (commit != null || !reviewer.isBot()) {
      return commit;
    }
    return Stream.of(reviewer, Reviewers.anyBot())
        .flatMap(profile -> profile.settings().find(Key.COMMIT, comment.body()).stream())
        .map(named -> named.group("commit"))
        .findFirst()
        .orElse(null);
  }

  void setAside(String reason, Reader by) {
    parsed = ParsedComment.setAside(reason);
    reader = by;
  }

  /** Keeps the whole comment as one point, because reading it threw. */
  void fail(String culprit, Throwable cause) {
    failure =
        "%s failed on %s (%s), so its text is kept as it is."
            .formatted(culprit, label, Inline.title(cause.toString()));
    parsed = ParsedComment.of(asItIs().unclear(true).build());
    reader = Reader.FALLBACK;
  }

  /** The failure may lie in reading the Markdown itself. */
  private Point.Builder asItIs() {
    try {
      return input.point(input.blocks());
    } catch (RuntimeException | StackOverflowError e) {
      return Point.builder().title(PlainText.oneLine(input.body(), 100)).body(input.body());
    }
  }

  /** Returns whether a bot wrote it outside a thread, as it does its summaries and notices. */
  boolean isBotsOverview() {
    return reviewer.isBot() && !input.isInline();
  }

  /** Each reply in a thread leaves such a review behind. */
  boolean isEmptyReview() {
    return comment.kind() == Source.Kind.REVIEW && comment.body().isBlank();
  }

  boolean hasFindings() {
    return parsed.points().stream().anyMatch(point -> point.role() != Point.Role.REASSURANCE);
  }
}
