package dev.prtriage.http;

import java.util.List;
import java.util.Map;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/** How one kind of forge lays out its addresses, and which variables set it up. */
public interface SiteRules {
  /** Returns the forge's own hosted site. */
  Site publicSite();

  /** Returns the usual API address of a site. */
  HttpUrl apiOf(HttpUrl web);

  /** Returns the usual site of an API address. */
  HttpUrl webOf(HttpUrl api);

  /** Returns the site that the environment names, or else the public one. */
  Site environmentSite(Map<String, String> environment);

  /** Returns the site of a short reference. The token variables may be another site's. */
  default Site defaultSite(Map<String, String> environment) {
    return environmentSite(environment);
  }

  /** Returns the variables that hold the token of {@link #environmentSite}, in order. */
  List<String> tokenVariables();

  /** Completes a site from either address; with neither it is the public one. */
  default Site site(@Nullable HttpUrl web, @Nullable HttpUrl api) {
    if (api != null) {
      return new Site(web != null ? web : webOf(api), api);
    }
    return web != null ? new Site(web, apiOf(web)) : publicSite();
  }
}
