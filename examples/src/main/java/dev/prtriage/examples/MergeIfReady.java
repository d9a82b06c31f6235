package dev.prtriage.examples;

import dev.prtriage.Triage;
import dev.prtriage.TriageClient;
import dev.prtriage.merge.MergePlan;
import dev.prtriage.merge.Readiness;
import dev.prtriage.model.MergeMethod;
import dev.prtriage.model.PrRef;

/** Squashes the pull request that the first argument names into its base, if it is ready. */
public final class MergeIfReady {
  private MergeIfReady() {}

  public static void main(String[] args) {
    TriageClient client = Triage.builder().build();
    PrRef ref = PrRef.parse(args[0]);
    Readiness readiness = client.readiness(ref);
    if (readiness.isReady()) {
      MergePlan plan =
          MergePlan.propose(readiness).withMethod(MergeMethod.SQUASH).withBranchDeletion();
      System.out.print(client.apply(plan.approve()).toJson());
    } else {
      System.out.print(readiness.toJson());
    }
  }
}
