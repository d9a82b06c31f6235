package dev.prtriage.examples;

import dev.prtriage.Triage;
import dev.prtriage.model.Finding;
import dev.prtriage.result.TriageResult;
import java.io.PrintStream;

/** Shows what was decided about the findings of the pull request that the argument names. */
public final class ExplainFindings {
  private ExplainFindings() {}

  public static void main(String[] args) {
    TriageResult result = Triage.run(args[0]);
    order(result, System.out);
    actions(result, System.out);
    merges(result, System.out);
    compact(result, System.out);
  }

  static void order(TriageResult result, PrintStream out) {
    for (Finding f : result.openFindings()) {
      out.printf("%-8s %2d %s%n", f.severity(), f.confidence(), f.title());
    }
  }

  static void actions(TriageResult result, PrintStream out) {
    for (Finding f : result.openFindings()) {
      out.printf("%s%n  %s: %s%n", f.title(), f.action(), f.reason());
    }
  }

  static void merges(TriageResult result, PrintStream out) {
    for (Finding f : result.findings()) {
      if (f.duplicateOf() != null) {
        out.printf("%s by %s: %s%n", f.id(), f.reviewer(), f.reason());
      }
    }
  }

  static void compact(TriageResult result, PrintStream out) {
    out.print(result.toCompact());
  }
}
