package dev.prtriage.model;

import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** A pull request to open, for a branch that has been pushed. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class NewPullRequest {
  NewPullRequest() {}

  /** Returns the repository to open it in, which also holds the branch. */
  public abstract RepoRef repo();

  /** Returns the branch that holds its commits. */
  public abstract String headBranch();

  /** Returns the branch to merge into; null for the repository's default branch. */
  public abstract @Nullable String baseBranch();

  /** Returns its title. */
  public abstract String title();

  /** Returns its description, in Markdown; "" by default. */
  @Value.Default
  public String description() {
    return "";
  }

  /** Returns whether to open it as a draft; false by default. */
  @Value.Default
  public boolean draft() {
    return false;
  }

  /** Refuses a blank branch or title. */
  @Value.Check
  void check() {
    if (headBranch().isBlank() || title().isBlank()) {
      throw new IllegalArgumentException(
          "A new pull request needs a branch and a title that are not blank.");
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

  /** Builds a {@link NewPullRequest}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableNewPullRequest.Builder {
    Builder() {}
  }
}
