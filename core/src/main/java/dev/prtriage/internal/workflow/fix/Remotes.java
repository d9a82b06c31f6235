package dev.prtriage.internal.workflow.fix;

import dev.prtriage.fix.CheckoutException;
import dev.prtriage.internal.text.ShortList;
import dev.prtriage.internal.workflow.ForgeLookup;
import dev.prtriage.internal.workflow.triage.Host;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.RepoRef;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Finds the repositories that a checkout's remotes name. */
record Remotes(Host host) {
  /** Returns the repositories by the remote's name, and throws if there is none. */
  Map<String, RepoRef> repositories(Map<String, URI> remotes) {
    Map<String, RepoRef> repos = new LinkedHashMap<>();
    remotes.forEach((name, site) -> repository(site).ifPresent(repo -> repos.put(name, repo)));
    if (repos.isEmpty()) {
      throw new CheckoutException(
          ErrorCode.MISCONFIGURED,
          "No remote of the checkout is on a known forge"
              + (remotes.isEmpty() ? "" : " (" + ShortList.of(remotes.values()) + ")")
              + ". For your own server, set its address in GITHUB_API_URL, CI_API_V4_URL or GITEA_URL, or name the pull request by its URL.");
    }
    return repos;
  }

  /**
   * Compares paths alone: a stand-in for a site, and SSH, have other origins, and SSH lacks a
   * server's path prefix.
   */
  static boolean isSame(RepoRef remote, RepoRef repo) {
    return ("/" + repo.path())
        .toLowerCase(Locale.ROOT)
        .endsWith("/" + remote.path().toLowerCase(Locale.ROOT));
  }

  Optional<RepoRef> repository(URI site) {
    try {
      return Optional.of(new ForgeLookup(host).repository(site.toString()));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }
}
