package dev.prtriage.git;

import dev.prtriage.fix.CheckoutSession;
import dev.prtriage.snapshot.ChangedFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The files of a checkout. A snapshot is a tree object. */
final class GitTree implements CheckoutSession.WorkingTree {
  /** Its reflog keeps everything that was undone. */
  private static final String UNDONE_REF = "refs/pr-triage/undone";

  private static final Map<String, String> OWN_IDENTITY =
      Map.of(
          "GIT_AUTHOR_NAME",
          "pr-triage",
          "GIT_AUTHOR_EMAIL",
          "pr-triage@localhost",
          "GIT_COMMITTER_NAME",
          "pr-triage",
          "GIT_COMMITTER_EMAIL",
          "pr-triage@localhost");

  private final Git git;
  private final Path gitFolder;

  GitTree(Git git, Path gitFolder) {
    this.git = git;
    this.gitFolder = gitFolder;
  }

  @Override
  public List<String> uncommitted() {
    return git
        .runForList(
            "status",
            "--porcelain",
            "-z",
            "--no-renames",
            "--untracked-files=normal",
            "--ignore-submodules=none")
        .stream()
        .map(entry -> entry.substring("XY ".length()))
        .toList();
  }

  @Override
  public String snapshot() {
    try (TempFolder scratch = new TempFolder()) {
      // A copy of the index, with its time, spares git from hashing every file again.
      Path index = scratch.resolve("index");
      if (Files.exists(gitFolder.resolve("index"))) {
        Files.copy(gitFolder.resolve("index"), index, StandardCopyOption.COPY_ATTRIBUTES);
      }
      Git onCopy = git.with(Map.of("GIT_INDEX_FILE", index.toString()));
      onCopy.run("add", "--all");
      return onCopy.run("write-tree");
    } catch (IOException e) {
      throw CheckoutFiles.failure("copy git's index", e);
    }
  }

  @Override
  public List<ChangedFile> diff(String from, String to) {
    return from.equals(to) ? List.of() : GitDiff.between(git, Git.id(from), Git.id(to));
  }

  @Override
  public String unifiedDiff(String from, String to) {
    String diff = git.run("diff-tree", "-r", "-M", "-p", Git.id(from), Git.id(to));
    return diff.isEmpty() ? "" : diff + "\n";
  }

  @Override
  public boolean apply(String from, String to) {
    String before = snapshot();
    try (TempFolder scratch = new TempFolder()) {
      // Through a file, so that bytes in a legacy encoding are never decoded.
      Path patch = scratch.resolve("patch");
      git.run("diff-tree", "-r", "-p", "--binary", "--output=" + patch, Git.id(from), Git.id(to));
      git.run("add", "--all");
      if (git.tryRun("apply", "--3way", "--whitespace=nowarn", patch.toString()).isPresent()) {
        return true;
      }
    } catch (IOException e) {
      throw CheckoutFiles.failure("write a patch to the temporary folder", e);
    }
    restore(before);
    return false;
  }

  @Override
  public Optional<String> restore(String state) {
    String current = snapshot();
    if (current.equals(state) || current.equals(git.run("rev-parse", Git.id(state) + "^{tree}"))) {
      return Optional.empty();
    }
    Git asLibrary = git.with(OWN_IDENTITY);
    String kept =
        asLibrary.run(
            "commit-tree", "--no-gpg-sign", "-p", "HEAD", "-m", "Keep an undone edit", current);
    // All work trees share the ref, and by default git waits only 100 ms for it.
    asLibrary.run(
        "-c",
        "core.filesRefLockTimeout=30000",
        "-c",
        "reftable.lockTimeout=30000",
        "update-ref",
        "--create-reflog",
        "-m",
        "undone",
        UNDONE_REF,
        kept);
    // The index first and alone: an ignored file that the edit staged must stay on disk.
    git.run("read-tree", "--reset", state);
    // Not read-tree -u, which would also reset a file that the user marked assume-unchanged.
    git.runWithInput(
        git.run("diff-files", "-z", "--name-only", "--ignore-submodules"),
        "checkout-index",
        "--force",
        "--index",
        "-z",
        "--stdin");
    removeUntracked();
    return Optional.of(kept);
  }

  /** New ignore files go first, since they may expose files of the user's that are ignored. */
  private void removeUntracked() {
    List<String> untracked = git.runForList("ls-files", "-z", "--others", "--exclude-standard");
    List<String> rules =
        untracked.stream().filter(path -> ("/" + path).endsWith("/.gitignore")).toList();
    if (rules.isEmpty()) {
      untracked.forEach(this::remove);
    } else {
      rules.forEach(this::remove);
      removeUntracked();
    }
  }

  private void remove(String path) {
    try {
      Path file = git.root().resolve(path);
      if (path.endsWith("/")) {
        BackupFolder.store(gitFolder, file); // A nested repository.
      } else {
        Files.delete(file);
      }
      Path folder = file.getParent();
      while (folder != null && !folder.equals(git.root()) && folder.toFile().delete()) {
        folder = folder.getParent();
      }
    } catch (IOException | InvalidPathException e) {
      throw CheckoutFiles.failure("remove " + path, e);
    }
  }

  @Override
  public List<String> watch(Runnable edit) {
    String head = git.head();
    Optional<String> branch = git.branch();
    ProtectedFiles protectedFiles = new ProtectedFiles(git, gitFolder);
    List<String> touched = new ArrayList<>();
    try {
      edit.run();
    } finally {
      // Before git runs again: the edit may have planted a hook or a setting.
      touched.addAll(protectedFiles.restore());
      if (!git.branch().equals(branch)) {
        git.pointHeadAt(branch.orElse(null), head);
        touched.add(".git/HEAD");
      }
      if (!git.head().equals(head)) {
        git.run("reset", "--soft", head);
      }
    }
    return touched;
  }
}
