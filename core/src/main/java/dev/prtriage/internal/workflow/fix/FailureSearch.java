package dev.prtriage.internal.workflow.fix;

import java.util.List;
import java.util.Optional;

/** Tests a series of edits at its end, and finds the edit that brought a new failure. */
final class FailureSearch {
  private final FixContext context;
  private final TestRunner tests;
  private final TestRuns baseline;
  private String failure = "";
  private int probes;

  FailureSearch(FixContext context, TestRunner tests, TestRuns baseline) {
    this.context = context;
    this.tests = tests;
    this.baseline = baseline;
  }

  /**
   * Returns the index of a state that has a new failure while the one before it has none, or -1 if
   * the last state has none. The files are at the last state, before and after.
   *
   * @param knownGood how many of the first states need no test
   */
  int firstBroken(List<String> states, int knownGood) {
    int broken = states.size() - 1;
    if (states.isEmpty() || !isBroken(states.get(broken))) {
      return -1;
    }
    context.progress("A test fails. Searching for the edit that broke it.");
    try {
      for (int good = Math.min(knownGood, broken) - 1; good + 1 < broken; probes++) {
        // Where many edits break, going one by one costs fewer runs than halving again and again.
        int probe = probes < states.size() ? (good + broken) / 2 : good + 1;
        if (isBroken(states.get(probe))) {
          broken = probe;
        } else {
          good = probe;
        }
      }
      return broken;
    } finally {
      context.tree().restore(states.get(states.size() - 1));
    }
  }

  /** Returns what fails in the state that was found. */
  String failure() {
    return failure;
  }

  private boolean isBroken(String state) {
    FixContext.stopIfInterrupted();
    context.tree().restore(state);
    Optional<String> found = tests.run().describeNewSince(baseline);
    failure = found.orElse(failure);
    return found.isPresent();
  }
}
