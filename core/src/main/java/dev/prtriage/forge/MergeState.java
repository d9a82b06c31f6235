package dev.prtriage.forge;

import dev.prtriage.model.PullRequest;
import dev.prtriage.model.SkippedSource;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.immutables.value.Value;

/** The forge's facts about merging a pull request, at one head. */
@Value.Immutable
@SuppressWarnings("exports")
public interface MergeState {
  /** Returns the pull request. */
  PullRequest pullRequest();

  /** Returns what the forge itself would do if asked to merge. */
  Gate gate();

  /** Returns the forge's own word for that, such as "BLOCKED", or "". */
  @Value.Default
  default String gateDetail() {
    return "";
  }

  /** Returns whether the branch conflicts with its base. */
  @Value.Default
  default boolean conflict() {
    return false;
  }

  /** Returns whether the base is known to have commits that the branch lacks. */
  @Value.Default
  default boolean behind() {
    return false;
  }

  /** Returns whether it waits in a merge queue, or is set to merge by itself. */
  @Value.Default
  default boolean queued() {
    return false;
  }

  /** Returns whether the forge wants every thread resolved first. */
  @Value.Default
  default boolean threadsMustBeResolved() {
    return false;
  }

  /** Returns when this head was pushed or, if later, left the draft state; the epoch if unknown. */
  @Value.Default
  default Instant reviewableSince() {
    return Instant.EPOCH;
  }

  /** Returns the head's checks. Earlier attempts of a check may be among them. */
  List<CheckRun> checks();

  /** Returns the names of the checks that the base branch requires, whether they started or not. */
  Set<String> requiredChecks();

  /** Returns the names of the checks that ran on the last checked commit before the head. */
  Set<String> earlierChecks();

  /** Returns whether the repository is known to run checks at all. */
  @Value.Default
  default boolean hasCi() {
    return false;
  }

  /** Returns who approved, who objects and who was asked. */
  @Value.Default
  default Approvals approvals() {
    return Approvals.builder().build();
  }

  /**
   * Returns the logins that put a thumb up on the description, and when. Some bots pass a change
   * so.
   */
  Map<String, Instant> thumbsUp();

  /**
   * Returns the logins that put eyes on the description, and when. Some bots show so that they are
   * at work.
   */
  Map<String, Instant> eyes();

  /** Returns what could not be read, such as "checks" or "approvals". */
  List<SkippedSource> skippedSources();

  /** What the forge would do if asked to merge. */
  enum Gate {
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
  static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  default Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link MergeState}; each setter is named after its accessor. */
  final class Builder extends ImmutableMergeState.Builder {
    Builder() {}
  }
}
