package dev.prtriage.snapshot;

import dev.prtriage.internal.text.WireNames;
import dev.prtriage.model.Source;
import java.time.Instant;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** A comment in a thread, the body of a review, or a comment in the conversation. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class Comment {
  Comment() {}

  /** Returns the forge's numeric id. It is unique within one {@link #kind()}. */
  public abstract String id();

  /** Returns where it stands. */
  public abstract Source.Kind kind();

  /** Returns who wrote it. */
  public abstract Author author();

  /** Returns its Markdown. */
  public abstract String body();

  /** Returns its web address, or "". */
  @Value.Default
  public String url() {
    return "";
  }

  /** Returns when it was posted; the epoch if unknown. */
  @Value.Default
  public Instant createdAt() {
    return Instant.EPOCH;
  }

  /** Returns when it was last edited, or null if never or unknown. */
  public abstract @Nullable Instant editedAt();

  /**
   * Returns when the forge last touched it, where that may also be a reaction or a resolved thread;
   * null if never, or if {@link #editedAt()} tells. It was not edited after this time.
   *
   * @since 0.2.0
   */
  @Value.Default
  public @Nullable Instant updatedAt() {
    return null;
  }

  /** Returns whether the forge says that the token's own account wrote it. */
  @Value.Default
  public boolean byViewer() {
    return false;
  }

  /**
   * Returns its place in the diff. Only an inline thread's first comment and a comment on a
   * commit's file have one.
   */
  public abstract @Nullable Anchor anchor();

  /** Returns the commit that its author was looking at, or null if unknown. */
  public abstract @Nullable String commit();

  /** Returns the id of the review that an inline comment was sent with, or null. */
  public abstract @Nullable String reviewId();

  /** Returns what a review concluded; null for other kinds. */
  public abstract @Nullable ReviewState reviewState();

  /** Returns whether the forge shows it collapsed. */
  @Value.Default
  public boolean minimized() {
    return false;
  }

  /** Returns whether only project members may see it. It must never be quoted in public. */
  @Value.Default
  public boolean internal() {
    return false;
  }

  /** Returns what its adapter needs to address it again. Opaque to everyone else. */
  @Value.Default
  public String handle() {
    return "";
  }

  /** What a review concluded. Unsent reviews are never read. */
  public enum ReviewState {
    /** No verdict. */
    COMMENTED,
    /** Approved. */
    APPROVED,
    /** Changes requested. */
    CHANGES_REQUESTED,
    /** Its verdict was set aside by a maintainer. */
    DISMISSED;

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

  /** Builds a {@link Comment}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableComment.Builder {
    Builder() {}
  }
}
