package dev.prtriage.forge;

import dev.prtriage.model.PrRef;
import dev.prtriage.model.RepoRef;
import dev.prtriage.snapshot.Snapshot;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;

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
   * reference's name, the first that says yes is used, or else the first.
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
}
