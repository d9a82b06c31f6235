package dev.prtriage.model;

import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** Which of a repository's pull requests to list. All the conditions that are set must hold. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class PullRequestQuery {
  PullRequestQuery() {}

  /** Returns the state to list; open by default. */
  @Value.Default
  public PullRequest.Lifecycle state() {
    return PullRequest.Lifecycle.OPEN;
  }

  /** Returns the branch that holds their commits, in this repository or a fork; null for any. */
  public abstract @Nullable String headBranch();

  /** Returns the branch that they merge into; null for any. */
  public abstract @Nullable String baseBranch();

  /**
   * Returns the login of whoever opened them, or {@code @me} for the token's account; null for
   * anyone.
   */
  public abstract @Nullable String author();

  /**
   * Returns words to look for in the title and description, never read as search syntax; null for
   * any.
   */
  public abstract @Nullable String text();

  /** Returns whether to list only those that wait for a review by the token's account. */
  @Value.Default
  public boolean awaitingMyReview() {
    return false;
  }

  /** Returns the most to list; 100 by default. */
  @Value.Default
  public int limit() {
    return 100;
  }

  /** Refuses a query that no forge can answer. */
  @Value.Check
  void check() {
    if (limit() < 1) {
      throw new IllegalArgumentException(
          "A query's limit must be at least 1, not " + limit() + ".");
    }
    if (state() == PullRequest.Lifecycle.UNKNOWN) {
      throw new IllegalArgumentException("A query's state must be open, closed or merged.");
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

  /** Builds a {@link PullRequestQuery}; each setter is named after its accessor. */
  public static final class Builder extends ImmutablePullRequestQuery.Builder {
    Builder() {}
  }
}
