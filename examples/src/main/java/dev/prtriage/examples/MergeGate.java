package dev.prtriage.examples;

import dev.prtriage.Triage;
import dev.prtriage.TriageClient;
import dev.prtriage.merge.Readiness;
import dev.prtriage.merge.ReadinessOptions;

/**
 * A CI job that passes only when its pull request may merge. The first argument is the job's own
 * name.
 */
public final class MergeGate {
  private MergeGate() {}

  public static void main(String[] args) {
    TriageClient client = Triage.builder().build();
    ReadinessOptions options = ReadinessOptions.builder().addIgnoredChecks(args[0]).build();
    Readiness readiness = client.awaitReadiness(client.currentPullRequest(), options);
    readiness.blockers().forEach(one -> System.out.println(one.kind() + ": " + one.detail()));
    System.out.println("Next: " + readiness.nextAction());
    System.exit(readiness.isReady() ? 0 : 1);
  }
}
