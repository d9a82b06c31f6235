package dev.prtriage.merge;

import dev.prtriage.fix.Checkout;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.internal.HandBuiltValueStyle;
import dev.prtriage.model.MergeMethod;
import dev.prtriage.model.PullRequest;
import dev.prtriage.plan.PlanOptions;
import dev.prtriage.result.FindingQuery;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Function;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** What a {@link Driver} may do, and when it gives up. With the defaults it writes nothing. */
@Value.Immutable
@HandBuiltValueStyle
@SuppressWarnings("exports")
public abstract class DriveOptions {
  DriveOptions() {}

  /** Returns who approves each round, push and merge. */
  @Value.Default
  public Approver approver() {
    return round -> null;
  }

  /** Returns whether routine fixes and replies are approved in advance. */
  @Value.Default
  public boolean automatic() {
    return false;
  }

  /** Returns what gives a checkout for fixes, or null if nothing is fixed. */
  public abstract @Nullable Function<PullRequest, Checkout> checkouts();

  /** Returns whether to ask for a new review after fixes. */
  @Value.Default
  public boolean askForReview() {
    return true;
  }

  /** Returns whether a draft may be marked ready. */
  @Value.Default
  public boolean markReady() {
    return false;
  }

  /** Returns whether a branch that is behind may be updated. */
  @Value.Default
  public boolean updateBranch() {
    return false;
  }

  /**
   * Returns whether a conflict with the base becomes a round.
   *
   * @since 0.3.0
   */
  @Value.Default
  public boolean resolveConflicts() {
    return false;
  }

  /** Returns whether the merge is approved in advance. */
  @Value.Default
  public boolean mergeWhenReady() {
    return false;
  }

  /**
   * Returns the {@linkplain #chosenMergeMethod() chosen method}, or else {@link MergeMethod#MERGE}.
   */
  @Value.Default
  public MergeMethod mergeMethod() {
    return MergeMethod.MERGE;
  }

  /**
   * Returns how to merge, or null for a method that the repository allows.
   *
   * @since 0.2.0
   */
  @Value.Default
  public @Nullable MergeMethod chosenMergeMethod() {
    return null;
  }

  /** Returns whether to delete the branch after the merge. */
  @Value.Default
  public boolean deleteBranch() {
    return false;
  }

  /** Returns the most rounds of fixes and replies. */
  @Value.Default
  public int maxRounds() {
    return 5;
  }

  /**
   * Returns which findings the rounds deal with.
   *
   * @since 0.3.0
   */
  @Value.Default
  public FindingQuery where() {
    return FindingQuery.ALL;
  }

  /** Returns how long to wait while nothing changes. */
  @Value.Default
  public Duration silenceLimit() {
    return Duration.ofHours(4);
  }

  /** Returns what counts against the merge. */
  @Value.Default
  public ReadinessOptions readiness() {
    return ReadinessOptions.defaults();
  }

  /** Returns the wording of replies. */
  @Value.Default
  public PlanOptions plan() {
    return PlanOptions.defaults();
  }

  /** Returns how fixes are made and replies are written. */
  @Value.Default
  public FixOptions fix() {
    return FixOptions.defaults();
  }

  /** Returns what gets the report after each step. */
  @Value.Default
  public Consumer<DriveReport> listener() {
    return report -> {};
  }

  /** Refuses settings that cannot work. */
  @Value.Check
  void check() {
    if (maxRounds() < 1 || silenceLimit().isNegative()) {
      throw new IllegalArgumentException(
          "The number of rounds must be at least 1, and the silence limit zero or more.");
    }
    if (!fix().push() || fix().commits() == FixOptions.Commits.NONE) {
      throw new IllegalArgumentException(
          "A driver's fixes must be committed and pushed, or no reviewer sees them. To keep them local, fix without driving.");
    }
  }

