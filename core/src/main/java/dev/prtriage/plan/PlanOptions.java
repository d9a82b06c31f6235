package dev.prtriage.plan;

import org.immutables.value.Value;

/**
 * How a plan words its replies. {@code {note}} stands for the decision's text, and {@code {commit}}
 * for its commit.
 */
@Value.Immutable
@SuppressWarnings("exports")
public interface PlanOptions {
  /** Returns the reply for a fix. The default is "Fixed in {commit}. {note}". */
  @Value.Default
  default String fixedWording() {
    return "Fixed in {commit}. {note}";
  }

  /**
   * Returns the reply for a finding that the head no longer has. The default is "Already fixed as
   * of {commit}. {note}".
   */
  @Value.Default
  default String alreadyFixedWording() {
    return "Already fixed as of {commit}. {note}";
  }

  /** Returns the reply for a dismissal. The default is "Not changed: {note}". */
  @Value.Default
  default String dismissWording() {
    return "Not changed: {note}";
  }

  /** Returns the reply for a deferral. The default is "Deferred: {note}". */
  @Value.Default
  default String deferWording() {
    return "Deferred: {note}";
  }

  /** Returns the default wording. */
  static PlanOptions defaults() {
    return builder().build();
  }

  /** Refuses blank wording, and a claim of a fix that names no commit. Building calls this. */
  @Value.Check
  default void check() {
    if (!fixedWording().contains(Wording.COMMIT)
        || !alreadyFixedWording().contains(Wording.COMMIT)) {
      throw new IllegalArgumentException(
          "The wording for a fix must hold {commit}, so that the claim can be checked.");
    }
    if (dismissWording().isBlank() || deferWording().isBlank()) {
      throw new IllegalArgumentException(
          "A reply's wording cannot be blank. Use \"{note}\" for the decision's text alone.");
    }
  }

  /** Returns an empty builder. */
  static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  default Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link PlanOptions}; each setter is named after its accessor. */
  final class Builder extends ImmutablePlanOptions.Builder {
    Builder() {}
  }
}
