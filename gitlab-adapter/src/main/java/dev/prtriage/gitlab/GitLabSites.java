package dev.prtriage.gitlab;

import dev.prtriage.http.Addresses;
import dev.prtriage.http.Site;
import dev.prtriage.http.SiteRules;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/** How GitLab lays out its addresses, and which variables name a site. */
final class GitLabSites implements SiteRules {
  @Override
  public Site publicSite() {
    HttpUrl web = HttpUrl.get("https://gitlab.com");
    return new Site(web, apiOf(web));
  }

  @Override
  public HttpUrl apiOf(HttpUrl web) {
    return Addresses.below(web, "api", "v4");
  }

  @Override
  public HttpUrl webOf(HttpUrl api) {
    String prefix = api.encodedPath().replaceFirst("/api/v4$", "");
    return api.newBuilder().encodedPath(prefix.isEmpty() ? "/" : prefix).build();
  }

  @Override
  public Site environmentSite(Map<String, String> environment) {
    HttpUrl api = Addresses.fromEnvironment(environment, "CI_API_V4_URL");
    return site(api == null ? glabHost(environment) : null, api);
  }

  /** Those who set glab's variable keep that site's token in GITLAB_TOKEN, not GitLab.com's. */
  private static @Nullable HttpUrl glabHost(Map<String, String> environment) {
    return Stream.of("GITLAB_HOST", "GITLAB_URI", "GL_HOST")
        .flatMap(
            variable -> Stream.ofNullable(Addresses.hostFromEnvironment(environment, variable)))
        .findFirst()
        .orElse(null);
  }

  @Override
  public List<String> tokenVariables() {
    return List.of("GITLAB_TOKEN", "GITLAB_ACCESS_TOKEN");
  }
}
