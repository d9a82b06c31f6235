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
record DriverMove(Kind kind, String detail, @Nullable StopReason stop, Duration pause) {
  enum Kind {
    STOP,
    WAIT,
    ROUND,
    MARK_READY,
    UPDATE_BRANCH,
    MERGE
  }

  static DriverMove to(Kind kind) {
    return new DriverMove(kind, "", null, Duration.ZERO);
  }

  static DriverMove stop(StopReason reason, String detail) {
    return new DriverMove(Kind.STOP, detail, reason, Duration.ZERO);
  }

  static DriverMove pause(Duration pause, String detail) {
    return new DriverMove(Kind.WAIT, detail, null, pause);
  }
}
