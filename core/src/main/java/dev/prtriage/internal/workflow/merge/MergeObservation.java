package dev.prtriage.internal.workflow.merge;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.forge.MergeState;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.SkippedSource;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.Snapshot;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * One look at a pull request.
 *
 * @param feedback read after {@code state}, so that a reviewer's sign of having finished never
 *     precedes its findings
 * @param unread what could not be read of the unposted findings and the dropped fixes
 */
record MergeObservation(
    MergeState state,
    TriageResult feedback,
    List<UnpostedFindings> unposted,
    List<CitedFix> droppedFixes,
    List<SkippedSource> unread,
    Reviewers reviewers,
    Instant at) {
  PullRequest pullRequest() {
    return state.pullRequest();
  }

  Snapshot snapshot() {
    return Objects.requireNonNull(feedback.snapshot());
  }

  List<SkippedSource> skippedSources() {
    return Stream.of(state.skippedSources(), feedback.envelope().skippedSources(), unread)
        .flatMap(List::stream)
        .toList();
  }

  /** Returns whether the two reads saw different heads. */
  boolean headMoved() {
    return !feedback.pullRequest().headSha().equals(pullRequest().headSha());
  }

  /** Returns the time of the latest push, comment or start of a check. */
  Instant lastEvent() {
    Snapshot snapshot = snapshot();
    Stream<Comment> inThreads =
        snapshot.threads().stream()
            .flatMap(thread -> Stream.concat(Stream.of(thread.root()), thread.replies().stream()));
    Stream<Instant> said =
        Stream.of(inThreads, snapshot.reviews().stream(), snapshot.conversation().stream())
            .flatMap(comments -> comments)
            .filter(comment -> !Marker.isNews(comment.body()))
            .map(Comment::createdAt);
    Stream<Instant> started =
        state.checks().stream()
            .filter(check -> !CheckSummary.isSummaryStatus(check))
            .map(CheckRun::startedAt)
            .filter(Objects::nonNull);
    return Stream.concat(said, started)
        .filter(state.reviewableSince()::isBefore)
        .max(Comparator.naturalOrder())
        .orElse(state.reviewableSince());
  }

  /** Returns whether less than that long has passed since the head came up for review. */
  boolean isYoungerThan(Duration age) {
    return isWithin(age, state.reviewableSince());
  }

  /**
   * A time far ahead comes from a committer's wrong clock, and must not hold the merge until then.
   */
  boolean isWithin(Duration span, Instant event) {
    return Duration.between(event, at).abs().compareTo(span) < 0;
  }
}
