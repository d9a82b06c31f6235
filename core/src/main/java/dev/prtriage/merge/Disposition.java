package dev.prtriage.merge;

import dev.prtriage.internal.text.WireNames;
import org.immutables.value.Value;

/** What became of one finding, or of one task, while a pull request was driven. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class Disposition {
  Disposition() {}

  /** Returns the finding's or the task's id. */
  public abstract String id();

  /** Returns its title. */
  public abstract String title();

  /** Returns what became of it. */
  public abstract Kind kind();

  /** Returns why, or for a fix, the commit. */
  public abstract String reason();

  /** What can become of a finding. */
  public enum Kind {
    /** A pushed commit fixes it. */
    FIXED,
    /** It was declined, with a reason. */
    DISMISSED,
    /** It was postponed. */
    DEFERRED,
    /** It got a reply that settles nothing. */
    REPLIED,
    /** It was left as it is, or the attempt failed. */
    SKIPPED;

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

  /** Builds a {@link Disposition}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableDisposition.Builder {
    Builder() {}
  }
}
