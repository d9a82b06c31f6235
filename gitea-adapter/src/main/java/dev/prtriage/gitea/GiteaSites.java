package dev.prtriage.gitea;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.http.Addresses;
import dev.prtriage.http.Endpoint;
import dev.prtriage.http.Site;
import dev.prtriage.http.SiteRules;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.RepoRef;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import okhttp3.HttpUrl;

/** How Gitea lays out its addresses, and which variables name a site. */
final class GiteaSites implements SiteRules {
  /** Gitea has no one public site that a token could be meant for, so this stands for none. */
  private static final String NO_SITE = "https://gitea.invalid";

  static boolean isActionsJob(Map<String, String> environment) {
    return "true".equals(environment.get("GITEA_ACTIONS"));
  }

  @Override
  public Site publicSite() {
    return site(HttpUrl.get(NO_SITE), null);
  }

  @Override
  public HttpUrl apiOf(HttpUrl web) {
    return Addresses.below(web, "api", "v1");
  }

  @Override
  public HttpUrl webOf(HttpUrl api) {
    return api.newBuilder().encodedPath(api.encodedPath().replaceFirst("/api/v1$", "/")).build();
  }

  @Override
  public Site environmentSite(Map<String, String> environment) {
    HttpUrl web = Addresses.fromEnvironment(environment, "GITEA_URL");
    if (web == null && isActionsJob(environment)) {
      web = Addresses.fromEnvironment(environment, "GITHUB_SERVER_URL");
    }
    return site(web, null);
  }

  @Override
  public List<String> tokenVariables() {
    return List.of("GITEA_TOKEN");
  }

  /** Gives a site that only a reference names its path prefix: what comes before owner/repo. */
  Endpoint complete(Endpoint endpoint, RepoRef repo) {
    if (endpoint.site().equals(publicSite())) {
      throw new ForgeException(
          ErrorCode.MISCONFIGURED,
          "No Gitea site is named. Give the pull request's URL, or set GITEA_URL.");
    }
    if (endpoint.configured()) {
      return endpoint;
    }
    Object[] names = repo.path().split("/", -1);
    HttpUrl web = Addresses.below(endpoint.site().web(), Arrays.copyOf(names, names.length - 2));
    return new Endpoint(site(web, null), null, false);
  }
}
