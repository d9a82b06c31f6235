package dev.prtriage.internal.workflow;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.marker.Trust;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.SkippedSource;
import dev.prtriage.snapshot.Snapshot;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Sends the writes of one call: one at a time, spaced, and never twice. Each gets a session, and so
 * a deadline, of its own. A write that fails throws {@link ForgeException}. Not thread-safe.
 */
public final class Writes {
  private static final int MAX_SENDS = 3;

  private final Pacer pacer;

  Writes(Pacer pacer) {
    this.pacer = pacer;
  }

  /**
   * Sends a write that does no harm twice, such as a resolve or a label, and returns its answer.
   */
  public <T> T send(Function<ForgeSession, T> write) {
    return send(write, lost -> Optional.empty());
  }

  /** Sends again after a lost answer, unless {@code recover} finds what the write made. */
  private <T> T send(
      Function<ForgeSession, T> write, Function<ForgeException, Optional<T>> recover) {
    for (int sends = 1; ; sends++) {
      try {
        return pacer.send(write);
      } catch (ForgeException e) {
        if (!e.isOutcomeUnknown()) {
          throw e;
        }
        Optional<T> landed = recover.apply(e);
        if (landed.isPresent()) {
          return landed.get();
        }
        // A request that timed out may still be on its way, so only a later call may send it again.
        if (e.code() == ErrorCode.TIMEOUT || pacer.isHalted() || sends == MAX_SENDS) {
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
    create(
        session -> {
          write.accept(session);
          return true;
        },
        session -> hasLanded.test(session) ? Optional.of(true) : Optional.empty());
  }

  /** Creates a thing {@linkplain #once once}, and returns it also where the answer was lost. */
  public <T> T create(Function<ForgeSession, T> create, Function<ForgeSession, Optional<T>> find) {
    return send(create, lost -> readBack(find, lost));
  }

  /** Returns a read-back that looks for our own marker in all comments and reviews. */
  public static Predicate<ForgeSession> hasMarker(PullRequest pullRequest, Marker marker) {
    return session -> {
      Snapshot now = session.feedback().read(pullRequest.ref().number());
      if (Discussion.of(now, Trust.OWN_ACCOUNT).has(marker)) {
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
    return pacer.hasSent();
  }

  private <T> Optional<T> readBack(Function<ForgeSession, Optional<T>> find, ForgeException lost) {
    try {
      return find.apply(pacer.nextSession());
    } catch (ForgeException e) {
      throw ForgeException.outcomeUnknown(
          lost.code(),
          "It is unknown whether this was written; trying again is safe. "
              + lost.getMessage()
              + " Reading back failed too: "
              + e.getMessage());
    }
  }
}
