package dev.prtriage.examples;

import dev.prtriage.Triage;
import dev.prtriage.model.Severity;
import dev.prtriage.result.TriageResult;

/** The README's first example. Put your own pull request in it. */
public final class QuickStart {
  private QuickStart() {}

  public static void main(String[] args) {
    TriageResult result = Triage.run("https://github.com/acme/shop/pull/12");
    System.out.print(result.toCompact());
    System.exit(result.toGate(Severity.MAJOR).exitCode());
  }
}
