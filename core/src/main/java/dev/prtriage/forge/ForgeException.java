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

  /** Whether the same request may succeed shortly. */
  private final boolean temporary;

  /**
   * Makes a failure after which nothing was written. The message names the cause and the remedy.
   */
  public ForgeException(ErrorCode code, String message) {
    this(code, message, null, false, false);
  }

  /**
   * Makes a failure after which nothing was written, and keeps its cause.
   *
   * @param cause must not hold a token
   * @since 0.3.0
   */
  public ForgeException(ErrorCode code, String message, @Nullable Throwable cause) {
    this(code, message);
    initCause(cause);
  }

  private ForgeException(
      ErrorCode code,
      String message,
      @Nullable Instant retryAt,
      boolean outcomeUnknown,
      boolean temporary) {
    super(message);
    this.code = code;
    this.retryAt = retryAt;
    this.outcomeUnknown = outcomeUnknown;
    this.temporary = temporary;
  }

  /** Returns the failure of a request that a rate limit refused until {@code retryAt}. */
  public static ForgeException rateLimited(String message, Instant retryAt) {
    return new ForgeException(ErrorCode.RATE_LIMITED, message, retryAt, false, false);
  }

  /**
   * Returns the failure of a write that may have been carried out, such as one whose answer was
   * lost.
   */
  public static ForgeException outcomeUnknown(ErrorCode code, String message) {
    return new ForgeException(code, message, null, true, false);
  }

  /**
   * As {@link #outcomeUnknown(ErrorCode, String)}, and keeps the cause.
   *
   * @param cause must not hold a token
   * @since 0.3.0
   */
  public static ForgeException outcomeUnknown(
      ErrorCode code, String message, @Nullable Throwable cause) {
    ForgeException failure = outcomeUnknown(code, message);
    failure.initCause(cause);
    return failure;
  }

  /**
   * Returns a refusal that the forge also gives while it catches up with a change, such as "not
   * mergeable" just after a push. Nothing was written, and the client may ask again after a pause.
   *
   * @since 0.3.0
   */
  public static ForgeException refusedForNow(String message) {
    return new ForgeException(ErrorCode.REFUSED, message, null, false, true);
  }

  static ForgeException unsupported(String ability) {
    return new ForgeException(
        ErrorCode.UNSUPPORTED, "This forge's adapter cannot " + ability + ".");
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

  /**
   * Returns whether it is a refusal that may pass by itself, as {@link #refusedForNow} makes.
   *
   * @since 0.3.0
   */
  public boolean isTemporary() {
    return temporary;
  }
}
