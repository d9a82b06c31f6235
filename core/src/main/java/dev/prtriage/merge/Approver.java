package dev.prtriage.merge;

import dev.prtriage.fix.PendingPush;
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

  /**
   * Returns whether a round's commits, which are made and tested, may be pushed. The default
   * agrees, since the round was approved. After a refusal they stay local and get no reply, and the
   * driver stops with {@link StopReason#NEEDS_PERSON}. It is asked in automatic rounds too.
   *
   * @since 0.2.0
   */
  default boolean approvePush(PendingPush push) {
    return true;
  }

  /** Returns the merge of a head that is ready, approved; or null, the default, to stop there. */
  default MergePlan.@Nullable Approved approveMerge(MergePlan plan) {
    return null;
  }
}
