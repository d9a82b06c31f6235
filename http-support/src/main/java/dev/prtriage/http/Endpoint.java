package dev.prtriage.http;

import dev.prtriage.model.RepoRef;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where one call's requests go.
 *
 * @param site the site that the reference means
 * @param token the token that was given for exactly this site, or null
 * @param configured whether the builder or the environment named the site, and not only a reference
 */
public record Endpoint(Site site, @Nullable Token token, boolean configured) {
  public Endpoint withToken(Token other) {
    return new Endpoint(site, other, configured);
  }

  /** Returns the origin to put in a reference, so that the same settings lead back here. */
  public String originFor(RepoRef repo) {
    return Objects.requireNonNullElse(repo.origin(), Addresses.origin(site.web()));
  }
}
