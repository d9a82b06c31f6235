package dev.prtriage.plan;

import dev.prtriage.backlog.BacklogPlan;
import dev.prtriage.merge.MergePlan;
import dev.prtriage.pulls.CommentPlan;
import dev.prtriage.pulls.OpeningPlan;
import dev.prtriage.pulls.PullRequestPlan;

/**
 * A plan that its caller has approved. Only {@link WritePlan#approve()} makes one.
 *
 * @since 0.3.0
 */
public sealed interface ApprovedPlan
    permits Approval,
        Plan.Approved,
        MergePlan.Approved,
        PullRequestPlan.Approved,
        CommentPlan.Approved,
        OpeningPlan.Approved,
        BacklogPlan.Approved {
  /** Returns what was approved. */
  WritePlan plan();
}
