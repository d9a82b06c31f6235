package dev.prtriage.http;

import dev.prtriage.model.ErrorCode;
import okhttp3.HttpUrl;

/** What differs between forges in a request and in a refusal. */
public interface Dialect {
  /** Returns the forge's name for messages, such as "GitHub". */
  String name();

  /**
   * Returns the sentence that tells what to do about an UNAUTHORIZED, FORBIDDEN or NOT_FOUND
   * answer.
   */
  String remedy(ErrorCode code, ApiResponse response);

  /** Returns the media type to ask for. */
  default String accept(HttpUrl url) {
    return "application/json";
  }

  /** Returns whether an answer other than 429 says that a rate limit refused the whole request. */
  default boolean isThrottled(ApiResponse response) {
    return false;
  }

  /** Names the quota that a request draws on, where the forge counts several apart. */
  default String quotaOf(HttpUrl url) {
    return "api";
  }
}
