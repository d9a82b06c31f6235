package dev.prtriage.git;

import dev.prtriage.fix.Checkout;
import dev.prtriage.fix.CheckoutException;
import dev.prtriage.fix.CheckoutSession;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A linked work tree in a temporary folder. */
final class GitWorkTree implements CheckoutSession.TemporaryTree {
  private final Git main;
  private final TempFolder folder;
  private final Git git;
  private final Path gitFolder;

  GitWorkTree(Git main, String commit) {
    this.main = main;
    try {
      folder = new TempFolder();
      git = main.in(Files.createDirectory(folder.resolve("tree")).toRealPath());
    } catch (IOException e) {
      throw CheckoutFiles.failure("make a folder for a work tree", e);
    }
    try {
      // Filled by read-tree, because a checkout would run the post-checkout hook.
      main.run(
          "worktree",
          "add",
          "--quiet",
          "--detach",
          "--no-checkout",
          git.root().toString(),
          Git.id(commit));
      git.run("read-tree", "--reset", "-u", "--no-recurse-submodules", "HEAD");
      gitFolder = Path.of(git.run("rev-parse", "--absolute-git-dir"));
    } catch (CheckoutException e) {
      close();
      throw e;
    }
  }

  @Override
  public Checkout checkout() {
    return new GitCheckout(git);
  }

  @Override
  public CheckoutSession.WorkingTree tree() {
    return new GitTree(git, gitFolder);
  }

  @Override
  public void close() {
    try (folder) {
      main.tryRun("worktree", "remove", "--force", "--force", git.root().toString());
    }
  }
}
