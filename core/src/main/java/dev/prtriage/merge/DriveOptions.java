package dev.prtriage.merge;

import dev.prtriage.fix.Checkout;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.forge.MergeMethod;
import dev.prtriage.model.PullRequest;
import dev.prtriage.plan.PlanOptions;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Function;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** What a {@link Driver} may do, and when it gives up. With the defaults it writes nothing. */
@Value.Immutable
@SuppressWarnings("exports")
public interface DriveOptions {
  /** Returns who approves each round, and the merge. The default approves nothing. */
  @Value.Default
  default Approver approver() {
    return round -> null;
  }

  /**
   * Returns whether routine fixes and replies are approved in advance; false by default. The
   * approver then sees only rounds with {@linkplain Round#questions() questions} or {@linkplain
   * Round#failedChecks() checks without a task}, and if it approves nothing, the routine part goes
   * ahead.
   */
  @Value.Default
  default boolean automatic() {
    return false;
  }

  /**
   * Returns what gives a clean checkout at the pull request's head, for each round with a fix. If
   * null, the default, nothing is fixed.
   */
  @Nullable Function<PullRequest, Checkout> checkouts();

  /**
   * Returns whether an approved round also asks for a new review from those whose findings it
   * fixed; true by default.
   */
  @Value.Default
  default boolean askForReview() {
    return true;
  }

  /** Returns whether to take a draft out of that state once its checks pass; false by default. */
  @Value.Default
  default boolean markReady() {
    return false;
  }

  /**
   * Returns whether to update a branch that is behind; false by default. GitHub merges the base
   * into it, and GitLab rebases it.
   */
  @Value.Default
  default boolean updateBranch() {
    return false;
  }

  /**
   * Returns whether the merge of whichever head is found ready is approved in advance; false by
   * default.
   */
  @Value.Default
  default boolean mergeWhenReady() {
    return false;
  }

  /** Returns how to merge; {@link MergeMethod#MERGE} by default. */
  @Value.Default
  default MergeMethod mergeMethod() {
    return MergeMethod.MERGE;
  }

  /** Returns whether to delete the branch after the merge; false by default. */
  @Value.Default
  default boolean deleteBranch() {
    return false;
  }

  /** Returns the most rounds of fixes and replies; 5 by default. */
  @Value.Default
  default int maxRounds() {
    return 5;
  }

  /** Returns how long to wait while nothing changes; 4 hours by default. */
  @Value.Default
  default Duration silenceLimit() {
    return Duration.ofHours(4);
  }

  /** Returns what counts against the merge. */
  @Value.Default
  default ReadinessOptions readiness() {
    return ReadinessOptions.defaults();
  }

  /** Returns the wording of replies. */
  @Value.Default
  default PlanOptions plan() {
    return PlanOptions.defaults();
  }

  /** Returns how fixes are made and, in its apply options, how replies are written. */
  @Value.Default
  default FixOptions fix() {
    return FixOptions.defaults();
  }

  /**
   * Returns what gets the report so far after each step, on the driver's thread. What it throws
   * reaches the driver's caller.
   */
  @Value.Default
  default Consumer<DriveReport> listener() {
    return report -> {};
  }

  /** Refuses settings that cannot work. Building calls this. */
  @Value.Check
  default void check() {
    if (maxRounds() < 1 || silenceLimit().isNegative()) {
      throw new IllegalArgumentException(
          "maxRounds must be at least 1, and silenceLimit zero or more.");
    }
    if (!fix().push() || fix().commits() == FixOptions.Commits.NONE) {
      throw new IllegalArgumentException(
          "A driver's fixes must be committed and pushed, or no reviewer sees them. To keep them local, use client.fix.");
    }
  }

  /** Returns the defaults. */
  static DriveOptions defaults() {
    return builder().build();
  }

  /** Returns an empty builder. */
  static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  default Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link DriveOptions}; each setter is named after its accessor. */
  final class Builder extends ImmutableDriveOptions.Builder {
    Builder() {}
  }
}
