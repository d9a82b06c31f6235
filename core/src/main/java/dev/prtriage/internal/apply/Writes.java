package dev.prtriage.internal.apply;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.marker.Trust;
import dev.prtriage.internal.triage.Services;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.RepoRef;
import dev.prtriage.model.SkippedSource;
import dev.prtriage.plan.ApplyOptions;
import dev.prtriage.snapshot.Snapshot;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Sends the writes of one call: one at a time, spaced, and never twice. Each gets a session, and so
 * a deadline, of its own. A write that fails throws {@link ForgeException}. Not thread-safe.
 */
public final class Writes {
  private static final int MAX_THROTTLES = 4;
  private static final int MAX_SENDS = 3;
  private static final int MAX_TIMEOUTS_IN_A_ROW = 3;

  private final Services services;
  private final RepoRef repo;
  private final ApplyOptions options;

  private Instant nextWriteAt = Instant.MIN;
  private Duration throttledFor = Duration.ZERO;
  private int timeoutsInARow;
  private boolean hasSent;
  private @Nullable ForgeException halt;

  public Writes(Services services, RepoRef repo, ApplyOptions options) {
    this.services = services;
    this.repo = repo;
    this.options = options;
  }

  /**
   * Sends a write that does no harm twice, such as a resolve or a label, and returns its answer.
   */
  public <T> T send(Function<ForgeSession, T> write) {
    for (int sends = 1; ; sends++) {
      try {
        return outwaitThrottling(write);
      } catch (ForgeException e) {
        if (!mayResend(e, sends)) {
          throw e;
        }
      }
    }
  }

  /**
   * Sends a write that must not happen twice. After a lost answer it asks {@code hasLanded}, and
   * sends again only on a no. The caller checks beforehand that no earlier call made it.
   *
   * @param hasLanded reads the forge, and throws {@link ForgeException} if it cannot tell
   */
  public void once(Consumer<ForgeSession> write, Predicate<ForgeSession> hasLanded) {
    for (int sends = 1; ; sends++) {
      try {
        outwaitThrottling(
            session -> {
              write.accept(session);
              return true;
            });
        return;
      } catch (ForgeException e) {
        if (e.isOutcomeUnknown() && readBack(hasLanded, e)) {
          return;
        }
        if (!mayResend(e, sends)) {
          throw e;
        }
      }
    }
  }

  /**
   * Posts a conversation comment {@linkplain #once once}. The body goes as it is, and holds the
   * marker.
   */
  public void comment(PullRequest pullRequest, String body, Marker marker) {
    once(session -> session.writer().comment(pullRequest, body), hasMarker(pullRequest, marker));
  }

  /** Returns a read-back that looks for our own marker in the conversation and in all threads. */
  public static Predicate<ForgeSession> hasMarker(PullRequest pullRequest, Marker marker) {
    return session -> {
      Snapshot now = session.feedback().read(pullRequest.ref().number());
      if (Trust.OWN_ACCOUNT.keysIn(now).contains(marker.key())) {
        return true;
      }
      requireOwnWritesVisible(now);
      return false;
    };
  }

  /** Throws unless a marker that the snapshot lacks is surely not on the forge. */
  public static void requireOwnWritesVisible(Snapshot snapshot) {
    if (!snapshot.skippedSources().isEmpty()) {
      SkippedSource skipped = snapshot.skippedSources().get(0);
      throw new ForgeException(
          ErrorCode.INCOMPLETE,
          "Earlier replies may be hidden, because this was not read: "
              + skipped.source()
              + ". "
              + skipped.reason());
    }
    if (snapshot.viewer() == null) {
      throw new ForgeException(
          ErrorCode.UNAUTHORIZED,
          "The forge did not say whose token this is, so earlier replies cannot be recognised. Use a token that may read its own account.");
    }
  }

  boolean hasSent() {
    return hasSent;
  }

  /** A request that timed out may still be on its way, so only a later call may send it again. */
  private boolean mayResend(ForgeException failure, int sends) {
    return failure.isOutcomeUnknown()
        && failure.code() != ErrorCode.TIMEOUT
        && halt == null
        && sends < MAX_SENDS;
  }

  private boolean readBack(Predicate<ForgeSession> hasLanded, ForgeException lost) {
    try {
      waitUntil(nextWriteAt);
      return hasLanded.test(services.forges().open(repo));
    } catch (ForgeException e) {
      throw ForgeException.outcomeUnknown(
          lost.code(),
          "It is unknown whether this was written; trying again is safe. "
              + lost.getMessage()
              + " Reading back failed too: "
              + e.getMessage());
    }
  }

  private <T> T outwaitThrottling(Function<ForgeSession, T> write) {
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
    waitUntil(nextWriteAt);
    ForgeSession session = services.forges().open(repo);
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
