package dev.prtriage.cli;

import dev.prtriage.git.GitCheckout;
import dev.prtriage.plan.Plan;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Keeps a walk's decisions from being lost: unless they were written, they go into a plan file. */
final class UnsavedWalk implements AutoCloseable {
  private final Invocation invocation;
  private final Plan whole;
  private final Decisions decisions;
  private final @Nullable String file;
  private final BooleanSupplier verbatim;
  private boolean safe;

  /**
   * Begins to watch, also for an interrupt of the process.
   *
   * @param whole a plan that lists the undecided findings too, so that a later walk can decide them
   * @param file the file that the plan came from, or null
   */
  UnsavedWalk(
      Invocation invocation,
      Plan whole,
      Decisions decisions,
      @Nullable String file,
      BooleanSupplier verbatim) {
    this.invocation = invocation;
    this.whole = whole;
    this.decisions = decisions;
    this.file = file;
    this.verbatim = verbatim;
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
  }

  synchronized void markWritten() {
    safe = true;
  }

  /** Saves the decisions, unless they are on the forge or in a file already. */
  @Override
  public synchronized void close() {
    if (safe || (decisions.count() == 0 && file == null)) {
      return;
    }
    safe = true;
    Plan plan = decisions.addTo(whole);
    String name = file != null ? file : freeName(plan);
    try {
      invocation.write(name, plan.toMarkdown());
    } catch (UncheckedIOException e) {
      invocation.terminal().error(Errors.describe(e));
      name = temporaryFile();
      invocation.write(name, plan.toMarkdown());
    }
    String word = name.matches("[\\w./-]+") ? name : "'" + name.replace("'", "'\\''") + "'";
    String next = "pr-triage walk --plan " + word + (verbatim.getAsBoolean() ? " --verbatim" : "");
    invocation.terminal().note("\nYour decisions are saved. To go on, run:\n  " + next + "\n");
  }

  private static String temporaryFile() {
    try {
      return Files.createTempFile("walk-", ".md").toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * This walk or the next may fix, which needs a clean tree: so it goes where git does not look.
   */
  private String freeName(Plan plan) {
    Path folder = invocation.findCheckout().map(this::privateFolder).orElse(Path.of(""));
    String stem = folder.resolve("walk-" + plan.ref().number()).toString();
    String name = stem + ".md";
    for (int copy = 2; Files.exists(invocation.path(name)); copy++) {
      name = stem + "-" + copy + ".md";
    }
    return name;
  }

  private Path privateFolder(GitCheckout checkout) {
    Path git = checkout.root().resolve(".git");
    try {
      // In a linked work tree or a submodule, it is a file that names the folder.
      Path folder =
          Files.isDirectory(git)
              ? git
              : checkout.root().resolve(Files.readString(git).replaceFirst("^gitdir:", "").strip());
      return invocation.folder().toRealPath().relativize(folder.toRealPath());
    } catch (IOException | IllegalArgumentException e) {
      return Path.of(""); // A dirty tree is better than lost decisions.
    }
  }
}
