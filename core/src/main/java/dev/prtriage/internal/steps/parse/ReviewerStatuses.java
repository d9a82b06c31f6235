package dev.prtriage.internal.steps.parse;

import dev.prtriage.internal.reviewers.Mark;
import dev.prtriage.internal.reviewers.Notice;
import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.internal.text.Logins;
import dev.prtriage.model.ReviewerStatus;
import dev.prtriage.model.ReviewerStatus.Kind;
import dev.prtriage.model.Source;
import dev.prtriage.snapshot.Comment;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Each reviewer's latest word on its own review. */
final class ReviewerStatuses {
  private record Word(CommentReading reading, Kind kind) {}

  // A comment that tells nothing never hides one that does. At one moment, findings outrank a
  // notice.
  private static final Comparator<Word> LATER =
      Comparator.comparing((Word word) -> word.kind() != Kind.UNKNOWN)
          .thenComparing(word -> timeOf(word.reading()))
          .thenComparing(word -> word.kind() == Kind.REVIEWED);

  private ReviewerStatuses() {}

  /** Returns them by name. */
  static List<ReviewerStatus> of(List<CommentReading> readings, String pullRequestAuthor) {
    Set<String> reviewsWithThreads =
        readings.stream()
            .filter(reading -> reading.comment.reviewId() != null)
            .map(reading -> "review " + reading.comment.reviewId())
            .collect(Collectors.toSet());
    Map<String, Word> latest = new TreeMap<>();
    for (CommentReading reading : readings) {
      Kind kind = kindOf(reading, reviewsWithThreads.contains(reading.label));
      if (kind != null && !isAuthor(reading, pullRequestAuthor)) {
        latest.merge(
            reading.name,
            new Word(reading, kind),
            (old, next) -> LATER.compare(next, old) >= 0 ? next : old);
      }
    }
    return latest.values().stream().map(word -> status(word.reading(), word.kind())).toList();
  }

  /** A known bot that posts under the author's login is a reviewer all the same. */
  private static boolean isAuthor(CommentReading reading, String pullRequestAuthor) {
    String login = reading.comment.author().login();
    return login.equalsIgnoreCase(pullRequestAuthor)
        && (reading.reviewer.role() != Reviewer.Role.REVIEW_BOT
            || reading.reviewer.logins().contains(Logins.bare(login)));
  }

  /** Returns null for a comment that does not make its author a reviewer. */
  private static @Nullable Kind kindOf(CommentReading reading, boolean hasThreads) {
    Comment comment = reading.comment;
    Notice notice = reading.notice;
    if (reading.parsed.status() != null) {
      return reading.parsed.status();
    }
    if (hasThreads || comment.reviewState() == Comment.ReviewState.CHANGES_REQUESTED) {
      return Kind.REVIEWED;
    }
    if (hasPlainFindings(reading)) {
      // A summary that is edited in place keeps its old findings while the next review runs.
      return notice == Notice.PENDING ? notice.kind() : Kind.REVIEWED;
    }
    if (notice != null) {
      return notice == Notice.CLEAN && reading.hasFindings() ? Kind.REVIEWED : notice.kind();
    }
    if (comment.reviewState() == Comment.ReviewState.APPROVED) {
      return reading.hasFindings() ? Kind.REVIEWED : Kind.FOUND_NOTHING;
    }
    if (reading.isEmptyReview()) {
      return null;
    }
    if (isReview(reading)) {
      return Kind.REVIEWED;
    }
    return reading.reviewer.role() == Reviewer.Role.REVIEW_BOT || reading.hasFindings()
        ? Kind.UNKNOWN
        : null;
  }

  /** A bot's text that is shown only because it was not understood is no sign of a review. */
  private static boolean hasPlainFindings(CommentReading reading) {
    return reading.hasFindings()
        && (!reading.isBotsOverview()
            || reading.parsed.points().stream().anyMatch(point -> !point.unclear()));
  }

  /** The forge calls it a review and it is no advertisement, or a summary names its commit. */
  private static boolean isReview(CommentReading reading) {
    Mark mark = reading.mark;
    return reading.comment.kind() == Source.Kind.REVIEW
        ? mark == null || mark.isAboutCode() || mark == Mark.QUALITY_GATE
        : (mark == Mark.SUMMARY || mark == Mark.DESCRIPTION) && reading.commit() != null;
  }

  /** Threads and reviews are edited to mark them addressed or stale, which is no new review. */
  private static Instant timeOf(CommentReading reading) {
    Comment comment = reading.comment;
    boolean editedInPlace = reading.isBotsOverview() && comment.kind() != Source.Kind.REVIEW;
    return Objects.requireNonNullElse(
        editedInPlace ? comment.editedAt() : null, comment.createdAt());
  }

  private static ReviewerStatus status(CommentReading reading, Kind kind) {
    Instant at = timeOf(reading);
    Notice notice = reading.notice;
    boolean explains = notice != null && notice.kind() == kind && kind == Kind.DID_NOT_REVIEW;
    return ReviewerStatus.builder()
        .reviewer(reading.name)
        .kind(kind)
        .detail(explains ? Objects.requireNonNull(notice).detail() : "")
        .commit(reading.commit())
        .at(Instant.EPOCH.equals(at) ? null : at)
        .build();
  }
}
