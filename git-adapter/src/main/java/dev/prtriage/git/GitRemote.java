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
  /** How many more commits a shallow clone gets, try by try. Git reads the last as "all". */
  private static final List<Integer> DEPTHS = List.of(50, 1000, Integer.MAX_VALUE);

  private final Git git;
  private final PullRequest pullRequest;
  private final @Nullable RepoRef source;
  private @Nullable List<RemoteAddress> remotes;
  private @Nullable String headRemote;

  GitRemote(Git git, PullRequest pullRequest, @Nullable RepoRef source) {
    this.git = git.withCredentials();
    this.pullRequest = pullRequest;
    this.source = source;
  }

  @Override
  public Optional<String> fetch() {
    if (headRemote != null) {
      return tip(headRemote, pullRequest.headBranch());
    }
    Optional<String> tip = findHeadRemote();
    if (!fetchCommit(Git.id(pullRequest.headSha()))) {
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
    if (isShallow()) {
      forkPoint(pullRequest.headSha()); // The trailers of earlier fixes are in that history.
    }
    return tip;
  }

  @Override
  public Optional<String> fetch(String branch) {
    return headRemote == null ? Optional.empty() : tip(headRemote, branch);
  }

  @Override
  public Optional<String> forkPoint(String commit) {
    return Optional.of(pullRequest.baseSha())
        .filter(Git::isId)
        .filter(this::fetchCommit)
        .or(this::baseTip)
        .flatMap(base -> mergeBase(base, Git.id(commit)));
  }

  @Override
  public Optional<String> fetchBase() {
    return baseTip().filter(base -> mergeBase(base, pullRequest.headSha()).isPresent());
  }

  private Optional<String> baseTip() {
    return targetRemotes().stream()
        .flatMap(remote -> tipIfReachable(remote, pullRequest.baseBranch()).stream())
        .findFirst();
  }

  /** Deepens a shallow clone until it holds every commit between the two. */
  private Optional<String> mergeBase(String base, String commit) {
    for (int depth : DEPTHS) {
      if (!isCutOff(base, commit) || !deepen(depth, base)) {
        break;
      }
    }
    return git.tryRun("merge-base", base, commit);
  }

  /** At the edge of a shallow clone, a commit seems to have no parent. */
  private boolean isCutOff(String base, String commit) {
    return isShallow() && !git.run("rev-list", "--max-parents=0", commit, "^" + base).isEmpty();
  }

  private boolean deepen(int depth, String base) {
    String more = depth == Integer.MAX_VALUE ? "--unshallow" : "--deepen=" + depth;
    return targetRemotes().stream()
        .anyMatch(
            remote ->
                git.tryRun(
                        "fetch",
                        "--quiet",
                        "--no-tags",
                        "--no-recurse-submodules",
                        more,
                        "--",
                        remote.name(),
                        base,
                        Git.id(pullRequest.headSha()))
                    .isPresent());
  }

  private boolean isShallow() {
    return git.run("rev-parse", "--is-shallow-repository").equals("true");
  }

  @Override
  public void push(String commit, String branch) {
    if (headRemote == null) {
      throw new CheckoutException(
          ErrorCode.CHECKOUT_UNUSABLE,
          "No remote that can be reached has the branch "
              + pullRequest.headBranch()
              + ". Add one with git remote add.");
    }
    push(headRemote, commit, branch);
  }

  /** No remote is guessed, since a fork has a branch of the same name. */
  @Override
  public void pushBase(String commit) {
    List<RemoteAddress> named = remotesOf(target());
    if (named.isEmpty()) {
      throw new CheckoutException(
          ErrorCode.CHECKOUT_UNUSABLE,
          "No remote is " + target().path() + ". Add it with git remote add.");
    }
    push(named.get(0).name(), commit, pullRequest.baseBranch());
  }

  private void push(String remote, String commit, String branch) {
    git.run(
        "push",
        "--quiet",
        "--no-follow-tags",
        "--recurse-submodules=no",
        "--",
        remote,
        Git.id(commit) + ":" + ref(branch));
  }

  /**
   * Trusts a remote whose address is the head repository's. Any other counts only if its branch
   * contains the pull request's head.
   */
  private Optional<String> findHeadRemote() {
    List<RemoteAddress> named = source == null ? List.of() : remotesOf(source);
    if (!named.isEmpty()) {
      Optional<String> tip = tip(named.get(0).name(), pullRequest.headBranch());
      headRemote = tip.isPresent() ? named.get(0).name() : null;
      return tip;
    }
    for (RemoteAddress remote : likelyHeadRemotes()) {
      Optional<String> tip =
          tipIfReachable(remote, pullRequest.headBranch())
              .filter(
                  commit ->
                      git.tryRun(
                              "merge-base", "--is-ancestor", Git.id(pullRequest.headSha()), commit)
                          .isPresent());
      if (tip.isPresent()) {
        headRemote = remote.name();
        return tip;
      }
    }
    return Optional.empty();
  }

  private List<RemoteAddress> likelyHeadRemotes() {
    List<RemoteAddress> likely = new ArrayList<>();
    RepoRef fork = source;
    if (fork != null) {
      remotesOf(target()).stream()
          .limit(1)
          .forEach(remote -> likely.add(remote.sibling(target(), fork)));
    }
    RemoteAddress.tracked(git).filter(remote -> !remote.pointsTo(target())).ifPresent(likely::add);
    remotes().stream().filter(remote -> remote.site() == null).forEach(likely::add);
    return likely.stream().distinct().toList();
  }

  private List<RemoteAddress> targetRemotes() {
    List<RemoteAddress> named = remotesOf(target());
    return named.isEmpty() ? remotes() : named;
  }

  private List<RemoteAddress> remotesOf(RepoRef repo) {
    return remotes().stream()
        .filter(remote -> remote.pointsTo(repo))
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

  /** As {@link #tip}, but empty if the remote cannot be reached. */
  private Optional<String> tipIfReachable(RemoteAddress remote, String branch) {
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
    return tip(git, remote, branch);
  }

  /** Returns where a remote's branch stands, and fetches that commit if the clone lacks it. */
  static Optional<String> tip(Git git, String remote, String branch) {
    String ref = ref(branch);
    Optional<String> tip =
        git.run("ls-remote", "--", remote, ref)
            .lines()
            .filter(line -> line.endsWith("\t" + ref))
            .map(line -> Git.id(line.substring(0, line.indexOf('\t'))))
            .findFirst();
    if (tip.isPresent() && !hasCommit(git, tip.get())) {
      git.run(fetchArguments(remote, ref));
    }
    return tip;
  }

  /** Forges serve a pull request's commits by their id, also those from a fork. */
  private boolean fetchCommit(String commit) {
    return hasCommit(git, commit)
        || targetRemotes().stream()
            .anyMatch(remote -> git.tryRun(fetchArguments(remote.name(), commit)).isPresent());
  }

  private static boolean hasCommit(Git git, String commit) {
    return git.tryRun("cat-file", "-e", commit + "^{commit}").isPresent();
  }

  private static String[] fetchArguments(String remote, String what) {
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
