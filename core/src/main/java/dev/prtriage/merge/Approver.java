package dev.prtriage.merge;

import dev.prtriage.plan.Plan;
import org.jspecify.annotations.Nullable;

/**
 * Decides for a {@link Driver} what may be written. It is called on the driver's thread, and may
 * take as long as a person needs. What it throws reaches the driver's caller.
 */
@FunctionalInterface
public interface Approver {
  /** Returns the round's plan, changed as need be and approved; or null to approve nothing. */
  Plan.@Nullable Approved approve(Round round);

  /** Returns the merge of a head that is ready, approved; or null, the default, to stop there. */
  default MergePlan.@Nullable Approved approveMerge(MergePlan plan) {
    return null;
  }
}
