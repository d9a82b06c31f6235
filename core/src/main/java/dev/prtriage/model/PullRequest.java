package dev.prtriage.model;

import dev.prtriage.internal.text.WireNames;
import org.immutables.value.Value;

/** A pull request, or a GitLab merge request, as it was read. Unknown text is "". */
@Value.Immutable
@SuppressWarnings("exports")
public interface PullRequest {
  /** Returns its reference, with the host and the repository's current name. */
  PrRef ref();

  /** Returns its web address. */
  @Value.Default
  default String url() {
    return "";
  }

  /** Returns its title. */
  @Value.Default
  default String title() {
    return "";
  }

  /** Returns its description, in Markdown. */
  @Value.Default
  default String description() {
    return "";
  }

  /** Returns the login of whoever opened it. */
  @Value.Default
  default String author() {
    return "";
  }

  /** Returns whether it is open, closed or merged. */
  @Value.Default
  default Lifecycle state() {
    return Lifecycle.UNKNOWN;
  }

  /** Returns whether it is a draft. */
  @Value.Default
  default boolean draft() {
    return false;
  }

  /** Returns its newest commit. */
  @Value.Default
  default String headSha() {
    return "";
  }

  /** Returns the branch that holds its commits. */
  @Value.Default
  default String headBranch() {
    return "";
  }

  /** Returns a commit of the branch that it merges into. */
  @Value.Default
  default String baseSha() {
    return "";
  }

  /** Returns the branch that it merges into. */
  @Value.Default
  default String baseBranch() {
    return "";
  }

  /** Returns whether its branch is in another repository. */
  @Value.Default
  default boolean fromFork() {
    return false;
  }

  /** Returns what its adapter needs to address it again. Opaque to everyone else. */
  @Value.Default
  default String handle() {
    return "";
  }

  /** Whether a pull request is open, closed or merged. */
  enum Lifecycle {
    /** Open. */
    OPEN,
    /** Closed without merging. */
    CLOSED,
    /** Merged. */
    MERGED,
    /** It was not read. */
    UNKNOWN;

    /** Returns the name used in JSON and in views. */
    @Override
    public String toString() {
      return WireNames.of(this);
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

  /** Builds a {@link PullRequest}; each setter is named after its accessor. */
  final class Builder extends ImmutablePullRequest.Builder {
    Builder() {}
  }
}
