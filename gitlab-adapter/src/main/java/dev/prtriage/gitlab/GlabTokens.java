package dev.prtriage.gitlab;

import dev.prtriage.forge.CallContext;
import dev.prtriage.http.Addresses;
import dev.prtriage.http.Endpoint;
import dev.prtriage.http.SignIns;
import dev.prtriage.http.Token;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the token that the {@code glab} tool holds for exactly one host. */
final class GlabTokens {
  private static final String UNHEARD_OF_HOST = "unknown.invalid";

  private final SignIns glab =
      new SignIns(
          "glab",
          List.of("config", "get", "token", "--host"),
          environment -> {
            environment
                .keySet()
                .removeAll(
                    Set.of(
                        "GITLAB_TOKEN",
                        "GITLAB_ACCESS_TOKEN",
                        "OAUTH_TOKEN",
                        "GLAB_ENABLE_CI_AUTOLOGIN"));
            environment.putAll(
                Map.of("GLAB_CHECK_UPDATE", "false", "GLAB_SEND_TELEMETRY", "false"));
            return environment;
          });

  /** Gives an endpoint that has no token the one for its host, if there is one. */
  Endpoint complete(Endpoint endpoint, CallContext context) {
    String token =
        SignIns.mayComplete(endpoint)
            ? glab.token(Addresses.authority(endpoint.site().api()), context)
            : null;
    if (token == null || token.isEmpty()) {
      return endpoint;
    }
    // A token that stands under no host in glab's settings is its answer for every host.
    String anyHosts = glab.token(UNHEARD_OF_HOST, context);
    return anyHosts == null || anyHosts.equals(token)
        ? endpoint
        : new Endpoint(endpoint.site(), Token.of(token), endpoint.configured());
  }
}
