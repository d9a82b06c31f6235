package dev.prtriage.forge;

import dev.prtriage.model.Approvals;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.SkippedSource;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The forge's facts about merging a pull request, at one head. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class MergeState {
  MergeState() {}

  /** Returns the pull request. */
  public abstract PullRequest pullRequest();

  /** Returns what the forge itself would do if asked to merge. */
  public abstract Gate gate();

  /** Returns the forge's own word for that, such as "BLOCKED", or "". */
  @Value.Default
  public String gateDetail() {
    return "";
  }

  /** Returns whether the branch conflicts with its base. */
  @Value.Default
  public boolean conflict() {
    return false;
  }

  /** Returns whether the base is known to have commits that the branch lacks. */
  @Value.Default
  public boolean behind() {
    return false;
  }

  /** Returns whether it waits in a merge queue or train. Armed auto-merge is not that. */
  @Value.Default
  public boolean queued() {
    return false;
  }

  /**
   * Returns why this head was taken out of the merge queue or train, perhaps as ""; null if it was
   * not, or if a person took it out.
   *
   * @since 0.2.0
   */
  @Value.Default
  public @Nullable String queueRemoval() {
    return null;
  }

  /**
   * Returns whether the forge will merge it by itself, as soon as its own rules allow.
   *
   * @since 0.3.0
   */
  @Value.Default
  public boolean autoMerge() {
    return false;
  }

  /**
   * Returns the names of the pull request's labels.
   *
   * @since 0.3.0
   */
  @Value.Default
  public List<String> labels() {
    return List.of();
  }

  /**
   * Returns the pull request that merged the base branch, if that is the only merged one from that
   * branch and the branch has not moved since. It is null otherwise, and for the default branch.
   *
   * @since 0.3.0
   */
  @Value.Default
  public @Nullable PrRef mergedBase() {
    return null;
  }

  /** Returns whether the forge wants every thread resolved first. */
  @Value.Default
  public boolean threadsMustBeResolved() {
    return false;
  }

  /** Returns when this head was pushed or, if later, left the draft state; the epoch if unknown. */
  @Value.Default
  public Instant reviewableSince() {
    return Instant.EPOCH;
  }

  /** Returns the head's checks. Earlier attempts of a check may be among them. */
  public abstract List<CheckRun> checks();

  /** Returns the names of the checks that the base branch requires, whether they started or not. */
  public abstract Set<String> requiredChecks();

  /** Returns the names of the checks that ran on the last checked commit before the head. */
  public abstract Set<String> earlierChecks();

  /** Returns whether the repository is known to run checks at all. */
  @Value.Default
  public boolean hasCi() {
    return false;
  }

  /** Returns who approved, who objects and who was asked; null if that was not read. */
  public abstract @Nullable Approvals approvals();

  /**
   * Returns the logins that put a thumb up on the description, and when. Some bots pass a change
   * so.
   */
  public abstract Map<String, Instant> thumbsUp();

  /**
   * Returns the logins that put eyes on the description, and when. Some bots show so that they are
   * at work.
   */
  public abstract Map<String, Instant> eyes();

  /** Returns what could not be read, such as "checks" or "approvals". */
  public abstract List<SkippedSource> skippedSources();

  /** What the forge would do if asked to merge. */
  public enum Gate {
    /** It would merge. That does not mean that the checks pass. */
    OPEN,
    /** It would refuse, because the branch is behind its base. */
    BEHIND,
    /** It would refuse for another reason, which may hide more. */
    BLOCKED,
    /** It has not worked that out yet. */
    COMPUTING
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  public final Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link MergeState}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableMergeState.Builder {
    Builder() {}
  }
}
