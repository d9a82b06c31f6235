package dev.prtriage.http;

import dev.prtriage.model.ErrorCode;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * A failure that may not happen again. A read is retried after it, and a write's outcome is
 * unknown. A caller's reader throws it for an answer that is well-formed but incomplete.
 */
public final class TransientFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final ErrorCode code;
  private final Duration askedWait;

  /** Takes the cause and the remedy, to follow "Could not …: ". */
  public TransientFailure(ErrorCode code, String reason) {
    this(code, reason, Duration.ZERO, null);
  }

  TransientFailure(ErrorCode code, String reason, @Nullable Throwable cause) {
    this(code, reason, Duration.ZERO, cause);
  }

  TransientFailure(ErrorCode code, String reason, Duration askedWait, @Nullable Throwable cause) {
    super(reason, cause, false, false);
    this.code = code;
    this.askedWait = askedWait;
  }

  ErrorCode code() {
    return code;
  }

  String reason() {
    return String.valueOf(getMessage());
  }

  Duration askedWait() {
    return askedWait;
  }
}
