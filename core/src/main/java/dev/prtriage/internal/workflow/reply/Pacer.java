package dev.prtriage.internal.workflow.reply;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.internal.workflow.triage.Services;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.RepoRef;
import dev.prtriage.plan.ApplyOptions;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Spaces requests, outwaits a forge that throttles, and halts when going on is pointless. */
final class Pacer {
  private static final int MAX_THROTTLES = 4;
  private static final int MAX_TIMEOUTS_IN_A_ROW = 3;

  private final Services services;
  private final RepoRef repo;
  private final ApplyOptions options;

  private Instant nextWriteAt = Instant.MIN;
  private Duration throttledFor = Duration.ZERO;
  private int timeoutsInARow;
  private boolean hasSent;
  private @Nullable ForgeException halt;

  Pacer(Services services, RepoRef repo, ApplyOptions options) {
    this.services = services;
    this.repo = repo;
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
    return services.forges().open(repo);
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
                List.of(Duration.between(now(), retryAt), Duration.ofSeconds(1L << throttles)));
        throttledFor = throttledFor.plus(wait);
        if (throttles == MAX_THROTTLES || throttledFor.compareTo(options.maxThrottleWait()) > 0) {
          halt = e;
          throw e;
        }
        nextWriteAt = Collections.max(List.of(nextWriteAt, now().plus(wait)));
      }
    }
  }

  private <T> T attempt(Function<ForgeSession, T> write) {
    if (halt != null) {
      throw new ForgeException(
          halt.code(), "Not sent, after an earlier failure: " + halt.getMessage());
    }
    ForgeSession session = nextSession();
    Duration spacing =
        Objects.requireNonNullElseGet(options.spacing(), () -> session.writer().spacing());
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
      nextWriteAt = now().plus(spacing);
    }
  }

  private void waitUntil(Instant time) {
    Instant now = now();
    if (!now.isBefore(time)) {
      return;
    }
    try {
      services.host().sleeper().sleep(Duration.between(now, time));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      halt =
          new ForgeException(
              ErrorCode.INTERRUPTED,
              "The thread was interrupted between writes. Trying again is safe.");
      throw halt;
    }
  }

  private Instant now() {
    return services.host().clock().instant();
  }
}
