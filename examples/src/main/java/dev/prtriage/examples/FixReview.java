package dev.prtriage.examples;

import dev.prtriage.Triage;
import dev.prtriage.TriageClient;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.fix.Fixer;
import dev.prtriage.fix.Vetting;
import dev.prtriage.git.CommandFixer;
import dev.prtriage.git.GitCheckout;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.Status;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.Receipt;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;

/**
 * Fixes the findings of the current branch's pull request, or vets a contributor's. Run it in a
 * checkout.
 */
public final class FixReview {
  private FixReview() {}

  public static void main(String[] args) {
    TriageClient client = Triage.builder().build();
    if (args.length >= 1 && args[0].equals("fix")) {
      Receipt receipt =
          args.length == 1
              ? applySuggestions(client)
              : fixWithAgent(client, Arrays.copyOfRange(args, 1, args.length));
      System.out.print(receipt.toJson());
      System.exit(receipt.status() == Status.OK ? 0 : 1);
    } else if (args.length == 2 && args[0].equals("vet")) {
      System.exit(vet(client, PrRef.parse(args[1])) ? 0 : 1);
    } else {
      System.err.println("Usage: FixReview fix [AGENT ARGUMENT...] | vet PULL_REQUEST");
      System.err.println(
          "fix approves the proposed plan: it commits, pushes, replies and resolves.");
      System.exit(2);
    }
  }

  private static Receipt applySuggestions(TriageClient client) {
    GitCheckout checkout = GitCheckout.open(Path.of("."));
    Plan plan = Plan.propose(client.run(client.findPullRequest(checkout).ref()));
    return client.fix(plan.approve(), checkout);
  }

  private static Receipt fixWithAgent(TriageClient client, String... command) {
    Fixer agent = CommandFixer.of(command).withTimeout(Duration.ofMinutes(5));
    FixOptions options = FixOptions.builder().fixer(Fixer.suggestions().orElse(agent)).build();
    GitCheckout checkout = GitCheckout.open(Path.of("."));
    Plan plan = Plan.propose(client.run(client.findPullRequest(checkout).ref()));
    return client.fix(plan.approve(), checkout, options);
  }

  private static boolean vet(TriageClient client, PrRef ref) {
    Vetting vetting = client.vet(ref, GitCheckout.open(Path.of(".")));
    System.out.print(vetting.toJson());
    return vetting.passed();
  }
}
