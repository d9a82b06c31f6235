package dev.prtriage.git;

import dev.prtriage.fix.CheckoutException;
import dev.prtriage.fix.CheckoutSession;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.RepoRef;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the remote that holds a pull request's branch, fetches from it and pushes to it. */
final class GitRemote implements CheckoutSession.Remote {
  private final Git git;
  private final PullRequest pullRequest;
  private final @Nullable RepoRef source;
  private @Nullable List<RemoteAddress> remotes;
  private @Nullable String holder;

  GitRemote(Git git, PullRequest pullRequest, @Nullable RepoRef source) {
    this.git = git.withCredentials();
    this.pullRequest = pullRequest;
    this.source = source;
  }

  @Override
  public Optional<String> fetch() {
    if (holder != null) {
      return tip(holder, pullRequest.headBranch());
    }
    Optional<String> tip = findHolder();
    if (!obtain(Git.id(pullRequest.headSha()))) {
      throw new CheckoutException(
          ErrorCode.CHECKOUT_UNUSABLE,
          "No remote of "
              + git.root()
              + " has the pull request's head, "
              + pullRequest.headSha()
              + ". Use a clone of "
              + target().path()
              + ", and fetch the pull request's branch.");
    }
    return tip;
  }

  @Override
  public Optional<String> fetch(String branch) {
    return holder == null ? Optional.empty() : tip(holder, branch);
  }

  @Override
  public Optional<String> forkPoint(String commit) {
    Optional<String> base =
        Optional.of(pullRequest.baseSha())
            .filter(Git::isId)
            .filter(this::obtain)
            .or(
                () ->
                    targetRemotes().stream()
                        .flatMap(remote -> guess(remote, pullRequest.baseBranch()).stream())
                        .findFirst());
    return base.flatMap(tip -> git.ask("merge-base", tip, Git.id(commit)));
  }

  @Override
  public void push(String commit, String branch) {
    if (holder == null) {
      throw new CheckoutException(
          ErrorCode.CHECKOUT_UNUSABLE,
          "No remote that can be reached has the branch "
              + pullRequest.headBranch()
              + ". Add one with git remote add.");
    }
    git.run(
        "push",
        "--quiet",
        "--no-follow-tags",
        "--recurse-submodules=no",
        "--",
        holder,
        Git.id(commit) + ":" + ref(branch));
  }

  /**
   * A remote that names the repository is taken at its word. Any other must show the pull request's
   * head.
   */
  private Optional<String> findHolder() {
    List<RemoteAddress> named = source == null ? List.of() : naming(source);
    if (!named.isEmpty()) {
      Optional<String> tip = tip(named.get(0).name(), pullRequest.headBranch());
      holder = tip.isPresent() ? named.get(0).name() : null;
      return tip;
    }
    for (RemoteAddress remote : likelyHolders()) {
      Optional<String> tip =
          guess(remote, pullRequest.headBranch())
              .filter(
                  commit ->
                      git.ask("merge-base", "--is-ancestor", Git.id(pullRequest.headSha()), commit)
                          .isPresent());
      if (tip.isPresent()) {
        holder = remote.name();
        return tip;
      }
    }
    return Optional.empty();
  }

  private List<RemoteAddress> likelyHolders() {
    List<RemoteAddress> likely = new ArrayList<>();
    RepoRef fork = source;
    if (fork != null) {
      naming(target()).stream()
          .limit(1)
          .forEach(remote -> likely.add(remote.sibling(target(), fork)));
    }
    RemoteAddress.tracked(git).filter(remote -> !remote.names(target())).ifPresent(likely::add);
    remotes().stream().filter(remote -> remote.site() == null).forEach(likely::add);
    return likely.stream().distinct().toList();
  }

  private List<RemoteAddress> targetRemotes() {
    List<RemoteAddress> named = naming(target());
    return named.isEmpty() ? remotes() : named;
  }

  private List<RemoteAddress> naming(RepoRef repo) {
    return remotes().stream()
        .filter(remote -> remote.names(repo))
        .sorted(Comparator.comparing(remote -> !remote.isOnHostOf(repo)))
        .toList();
  }

  private List<RemoteAddress> remotes() {
    if (remotes == null) {
      remotes =
          RemoteAddress.all(git).stream()
              .sorted(Comparator.comparing(remote -> !remote.name().equals("origin")))
              .toList();
    }
    return remotes;
  }

  /** As {@link #tip}, for a remote that need not answer. */
  private Optional<String> guess(RemoteAddress remote, String branch) {
    try {
      return tip(remote.name(), branch);
    } catch (CheckoutException e) {
      if (e.code() == ErrorCode.INTERRUPTED) {
        throw e;
      }
      return Optional.empty();
    }
  }

  private Optional<String> tip(String remote, String branch) {
    String ref = ref(branch);
    Optional<String> tip =
        git.run("ls-remote", "--", remote, ref)
            .lines()
            .filter(line -> line.endsWith("\t" + ref))
            .map(line -> Git.id(line.substring(0, line.indexOf('\t'))))
            .findFirst();
    if (tip.isPresent() && !has(tip.get())) {
      git.run(fetching(remote, ref));
    }
    return tip;
  }

  /** Forges serve a pull request's commits by their id, also those from a fork. */
  private boolean obtain(String commit) {
    return has(commit)
        || targetRemotes().stream()
            .anyMatch(remote -> git.ask(fetching(remote.name(), commit)).isPresent());
  }

  private boolean has(String commit) {
    return git.ask("cat-file", "-e", commit + "^{commit}").isPresent();
  }

  private static String[] fetching(String remote, String what) {
    return new String[] {
      "fetch", "--quiet", "--no-tags", "--no-recurse-submodules", "--", remote, what
    };
  }

  /** The forge's name for a branch must not be read as a pattern or as two sides of a refspec. */
  private static String ref(String branch) {
    if (branch.isEmpty() || branch.chars().anyMatch(c -> c <= ' ' || ":*?[\\^~".indexOf(c) >= 0)) {
      throw new CheckoutException(
          ErrorCode.BAD_RESPONSE,
          "\"" + PlainText.oneLine(branch, 80) + "\" is not a branch's name.");
    }
    return "refs/heads/" + branch;
  }

  private RepoRef target() {
    return pullRequest.ref().repo();
  }
}
