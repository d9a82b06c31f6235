package dev.prtriage.snapshot;

import dev.prtriage.internal.text.WireNames;
import dev.prtriage.model.Source;
import java.time.Instant;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** A comment in a thread, the body of a review, or a comment in the conversation. */
@Value.Immutable
@SuppressWarnings("exports")
public interface Comment {
  /** Returns the forge's numeric id. It is unique within one {@link #kind()}. */
  String id();

  /** Returns where it stands. */
  Source.Kind kind();

  /** Returns who wrote it. */
  Author author();

  /** Returns its Markdown. */
  String body();

  /** Returns its web address, or "". */
  @Value.Default
  default String url() {
    return "";
  }

  /** Returns when it was posted; the epoch if unknown. */
  @Value.Default
  default Instant createdAt() {
    return Instant.EPOCH;
  }

  /** Returns when it was last edited, or null if never or unknown. */
  @Nullable Instant editedAt();

  /** Returns whether the forge says that the token's own account wrote it. */
  @Value.Default
  default boolean byViewer() {
    return false;
  }

  /** Returns its place in the diff. Only the first comment of an inline thread has one. */
  @Nullable Anchor anchor();

  /** Returns the commit that its author was looking at, or null if unknown. */
  @Nullable String commit();

  /** Returns the id of the review that an inline comment was sent with, or null. */
  @Nullable String reviewId();

  /** Returns what a review concluded; null for other kinds. */
  @Nullable ReviewState reviewState();

  /** Returns whether the forge shows it collapsed. */
  @Value.Default
  default boolean minimized() {
    return false;
  }

  /** Returns whether only project members may see it. It must never be quoted in public. */
  @Value.Default
  default boolean internal() {
    return false;
  }

  /** Returns what its adapter needs to address it again. Opaque to everyone else. */
  @Value.Default
  default String handle() {
    return "";
  }

  /** What a review concluded. Unsent reviews are never read. */
  enum ReviewState {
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
  static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  default Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link Comment}; each setter is named after its accessor. */
  final class Builder extends ImmutableComment.Builder {
    Builder() {}
  }
}
