package dev.prtriage.internal.workflow;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.internal.workflow.triage.Host;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.plan.ApplyOptions;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Spaces writes, waits while the forge throttles, and stops sending after a fatal failure. */
final class Pacer {
  private static final int MAX_THROTTLES = 4;
  private static final int MAX_TIMEOUTS_IN_A_ROW = 3;

  private final Host host;
  private final Supplier<ForgeSession> sessions;
  private final ApplyOptions options;

  private Instant nextWriteAt = Instant.MIN;
  private Duration throttledFor = Duration.ZERO;
  private int timeoutsInARow;
  private boolean hasSent;
  private @Nullable ForgeException halt;

  Pacer(Host host, Supplier<ForgeSession> sessions, ApplyOptions options) {
    this.host = host;
    this.sessions = sessions;
    this.options = options;
  }

  boolean hasSent() {
    return hasSent;
  }

  boolean isHalted() {
    return halt != null;
  }

  /** Returns a new session, once the pause after the last write is over. */
  ForgeSession nextSession() {
    waitUntil(nextWriteAt);
    return sessions.get();
  }

  /** Sends a write, and again only if the forge refused it as too quick. */
  <T> T send(Function<ForgeSession, T> write) {
    for (int throttles = 0; ; throttles++) {
      try {
        return attempt(write);
      } catch (ForgeException e) {
        Instant retryAt = e.retryAt();
        if (retryAt == null) {
          throw e;
        }
        Duration wait =
            Collections.max(
                List.of(
                    Duration.between(host.now(), retryAt), Duration.ofSeconds(1L << throttles)));
        throttledFor = throttledFor.plus(wait);
        if (throttles == MAX_THROTTLES || throttledFor.compareTo(options.maxThrottleWait()) > 0) {
          halt = e;
          throw e;
        }
        nextWriteAt = Collections.max(List.of(nextWriteAt, host.now().plus(wait)));
      }
    }
  }

  private <T> T attempt(Function<ForgeSession, T> write) {
    if (halt != null) {
      throw new ForgeException(
          halt.code(), "Not sent, after an earlier failure: " + halt.getMessage());
    }
    ForgeSession session = nextSession();
    Duration spacing = Objects.requireNonNullElseGet(options.spacing(), session::writeSpacing);
    hasSent = true;
    try {
      T answer = write.apply(session);
      timeoutsInARow = 0;
      return answer;
    } catch (ForgeException e) {
      timeoutsInARow = e.code() == ErrorCode.TIMEOUT ? timeoutsInARow + 1 : 0;
      if (e.code() == ErrorCode.INTERRUPTED
          || e.code() == ErrorCode.PENDING_REVIEW
          || timeoutsInARow == MAX_TIMEOUTS_IN_A_ROW) {
        halt = e;
      }
      throw e;
    } finally {
      nextWriteAt = host.now().plus(spacing);
    }
  }

  private void waitUntil(Instant time) {
    Instant now = host.now();
    try {
      if (now.isBefore(time)) {
        host.sleep(Duration.between(now, time));
      }
    } catch (ForgeException interrupted) {
      halt = interrupted;
      throw interrupted;
    }
  }
}
