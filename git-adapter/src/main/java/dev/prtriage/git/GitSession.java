package dev.prtriage.git;

import dev.prtriage.fix.CheckoutException;
import dev.prtriage.fix.CheckoutSession;
import dev.prtriage.fix.CommandRun;
import dev.prtriage.model.ErrorCode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A checkout, held for one call. */
final class GitSession implements CheckoutSession {
  private static final List<String> OPERATIONS_IN_PROGRESS =
      List.of(
          "MERGE_HEAD",
          "CHERRY_PICK_HEAD",
          "REVERT_HEAD",
          "rebase-merge",
          "rebase-apply",
          "BISECT_LOG");

  private final Git git;
  private final Path gitFolder;
  private final Remote remote;
  private final CheckoutLock lock;

  GitSession(Git git, Remote remote) {
    this.git = git;
    this.remote = remote;
    this.gitFolder = Path.of(git.run("rev-parse", "--absolute-git-dir"));
    if (OPERATIONS_IN_PROGRESS.stream().map(gitFolder::resolve).anyMatch(Files::exists)) {
      throw new CheckoutException(
          ErrorCode.CHECKOUT_UNUSABLE,
          "A merge, rebase, cherry-pick or bisection is under way in "
              + git.root()
              + ". Finish or abort it first.");
    }
    this.lock = new CheckoutLock(gitFolder.resolve(BackupFolder.FOLDER));
  }

  @Override
  public WorkingTree tree() {
    return new GitTree(git, gitFolder);
  }

  @Override
  public History history() {
    return new GitHistory(git.withSigning(), gitFolder);
  }

  @Override
  public Remote remote() {
    return remote;
  }

  @Override
  public List<String> detectTestCommand() {
    return new TestCommands(git.root()).detect();
  }

  @Override
  public CommandRun run(List<String> command, Duration timeLimit) {
    Map<String, String> environment = new HashMap<>(git.environment());
    // Keeps JavaScript runners out of watch mode, and Python from reusing the code of an undone
    // edit.
    environment.putIfAbsent("CI", "true");
    environment.putIfAbsent("PYTHONDONTWRITEBYTECODE", "1");
    TestReports reports = new TestReports(git.root());
    ChildProcess.Result result =
        new ChildProcess(command, git.root(), environment, timeLimit, false).run("");
    return reports.addNewTo(
        CommandRun.builder()
            .command(command)
            .exitCode(result.exitCode())
            .output(result.tail(2000))
            .build());
  }

  @Override
  public Optional<TemporaryTree> openTemporaryTree(String commit) {
    return Optional.of(new GitWorkTree(git, commit));
  }

  @Override
  public void close() {
    lock.close();
  }
}
