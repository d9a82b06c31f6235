package dev.prtriage.github;

import dev.prtriage.http.Addresses;
import dev.prtriage.http.Site;
import dev.prtriage.http.SiteRules;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/** Where GitHub.com, ghe.com and Enterprise Server keep their APIs. */
final class GitHubSites implements SiteRules {
  private static final String GRAPHQL_VARIABLE = "GITHUB_GRAPHQL_URL";

  /** Returns whether GitHub runs the host itself; those have their API on a host of its own. */
  static boolean isCloud(HttpUrl url) {
    return url.host().equals("github.com")
        || url.host().equals("api.github.com")
        || url.host().endsWith(".ghe.com");
  }

  @Override
  public Site publicSite() {
    return new Site(HttpUrl.get("https://github.com"), HttpUrl.get("https://api.github.com"));
  }

  @Override
  public HttpUrl apiOf(HttpUrl web) {
    HttpUrl.Builder api = webOf(web).newBuilder();
    return (isCloud(web) ? api.host("api." + webOf(web).host()) : api.encodedPath("/api/v3"))
        .build();
  }

  @Override
  public HttpUrl webOf(HttpUrl api) {
    return api.newBuilder()
        .host(isCloud(api) ? api.host().replaceFirst("^api\\.", "") : api.host())
        .encodedPath("/")
        .build();
  }

  @Override
  public Site environmentSite(Map<String, String> environment) {
    HttpUrl web = Addresses.fromEnvironment(environment, "GITHUB_SERVER_URL");
    HttpUrl api = Addresses.fromEnvironment(environment, "GITHUB_API_URL");
    HttpUrl graphQl = Addresses.fromEnvironment(environment, GRAPHQL_VARIABLE);
    if (api == null && graphQl != null) {
      api = apiBeside(graphQl);
    }
    if (web == null && api == null) {
      web = tenant(environment);
    }
    // Actions always sets the site, also in a job that points the API at another server.
    return site(publicSite().web().equals(web) ? null : web, api);
  }

  /** Those who point gh at a ghe.com site keep that site's token in GH_TOKEN, not GitHub.com's. */
  private static @Nullable HttpUrl tenant(Map<String, String> environment) {
    HttpUrl web = ghHost(environment);
    return web != null && web.host().endsWith(".ghe.com") ? web : null;
  }

  /**
   * As with gh, an Enterprise Server in GH_HOST is the default, and GH_TOKEN stays GitHub.com's.
   */
  @Override
  public Site defaultSite(Map<String, String> environment) {
    boolean named =
        Stream.of("GITHUB_SERVER_URL", "GITHUB_API_URL", GRAPHQL_VARIABLE)
            .anyMatch(variable -> !environment.getOrDefault(variable, "").isBlank());
    HttpUrl host = named ? null : ghHost(environment);
    return host == null || isCloud(host) ? environmentSite(environment) : site(host, null);
  }

  static @Nullable HttpUrl ghHost(Map<String, String> environment) {
    return Addresses.hostFromEnvironment(environment, "GH_HOST");
  }

  @Override
  public List<String> tokenVariables() {
    return List.of("GH_TOKEN", "GITHUB_TOKEN");
  }

  /**
   * Returns the environment's GraphQL address for the environment's site, and the usual one for any
   * other.
   */
  HttpUrl graphQlOf(Site site, Map<String, String> environment) {
    HttpUrl named = Addresses.fromEnvironment(environment, GRAPHQL_VARIABLE);
    return named != null && site.equals(environmentSite(environment))
        ? named
        : graphQlOf(site.api());
  }

  static HttpUrl graphQlOf(HttpUrl api) {
    return api.newBuilder()
        .encodedPath(api.encodedPath().replaceFirst("(/v3|/)$", "") + "/graphql")
        .build();
  }

  static HttpUrl apiBeside(HttpUrl graphQl) {
    String base = graphQl.encodedPath().replaceFirst("/graphql$", "");
    return graphQl
        .newBuilder()
        .encodedPath(base.endsWith("/api") ? base + "/v3" : base.isEmpty() ? "/" : base)
        .build();
  }
}
