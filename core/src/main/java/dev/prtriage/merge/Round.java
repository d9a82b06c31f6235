package dev.prtriage.merge;

import dev.prtriage.model.Finding;
import dev.prtriage.plan.Plan;
import dev.prtriage.result.TriageResult;
import java.util.List;
import org.immutables.value.Value;

/** All that an {@link Approver} needs for one round of fixes and replies. */
@Value.Immutable
@SuppressWarnings("exports")
public interface Round {
  /** Returns its number, from 1. */
  int number();

  /** Returns the triage that the plan comes from. */
  TriageResult result();

  /**
   * Returns the proposal. It has one task for each kind of failed check that points at the pull
   * request's files.
   */
  Plan plan();

  /**
   * Returns the findings that need a person: the undecided, the critical and those out of scope.
   */
  List<Finding> questions();

  /**
   * Returns the failed checks for which the plan has no task. Add one, or see to them elsewhere.
   */
  List<FailedCheck> failedChecks();

  /** Returns an empty builder. */
  static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  default Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link Round}; each setter is named after its accessor. */
  final class Builder extends ImmutableRound.Builder {
    Builder() {}
  }
}
