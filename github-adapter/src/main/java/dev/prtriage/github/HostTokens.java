package dev.prtriage.github;

import dev.prtriage.forge.CallContext;
import dev.prtriage.http.Addresses;
import dev.prtriage.http.Endpoint;
import dev.prtriage.http.SignIns;
import dev.prtriage.http.Site;
import dev.prtriage.http.Token;
import java.util.List;
import java.util.Map;
import okhttp3.HttpUrl;

/**
 * Finds the token that the Enterprise variables or the {@code gh} tool hold for exactly one host.
 */
final class HostTokens {
  private static final List<String> ENTERPRISE_VARIABLES =
      List.of("GH_ENTERPRISE_TOKEN", "GITHUB_ENTERPRISE_TOKEN");
  private static final GitHubSites SITES = new GitHubSites();

  private final SignIns gh =
      new SignIns(
          "gh",
          List.of("auth", "token", "--hostname"),
          environment -> {
            environment.keySet().removeAll(ENTERPRISE_VARIABLES);
            environment.keySet().removeAll(SITES.tokenVariables());
            return environment;
          });

  /** Gives an endpoint that has no token the one for its host, if there is one. */
  Endpoint complete(Endpoint endpoint, CallContext context) {
    if (!SignIns.mayComplete(endpoint)) {
      return endpoint;
    }
    Site site = endpoint.site();
    String host = Addresses.authority(SITES.webOf(site.api()));
    Token token =
        isEnterpriseHost(site, host, context.environment())
            ? Token.fromEnvironment(context.environment(), ENTERPRISE_VARIABLES)
            : null;
    if (token == null) {
      String stored = gh.token(host, context);
      token = stored == null || stored.isEmpty() ? null : Token.of(stored);
    }
    return new Endpoint(site, token, endpoint.configured());
  }

  private static boolean isEnterpriseHost(Site site, String host, Map<String, String> environment) {
    HttpUrl named = GitHubSites.ghHost(environment);
    return !GitHubSites.isCloud(site.api())
        && (named == null
            ? Addresses.sameOrigin(site.api(), SITES.environmentSite(environment).api())
            : Addresses.authority(named).equals(host));
  }
}
