package dev.prtriage.internal.workflow.fix;

import static dev.prtriage.plan.Outcome.Result.DONE;
import static dev.prtriage.plan.Outcome.Result.SKIPPED;

import dev.prtriage.fix.CheckoutException;
import dev.prtriage.fix.CommandRun;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.plan.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs the check and test commands, and takes away what they leave in the checkout. */
final class TestRunner {
  static final String NO_TESTS =
      "No test command was given or detected, so no tests ran. Set testCommand in FixOptions.";

  private final FixContext context;

  private final List<String> testCommand;
  private @Nullable Checkpoint latest;

  TestRunner(FixContext context) {
    this.context = context;

    List<String> given = context.options().testCommand();
    this.testCommand = given.isEmpty() ? context.session().detectTestCommand() : given;
  }

  boolean hasTests() {
    return !testCommand.isEmpty();
  }

  /**
   * Returns how the tests go on the head, whose files are as committed. They run once for each
   * head.
   */
  Checkpoint atHead() {
    String head = context.history().head();
    if (latest == null || !latest.state().equals(head)) {
      latest = new Checkpoint(head, baseline(head));
    }
    return latest;
  }

  /** Reuses the test results of an edit for the commit that was just made of it. */
  void recordCommitted(Checkpoint committed) {
    latest = new Checkpoint(context.history().head(), committed.tests());
  }

  /**
   * Throws if the head's own commits, which were tested elsewhere or on other code, bring a
   * failure.
   */
  void requireNoNewFailureSince(String commit) {
    TestRuns runs = atHead().tests();
    List<String> broken = runs.failures().isEmpty() ? List.of() : runs.newSince(runAt(commit));
    if (!broken.isEmpty()) {
      throw new CheckoutException(
          ErrorCode.CONFLICT,
          "On top of "
              + commit
              + ", the fixes bring a new failure: "
              + ShortList.of(broken)
              + ". Nothing was pushed. Mend or drop their commits on the local branch, then run again.");
    }
  }

  TestRuns runAt(String commit) {
    return context.history().visit(commit, () -> run(commit));
  }

  private TestRuns baseline(String state) {
    TestRuns before = run(state);
    if (before.runs().stream().anyMatch(run -> run.exitCode() == null)) {
      throw new CheckoutException(
          ErrorCode.TIMEOUT,
          "The baseline did not end: "
              + ShortList.of(before.failures())
              + ". Raise commandTimeout in FixOptions.");
    }
    String ran =
        hasTests() ? "Ran " + String.join(" ", testCommand) + " for a baseline." : NO_TESTS;
    String failing =
        before.failures().isEmpty()
            ? ""
            : " Failing already, and left: " + ShortList.of(before.failures()) + ".";
    String blind =
        before.failsWithoutReport()
            ? " With no JUnit XML report, a new failure in a failing command cannot be seen.\n"
                + before.output()
            : "";
    context.call().note(Step.TEST, hasTests() ? DONE : SKIPPED, ran + failing + blind);
    return before;
  }

  /** Runs them on the files, which are at {@code state} and are so again afterwards. */
  TestRuns run(String state) {
    List<CommandRun> runs = new ArrayList<>();
    for (List<String> command :
        Stream.concat(context.options().checkCommands().stream(), Stream.of(testCommand))
            .toList()) {
      if (!command.isEmpty()) {
        runs.add(run(command, state));
      }
    }
    return new TestRuns(runs);
  }

  private CommandRun run(List<String> command, String state) {
    try {
      return context.session().run(command, context.options().commandTimeout());
    } finally {
      context
          .tree()
          .restore(state)
          .ifPresent(
              kept ->
                  context
                      .call()
                      .note(
                          Step.TEST,
                          DONE,
                          "Files changed while "
                              + command.get(0)
                              + " ran. They were put back; commit "
                              + kept
                              + " keeps the changes."));
    }
  }

  /** A state of the files, and how the tests went on it. */
  record Checkpoint(String state, TestRuns tests) {}
}
