package dev.prtriage.forge;

import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Failure;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A forge could not do what an adapter asked. The client turns it into an envelope. It never holds
 * a token.
 */
public final class ForgeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What went wrong. */
  private final ErrorCode code;

  /** When a rate limit lifts. */
  private final @Nullable Instant retryAt;

  /** Whether a write may have been carried out. */
  private final boolean outcomeUnknown;

  /**
   * Makes a failure after which nothing was written. The message names the cause and the remedy.
   */
  public ForgeException(ErrorCode code, String message) {
    this(code, message, null, false);
  }

  private ForgeException(
      ErrorCode code, String message, @Nullable Instant retryAt, boolean outcomeUnknown) {
    super(message);
    this.code = code;
    this.retryAt = retryAt;
    this.outcomeUnknown = outcomeUnknown;
  }

  /** Returns the failure of a request that a rate limit refused until {@code retryAt}. */
  public static ForgeException rateLimited(String message, Instant retryAt) {
    return new ForgeException(ErrorCode.RATE_LIMITED, message, retryAt, false);
  }

  /**
   * Returns the failure of a write that may have been carried out, such as one whose answer was
   * lost.
   */
  public static ForgeException outcomeUnknown(ErrorCode code, String message) {
    return new ForgeException(code, message, null, true);
  }

  /** Returns what went wrong. */
  public ErrorCode code() {
    return code;
  }

  /** Returns the code and the message, for an envelope. */
  public Failure failure() {
    return new Failure(code, Objects.requireNonNull(getMessage()));
  }

  /** Returns when a rate limit lifts, or null for other failures. */
  public @Nullable Instant retryAt() {
    return retryAt;
  }

  /**
   * Returns whether a write may have been carried out. If so, read back before sending it again.
   */
  public boolean isOutcomeUnknown() {
    return outcomeUnknown;
  }
}
