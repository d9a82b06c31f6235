package dev.prtriage.http;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.json.JsonException;
import dev.prtriage.internal.json.JsonLimitException;
import dev.prtriage.model.ErrorCode;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.regex.Pattern;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/** Turns error responses into exceptions that name the cause and the remedy. */
final class HttpErrors {
  private static final Pattern HEAVY_DIFF =
      Pattern.compile("(?i)\\bdiff\\b.{0,40}\\b(?:too (?:long|large|big)|exceed)");

  private HttpErrors() {}

  /**
   * Returns the failure for an error status: a {@link TransientFailure} or a {@link
   * ForgeException}.
   */
  static RuntimeException of(ApiResponse response, Dialect dialect, boolean write, Instant now) {
    String said = response.explanation();
    String answer =
        dialect.name()
            + " answered "
            + response.status()
            + (said.isEmpty() ? "" : " (" + said + ")")
            + ". ";
    if (response.status() >= 500 || response.status() == 408) {
      Duration wait =
          Objects.requireNonNullElse(RateLimits.retryAfter(response, now), Duration.ZERO);
      String when = wait.isZero() ? "later" : "after " + roundedUp(now.plus(wait));
      return new TransientFailure(
          ErrorCode.SERVER_ERROR, answer + "Try again " + when + ".", wait, null);
    }
    if (!write && HEAVY_DIFF.matcher(said).find()) {
      return new ForgeException(
          ErrorCode.TOO_LARGE,
          response
              .request()
              .couldNot(
                  answer
                      + "The diff is too large for it. Split the pull request to have its findings checked against the code."));
    }
    ErrorCode code =
        switch (response.status()) {
          case 401 -> ErrorCode.UNAUTHORIZED;
          case 403 -> ErrorCode.FORBIDDEN;
          case 404, 410 -> ErrorCode.NOT_FOUND;
          default -> write ? ErrorCode.REFUSED : ErrorCode.BAD_RESPONSE;
        };
    String remedy =
        switch (code) {
          case REFUSED -> "";
          case BAD_RESPONSE -> "Check the API address and any proxy in between.";
          default -> dialect.remedy(code, response);
        };
    return new ForgeException(code, response.request().couldNot(answer + remedy).strip());
  }

  static TransientFailure malformed(ApiResponse response, JsonException cause) {
    String host = Addresses.origin(response.request().url());
    if (cause instanceof JsonLimitException) {
      return new TransientFailure(
          ErrorCode.TOO_LARGE,
          host
              + " sent too large an answer. "
              + response.quote(String.valueOf(cause.getMessage())));
    }
    return new TransientFailure(
        ErrorCode.BAD_RESPONSE,
        response.isWebPage()
            ? host
                + " answered with an HTML page in place of JSON, perhaps a login page. Check the API address, and any proxy or single sign-on in between."
            : host
                + " sent an answer that is cut off or not the API's. "
                + response.quote(String.valueOf(cause.getMessage()))
                + " Try again, and check the API address.");
  }

  static ForgeException redirected(ApiRequest request, @Nullable HttpUrl target, boolean write) {
    String where = target == null ? "nowhere, or in circles" : "to " + Addresses.origin(target);
    return new ForgeException(
        write ? ErrorCode.REFUSED : ErrorCode.BAD_RESPONSE,
        request.couldNot(
            "the answer is a redirect "
                + where
                + ", which is not followed. If the repository or the API has moved, use its new address; if this is a login, check the token and any proxy."));
  }

  static ForgeException rateLimited(
      ApiRequest request, Dialect dialect, boolean hasToken, Instant until) {
    return ForgeException.rateLimited(
        request.couldNot(
            dialect.name()
                + "'s rate limit lifts at "
                + roundedUp(until)
                + ". Try again then"
                + (hasToken ? "." : ", or set a token, which has a higher limit.")),
        until);
  }

  private static Instant roundedUp(Instant time) {
    return time.plusNanos(999_999_999).truncatedTo(ChronoUnit.SECONDS);
  }
}
