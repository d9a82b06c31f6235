package dev.prtriage.snapshot;

import dev.prtriage.internal.text.WireNames;
import java.util.List;
import org.immutables.value.Value;

/** A comment with its replies, which the forge lets people resolve. */
@Value.Immutable
@SuppressWarnings("exports")
public interface ReviewThread {
  /** Returns the forge's id, or "" where the source does not show it. */
  @Value.Default
  default String id() {
    return "";
  }

  /** Returns whether it is resolved on the forge. */
  @Value.Default
  default Resolution resolution() {
    return Resolution.UNRESOLVED;
  }

  /** Returns the comment that opened it. */
  Comment root();

  /** Returns the replies, oldest first. */
  List<Comment> replies();

  /** Whether a thread is resolved. */
  enum Resolution {
    /** Resolved. */
    RESOLVED,
    /** Not resolved. */
    UNRESOLVED,
    /** The source does not show it; the thread counts as open. */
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

  /** Builds a {@link ReviewThread}; each setter is named after its accessor. */
  final class Builder extends ImmutableReviewThread.Builder {
    Builder() {}
  }
}
