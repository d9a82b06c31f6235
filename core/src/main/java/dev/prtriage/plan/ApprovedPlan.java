package dev.prtriage.plan;

/**
 * A plan that its caller has approved. Only {@link WritePlan#approve()} makes one.
 *
 * @since 0.3.0
 */
public interface ApprovedPlan {
  /** Returns what was approved. */
  WritePlan plan();
}
