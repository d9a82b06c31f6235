package dev.prtriage.model;

import dev.prtriage.internal.text.WireNames;
import java.time.Instant;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** What one reviewer last said about its own review. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class ReviewerStatus {
  ReviewerStatus() {}

  /** Returns the name, as in {@link Finding#reviewer()}. */
  public abstract String reviewer();

  /** Returns how its latest review went. */
  public abstract Kind kind();

  /** Returns more for a person, such as "quota reached", or "". */
  @Value.Default
  public String detail() {
    return "";
  }

  /** Returns the commit, perhaps abbreviated, that this is about; null if unknown. */
  public abstract @Nullable String commit();

  /** Returns when the reviewer said so, or null if unknown. */
  public abstract @Nullable Instant at();

  /** How a review went. */
  public enum Kind {
    /** It reviewed, and had findings. */
    REVIEWED,
    /** It reviewed, and says that it found nothing. */
    FOUND_NOTHING,
    /** It is still at work. */
    PENDING,
    /** It hit a quota, skipped the change or failed. Waiting will not help. */
    DID_NOT_REVIEW,
    /** A wait for it ended without an answer. */
    TIMED_OUT,
    /** It posted something, but nothing that tells how its review went. */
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

  /** Builds a {@link ReviewerStatus}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableReviewerStatus.Builder {
    Builder() {}
  }
}
