package dev.prtriage.fix;

import dev.prtriage.model.Commit;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.RepoRef;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A local copy of a repository. {@code GitCheckout.open(path)}, in the artifact {@code
 * pr-triage-git}, gives one. Every method may throw {@link CheckoutException}. Paths start at the
 * root and use {@code /}.
 */
public interface Checkout {
  /** Returns the top folder. */
  Path root();

  /**
   * Returns a file's bytes, or empty if there is no such file.
   *
   * @throws CheckoutException if the path leaves the checkout, passes a symbolic link or enters
   *     {@code .git}
   */
  Optional<byte[]> read(String path);

  /**
   * Creates a file, or replaces its bytes and keeps its mode.
   *
   * @throws CheckoutException for the paths that {@link #read} refuses
   */
  void write(String path, byte[] content);

  /** Returns the current branch, or null on a detached head. */
  @Nullable String branch();

  /**
   * Returns the repository behind each remote by the remote's name, as {@code https://host/path}
   * with no credentials. Local remotes are left out.
   */
  Map<String, URI> remotes();

  /**
   * Takes the checkout for work on one pull request, until the session is closed. The client calls
   * this.
   *
   * @param source the repository that holds its branch, or null if that is unknown
   * @throws CheckoutException if another session has it, or a merge or rebase is under way
   */
  CheckoutSession begin(PullRequest pullRequest, @Nullable RepoRef source);

  /**
   * Returns the commits that the current branch adds to a base branch, oldest first and without
   * merges. It fetches the base.
   *
   * @throws CheckoutException unless the repository has the branch just as it is here
   * @since 0.2.0
   */
  default List<Commit> pushedCommits(RepoRef repo, String branch, String baseBranch) {
    throw new CheckoutException(ErrorCode.UNSUPPORTED, "This checkout cannot compare branches.");
  }

  /**
   * Returns this checkout, changed so that its tests, hooks and agents get none of these
   * environment variables. The client passes its adapters' token variables before it runs anything.
   * The default returns it as it is.
   *
   * @since 0.3.0
   */
  default Checkout withoutTokens(Set<String> variables) {
    return this;
  }

  /**
   * Returns what the current branch tracks, or empty if that is nothing, or only the branch that it
   * was started from. The default is empty.
   *
   * @since 0.3.0
   */
  default Optional<TrackedRef> trackedRef() {
    return Optional.empty();
  }

  /**
   * Returns the repository that the user chose as the default, as with {@code gh repo set-default},
   * in the form of {@link #remotes()}. The default is empty.
   *
   * @since 0.3.0
   */
  default Optional<URI> defaultRepository() {
    return Optional.empty();
  }

  /**
   * A reference of a remote repository.
   *
   * @param repository in the form of {@link #remotes()}
   * @param name such as {@code refs/heads/main} or {@code refs/pull/12/head}
   * @since 0.3.0
   */
  record TrackedRef(URI repository, String name) {}
}
