package dev.prtriage.fake;

import dev.prtriage.fake.github.GitHubRoutes;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;

/** GitHub's GraphQL and REST APIs. */
final class GitHubDialect implements Dialect {
  @Override
  public String name() {
    return "github";
  }

  @Override
  public Map<String, String> environment(String origin, String token) {
    return Map.of(
        "GITHUB_API_URL", origin, "GITHUB_GRAPHQL_URL", origin + "/graphql", "GH_TOKEN", token);
  }

  @Override
  public Routes routes() {
    return new GitHubRoutes();
  }

  @Override
  public FakeResponse quotaUsedUp(FakeRequest request, Instant now, Instant reset) {
    String message = "API rate limit exceeded";
    FakeResponse refusal =
        request.isGraphQl()
            ? FakeResponse.graphQlError("RATE_LIMITED", message)
            : FakeResponse.error(403, message);
    return refusal
        .header("x-ratelimit-remaining", 0)
        .header("x-ratelimit-reset", reset.getEpochSecond());
  }

  @Override
  public FakeResponse throttled(Duration retryAfter) {
    return FakeResponse.error(403, "You have exceeded a secondary rate limit.")
        .header("Retry-After", retryAfter.toSeconds());
  }
}
