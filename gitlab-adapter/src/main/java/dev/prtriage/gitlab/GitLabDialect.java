package dev.prtriage.gitlab;

import dev.prtriage.http.ApiResponse;
import dev.prtriage.http.Dialect;
import dev.prtriage.http.Endpoint;
import dev.prtriage.model.ErrorCode;

/** What to do about each of GitLab's refusals. */
record GitLabDialect(Endpoint endpoint) implements Dialect {
  @Override
  public String name() {
    return "GitLab";
  }

  @Override
  public String remedy(ErrorCode code, ApiResponse response) {
    if (!response.hadToken()) {
      return "No token was sent, and GitLab shows discussions only with one, even on public projects. "
          + howToSetAToken();
    }
    return switch (code) {
      case UNAUTHORIZED ->
          "Check that the token has not expired; glab auth status renews that of glab. It must be a personal, project, group or OAuth token: CI_JOB_TOKEN is not enough.";
      case FORBIDDEN ->
          "The token needs the scope read_api to read and api to write, and its account the Developer role to resolve threads.";
      default ->
          "Check the project's path and the number, and that the token's account may see the project. If the site has a path prefix, include it in CI_API_V4_URL.";
    };
  }

  private String howToSetAToken() {
    String site = endpoint.site().api().toString();
    return endpoint.configured()
        ? "Set GITLAB_TOKEN together with CI_API_V4_URL="
            + site
            + ". In GitLab CI, make the variable masked and not protected: a merge request's pipeline gets no protected variable, and a fork's gets none."
        : "A token never goes to a site that only a reference names. If you trust this one, set CI_API_V4_URL="
            + site
            + " and GITLAB_TOKEN.";
  }
}
