package dev.prtriage.internal.json;

/** The text is not JSON, or lacks the shape that its reader needs. */
public class JsonException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public JsonException(String message) {
    super(message);
  }

  JsonException(String message, Throwable cause) {
    super(message, cause);
  }
}
