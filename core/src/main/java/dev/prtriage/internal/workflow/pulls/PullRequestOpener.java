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
import java.util.Objects;
import java.util.Optional;

/** Opens a pull request, unless its branch has an open one. */
public final class PullRequestOpener {
  private PullRequestOpener() {}

  public static Receipt run(Call call, OpeningPlan plan, boolean dryRun) {
    NewPullRequest wanted =
        plan.pullRequest().toBuilder()
            .title(PlainText.oneLine(plan.pullRequest().title()))
            .description(
                Triggers.defuseQuickActions(PlainText.clean(plan.pullRequest().description())))
            .build();
    try {
      Optional<PullRequest> existing = openFor(call.session(), wanted);
      if (dryRun && existing.isEmpty()) {
        call.note(planned(wanted));
        return call.receipt(null);
      }
      PullRequest pull =
          existing.orElseGet(
              () ->
                  call.writes()
                      .create(
                          session -> session.pullRequestWriter().open(wanted),
                          session -> openFor(session, wanted)));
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

  private static Outcome planned(NewPullRequest wanted) {
    return Outcome.builder()
        .finding(wanted.headBranch())
        .step(Step.OPEN_PULL_REQUEST)
        .result(Outcome.Result.PLANNED)
        .detail(
            (wanted.draft() ? "a draft into " : "into ")
                + Objects.requireNonNullElse(wanted.baseBranch(), "the default branch"))
        .text((wanted.title() + "\n\n" + wanted.description()).strip())
        .build();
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
