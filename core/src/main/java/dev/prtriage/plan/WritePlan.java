package dev.prtriage.plan;

/**
 * A proposal to write to a forge, of any kind. The client's {@code dryRun} shows what it would
 * write, and its {@code apply} takes only what {@link #approve()} returns. Only this library
 * implements it, and a later release may add kinds.
 *
 * @since 0.3.0
 */
public interface WritePlan {
  /** Returns the plan in the only form that is carried out. */
  ApprovedPlan approve();
}
