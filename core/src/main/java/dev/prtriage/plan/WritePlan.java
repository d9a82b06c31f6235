package dev.prtriage.plan;

import dev.prtriage.backlog.BacklogPlan;
import dev.prtriage.merge.LandingPlan;
import dev.prtriage.merge.MergePlan;
import dev.prtriage.pulls.CommentPlan;
import dev.prtriage.pulls.OpeningPlan;
import dev.prtriage.pulls.ProposedReview;
import dev.prtriage.pulls.PullRequestPlan;
import dev.prtriage.pulls.SummaryPlan;

/**
 * A proposal to write to a forge, of any kind. The client's {@code dryRun} shows what it would
 * write, and its {@code apply} takes only what {@link #approve()} returns. A later release may add
 * kinds.
 *
 * @since 0.3.0
 */
public sealed interface WritePlan
    permits Plan,
        MergePlan,
        LandingPlan,
        PullRequestPlan,
        CommentPlan,
        ProposedReview,
        SummaryPlan,
        OpeningPlan,
        BacklogPlan {
  /** Returns the plan in the only form that is carried out. */
  default ApprovedPlan approve() {
    return new Approval(this);
  }
}
