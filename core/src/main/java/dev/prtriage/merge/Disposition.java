package dev.prtriage.merge;

import dev.prtriage.internal.text.WireNames;
import org.immutables.value.Value;

/** What became of one finding, or of one task, while a pull request was driven. */
@Value.Immutable
@SuppressWarnings("exports")
public interface Disposition {
  /** Returns the finding's or the task's id. */
  String id();

  /** Returns its title. */
  String title();

  /** Returns what became of it. */
  Kind kind();

  /** Returns why, or for a fix, the commit. */
  String reason();

  /** What can become of a finding. */
  enum Kind {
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
  static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  default Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link Disposition}; each setter is named after its accessor. */
  final class Builder extends ImmutableDisposition.Builder {
    Builder() {}
  }
}
