package dev.prtriage.gitea;

import dev.prtriage.http.ApiResponse;
import dev.prtriage.http.Dialect;
import dev.prtriage.http.Endpoint;
import dev.prtriage.model.ErrorCode;

/** What to do about each of Gitea's refusals. */
record GiteaDialect(Endpoint endpoint) implements Dialect {
  @Override
  public String name() {
    return "Gitea";
  }

  @Override
  public String remedy(ErrorCode code, ApiResponse response) {
    if (!response.hadToken()) {
      return "No token was sent. "
          + (endpoint.configured()
              ? "Set"
              : "A token never goes to a site that only a reference names. If you trust this one, set")
          + " GITEA_URL="
          + endpoint.site().web()
          + " and GITEA_TOKEN.";
    }
    return switch (code) {
      case UNAUTHORIZED -> "Check that the token is one of this site, and has not been deleted.";
      case FORBIDDEN ->
          "The token needs the scopes read:user, read:repository and read:issue to read, and write:repository and write:issue to write. Its account may lack the right, too.";
      default ->
          "Check the repository's name and the number, and that the token's account may see it. If the site has a path prefix, include it in GITEA_URL.";
    };
  }
}
