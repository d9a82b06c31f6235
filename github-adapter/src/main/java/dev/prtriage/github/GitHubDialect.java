package dev.prtriage.github;

import dev.prtriage.http.ApiResponse;
import dev.prtriage.http.Dialect;
import dev.prtriage.model.ErrorCode;
import java.util.regex.Pattern;
import okhttp3.HttpUrl;

/** GitHub's headers, and how it says no. */
final class GitHubDialect implements Dialect {
  static final String NO_TOKEN =
      "Set GH_TOKEN, or run `gh auth login`; a token is sent only to the site that it was set for.";

  static final String CHECKS_HIDDEN =
      "An app or Actions token needs `checks: read` and `statuses: read`. A fine-grained token cannot be given access to checks: use a classic token or an app's.";

  private static final Pattern THROTTLED =
      Pattern.compile(
          "(?i)rate limit|abuse detection|submitted too quickly|\"code\":\\s*\"abuse\"");

  @Override
  public String name() {
    return "GitHub";
  }

  /** Some releases of Enterprise Server have {@code mergeStateStatus} only as a preview. */
  @Override
  public String accept(HttpUrl url) {
    return isGraphQl(url)
        ? "application/vnd.github.merge-info-preview+json"
        : "application/vnd.github+json";
  }

  @Override
  public String quotaOf(HttpUrl url) {
    return isGraphQl(url) ? "graphql" : "rest";
  }

  @Override
  public boolean isThrottled(ApiResponse response) {
    return switch (response.status()) {
      case 200 -> isGraphQl(response.request().url()) && GraphQlAnswer.isThrottled(response);
      case 403 ->
          response.header("Retry-After") != null
              || "0".equals(response.header("X-RateLimit-Remaining"))
              || saysThrottled(response.text());
      case 422 -> saysThrottled(response.text());
      default -> false;
    };
  }

  static boolean saysThrottled(String text) {
    return THROTTLED.matcher(text).find();
  }

  @Override
  public String remedy(ErrorCode code, ApiResponse response) {
    if (!response.hadToken()) {
      return (code == ErrorCode.NOT_FOUND
              ? "Check the name and the number. A private repository needs a token. "
              : "This needs a token. ")
          + NO_TOKEN;
    }
    String needed = response.header("X-Accepted-GitHub-Permissions");
    return switch (code) {
      case UNAUTHORIZED ->
          "The token is wrong, expired or revoked. Put a valid one in GH_TOKEN, or run `gh auth login`.";
      case NOT_FOUND -> "Check the name and the number, and that the token may see the repository.";
      default ->
          response.header("X-GitHub-SSO") != null
              ? "Authorise the token for the organisation's single sign-on."
              : needed == null
                  ? "Give the token the permission for this."
                  : "Give the token this permission: " + response.quote(needed) + ".";
    };
  }

  private static boolean isGraphQl(HttpUrl url) {
    return url.encodedPath().endsWith("/graphql") && !url.encodedPath().contains("/repos/");
  }
}
