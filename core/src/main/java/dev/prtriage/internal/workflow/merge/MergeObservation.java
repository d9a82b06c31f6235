package dev.prtriage.internal.workflow.merge;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.forge.CommitStatus;
import dev.prtriage.forge.MergeState;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.merge.ReadinessOptions;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.SkippedSource;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/**
 * One look at a pull request, and the options that it is judged by.
 *
 * @param feedback read after {@code state}, so that a reviewer's sign of having finished never
 *     precedes its findings
 * @param skipped all that could not be read
 */
record MergeObservation(
    MergeState state,
    TriageResult feedback,
    List<UnpostedFindings> unposted,
    List<CitedFix> droppedFixes,
    List<SkippedSource> skipped,
    Reviewers reviewers,
    ReadinessOptions options,
    Instant at) {
  PullRequest pullRequest() {
    return state.pullRequest();
  }

  Snapshot snapshot() {
    return Objects.requireNonNull(feedback.snapshot());
  }

  /** Returns whether the two reads saw different heads. */
  boolean headMoved() {
    return !feedback.pullRequest().headSha().equals(pullRequest().headSha());
  }

  /** Returns the time of the latest push, comment or start of a check. */
  Instant lastEvent() {
    List<Comment> comments = new ArrayList<>(snapshot().reviews());
    comments.addAll(snapshot().conversation());
    for (ReviewThread thread : snapshot().threads()) {
      comments.add(thread.root());
      comments.addAll(thread.replies());
    }
    Stream<Instant> said =
        comments.stream().filter(one -> !Marker.isNews(one.body())).map(Comment::createdAt);
    Stream<Instant> started =
        state.checks().stream()
            .filter(check -> !check.name().equals(CommitStatus.SUMMARY))
            .map(CheckRun::startedAt)
            .filter(Objects::nonNull);
    return Stream.concat(said, started)
        .reduce(state.reviewableSince(), BinaryOperator.maxBy(Instant::compareTo));
  }

  /** Returns whether the head is so new that a check or a bot may not have started yet. */
  boolean isNew() {
    return isWithin(options.quietPeriod(), state.reviewableSince());
  }

  /** Returns whether checks and bots have had the whole wait limit for this head. */
  boolean isOverdue() {
    return !isWithin(options.waitLimit(), state.reviewableSince());
  }

  /**
   * A time far ahead comes from a committer's wrong clock, and must not hold the merge until then.
   */
  boolean isWithin(Duration span, Instant event) {
    return Duration.between(event, at).abs().compareTo(span) < 0;
  }
}
