package dev.prtriage.model;

import dev.prtriage.internal.text.WireNames;
import org.immutables.value.Value;

/** The comment that a finding was read from. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class Source {
  Source() {}

  /** Returns where the comment stands. */
  public abstract Kind kind();

  /** Returns the forge's numeric id of the thread's first comment, the review or the note. */
  public abstract String commentId();

  /** Returns the forge's id of the thread, or "" if there is no thread or its id is unknown. */
  @Value.Default
  public String threadId() {
    return "";
  }

  /** Returns the comment's web address, or "" if unknown. */
  @Value.Default
  public String url() {
    return "";
  }

  /** The three places that hold feedback. */
  public enum Kind {
    /** A thread, which can be answered and resolved. */
    THREAD,
    /** The body of a review. */
    REVIEW,
    /** A comment on the pull request as a whole. */
    CONVERSATION;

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

  /** Builds a {@link Source}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableSource.Builder {
    Builder() {}
  }
}
