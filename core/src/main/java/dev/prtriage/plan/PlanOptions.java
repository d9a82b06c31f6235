package dev.prtriage.plan;

import org.immutables.value.Value;

/**
 * How a plan words its replies. {@code {note}} stands for the decision's text, and {@code {commit}}
 * for its commit.
 */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class PlanOptions {
  static final String COMMIT = "{commit}";
  static final String NOTE = "{note}";

  PlanOptions() {}

  /** Returns the reply for a fix. The default is "Fixed in {commit}. {note}". */
  @Value.Default
  public String fixedWording() {
    return "Fixed in {commit}. {note}";
  }

  /**
   * Returns the reply for a finding that the head no longer has. The default is "Already fixed as
   * of {commit}. {note}".
   */
  @Value.Default
  public String alreadyFixedWording() {
    return "Already fixed as of {commit}. {note}";
  }

  /** Returns the reply for a dismissal. The default is "Not changed: {note}". */
  @Value.Default
  public String dismissWording() {
    return "Not changed: {note}";
  }

  /** Returns the reply for a deferral. The default is "Deferred: {note}". */
  @Value.Default
  public String deferWording() {
    return "Deferred: {note}";
  }

  final String wordingOf(Decision.Kind kind) {
    return switch (kind) {
      case FIX, FIXED -> fixedWording();
      case DISMISS -> dismissWording();
      case DEFER -> deferWording();
      case REPLY, LEAVE, RESOLVE, UNRESOLVE -> NOTE;
    };
  }

  /** Returns the default wording. */
  public static PlanOptions defaults() {
    return builder().build();
  }

  /** Refuses blank wording, and a claim of a fix that names no commit. */
  @Value.Check
  void check() {
    if (!fixedWording().contains(COMMIT) || !alreadyFixedWording().contains(COMMIT)) {
      throw new IllegalArgumentException(
          "The wording for a fix must hold {commit}, so that the claim can be checked.");
    }
    if (dismissWording().isBlank() || deferWording().isBlank()) {
      throw new IllegalArgumentException(
          "A reply's wording cannot be blank. Use \"{note}\" for the decision's text alone.");
    }
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  public final Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link PlanOptions}; each setter is named after its accessor. */
  public static final class Builder extends ImmutablePlanOptions.Builder {
    Builder() {}
  }
}
