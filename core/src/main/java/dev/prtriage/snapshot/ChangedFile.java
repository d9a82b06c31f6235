package dev.prtriage.snapshot;

import dev.prtriage.internal.text.WireNames;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** A file that a pull request changes. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class ChangedFile {
  ChangedFile() {}

  /** Returns its path at head; for a removed file, the path that it had. */
  public abstract String path();

  /** Returns its path on the base branch if it was renamed, else null. */
  public abstract @Nullable String previousPath();

  /** Returns what happened to it. */
  public abstract Kind kind();

  /** Returns its unified diff from the first {@code @@}; null if binary or too large. */
  public abstract @Nullable String patch();

  /**
   * Returns how many lines it gains, or null if they were not counted. A snapshot does not keep it.
   *
   * @since 0.3.0
   */
  @Value.Auxiliary
  @Value.Default
  public @Nullable Integer additions() {
    return null;
  }

  /**
   * Returns how many lines it loses, or null if they were not counted. A snapshot does not keep it.
   *
   * @since 0.3.0
   */
  @Value.Auxiliary
  @Value.Default
  public @Nullable Integer deletions() {
    return null;
  }

  /** What happened to a file. */
  public enum Kind {
    /** New. */
    ADDED,
    /** Edited. */
    MODIFIED,
    /** Moved, and perhaps edited. */
    RENAMED,
    /** Deleted. */
    REMOVED;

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

  /** Builds a {@link ChangedFile}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableChangedFile.Builder {
    Builder() {}
  }
}
