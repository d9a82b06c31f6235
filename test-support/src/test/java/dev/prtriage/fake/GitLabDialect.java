package dev.prtriage.fake;

import dev.prtriage.fake.gitlab.GitLabRoutes;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;

/** GitLab's REST API. */
final class GitLabDialect implements Dialect {
  @Override
  public String name() {
    return "gitlab";
  }

  @Override
  public Map<String, String> environment(String origin, String token) {
    return Map.of("CI_API_V4_URL", origin + "/api/v4", "GITLAB_TOKEN", token);
  }

  @Override
  public Routes routes() {
    return new GitLabRoutes();
  }

  @Override
  public FakeResponse quotaUsedUp(FakeRequest request, Instant now, Instant reset) {
    return throttled(Duration.between(now, reset))
        .header("RateLimit-Remaining", 0)
        .header("RateLimit-Reset", reset.getEpochSecond());
  }

  @Override
  public FakeResponse throttled(Duration retryAfter) {
    return FakeResponse.text(429, "Retry later\n").header("Retry-After", retryAfter.toSeconds());
  }
}
