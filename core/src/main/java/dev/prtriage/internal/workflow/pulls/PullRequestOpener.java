package dev.prtriage.internal.workflow.pulls;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.Triggers;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.Write;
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

  public static Receipt run(Call call, OpeningPlan plan) {
    NewPullRequest wanted =
        plan.pullRequest().toBuilder()
            .title(PlainText.oneLine(plan.pullRequest().title()))
            .description(
                call.bodies()
                    .ownWords(
                        plan.pullRequest().description(),
                        text -> Triggers.defuseQuickActions(PlainText.clean(text))))
            .build();
    String target =
        (wanted.draft() ? "a draft into " : "into ")
            + Objects.requireNonNullElse(wanted.baseBranch(), "the default branch");
    Write write =
        Write.of(wanted.headBranch(), Step.OPEN_PULL_REQUEST, target)
            .withText((wanted.title() + "\n\n" + wanted.description()).strip());
    try {
      PullRequest pull = openFor(call.session(), wanted).orElse(null);
      if (pull != null) {
        call.note(write.withDetail(pull.url()).alreadyDone());
      } else if (call.admits(write)) {
        pull =
            call.writes()
                .create(
                    session -> session.pullRequestWriter().open(wanted),
                    session -> openFor(session, wanted));
        call.note(write.withDetail(pull.url()).done());
      }
      return call.receipt(pull);
    } catch (ForgeException e) {
      call.note(write.outcome(Outcome.Result.FAILED, e.failure().message()));
      return call.failed(e.failure(), null);
    }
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
