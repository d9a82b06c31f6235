package dev.prtriage.merge;

import dev.prtriage.model.Finding;
import dev.prtriage.plan.Plan;
import dev.prtriage.result.TriageResult;
import java.util.List;
import org.immutables.value.Value;

/** All that an {@link Approver} needs for one round of fixes and replies. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class Round {
  Round() {}

  /** Returns its number, from 1. */
  public abstract int number();

  /** Returns the triage that the plan comes from. */
  public abstract TriageResult result();

  /**
   * Returns the proposal. It has one task for each kind of failed check that points at the pull
   * request's files.
   */
  public abstract Plan plan();

  /**
   * Returns the findings that need a person: the undecided, the critical and those out of scope.
   */
  public abstract List<Finding> questions();

  /**
   * Returns the failed checks for which the plan has no task. Add one, or see to them elsewhere.
   */
  public abstract List<FailedCheck> failedChecks();

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  public final Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link Round}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableRound.Builder {
    Builder() {}
  }
}
