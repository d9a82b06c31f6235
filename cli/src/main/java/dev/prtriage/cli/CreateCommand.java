package dev.prtriage.cli;

import dev.prtriage.TriageClient;
import dev.prtriage.git.GitCheckout;
import dev.prtriage.model.NewPullRequest;
import dev.prtriage.model.RepoRef;
import dev.prtriage.plan.ApplyOptions;
import dev.prtriage.pulls.BranchView;
import dev.prtriage.pulls.OpeningPlan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Push the branch first. The title and the description come from its commits unless you give them.",
    footer = {
      "  pr-triage create",
      "  pr-triage create --draft --base release --title \"Add coupons\""
    })
final class CreateCommand extends ForgeCommand {
  @Option(
      names = {"-t", "--title"},
      paramLabel = "TEXT",
      description = "The title.")
  @Nullable String title;

  @Option(
      names = {"-B", "--base"},
      paramLabel = "BRANCH",
      description = "The branch to merge into. Default: the repository's default branch.")
  @Nullable String base;

  @Option(
      names = {"-d", "--draft"},
      description = "Open it as a draft.")
  boolean draft;

  @Mixin final BodyOption body = new BodyOption();
  @Mixin final VerbatimOption verbatim = new VerbatimOption();
  @Mixin final Approval approval = new Approval();

  @Override
  int run(Session session) {
    TriageClient client = session.client();
    GitCheckout checkout = session.invocation().checkout();
    RepoRef ref = session.repository(null);
    BranchView branch =
        session
            .terminal()
            .during("Reading the branch", () -> client.checkout(checkout).viewBranch(ref, base));
    NewPullRequest.Builder pull =
        OpeningPlan.propose(branch).pullRequest().toBuilder().draft(draft);
    if (title != null) {
      pull.title(title);
    }
    body.read(session.invocation()).ifPresent(pull::description);
    OpeningPlan plan = OpeningPlan.propose(pull.build());
    return approval.apply(
        session,
        plan,
        body.text == null
            ? verbatim.addTo(ApplyOptions.defaults())
            : verbatim.addTo(ApplyOptions.defaults(), session.invocation()));
  }
}
