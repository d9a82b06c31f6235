package dev.prtriage.internal.workflow.fix;

import dev.prtriage.fix.Checkout;
import dev.prtriage.fix.CheckoutException;
import dev.prtriage.fix.CheckoutSession;
import dev.prtriage.fix.FixAttempt;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.fix.FixTask;
import dev.prtriage.fix.Fixer;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.ShortList;
import dev.prtriage.snapshot.ChangedFile;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Has the fixer make one edit in one work tree, and keeps it only if the guards allow. It notes no
 * outcome, so each thread can have an editor of its own.
 */
record Editor(
    Checkout checkout,
    CheckoutSession.WorkingTree tree,
    FixTaskFactory taskFactory,
    EditGuard guard,
    FixOptions options) {
  /** A job's change between two states of the files. */
  record Edit(
      Job job,
      String note,
      String tradeOffs,
      List<ChangedFile> files,
      String before,
      String after) {
    String summary() {
      String paths = ShortList.of(files.stream().map(ChangedFile::path).toList());
      return "Changed " + paths + ". " + note;
    }
  }

  Editor in(CheckoutSession.TemporaryTree other) {
    return new Editor(other.checkout(), other.tree(), taskFactory, guard, options);
  }

  /**
   * Leaves the files with the edit, or else, whatever happens, as they were.
   *
   * @param made the jobs whose edits this call has put in the files
   * @param failure what the job's first edit broke, or null on a first try
   */
  Edit edit(Job job, List<Job> made, @Nullable String failure) throws EditRejection {
    String verb = failure == null ? "Fixing " : "Trying again: ";
    options.progress().accept(verb + job.id() + " (" + PlainText.oneLine(job.title(), 80) + ").");
    return edit(job, fixerFor(job), made, failure);
  }

  Edit edit(Job job, Fixer fixer, List<Job> made, @Nullable String failure) throws EditRejection {
    FixContext.stopIfInterrupted();
    String before = tree.snapshot();
    try {
      FixAttempt attempt =
          run(fixer, taskFactory.taskFor(job, checkout, tree, before, made, failure));
      if (!attempt.isEdited()) {
        throw EditRejection.skipped((job.warning() + " " + attempt.detail()).strip());
      }
      String after = tree.snapshot();
      List<ChangedFile> files = tree.diff(before, after);
      if (files.isEmpty()) {
        throw EditRejection.skipped("The fixer changed nothing.");
      }
      guard.check(job, files);
      String note = PlainText.oneLine(attempt.detail(), 300);
      return new Edit(
          job, unlessSecret(note), unlessSecret(attempt.tradeOffs()), files, before, after);
    } catch (EditRejection rejection) {
      throw rejection.followedBy(undo(before));
    } catch (RuntimeException | Error e) {
      undo(before);
      throw e;
    }
  }

  private static String unlessSecret(String text) {
    return Credentials.in(text).findAny().isPresent() ? "" : text;
  }

  Fixer fixerFor(Job job) {
    return job.kind() == Job.Kind.NOTE
        ? new NoteWriter(job.instruction(), options.fixer())
        : options.fixer();
  }

  /** Repeats an edit that was made on other files. Empty if it conflicts with them. */
  Optional<Edit> replay(Edit edit) {
    String before = tree.snapshot();
    if (!tree.apply(edit.before(), edit.after())) {
      return Optional.empty();
    }
    String after = tree.snapshot();
    List<ChangedFile> files = tree.diff(before, after);
    return after.equals(before)
        ? Optional.empty()
        : Optional.of(new Edit(edit.job(), edit.note(), edit.tradeOffs(), files, before, after));
  }

  /**
   * Makes a commit. A hook that repairs the files and then fails, as those of the pre-commit
   * framework do, gets one more try, if the guards allow its changes.
   */
  void commit(Job job, CheckoutSession.History history, Runnable commit) {
    String parent = history.head();
    String edited = tree.snapshot();
    try {
      commit.run();
    } catch (CheckoutException e) {
      if (!history.head().equals(parent)) {
        return; // An interrupt during the post-commit hook leaves a commit that stands.
      }
      String refusal = FixContext.unlessFatal(e);
      List<ChangedFile> repairs = tree.diff(edited, tree.snapshot());
      if (repairs.isEmpty()) {
        throw e;
      }
      try {
        guard.alsoAllowing(tree.diff(parent, edited)).check(job, repairs);
      } catch (EditRejection rejection) {
        throw new CheckoutException(
            e.code(), refusal + "\nThe hook's own edit got no second try. " + rejection.reason());
      }
      commit.run();
    }
  }

  /** Puts the files back, and returns a sentence that says where the edit is kept. */
  String undo(String before) {
    return tree.restore(before)
        .map(kept -> " The edit was undone; commit " + kept + " keeps it.")
        .orElse("");
  }

  private FixAttempt run(Fixer fixer, FixTask task) throws EditRejection {
    AtomicReference<FixAttempt> attempt = new AtomicReference<>();
    AtomicReference<RuntimeException> thrown = new AtomicReference<>();
    Runnable work =
        () -> {
          try {
            attempt.set(fixer.fix(task, checkout));
          } catch (RuntimeException e) {
            thrown.set(e);
          }
        };
    List<String> offLimits = tree.watch(work);
    String failure =
        thrown.get() instanceof CheckoutException local
            ? FixContext.unlessFatal(local)
            : Objects.toString(thrown.get(), "it returned null.");
    FixContext.stopIfInterrupted();
    if (!offLimits.isEmpty()) {
      throw EditRejection.offLimits(offLimits);
    }
    return Optional.ofNullable(attempt.get())
        .orElseThrow(() -> EditRejection.failed("The fixer failed: " + failure));
  }
}
