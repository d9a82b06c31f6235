package dev.prtriage.internal.json;

/** The JSON may be well formed, but is more than the library takes. Trying again cannot help. */
public final class JsonLimitException extends JsonException {
  private static final long serialVersionUID = 1L;

  JsonLimitException(String message) {
    super(message);
  }
}
