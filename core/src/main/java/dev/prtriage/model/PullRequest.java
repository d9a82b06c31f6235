package dev.prtriage.model;

import dev.prtriage.internal.text.WireNames;
import org.immutables.value.Value;

/** A pull request, or a GitLab merge request, as it was read. Unknown text is "". */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class PullRequest {
  PullRequest() {}

  /** Returns its reference, with the host and the repository's current name. */
  public abstract PrRef ref();

  /** Returns its web address. */
  @Value.Default
  public String url() {
    return "";
  }

  /** Returns its title. */
  @Value.Default
  public String title() {
    return "";
  }

  /** Returns its description, in Markdown. */
  @Value.Default
  public String description() {
    return "";
  }

  /** Returns the login of whoever opened it. */
  @Value.Default
  public String author() {
    return "";
  }

  /** Returns whether it is open, closed or merged. */
  @Value.Default
  public Lifecycle state() {
    return Lifecycle.UNKNOWN;
  }

  /** Returns whether it is a draft. */
  @Value.Default
  public boolean draft() {
    return false;
  }

  /** Returns its newest commit. */
  @Value.Default
  public String headSha() {
    return "";
  }

  /** Returns the branch that holds its commits. */
  @Value.Default
  public String headBranch() {
    return "";
  }

  /** Returns a commit of the branch that it merges into. */
  @Value.Default
  public String baseSha() {
    return "";
  }

  /** Returns the branch that it merges into. */
  @Value.Default
  public String baseBranch() {
    return "";
  }

  /** Returns whether its branch is in another repository. */
  @Value.Default
  public boolean fromFork() {
    return false;
  }

  /** Returns what its adapter needs to address it again. Opaque to everyone else. */
  @Value.Default
  public String handle() {
    return "";
  }

  /** Whether a pull request is open, closed or merged. */
  public enum Lifecycle {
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
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  public final Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link PullRequest}; each setter is named after its accessor. */
  public static final class Builder extends ImmutablePullRequest.Builder {
    Builder() {}
  }
}
