package dev.prtriage.snapshot;

import dev.prtriage.internal.text.WireNames;
import java.util.List;
import org.immutables.value.Value;

/** A comment with its replies, which the forge lets people resolve. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class ReviewThread {
  ReviewThread() {}

  /**
   * Returns the forge's id, or "" where the source does not show it or the forge's API cannot
   * resolve it. An answer then closes its finding.
   */
  @Value.Default
  public String id() {
    return "";
  }

  /** Returns whether it is resolved on the forge. */
  @Value.Default
  public Resolution resolution() {
    return Resolution.UNRESOLVED;
  }

  /** Returns the comment that opened it. */
  public abstract Comment root();

  /** Returns the replies, oldest first. */
  public abstract List<Comment> replies();

  /** Whether a thread is resolved. */
  public enum Resolution {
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
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  public final Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link ReviewThread}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableReviewThread.Builder {
    Builder() {}
  }
}
