package dev.prtriage.examples;

import dev.prtriage.Triage;
import dev.prtriage.TriageClient;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.Status;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.Receipt;

/** Dismisses one finding, or closes those that a later push has likely fixed, with no plan file. */
public final class AnswerFindings {
  private AnswerFindings() {}

  public static void main(String[] args) {
    TriageClient client = Triage.builder().build();
    Receipt receipt;
    if (args.length == 4 && args[0].equals("dismiss")) {
      receipt = dismiss(client, PrRef.parse(args[1]), args[2], args[3]);
    } else if (args.length == 2 && args[0].equals("close-fixed")) {
      receipt = closeFixed(client, PrRef.parse(args[1]));
    } else {
      System.err.println(
          "Usage: AnswerFindings dismiss PULL_REQUEST ID REASON | close-fixed PULL_REQUEST");
      System.exit(2);
      return;
    }
    System.out.print(receipt.toJson());
    System.exit(receipt.status() == Status.OK ? 0 : 1);
  }

  private static Receipt dismiss(TriageClient client, PrRef ref, String id, String reason) {
    Plan plan = Plan.empty(client.run(ref)).decide(id, Decision.dismiss(reason));
    return client.apply(plan.approve());
  }

  private static Receipt closeFixed(TriageClient client, PrRef ref) {
    Plan plan = Plan.empty(client.run(ref)).closeLikelyFixed();
    return client.apply(plan.approve());
  }
}
