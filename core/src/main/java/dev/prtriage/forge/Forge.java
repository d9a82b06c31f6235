package dev.prtriage.forge;

import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.RepoRef;
import dev.prtriage.snapshot.Snapshot;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;

/**
 * An adapter for one kind of forge. A client finds it with {@link ServiceLoader}, or takes a
 * configured one from its builder. It is shared between threads, and holds what outlives a call:
 * connections and the view of the rate limit.
 */
public interface Forge {
  /** Returns the name that references carry in {@link RepoRef#forge()}. */
  String name();

  /**
   * Returns whether this instance is set up for the repository's site. Of several adapters with the
   * reference's name, the first that says yes is used, or else the first. A git remote or a
   * repository's URL is taken to be on this forge only if the adapter says no to other sites, which
   * the default does not.
   */
  default boolean serves(RepoRef repo, Map<String, String> environment) {
    return true;
  }

  /**
   * Begins one call on a repository. It sends no request.
   *
   * @throws ForgeException if the settings are unusable
   */
  ForgeSession open(RepoRef repo, CallContext context);

  /**
   * Lists the open pull requests that the token's account opened, in all repositories of the site
   * that this instance is set up for. Each needs only its reference, title and address.
   *
   * @return empty, with no request sent, if there is no token or the adapter cannot do this
   * @throws ForgeException if they could not all be listed
   * @since 0.3.0
   */
  default Optional<List<PullRequest>> myPullRequests(CallContext context) {
    return Optional.empty();
  }

  /** Returns the pull request of the running CI job, if the environment is this forge's CI. */
  default Optional<PrRef> currentPullRequest(Map<String, String> environment) {
    return Optional.empty();
  }

  /**
   * Reads answers of this forge's API that someone saved, or returns empty if they are not its own.
   *
   * @throws IllegalArgumentException if they are its own but unusable
   */
  default Optional<Snapshot> readSaved(List<String> texts, Instant readAt) {
    return Optional.empty();
  }

  /**
   * Reads a pull request's address in this forge's own form, or returns empty if the text is not
   * one. It sends no request. The client asks before it tries {@link PrRef#parse}.
   *
   * @since 0.3.0
   */
  default Optional<PrRef> parse(String text, Map<String, String> environment) {
    return Optional.empty();
  }

  /**
   * Returns the names of the environment variables that may hold its token. Test commands, hooks
   * and agents get neither these, nor their values under another name.
   *
   * @since 0.3.0
   */
  default Set<String> tokenVariables() {
    return Set.of();
  }

  /**
   * Returns whether a path from the repository's root sets up this forge's CI. A change to such a
   * file is not run unread, and a fix may not turn off its steps. The files of the common CI
   * services are known without this.
   *
   * @since 0.3.0
   */
  default boolean isCiFile(String path) {
    return false;
  }

  /**
   * Lets go of idle connections and threads, when a client closes. The adapter must stay usable,
   * because another client may share it.
   *
   * @since 0.3.0
   */
  default void release() {}
}
