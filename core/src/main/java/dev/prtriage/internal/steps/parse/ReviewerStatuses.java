package dev.prtriage.internal.steps.parse;

import dev.prtriage.internal.reviewers.Mark;
import dev.prtriage.internal.reviewers.Notice;
import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.internal.text.Logins;
import dev.prtriage.model.ReviewerStatus;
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
  // A comment that tells nothing never hides one that does. At one moment, findings outrank a
  // notice.
  private static final Comparator<ReviewerStatus> LATER =
      Comparator.comparing((ReviewerStatus status) -> status.kind() != ReviewerStatus.Kind.UNKNOWN)
          .thenComparing(status -> Objects.requireNonNullElse(status.at(), Instant.EPOCH))
          .thenComparing(status -> status.kind() == ReviewerStatus.Kind.REVIEWED);

  private ReviewerStatuses() {}

  /** Returns them by name. */
  static List<ReviewerStatus> of(List<CommentReading> readings, String pullRequestAuthor) {
    Set<String> reviewsWithThreads =
        readings.stream()
            .filter(reading -> reading.comment.reviewId() != null)
            .map(reading -> "review " + reading.comment.reviewId())
            .collect(Collectors.toSet());
    Map<String, ReviewerStatus> latest = new TreeMap<>();
    for (CommentReading reading : readings) {
      ReviewerStatus.Kind kind = kindOf(reading, reviewsWithThreads.contains(reading.label));
      if (kind != null && !isAuthor(reading, pullRequestAuthor)) {
        latest.merge(
            reading.name,
            status(reading, kind),
            (old, next) -> LATER.compare(next, old) >= 0 ? next : old);
      }
    }
    return List.copyOf(latest.values());
  }

  /** A known bot that posts under the author's login is a reviewer all the same. */
  private static boolean isAuthor(CommentReading reading, String pullRequestAuthor) {
    String login = reading.comment.author().login();
    return login.equalsIgnoreCase(pullRequestAuthor)
        && (reading.reviewer.role() != Reviewer.Role.REVIEW_BOT
            || reading.reviewer.logins().contains(Logins.bare(login)));
  }

  /** Returns null for a comment that does not make its author a reviewer. */
  private static ReviewerStatus.@Nullable Kind kindOf(CommentReading reading, boolean hasThreads) {
    Comment comment = reading.comment;
    Notice notice = reading.notice;
    if (reading.parsed.status() != null) {
      return reading.parsed.status();
    }
    if (hasThreads || comment.reviewState() == Comment.ReviewState.CHANGES_REQUESTED) {
      return ReviewerStatus.Kind.REVIEWED;
    }
    if (hasPlainFindings(reading)) {
      // A summary that is edited in place keeps its old findings while the next review runs.
      return notice == Notice.PENDING ? notice.kind() : ReviewerStatus.Kind.REVIEWED;
    }
    if (notice != null) {
      return notice == Notice.CLEAN && reading.hasFindings()
          ? ReviewerStatus.Kind.REVIEWED
          : notice.kind();
    }
    if (comment.reviewState() == Comment.ReviewState.APPROVED) {
      return reading.hasFindings()
          ? ReviewerStatus.Kind.REVIEWED
          : ReviewerStatus.Kind.FOUND_NOTHING;
    }
    if (reading.isEmptyReview()) {
      return null;
    }
    if (isReview(reading)) {
      return ReviewerStatus.Kind.REVIEWED;
    }
    return reading.reviewer.role() == Reviewer.Role.REVIEW_BOT || reading.hasFindings()
        ? ReviewerStatus.Kind.UNKNOWN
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

  private static ReviewerStatus status(CommentReading reading, ReviewerStatus.Kind kind) {
    Comment comment = reading.comment;
    // Threads and reviews are edited to mark them addressed or stale, which is no new review.
    boolean editedInPlace =
        comment.anchor() == null
            && comment.kind() != Source.Kind.REVIEW
            && comment.editedAt() != null
            && reading.reviewer.isBot();
    Instant at = editedInPlace ? comment.editedAt() : comment.createdAt();
    Notice notice = reading.notice;
    boolean explains =
        notice != null && notice.kind() == kind && kind == ReviewerStatus.Kind.DID_NOT_REVIEW;
    return ReviewerStatus.builder()
        .reviewer(reading.name)
        .kind(kind)
        .detail(explains ? Objects.requireNonNull(notice).detail() : "")
        .commit(reading.commit())
        .at(Instant.EPOCH.equals(at) ? null : at)
        .build();
  }
}
