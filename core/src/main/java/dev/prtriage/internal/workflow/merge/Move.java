package dev.prtriage.internal.workflow.merge;

import dev.prtriage.merge.StopReason;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What a driver does next.
 *
 * @param stop null unless the kind is STOP
 * @param pause zero unless the kind is WAIT
 */
record Move(Kind kind, String detail, @Nullable StopReason stop, Duration pause) {
  enum Kind {
    STOP,
    WAIT,
    ROUND,
    MARK_READY,
    UPDATE_BRANCH,
    MERGE
  }

  static Move to(Kind kind) {
    return new Move(kind, "", null, Duration.ZERO);
  }

  static Move stop(StopReason reason, String detail) {
    return new Move(Kind.STOP, detail, reason, Duration.ZERO);
  }

  static Move pause(Duration pause, String detail) {
    return new Move(Kind.WAIT, detail, null, pause);
  }
}
