package dev.prtriage.http;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.RepoRef;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import org.jspecify.annotations.Nullable;

/** What an adapter's builder was told; null is the default. It binds each token to its own site. */
public record ForgeSettings(
    @Nullable HttpUrl siteUrl,
    @Nullable HttpUrl apiUrl,
    @Nullable Token token,
    @Nullable OkHttpClient httpClient,
    boolean allowPlainHttp,
    @Nullable Duration writeSpacing) {

  /** Checks a builder's argument. */
  public static Duration checkedSpacing(Duration spacing) {
    if (spacing.isNegative()) {
      throw new IllegalArgumentException(
          "The pause between writes cannot be negative: " + spacing + ".");
    }
    return spacing;
  }

  /** Returns a stand-in on the configured site, for a request that is about no one repository. */
  public static RepoRef anyRepository(String forge) {
    return RepoRef.of(forge, null, "any/any");
  }

  /** Returns whether the repository is on the site that these settings are for. */
  public boolean serves(RepoRef repo, Map<String, String> environment, SiteRules rules) {
    try {
      return defaultSite(environment, rules).serves(repo.origin(), rules.publicSite());
    } catch (ForgeException unusable) {
      return false; // Opening a session reports it.
    }
  }

  /**
   * Finds the repository's site and its token. The builder's token belongs to the builder's site,
   * and the environment's to the environment's. Any other site that a reference names gets neither.
   */
  public Endpoint endpoint(RepoRef repo, Map<String, String> environment, SiteRules rules) {
    Site defaultSite = defaultSite(environment, rules);
    boolean isDefaultSite = defaultSite.serves(repo.origin(), rules.publicSite());
    if (isDefaultSite && token != null) {
      return new Endpoint(defaultSite, token.in(repo), true);
    }
    Site environmentSite = rules.environmentSite(environment);
    Token environmentToken = Token.fromEnvironment(environment, rules.tokenVariables());
    if (isDefaultSite) {
      // A loopback server stands in for the public site in tests, and gets its token.
      boolean standsIn =
          namesSite()
              && Addresses.isLoopback(defaultSite.api())
              && environmentSite.equals(rules.publicSite());
      boolean same = standsIn || Addresses.sameOrigin(defaultSite.api(), environmentSite.api());
      return new Endpoint(defaultSite, same ? environmentToken : null, true);
    }
    if (environmentSite.serves(repo.origin(), rules.publicSite())) {
      return new Endpoint(environmentSite, environmentToken, true);
    }
    HttpUrl named = HttpUrl.parse(String.valueOf(repo.origin()));
    if (named == null) {
      throw new ForgeException(
          ErrorCode.MISCONFIGURED,
          repo.origin() + " is no usable address. Check the reference's host and port.");
    }
    return new Endpoint(rules.site(named, null), null, false);
  }

  /** Returns the pause between writes: the builder's, else none on loopback, else the forge's. */
  public Duration spacing(Site site, Duration usual) {
    return Objects.requireNonNullElse(
        writeSpacing, Addresses.isLoopback(site.api()) ? Duration.ZERO : usual);
  }

  private Site defaultSite(Map<String, String> environment, SiteRules rules) {
    if (namesSite()) {
      return rules.site(siteUrl, apiUrl);
    }
    // A builder's token must go where the environment's would.
    return token == null ? rules.defaultSite(environment) : rules.environmentSite(environment);
  }

  private boolean namesSite() {
    return siteUrl != null || apiUrl != null;
  }
}
