package dev.prtriage.internal.workflow.fix;

import dev.prtriage.fix.Risk;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Failure;
import java.util.List;
import java.util.Set;

/**
 * The screen of one commit of a pull request.
 *
 * @param paths the files that the pull request changes
 * @param mayRun whether it is safe, or a person has read all that needs review
 */
record Screening(String commit, Set<String> paths, List<ScreenHit> signs, boolean mayRun) {
  Risk risk() {
    return ScreenHit.worst(signs);
  }

  /** Says why nothing may run, and what to do. */
  Failure refusal() {
    String remedy =
        risk() == Risk.BLOCK
            ? "Nothing overrides that: have the lines removed, or work on it by hand."
            : "Read the change, then set trustedCommit(\"" + commit + "\") in FixOptions.";
    return new Failure(
        ErrorCode.SCREEN_BLOCKED,
        "The screen says " + this + ". The pull request's code was not run. " + remedy);
  }

  @Override
  public String toString() {
    return signs.isEmpty() ? risk().toString() : risk() + " (" + ShortList.of(signs) + ")";
  }
}
