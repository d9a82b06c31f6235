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

  /** Returns whether the repository is on the site that these settings are for. */
  public boolean serves(RepoRef repo, Map<String, String> environment, SiteRules rules) {
    try {
      return home(environment, rules).serves(repo.origin(), rules.publicSite());
    } catch (ForgeException unusable) {
      return false; // Opening a session reports it.
    }
  }

  /**
   * Finds the repository's site and its token. The builder's token belongs to the builder's site,
   * and the environment's to the environment's. Any other site that a reference names gets neither.
   */
  public Endpoint endpoint(RepoRef repo, Map<String, String> environment, SiteRules rules) {
    Site home = home(environment, rules);
    boolean atHome = home.serves(repo.origin(), rules.publicSite());
    if (atHome && token != null) {
      return new Endpoint(home, token, true);
    }
    Site ambient = rules.environmentSite(environment);
    Token ambientToken = Token.fromEnvironment(environment, rules.tokenVariables());
    if (atHome) {
      // A loopback server stands in for the public site in tests, and gets its token.
      boolean standsIn = Addresses.isLoopback(home.api()) && ambient.equals(rules.publicSite());
      boolean same = standsIn || Addresses.sameOrigin(home.api(), ambient.api());
      return new Endpoint(home, same ? ambientToken : null, true);
    }
    if (ambient.serves(repo.origin(), rules.publicSite())) {
      return new Endpoint(ambient, ambientToken, true);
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

  private Site home(Map<String, String> environment, SiteRules rules) {
    return siteUrl == null && apiUrl == null
        ? rules.environmentSite(environment)
        : rules.site(siteUrl, apiUrl);
  }
}
