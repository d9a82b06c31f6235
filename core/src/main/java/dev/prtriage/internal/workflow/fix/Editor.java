package dev.prtriage.internal.workflow.fix;

import static dev.prtriage.plan.Outcome.Result.DONE;
import static dev.prtriage.plan.Outcome.Result.FAILED;
import static dev.prtriage.plan.Outcome.Result.SKIPPED;

import dev.prtriage.fix.CheckoutException;
import dev.prtriage.fix.FixAttempt;
import dev.prtriage.fix.FixTask;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.workflow.fix.TestRunner.Checkpoint;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Step;
import dev.prtriage.snapshot.ChangedFile;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

/** Has the fixer make one edit, and keeps it only if the guards and the tests allow. */
record Editor(
    FixContext context, FixTaskFactory taskFactory, EditGuard guard, TestRunner testRunner) {
  /** Returns whether every later job would meet the failure too. */
  static boolean isFatal(CheckoutException failure) {
    return failure.code() == ErrorCode.PROGRAM_MISSING || failure.code() == ErrorCode.INTERRUPTED;
  }

  /** Leaves the files with the edit, or else, whatever happens, as they were at the checkpoint. */
  Optional<Edit> attempt(Job job, Checkpoint before) {
    FixContext.stopIfInterrupted();
    try {
      Edit edit = make(job, before);
      taskFactory.noteMade(job);
      context
          .call()
          .note(
              job.id(),
              Step.FIX,
              DONE,
              "Changed " + ShortList.of(edit.paths()) + ". " + edit.note());
      return Optional.of(edit);
    } catch (EditRejection refusal) {
      // An alternative design must never hold up the pull request.
      Outcome.Result result = job.sideBranch() == null ? refusal.result : SKIPPED;
      context.call().note(job.id(), Step.FIX, result, refusal.getMessage() + undo(before));
      return Optional.empty();
    } catch (RuntimeException | Error e) {
      context.call().note(job.id(), Step.FIX, FAILED, "The call stopped here." + undo(before));
      throw e;
    }
  }

  private Edit make(Job job, Checkpoint before) throws EditRejection {
    FixAttempt attempt = runFixer(taskFactory.taskFor(job, before.state()));
    if (!attempt.isEdited()) {
      throw EditRejection.skipped(attempt.detail());
    }
    String state = context.tree().snapshot();
    List<ChangedFile> files = context.tree().diff(before.state(), state);
    if (files.isEmpty()) {
      throw EditRejection.skipped("The fixer changed nothing.");
    }
    guard.check(job, files);
    TestRuns tests = testRunner.run(state);
    List<String> broken = tests.newSince(before.tests());
    if (!broken.isEmpty()) {
      throw EditRejection.failed(
          "The edit brings a new failure: " + ShortList.of(broken) + ".\n" + tests.output() + "\n");
    }
    String note = PlainText.oneLine(attempt.detail(), 300);
    return new Edit(
        job,
        Credentials.in(note).findAny().isPresent() ? "" : note,
        files.stream().map(ChangedFile::path).toList(),
        new Checkpoint(state, tests));
  }

  private FixAttempt runFixer(FixTask task) throws EditRejection {
    AtomicReference<FixAttempt> attempt = new AtomicReference<>();
    AtomicReference<RuntimeException> failure = new AtomicReference<>();
    List<String> offLimits =
        context
            .tree()
            .watch(
                () -> {
                  try {
                    attempt.set(context.options().fixer().fix(task, context.checkout()));
                  } catch (RuntimeException e) {
                    failure.set(e);
                  }
                });
    RuntimeException thrown = failure.get();
    if (thrown instanceof CheckoutException local && isFatal(local)) {
      throw local;
    }
    FixContext.stopIfInterrupted();
    if (!offLimits.isEmpty()) {
      throw EditRejection.failed(
          "The fixer wrote inside .git or through a symbolic link, which was put back: "
              + ShortList.of(offLimits)
              + ".");
    }
    FixAttempt made = attempt.get();
    if (made == null) {
      throw EditRejection.failed(
          "The fixer failed: "
              + (thrown instanceof CheckoutException
                  ? thrown.getMessage()
                  : Objects.toString(thrown, "it returned null.")));
    }
    return made;
  }

  /** Puts the files back, and returns a sentence that says where the edit is kept. */
  String undo(Checkpoint before) {
    return context
        .tree()
        .restore(before.state())
        .map(kept -> " The edit was undone; commit " + kept + " keeps it.")
        .orElse("");
  }

  /** A job's change that passed the guards and the tests. */
  record Edit(Job job, String note, List<String> paths, Checkpoint after) {}
}
