package dev.prtriage.internal.workflow.pulls;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.Triggers;
import dev.prtriage.internal.workflow.reply.Journal;
import dev.prtriage.internal.workflow.reply.Writes;
import dev.prtriage.internal.workflow.triage.Host;
import dev.prtriage.internal.workflow.triage.Services;
import dev.prtriage.model.NewPullRequest;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.PullRequestQuery;
import dev.prtriage.plan.ApplyOptions;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Receipt;
import dev.prtriage.pulls.OpeningPlan;
import java.util.Optional;

/** Opens a pull request, unless its branch has an open one. */
public final class PullRequestOpener {
  private static final String OPEN = "open_pull_request";

  private final Services services;
  private final Host host;

  public PullRequestOpener(Services services) {
    this.services = services;
    this.host = services.host();
  }

  public Receipt apply(OpeningPlan.Approved approved) {
    NewPullRequest wanted = approved.plan().pullRequest();
    Journal journal = new Journal(host, wanted.headBranch());
    try {
      Optional<PullRequest> existing = openFor(services.forges().open(wanted.repo()), wanted);
      PullRequest pull = existing.orElseGet(() -> open(wanted));
      journal.add(
          OPEN,
          existing.isPresent() ? Outcome.Result.ALREADY_DONE : Outcome.Result.DONE,
          pull.url());
      return journal.receipt(pull);
    } catch (ForgeException e) {
      return journal.aborted(OPEN, e, null);
    }
  }

  private PullRequest open(NewPullRequest wanted) {
    NewPullRequest safe =
        wanted.toBuilder()
            .title(PlainText.oneLine(wanted.title()))
            .description(Triggers.defuseQuickActions(PlainText.clean(wanted.description())))
            .build();
    return Creations.once(
        new Writes(services, wanted.repo(), ApplyOptions.defaults()),
        session -> session.pullRequestWriter().open(safe),
        session -> openFor(session, wanted));
  }

  /** A fork may have a branch of the same name. */
  private static Optional<PullRequest> openFor(ForgeSession session, NewPullRequest wanted) {
    return session
        .pullRequests()
        .list(PullRequestQuery.builder().headBranch(wanted.headBranch()).limit(1000).build())
        .stream()
        .filter(pull -> !pull.fromFork())
        .findFirst();
  }
}
