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

  private final FixContext place;

  private final List<String> testCommand;
  private @Nullable Checkpoint latest;

  TestRunner(FixContext place) {
    this.place = place;

    List<String> given = place.options().testCommand();
    this.testCommand = given.isEmpty() ? place.session().detectTestCommand() : given;
  }

  boolean hasTests() {
    return !testCommand.isEmpty();
  }

  /**
   * Returns how the tests go on the head, whose files are as committed. They run once for each
   * head.
   */
  Checkpoint atHead() {
    String head = place.history().head();
    if (latest == null || !latest.state().equals(head)) {
      latest = new Checkpoint(head, baseline(head));
    }
    return latest;
  }

  /** Takes the runs on an edit for those of the head, which has just committed it. */
  void carryOver(Checkpoint committed) {
    latest = new Checkpoint(place.history().head(), committed.tests());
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
    return place.history().visit(commit, () -> run(commit));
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
        before.isBlind()
            ? " With no JUnit XML report, a new failure in a failing command cannot be seen.\n"
                + before.output()
            : "";
    place.call().note(Step.TEST, hasTests() ? DONE : SKIPPED, ran + failing + blind);
    return before;
  }

  /** Runs them on the files, which are at {@code state} and are so again afterwards. */
  TestRuns run(String state) {
    List<CommandRun> runs = new ArrayList<>();
    for (List<String> command :
        Stream.concat(place.options().checkCommands().stream(), Stream.of(testCommand)).toList()) {
      if (!command.isEmpty()) {
        runs.add(run(command, state));
      }
    }
    return new TestRuns(runs);
  }

  private CommandRun run(List<String> command, String state) {
    try {
      return place.session().run(command, place.options().commandTimeout());
    } finally {
      place
          .tree()
          .restore(state)
          .ifPresent(
              kept ->
                  place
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
}
