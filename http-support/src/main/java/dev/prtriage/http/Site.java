package dev.prtriage.http;

import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/**
 * One installation of a forge.
 *
 * @param web where people browse it, with its path prefix if it has one
 * @param api the base of its REST API
 */
public record Site(HttpUrl web, HttpUrl api) {
  /** Returns whether a reference with this origin, or with none, means this site. */
  boolean serves(@Nullable String origin, Site publicSite) {
    return origin == null
        || names(origin, web)
        || names(origin, api)
        || (Addresses.isLoopback(api) && names(origin, publicSite.web));
  }

  /** Old links say http where the site has long been on https. */
  private static boolean names(String origin, HttpUrl url) {
    return origin.equals(Addresses.origin(url))
        || origin.equals("http://" + Addresses.authority(url));
  }
}