  /** Returns the defaults. */
  public static DriveOptions defaults() {
    return builder().build();
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  public final Builder toBuilder() {
    Builder builder = new Builder();
    builder.values.from(this);
    return builder;
  }

  /** Builds a {@link DriveOptions}. */
  public static final class Builder {
    private final ImmutableDriveOptions.Builder values = new ImmutableDriveOptions.Builder();

    private Builder() {}

    /** Sets who approves each round, and the merge. The default approves nothing. */
    public Builder approver(Approver approver) {
      values.approver(approver);
      return this;
    }

    /**
     * Sets whether routine fixes and replies are approved in advance; false by default. The
     * approver then sees only rounds with {@linkplain Round#questions() questions} or {@linkplain
     * Round#failedChecks() checks without a task}, and if it approves nothing, the routine part
     * goes ahead.
     */
    public Builder automatic(boolean automatic) {
      values.automatic(automatic);
      return this;
    }

    /**
     * Sets what gives a clean checkout at the pull request's head, for each round with a fix. If
     * null, the default, nothing is fixed.
     */
    public Builder checkouts(@Nullable Function<PullRequest, Checkout> checkouts) {
      values.checkouts(checkouts);
      return this;
    }

    /**
     * Sets whether an approved round also asks for a new review from those whose findings it fixed;
     * true by default.
     */
    public Builder askForReview(boolean askForReview) {
      values.askForReview(askForReview);
      return this;
    }

    /** Sets whether to take a draft out of that state once its checks pass; false by default. */
    public Builder markReady(boolean markReady) {
      values.markReady(markReady);
      return this;
    }

    /**
     * Sets whether to update a branch that is behind; false by default. GitHub merges the base into
     * it, and GitLab rebases it.
     */
    public Builder updateBranch(boolean updateBranch) {
      values.updateBranch(updateBranch);
      return this;
    }

    /**
     * Sets whether a conflict gets a round of its own, in which the fixer {@linkplain
     * dev.prtriage.plan.Task#resolveConflicts() resolves it}; false by default. It needs {@link
     * #checkouts}.
     *
     * @since 0.3.0
     */
    public Builder resolveConflicts(boolean resolveConflicts) {
      values.resolveConflicts(resolveConflicts);
      return this;
    }

    /**
     * Sets whether the merge of whichever head is found ready is approved in advance; false by
     * default.
     */
    public Builder mergeWhenReady(boolean mergeWhenReady) {
      values.mergeWhenReady(mergeWhenReady);
      return this;
    }

    /** Sets how to merge. The default is a method that the repository allows. */
    public Builder mergeMethod(MergeMethod mergeMethod) {
      values.mergeMethod(mergeMethod).chosenMergeMethod(mergeMethod);
      return this;
    }

    /** Sets whether to delete the branch after the merge; false by default. */
    public Builder deleteBranch(boolean deleteBranch) {
      values.deleteBranch(deleteBranch);
      return this;
    }

    /** Sets the most rounds of fixes and replies; 5 by default. */
    public Builder maxRounds(int maxRounds) {
      values.maxRounds(maxRounds);
      return this;
    }

    /**
     * Sets which findings the rounds deal with; all by default. The others still block the merge.
     *
     * @since 0.3.0
     */
    public Builder where(FindingQuery query) {
      values.where(query);
      return this;
    }

    /** Sets how long to wait while nothing changes; 4 hours by default. */
    public Builder silenceLimit(Duration silenceLimit) {
      values.silenceLimit(silenceLimit);
      return this;
    }

    /** Sets what counts against the merge. */
    public Builder readiness(ReadinessOptions readiness) {
      values.readiness(readiness);
      return this;
    }

    /** Sets the wording of replies. */
    public Builder plan(PlanOptions plan) {
      values.plan(plan);
      return this;
    }

    /** Sets how fixes are made and, in its apply options, how replies are written. */
    public Builder fix(FixOptions fix) {
      values.fix(fix);
      return this;
    }

    /**
     * Sets what gets the report so far after each step, on the driver's thread. What it throws
     * reaches the driver's caller.
     */
    public Builder listener(Consumer<DriveReport> listener) {
      values.listener(listener);
      return this;
    }

    /**
     * Returns the value.
     *
     * @throws IllegalArgumentException if the settings cannot work, saying why
     */
    public DriveOptions build() {
      return values.build();
    }
  }
}
