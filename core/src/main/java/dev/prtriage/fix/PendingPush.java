package dev.prtriage.fix;

import dev.prtriage.model.PullRequest;
import java.util.List;
import org.immutables.value.Value;

/**
 * Commits that are made, tested and about to be pushed.
 *
 * @see FixOptions.Builder#pushApprover
 * @since 0.2.0
 */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class PendingPush {
  PendingPush() {}

  /** Returns the pull request that the commits are for. */
  public abstract PullRequest pullRequest();

  /** Returns the branch that gets them: the pull request's, or a task's side branch. */
  public abstract String branch();

  /** Returns the first line of each commit's message, oldest first. */
  public abstract List<String> subjects();

  /**
   * Returns what they change, as a unified diff. For a merge of the base branch, it shows how the
   * conflicts were resolved.
   */
  public abstract String diff();

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Builds a {@link PendingPush}; each setter is named after its accessor. */
  public static final class Builder extends ImmutablePendingPush.Builder {
    Builder() {}
  }
}
