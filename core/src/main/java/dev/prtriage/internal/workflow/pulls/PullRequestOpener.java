package dev.prtriage.internal.workflow.pulls;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.Triggers;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.model.NewPullRequest;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.PullRequestQuery;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Receipt;
import dev.prtriage.plan.Step;
import dev.prtriage.pulls.OpeningPlan;
import java.util.Optional;

/** Opens a pull request, unless its branch has an open one. */
public final class PullRequestOpener {
  private PullRequestOpener() {}

  public static Receipt apply(Call call, OpeningPlan.Approved approved) {
    NewPullRequest wanted = approved.plan().pullRequest();

    try {
      Optional<PullRequest> existing = openFor(call.session(), wanted);
      PullRequest pull = existing.orElseGet(() -> open(call, wanted));
      call.note(
          wanted.headBranch(),
          Step.OPEN_PULL_REQUEST,
          existing.isPresent() ? Outcome.Result.ALREADY_DONE : Outcome.Result.DONE,
          pull.url());
      return call.receipt(pull);
    } catch (ForgeException e) {
      call.note(
          wanted.headBranch(),
          Step.OPEN_PULL_REQUEST,
          Outcome.Result.FAILED,
          e.failure().message());
      return call.failed(e.failure(), null);
    }
  }

  private static PullRequest open(Call call, NewPullRequest wanted) {
    NewPullRequest safe =
        wanted.toBuilder()
            .title(PlainText.oneLine(wanted.title()))
            .description(Triggers.defuseQuickActions(PlainText.clean(wanted.description())))
            .build();
    return call.writes()
        .create(
            session -> session.pullRequestWriter().open(safe), session -> openFor(session, wanted));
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
