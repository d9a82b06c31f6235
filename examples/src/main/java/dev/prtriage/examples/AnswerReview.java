package dev.prtriage.examples;

import dev.prtriage.Triage;
import dev.prtriage.TriageClient;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.Status;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.Receipt;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a plan for a person to edit, shows what it would post, and applies it. */
public final class AnswerReview {
  private static final Path FILE = Path.of("plan.md");

  private AnswerReview() {}

  public static void main(String[] args) throws IOException {
    TriageClient client = Triage.builder().build();
    if (args.length == 2 && args[0].equals("propose")) {
      propose(client, PrRef.parse(args[1]));
    } else if (args.length == 1 && args[0].equals("dry-run")) {
      System.out.print(client.dryRun(Plan.fromMarkdown(Files.readAllBytes(FILE))).toJson());
    } else if (args.length == 1 && args[0].equals("apply")) {
      System.exit(apply(client).status() == Status.OK ? 0 : 1);
    } else {
      System.err.println("Usage: AnswerReview propose PULL_REQUEST | dry-run | apply");
      System.exit(2);
    }
  }

  private static void propose(TriageClient client, PrRef ref) throws IOException {
    Plan plan = Plan.propose(client.run(ref));
    Files.writeString(FILE, plan.toMarkdown());
    System.out.println("Edit " + FILE + ", then run dry-run or apply.");
  }

  private static Receipt apply(TriageClient client) throws IOException {
    Plan edited = Plan.fromMarkdown(Files.readAllBytes(FILE));
    Receipt receipt = client.apply(edited.approve());
    System.out.print(receipt.toJson());
    return receipt;
  }
}
