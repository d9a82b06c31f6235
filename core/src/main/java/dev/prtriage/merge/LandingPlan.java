package dev.prtriage.merge;

import dev.prtriage.fix.Checkout;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.plan.WritePlan;

/**
 * A proposal to land a fork's pull request that cannot be pushed to. It and our fixes become one
 * commit on the base branch, which credits its authors; then it is closed with a link. Applying it
 * judges readiness as a merge does, except that a finding which one of our commits fixes does not
 * block. Get one from {@code client.checkout(checkout).proposeLanding}.
 *
 * @param readiness the report that names the head, and the options to judge it by
 * @param commit the full id of the last of our fixes, on top of that head
 * @param options how the result is screened, tested and signed off
 * @since 0.3.0
 */
public record LandingPlan(Readiness readiness, Checkout checkout, String commit, FixOptions options)
    implements WritePlan {
  /**
   * Checks the plan.
   *
   * @throws IllegalStateException if no head was checked, or the branch is not a fork's
   */
  public LandingPlan {
    if (!MergePlan.propose(readiness).readiness().pullRequest().fromFork()) {
      throw new IllegalStateException(
          "Its branch is in the repository itself. Push the fixes to it, and merge it.");
    }
  }
}
