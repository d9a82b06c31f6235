package dev.prtriage.internal.workflow.fix;

import static dev.prtriage.plan.Outcome.Result.DONE;
import static dev.prtriage.plan.Outcome.Result.SKIPPED;

import dev.prtriage.fix.CheckoutException;
import dev.prtriage.fix.CommandRun;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.internal.text.ShortList;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.plan.Step;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Runs the check and test commands, and takes away what they leave in the checkout. */
final class TestRunner {
  private final FixContext context;
  private final List<String> testCommand;
  private final List<List<String>> commands;

  /** The runs by state of the files, so that no state is tested twice. */
  private final Map<String, TestRuns> runsByState = new HashMap<>();

  private boolean hasNotedBaseline;

  TestRunner(FixContext context) {
    this.context = context;
    List<String> given = context.options().testCommand();
    this.testCommand = given.isEmpty() ? context.session().detectTestCommand() : given;
    this.commands =
        Stream.concat(context.options().checkCommands().stream(), Stream.of(testCommand))
            .filter(command -> !command.isEmpty() && !isSwitchedOff())
            .toList();
  }

  boolean hasTests() {
    return !testCommand.isEmpty() && !isSwitchedOff();
  }

  String whyNoTests() {
    return isSwitchedOff()
        ? "No tests ran, because testing is switched off."
        : "No test command was given or detected, so no tests ran. Set testCommand in FixOptions.";
  }

  /** Returns the test command, or why there is none. */
  String describe() {
    return hasTests() ? String.join(" ", testCommand) : whyNoTests();
  }

  private boolean isSwitchedOff() {
    return context.options().testing() == FixOptions.Testing.NONE;
  }

  /**
   * Throws if the head's own commits, which were tested elsewhere or on other code, bring a
   * failure.
   */
  void requireNoNewFailureSince(String commit) {
    TestRuns runs = baseline();
    List<String> broken = runs.failures().isEmpty() ? List.of() : runs.newSince(runAt(commit));
    if (!broken.isEmpty()) {
      throw new CheckoutException(
          ErrorCode.CONFLICT,
          "On top of %s, the fixes bring a new failure: %s. Nothing was pushed. Mend or drop their commits on the local branch, then run again."
              .formatted(commit, ShortList.of(broken)));
    }
  }

  TestRuns runAt(String commit) {
    return context.history().visit(commit, this::run);
  }

  /**
   * Adds what fails on the base, since a test that fails on either side says nothing of a merge.
   */
  TestRuns withFailuresAt(TestRuns own, String base) {
    return runAtBase(base).map(own::withFailuresOf).orElse(own);
  }

  /** Returns empty where the pull request itself brings the test script. */
  Optional<TestRuns> runAtBase(String base) {
    try {
      return Optional.of(runAt(base));
    } catch (CheckoutException e) {
      if (e.code() != ErrorCode.PROGRAM_MISSING) {
        throw e;
      }
      return Optional.empty();
    }
  }

  /** Runs them before any edit, and notes what fails already. */
  TestRuns baseline() {
    TestRuns before = run();
    String failures = ShortList.of(before.failures());
    if (before.runs().stream().anyMatch(run -> run.exitCode() == null)) {
      throw new CheckoutException(
          ErrorCode.TIMEOUT,
          "The baseline did not end: " + failures + ". Raise commandTimeout in FixOptions.");
    }
    if (!hasNotedBaseline) {
      hasNotedBaseline = true;
      String detail = hasTests() ? "Ran " + describe() + " for a baseline." : whyNoTests();
      if (!before.failures().isEmpty()) {
        detail += " Failing already, and left: " + failures + ".";
      }
      if (before.failsWithoutReport()) {
        detail +=
            " With no JUnit XML report, a new failure in a failing command cannot be seen.\n"
                + before.output();
      }
      context.note(Step.TEST, hasTests() ? DONE : SKIPPED, detail);
    }
    return before;
  }

  /** Notes that the edits which were kept have passed. */
  void notePassed() {
    if (hasTests()) {
      context.note(Step.TEST, DONE, "Ran " + describe() + " on the edits: no new failure seen.");
    }
  }

  /** Runs them on the files as they are, and leaves the files so. */
  TestRuns run() {
    String state = context.tree().snapshot();
    return runsByState.computeIfAbsent(
        state,
        unused -> new TestRuns(commands.stream().map(command -> run(command, state)).toList()));
  }

  private CommandRun run(List<String> command, String state) {
    context.progress("Running " + String.join(" ", command) + ".");
    try {
      return context.session().run(command, context.options().commandTimeout());
    } finally {
      String putBack =
          "Files changed while %s ran. They were put back; commit %s keeps the changes.";
      Optional<String> aside = context.tree().restore(state);
      aside.ifPresent(
          kept -> context.note(Step.TEST, DONE, putBack.formatted(command.get(0), kept)));
    }
  }
}
