package dev.prtriage.internal.workflow.fix;

import dev.prtriage.fix.CommandRun;
import dev.prtriage.internal.text.ShortList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The check and test commands' runs on one state of the files. */
record TestRuns(List<CommandRun> runs) {
  /** Returns the tests that fail, by name where reports give one, else by command. */
  List<String> failures() {
    return runs.stream()
        .filter(run -> !run.passed())
        .flatMap(
            run ->
                run.failedTests().isEmpty() ? Stream.of(ending(run)) : run.failedTests().stream())
        .toList();
  }

  /** Adds the tests that fail in other runs of the same commands, as far as reports name them. */
  TestRuns withFailuresOf(TestRuns other) {
    List<CommandRun> joined = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      CommandRun own = runs.get(i);
      CommandRun theirs = other.runs.get(i);
      List<String> more =
          theirs.failedTests().stream().filter(test -> !own.failedTests().contains(test)).toList();
      joined.add(
          more.isEmpty()
              ? own
              : own.toBuilder()
                  .addAllFailedTests(more)
                  .exitCode(own.passed() ? theirs.exitCode() : own.exitCode())
                  .build());
    }
    return new TestRuns(joined);
  }

  /** Returns what fails here and did not in the runs of the same commands before. */
  List<String> newSince(TestRuns before) {
    return IntStream.range(0, runs.size())
        .boxed()
        .flatMap(i -> newFailures(before.runs.get(i), runs.get(i)).stream())
        .toList();
  }

  /** Returns the new failures and the end of the output, for a receipt or a fixer. */
  Optional<String> describeNewSince(TestRuns before) {
    return describe("The edit brings a new failure: ", newSince(before));
  }

  Optional<String> describeFailures() {
    return describe("The tests do not pass: ", failures());
  }

  private Optional<String> describe(String opening, List<String> failures) {
    return failures.isEmpty()
        ? Optional.empty()
        : Optional.of(opening + ShortList.of(failures) + ".\n" + output() + "\n");
  }

  /** Returns whether a command fails with no report, so that a new failure in it would not show. */
  boolean failsWithoutReport() {
    return runs.stream().anyMatch(run -> !run.passed() && run.failedTests().isEmpty());
  }

  /** Returns the end of the last failing command's output. */
  String output() {
    return runs.stream()
        .filter(run -> !run.passed())
        .map(CommandRun::output)
        .reduce("", (earlier, later) -> later);
  }

  private static List<String> newFailures(CommandRun before, CommandRun after) {
    if (after.passed()) {
      return List.of();
    }
    // Counted, because two modules may each have a test of one name.
    Map<String, Integer> known = new HashMap<>();
    before.failedTests().forEach(test -> known.merge(test, 1, Integer::sum));
    List<String> named =
        after.failedTests().stream()
            .filter(test -> known.merge(test, -1, Integer::sum) < 0)
            .toList();
    if (!named.isEmpty()) {
      return named;
    }
    // No new name, yet it may have stopped compiling, crashed or hung.
    boolean broke =
        after.exitCode() == null
            || after.testCount() < before.testCount()
            || (after.exitCode() != 0 && Objects.equals(before.exitCode(), 0))
            || (after.failedTests().isEmpty()
                && !before.failedTests().isEmpty()
                && !Objects.equals(before.exitCode(), after.exitCode()));
    return broke ? List.of(ending(after)) : List.of();
  }

  private static String ending(CommandRun run) {
    return String.join(" ", run.command())
        + (run.exitCode() == null ? " (timed out)" : " (exit code " + run.exitCode() + ")");
  }
}
