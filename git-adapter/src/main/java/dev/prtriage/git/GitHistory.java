package dev.prtriage.git;

import dev.prtriage.fix.CheckoutException;
import dev.prtriage.fix.CheckoutSession;
import dev.prtriage.fix.CheckoutSession.LocalCommit;
import dev.prtriage.model.ErrorCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The commits of a checkout. Work on them happens on a detached head, so a branch moves in one step
 * or not at all.
 */
final class GitHistory implements CheckoutSession.History {
  private final Git git;
  private final Path gitFolder;

  private record Logged(
      String id, String author, String committer, Instant authoredAt, String message)
      implements LocalCommit {}

  GitHistory(Git git, Path gitFolder) {
    this.git = git;
    this.gitFolder = gitFolder;
  }

  @Override
  public String head() {
    return git.head();
  }

  @Override
  public List<LocalCommit> commits(@Nullable String from, String to) {
    if (to.equals(from)) {
      return List.of();
    }
    String limit = from == null ? "--max-count=1000" : "^" + Git.id(from);
    return git
        .runForList(
            "log",
            "-z",
            "--reverse",
            "--topo-order",
            "--no-show-signature",
            "--encoding=UTF-8",
            "--format=%H%n%aN <%aE>%n%cN <%cE>%n%at%n%B",
            limit,
            Git.id(to),
            "--")
        .stream()
        .map(entry -> entry.split("\n", 5))
        .<LocalCommit>map(
            parts -> new Logged(parts[0], parts[1], parts[2], time(parts[3]), parts[4]))
        .toList();
  }

  /** Git prints nothing for a date that it cannot read. */
  private static Instant time(String seconds) {
    return Instant.ofEpochSecond(seconds.matches("\\d{1,15}") ? Long.parseLong(seconds) : 0);
  }

  @Override
  public String commit(String message) {
    git.run("add", "--all");
    git.runWithInput(message, "commit", "--quiet", "--cleanup=whitespace", "--file=-");
    return git.head();
  }

  @Override
  public String identity() {
    committer(); // A commit needs both.
    String author = person("GIT_AUTHOR_IDENT");
    // The log shows authors as .mailmap spells them.
    return git.tryRun("check-mailmap", "--", author).orElse(author);
  }

  @Override
  public String committer() {
    return person("GIT_COMMITTER_IDENT");
  }

  private String person(String variable) {
    return git.tryRun("var", variable)
        .map(line -> line.substring(0, line.lastIndexOf('>') + 1))
        .orElseThrow(this::noIdentity);
  }

  private CheckoutException noIdentity() {
    boolean actions = "true".equals(git.environment().get("GITHUB_ACTIONS"));
    return new CheckoutException(
        ErrorCode.CHECKOUT_UNUSABLE,
        "git has no identity to commit with, so nothing was changed. In the checkout, run: git config user.name \"%s\" && git config user.email \"%s\""
            .formatted(
                actions ? "github-actions[bot]" : "Your Name",
                actions
                    ? "41898282+github-actions[bot]@users.noreply.github.com"
                    : "you@example.com"));
  }

  @Override
  public List<String> parents(String commit) {
    // Read from the object, because log hides the parents at the edge of a shallow clone.
    return git.run("cat-file", "commit", Git.id(commit))
        .lines()
        .takeWhile(line -> !line.isEmpty())
        .filter(line -> line.startsWith("parent "))
        .map(line -> line.substring("parent ".length()))
        .toList();
  }

  @Override
  public List<String> mergeFiles(String commit) {
    try {
      git.run(
          "merge", "--quiet", "--no-commit", "--no-ff", "--no-overwrite-ignore", Git.id(commit));
      return List.of();
    } catch (CheckoutException e) {
      List<String> conflicts = git.runForList("diff", "-z", "--name-only", "--diff-filter=U");
      if (conflicts.isEmpty()) {
        throw e;
      }
      return conflicts;
    } finally {
      git.run("merge", "--quit");
      git.run("add", "--all");
    }
  }

  @Override
  public String commitMerge(String secondParent, String message) {
    try {
      // Unlike commit-tree, git commit runs the user's hooks and signs. This file names its parent.
      Files.writeString(gitFolder.resolve("MERGE_HEAD"), Git.id(secondParent) + "\n");
      Files.writeString(gitFolder.resolve("MERGE_MODE"), "no-ff");
      return commit(message);
    } catch (IOException e) {
      throw CheckoutFiles.failure("record the merge", e);
    } finally {
      git.run("merge", "--quit");
    }
  }

  @Override
  public String commitAside(String parent, String message) {
    String branch = git.branch().orElse(null);
    String head = git.head();
    try {
      git.pointHeadAt(null, Git.id(parent));
      return commit(message);
    } finally {
      git.pointHeadAt(branch, head);
    }
  }

  @Override
  public Optional<String> findBranch(String name) {
    return git.tryRun("show-ref", "--verify", "--hash", "refs/heads/" + name);
  }

  @Override
  public void createBranch(String name, String commit) {
    git.run("branch", "--no-track", "--", name, Git.id(commit));
  }

  @Override
  public boolean rebase(List<String> commits, String onto) {
    Optional<String> branch = git.branch();
    String tip = commits.isEmpty() ? Git.id(onto) : visit(onto, () -> pick(commits)).orElse(null);
    if (tip == null) {
      return false;
    }
    if (branch.isPresent()) {
      git.run(
          "switch",
          "--quiet",
          "--no-overwrite-ignore",
          "--no-track",
          "--force-create",
          branch.get(),
          tip);
    } else {
      detach(tip);
    }
    return true;
  }

  private Optional<String> pick(List<String> commits) {
    try {
      for (String commit : commits) {
        git.run("cherry-pick", "--keep-redundant-commits", Git.id(commit));
      }
      return Optional.of(git.head());
    } catch (CheckoutException e) {
      boolean conflict = !git.run("ls-files", "--unmerged").isEmpty();
      git.tryRun("cherry-pick", "--abort");
      if (conflict) {
        return Optional.empty();
      }
      throw e;
    }
  }

  @Override
  public <T> T visit(String commit, Supplier<T> action) {
    Optional<String> branch = git.branch();
    String head = git.head();
    try {
      detach(commit);
      return action.get();
    } finally {
      if (branch.isPresent()) {
        git.run("switch", "--quiet", "--no-guess", "--", branch.get());
      } else {
        detach(head);
      }
    }
  }

  private void detach(String commit) {
    git.run("switch", "--quiet", "--no-overwrite-ignore", "--detach", Git.id(commit));
  }
}
