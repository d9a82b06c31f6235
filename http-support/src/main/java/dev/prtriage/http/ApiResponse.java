package dev.prtriage.http;

import dev.prtriage.internal.json.JsonException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import okhttp3.Headers;
import org.jspecify.annotations.Nullable;

/** An answer, read to its end. It belongs to one thread. */
public final class ApiResponse {
  private static final int LONGEST_QUOTE = 300;
  private static final int LARGE_BYTES = 256 << 10;

  private final ApiRequest request;
  private final int status;
  private final Headers headers;
  private final byte[] body;
  private final String secret;
  private final Object largeAnswers;
  private @Nullable ApiJson json;

  ApiResponse(
      ApiRequest request,
      int status,
      Headers headers,
      byte[] body,
      String secret,
      Object largeAnswers) {
    this.request = request;
    this.status = status;
    this.headers = headers;
    this.body = body;
    this.secret = secret;
    this.largeAnswers = largeAnswers;
  }

  public ApiRequest request() {
    return request;
  }

  public int status() {
    return status;
  }

  public boolean isSuccessful() {
    return status / 100 == 2;
  }

  /** Returns whether the request carried a token. */
  public boolean hadToken() {
    return !secret.isEmpty();
  }

  public @Nullable String header(String name) {
    return headers.get(name);
  }

  /** Returns a header that holds a count, or null if it is absent or holds something else. */
  public @Nullable Long number(String name) {
    String value = Objects.requireNonNullElse(header(name), "").strip();
    return value.matches("\\d{1,12}") ? Long.valueOf(value) : null;
  }

  @Nullable Instant date(String name) {
    return headers.getInstant(name);
  }

  public String text() {
    return new String(body, StandardCharsets.UTF_8);
  }

  /** Returns what tells this body from another, to notice a server that repeats a page. */
  public String digest() {
    return body.length + ":" + Arrays.hashCode(body);
  }

  /**
   * Returns the parsed body. If it is not JSON, a read is tried again and a write's outcome is
   * unknown.
   */
  public ApiJson json() {
    if (json == null && body.length > LARGE_BYTES) {
      // A dense answer takes much of the heap before it is refused, so two must not meet.
      synchronized (largeAnswers) {
        json = ApiJson.parse(body);
      }
    } else if (json == null) {
      json = ApiJson.parse(body);
    }
    return json;
  }

  boolean isWebPage() {
    return new String(body, 0, Math.min(body.length, 256), StandardCharsets.UTF_8)
        .strip()
        .startsWith("<");
  }

  /** Returns what the server said about an error, fit for a message; "" if nothing useful. */
  public String explanation() {
    if (isWebPage()) {
      return "";
    }
    try {
      return quote(
          Stream.of("message", "error", "error_description", "errors")
              .map(json()::get)
              .filter(ApiJson::isPresent)
              .map(said -> said.toString().startsWith("\"") ? said.text() : said.toString())
              .collect(Collectors.joining(" ")));
    } catch (JsonException notJson) {
      return quote(text());
    }
  }

  /** Makes a server's text fit for a message: one short line, without the token. */
  public String quote(String text) {
    String hidden = Token.hide(secret, text);
    String start =
        hidden.length() <= LONGEST_QUOTE ? hidden : hidden.substring(0, LONGEST_QUOTE) + "…";
    return start.replaceAll("[\\p{Cc}\\s]+", " ").strip();
  }
}
