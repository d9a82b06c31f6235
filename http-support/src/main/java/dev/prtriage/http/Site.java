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
        || origin.equals(Addresses.origin(web))
        || origin.equals(Addresses.origin(api))
        || (Addresses.isLoopback(api) && origin.equals(Addresses.origin(publicSite.web)));
  }
}
