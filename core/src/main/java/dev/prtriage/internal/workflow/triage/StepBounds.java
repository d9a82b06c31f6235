package dev.prtriage.internal.workflow.triage;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.index.SnapshotIndex;
import dev.prtriage.internal.util.Deadline;
import dev.prtriage.internal.util.InputLimits;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.snapshot.Snapshot;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.LongSummaryStatistics;

/** Keeps the pure steps of one run within its time and the heap. */
final class StepBounds {
  /** A read that ran out of time has still read something, which is worth a partial result. */
  private static final Duration GRACE = Duration.ofSeconds(10);

  private final Host host;
  private final Instant deadline;

  /** Starts the run's clock. */
  StepBounds(Host host) {
    this.host = host;
    this.deadline = host.now().plus(host.timeout());
  }

  /** Returns the deadline of the steps that start now. It throws a {@link ForgeException}. */
  Deadline deadline() {
    Instant end = Collections.max(List.of(deadline, host.now().plus(GRACE)));
    return () -> {
      if (host.now().isAfter(end)) {
        throw new ForgeException(
            ErrorCode.TIMEOUT,
            "The time ran out while the comments were being triaged. Raise the timeout.");
      }
    };
  }

  /** Throws a {@link ForgeException} that names the limit which the comments pass. */
  static void refuseIfTooLarge(Snapshot snapshot) {
    LongSummaryStatistics lengths =
        SnapshotIndex.allComments(snapshot)
            .mapToLong(comment -> comment.body().length())
            .summaryStatistics();
    refuseAbove(InputLimits.COMMENTS, snapshot.threads().size(), "threads");
    refuseAbove(InputLimits.COMMENTS, snapshot.conversation().size(), "conversation comments");
    refuseAbove(InputLimits.FILE_BYTES, lengths.getSum(), "characters of comments");
    refuseAbove(InputLimits.COMMENT_LENGTH, lengths.getMax(), "characters in one comment");
  }

  private static void refuseAbove(long limit, long actual, String unit) {
    if (actual > limit) {
      throw new ForgeException(
          ErrorCode.TOO_LARGE,
          "The pull request has more than the limit of %d %s. %s"
              .formatted(limit, unit, InputLimits.MORE_HEAP));
    }
  }
}
