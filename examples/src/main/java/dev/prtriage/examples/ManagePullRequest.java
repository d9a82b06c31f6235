package dev.prtriage.examples;

import dev.prtriage.Triage;
import dev.prtriage.TriageClient;
import dev.prtriage.git.GitCheckout;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.RepoRef;
import dev.prtriage.model.Status;
import dev.prtriage.plan.Receipt;
import dev.prtriage.pulls.BranchView;
import dev.prtriage.pulls.OpeningPlan;
import dev.prtriage.pulls.Operation;
import dev.prtriage.pulls.PullRequestPlan;
import java.nio.file.Path;
import java.util.List;

/**
 * Opens a pull request from the current branch, or labels and approves one. Without "--yes" it only
 * shows what it would write.
 */
public final class ManagePullRequest {
  private ManagePullRequest() {}

  public static void main(String[] args) {
    if (args.length < 2 || !List.of("open", "approve").contains(args[0])) {
      System.err.println(
          "Usage: ManagePullRequest (open REPOSITORY | approve PULL_REQUEST) [--yes]");
      System.exit(2);
    }
    TriageClient client = Triage.builder().build();
    boolean approved = List.of(args).contains("--yes");
    Receipt receipt =
        args[0].equals("open")
            ? open(client, RepoRef.parse(args[1]), approved)
            : approve(client, PrRef.parse(args[1]), approved);
    System.out.print(receipt.toJson());
    System.exit(receipt.status() == Status.OK ? 0 : 1);
  }

  private static Receipt open(TriageClient client, RepoRef repo, boolean approved) {
    BranchView branch = client.checkout(GitCheckout.open(Path.of("."))).viewBranch(repo, null);
    OpeningPlan plan = OpeningPlan.propose(branch);
    return approved ? client.apply(plan.approve()) : client.dryRun(plan);
  }

  private static Receipt approve(TriageClient client, PrRef ref, boolean approved) {
    PullRequestPlan plan =
        PullRequestPlan.of(
            client.view(ref).pullRequest(),
            Operation.approve("Tried it on staging."),
            Operation.addLabel("ready"));
    return approved ? client.apply(plan.approve()) : client.dryRun(plan);
  }
}
