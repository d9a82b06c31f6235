package dev.prtriage.fix;

import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Failure;
import java.util.Objects;

/** Local work could not be done. The client turns it into an envelope or a failed outcome. */
public final class CheckoutException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What went wrong. */
  private final ErrorCode code;

  /** Makes a failure. The message names the cause and the remedy. */
  public CheckoutException(ErrorCode code, String message) {
    super(message);
    this.code = code;
  }

  /** Returns what went wrong. */
  public ErrorCode code() {
    return code;
  }

  /** Returns the code and the message, for an envelope. */
  public Failure failure() {
    return new Failure(code, Objects.requireNonNull(getMessage()));
  }
}
