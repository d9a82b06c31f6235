package dev.prtriage.forge;

import dev.prtriage.model.RepoRef;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** A pull request to open, for a branch that has been pushed. */
@Value.Immutable
@SuppressWarnings("exports")
public interface NewPullRequest {
  /** Returns the repository to open it in, which also holds the branch. */
  RepoRef repo();

  /** Returns the branch that holds its commits. */
  String headBranch();

  /** Returns the branch to merge into; null for the repository's default branch. */
  @Nullable String baseBranch();

  /** Returns its title. */
  String title();

  /** Returns its description, in Markdown; "" by default. */
  @Value.Default
  default String description() {
    return "";
  }

  /** Returns whether to open it as a draft; false by default. */
  @Value.Default
  default boolean draft() {
    return false;
  }

  /** Refuses a blank branch or title. Building calls this. */
  @Value.Check
  default void check() {
    if (headBranch().isBlank() || title().isBlank()) {
      throw new IllegalArgumentException(
          "A new pull request needs a branch and a title that are not blank.");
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

  /** Builds a {@link NewPullRequest}; each setter is named after its accessor. */
  final class Builder extends ImmutableNewPullRequest.Builder {
    Builder() {}
  }
}
