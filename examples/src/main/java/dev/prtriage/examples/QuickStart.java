package dev.prtriage.examples;

import dev.prtriage.Triage;
import dev.prtriage.result.TriageResult;

/** Prints the open findings of the pull request that the first argument names. */
public final class QuickStart {
  private QuickStart() {}

  public static void main(String[] args) {
    TriageResult result = Triage.run(args[0]);
    result.openFindings().forEach(finding -> System.out.println(finding.title()));
  }
}
