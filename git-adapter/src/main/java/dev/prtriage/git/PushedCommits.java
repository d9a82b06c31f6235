package dev.prtriage.git;

import dev.prtriage.fix.CheckoutException;
import dev.prtriage.model.Commit;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.RepoRef;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Lists the commits that a pushed branch adds to its base. */
final class PushedCommits {
  private PushedCommits() {}

  static List<Commit> read(Git git, RepoRef repo, String branch, String base) {
    String remote = remoteOf(git, repo);
    String head = git.head();
    if (GitRemote.tip(git, remote, branch).filter(head::equals).isEmpty()) {
      Optional<RemoteAddress> fork =
          RemoteAddress.tracked(git)
              .filter(tracked -> tracked.site() != null && !tracked.pointsTo(repo));
      if (fork.isPresent()) {
        throw unusable(
            "The branch %s is pushed to %s, and a pull request cannot be opened from a fork. Open it on the site, or push the branch to %s."
                .formatted(branch, fork.get(), remote));
      }
      throw unusable(
          "The branch %s is not on %s as it is here. Push it, or pull what it lacks."
              .formatted(branch, remote));
    }
    String baseTip =
        GitRemote.tip(git, remote, base)
            .orElseThrow(
                () -> unusable(remote + " has no branch " + base + ". Name another base."));
    if (git.tryRun("merge-base", baseTip, head).isEmpty()) {
      throw unusable(
          "The clone shows no commit that %s and %s share. If it is shallow, run git fetch --unshallow."
              .formatted(branch, base));
    }
    return git
        .runForList(
            "log",
            "-z",
            "--reverse",
            "--topo-order",
            "--no-merges",
            "--no-show-signature",
            "--encoding=UTF-8",
            "--format=%H%n%aN%n%ct%n%B",
            "^" + baseTip,
            head,
            "--")
        .stream()
        .map(entry -> commit(entry.split("\n", 4)))
        .toList();
  }

  /** A remote that is a folder on this machine names no repository, and may stand for any. */
  private static String remoteOf(Git git, RepoRef repo) {
    return RemoteAddress.all(git).stream()
        .filter(remote -> remote.pointsTo(repo) || remote.site() == null)
        .min(
            Comparator.comparing((RemoteAddress remote) -> remote.site() == null)
                .thenComparing(remote -> !remote.name().equals("origin")))
        .map(RemoteAddress::name)
        .orElseThrow(
            () ->
                unusable(
                    "No remote of " + git.root() + " is " + repo.path() + ". Use a clone of it."));
  }

  private static Commit commit(String[] fields) {
    return Commit.builder()
        .sha(fields[0])
        .author(fields[1])
        .committedAt(Instant.ofEpochSecond(Long.parseLong(fields[2])))
        .subject(fields[3].lines().findFirst().orElse(""))
        .message(fields[3].strip())
        .build();
  }

  private static CheckoutException unusable(String message) {
    return new CheckoutException(ErrorCode.CHECKOUT_UNUSABLE, message);
  }
}
