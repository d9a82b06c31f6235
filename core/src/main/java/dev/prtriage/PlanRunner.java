package dev.prtriage;

import dev.prtriage.backlog.BacklogPlan;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.backlog.BacklogApplier;
import dev.prtriage.internal.workflow.merge.Lander;
import dev.prtriage.internal.workflow.merge.Merger;
import dev.prtriage.internal.workflow.pulls.CommentPoster;
import dev.prtriage.internal.workflow.pulls.OperationRunner;
import dev.prtriage.internal.workflow.pulls.PullRequestOpener;
import dev.prtriage.internal.workflow.pulls.ReviewPoster;
import dev.prtriage.internal.workflow.pulls.SummaryPublisher;
import dev.prtriage.internal.workflow.reply.Applier;
import dev.prtriage.merge.LandingPlan;
import dev.prtriage.merge.MergePlan;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.RepoRef;
import dev.prtriage.plan.ApplyOptions;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.Receipt;
import dev.prtriage.plan.WritePlan;
import dev.prtriage.pulls.CommentPlan;
import dev.prtriage.pulls.OpeningPlan;
import dev.prtriage.pulls.ProposedReview;
import dev.prtriage.pulls.PullRequestPlan;
import dev.prtriage.pulls.SummaryPlan;

/** Hands each kind of plan to its workflow, in a call that sends its writes or only lists them. */
record PlanRunner(Call.Factory calls, ApplyOptions options, boolean dryRun) {
  Receipt run(WritePlan any) {
    if (any instanceof Plan plan) {
      return Applier.run(on(plan.ref()), plan);
    } else if (any instanceof MergePlan plan) {
      return new Merger(on(plan.readiness().pullRequest().ref()), plan).run();
    } else if (any instanceof LandingPlan plan) {
      return new Lander(on(plan.readiness().pullRequest().ref()), plan).run();
    } else if (any instanceof PullRequestPlan plan) {
      return OperationRunner.run(on(plan.pullRequest().ref()), plan);
    } else if (any instanceof CommentPlan plan) {
      return CommentPoster.run(on(plan.pullRequest().ref()), plan);
    } else if (any instanceof SummaryPlan plan) {
      return SummaryPublisher.run(on(plan.result().pullRequest().ref()), plan);
    } else if (any instanceof OpeningPlan plan) {
      return PullRequestOpener.run(on(plan.pullRequest().repo()), plan);
    } else if (any instanceof ProposedReview review) {
      return ReviewPoster.run(on(review.result().pullRequest().ref()), review);
    }
    BacklogPlan plan = (BacklogPlan) any;
    return BacklogApplier.run(on(plan.repo()), plan);
  }

  private Call on(PrRef ref) {
    return inMode(calls.begin(ref, options));
  }

  private Call on(RepoRef repo) {
    return inMode(calls.begin(repo, options));
  }

  private Call inMode(Call call) {
    return dryRun ? call.asDryRun() : call;
  }
}
