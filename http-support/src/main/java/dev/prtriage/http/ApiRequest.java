package dev.prtriage.http;

import java.util.Set;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/**
 * One request.
 *
 * @param action completes "Could not …" in an error, such as "read acme/shop#12"
 * @param tolerated error statuses that go to the caller's reader like a success
 * @param maxBytes the most bytes of the answer to hold
 * @param download whether to keep the end of a longer answer, and follow redirects to other hosts
 */
public record ApiRequest(
    String method,
    HttpUrl url,
    @Nullable String body,
    String action,
    Set<Integer> tolerated,
    int maxBytes,
    boolean download) {

  /** The most bytes in one answer after decompression, so that no server can exhaust the caller. */
  static final int LARGEST_ANSWER = 32 * 1024 * 1024;

  public static ApiRequest get(HttpUrl url, String action) {
    return of("GET", url, null, action);
  }

  public static ApiRequest of(String method, HttpUrl url, @Nullable ApiFields body, String action) {
    return new ApiRequest(
        method, url, body == null ? null : body.toLine(), action, Set.of(), LARGEST_ANSWER, false);
  }

  /**
   * Asks for the last bytes of a log. A redirect to another host is followed, without the token.
   */
  static ApiRequest tail(HttpUrl url, int bytes, String action) {
    return new ApiRequest("GET", url, null, action, Set.of(), bytes, true);
  }

  /** Lets the caller's reader judge these statuses. A rate limit is still recognised first. */
  public ApiRequest tolerating(Integer... statuses) {
    return new ApiRequest(method, url, body, action, Set.of(statuses), maxBytes, download);
  }

  /** Lowers the size above which the answer is refused as TOO_LARGE. */
  public ApiRequest upTo(int bytes) {
    return new ApiRequest(method, url, body, action, tolerated, bytes, download);
  }

  ApiRequest at(HttpUrl other) {
    return new ApiRequest(method, other, body, action, tolerated, maxBytes, download);
  }

  /** Returns an error's message. */
  public String couldNot(String reason) {
    return "Could not " + action + ": " + reason;
  }

  /** Leaves out the query, which is a credential in a signed address. */
  @Override
  public String toString() {
    return method + " " + Addresses.origin(url) + url.encodedPath();
  }
}
