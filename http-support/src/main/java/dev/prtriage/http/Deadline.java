package dev.prtriage.http;

import dev.prtriage.forge.CallContext;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.model.ErrorCode;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;

/** The time that one call has left. */
record Deadline(CallContext context) {
  private static final Duration LONGEST_WAIT = Duration.ofDays(1);

  Instant now() {
    return context.clock().instant();
  }

  /** Returns the time left, or throws if there is none. */
  long millisLeft(ApiRequest request) {
    Duration left = Duration.between(now(), context.deadline());
    if (left.isNegative() || left.isZero()) {
      throw passed(request);
    }
    return Collections.min(List.of(left, LONGEST_WAIT)).toMillis();
  }

  /** Waits and returns true, unless that would use up all the time that is left. */
  boolean sleepUntil(Instant time) {
    if (!time.isBefore(context.deadline())) {
      return false;
    }
    try {
      Duration wait = Duration.between(now(), time);
      context.sleeper().sleep(wait.isNegative() ? Duration.ZERO : wait);
      return true;
    } catch (InterruptedException e) {
      throw ParallelReads.interrupted();
    }
  }

  ForgeException passed(ApiRequest request) {
    return new ForgeException(
        ErrorCode.TIMEOUT,
        request.couldNot(
            "the time ran out while waiting for "
                + Addresses.origin(request.url())
                + ". Try again, or raise the timeout."));
  }
}
