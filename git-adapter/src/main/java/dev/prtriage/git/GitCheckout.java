package dev.prtriage.git;

import dev.prtriage.fix.Checkout;
import dev.prtriage.fix.CheckoutSession;
import dev.prtriage.model.Commit;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.RepoRef;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A checkout that is worked on through the user's own {@code git}, so that their credentials, hooks
 * and signing apply. It is safe across threads; one call at a time may work in a checkout, and a
 * second one fails.
 */
public final class GitCheckout implements Checkout {
  private final Git git;
  private final CheckoutFiles files;

  GitCheckout(Git git) {
    this.git = git;
    this.files = new CheckoutFiles(git.root());
  }

  /**
   * Opens the checkout that holds a folder. It runs nothing yet: a missing {@code git} shows as
   * {@code tool-missing} in the call that needs it.
   *
   * @throws IllegalArgumentException if the folder is in no checkout
   */
  public static GitCheckout open(Path folder) {
    return open(folder, System.getenv());
  }

  /**
   * Opens a checkout whose git and test commands get these environment variables in place of the
   * process's own.
   *
   * @throws IllegalArgumentException if the folder is in no checkout
   */
  public static GitCheckout open(Path folder, Map<String, String> environment) {
    try {
      for (Path root = folder.toRealPath(); root != null; root = root.getParent()) {
        if (Files.exists(root.resolve(".git"))) {
          return new GitCheckout(new Git(root, environment));
        }
      }
    } catch (IOException e) {
      throw new IllegalArgumentException(
          folder + " does not exist or cannot be read. Pass the folder of a git clone.", e);
    }
    throw new IllegalArgumentException(
        folder.toAbsolutePath() + " is in no git checkout. Pass the folder of a clone.");
  }

  Git git() {
    return git;
  }

  @Override
  public Path root() {
    return git.root();
  }

  @Override
  public Optional<byte[]> read(String path) {
    return files.read(path);
  }

  @Override
  public void write(String path, byte[] content) {
    files.write(path, content);
  }

  @Override
  public @Nullable String branch() {
    return git.branch().orElse(null);
  }

  @Override
  public Map<String, URI> remotes() {
    Map<String, URI> sites = new LinkedHashMap<>();
    for (RemoteAddress remote : RemoteAddress.all(git)) {
      if (remote.site() != null) {
        sites.put(remote.name(), remote.site());
      }
    }
    RemoteAddress.tracked(git)
        .map(RemoteAddress::site)
        .filter(site -> !sites.containsValue(site))
        .ifPresent(site -> sites.put(site.toString(), site));
    return Collections.unmodifiableMap(sites);
  }

  @Override
  public Optional<TrackedRef> trackedRef() {
    return git.branch().flatMap(branch -> RemoteAddress.trackedRef(git, branch));
  }

  @Override
  public Optional<URI> defaultRepository() {
    return RemoteAddress.all(git).stream()
        .flatMap(remote -> remote.chosenRepository(git).stream())
        .findFirst();
  }

  @Override
  public CheckoutSession begin(PullRequest pullRequest, @Nullable RepoRef source) {
    return new GitSession(git, new GitRemote(git, pullRequest, source));
  }

  @Override
  public List<Commit> pushedCommits(RepoRef repo, String branch, String baseBranch) {
    return PushedCommits.read(git.withCredentials(), repo, branch, baseBranch);
  }

  @Override
  public GitCheckout withoutTokens(Set<String> variables) {
    return new GitCheckout(git.withoutTokens(variables));
  }

  Set<String> tokenVariables() {
    return git.tokenVariables();
  }

  @Override
  public String toString() {
    return root().toString();
  }
}
