package dev.prtriage.snapshot;

import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The place in the diff that a comment is attached to. A comment on a whole file has no lines. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class Anchor {
  Anchor() {}

  /** Returns the file, from the repository's root. */
  public abstract String path();

  /** Returns the first line at head; null if outdated, on removed lines or on the whole file. */
  public abstract @Nullable Integer startLine();

  /** Returns the last line at head, null exactly when {@link #startLine()} is. */
  public abstract @Nullable Integer endLine();

  /** Returns the first line in {@link Comment#commit()}, or on the old side; null if unknown. */
  public abstract @Nullable Integer originalStartLine();

  /** Returns the last line there, null exactly when {@link #originalStartLine()} is. */
  public abstract @Nullable Integer originalEndLine();

  /** Returns whether the forge could not follow the lines to head. */
  @Value.Default
  public boolean outdated() {
    return false;
  }

  /** Returns whether the comment is on lines that the pull request removes. */
  @Value.Default
  public boolean oldSide() {
    return false;
  }

  /** Returns the last lines of the diff up to the commented one, each with its sign, or "". */
  @Value.Default
  public String diffHunk() {
    return "";
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  public final Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link Anchor}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableAnchor.Builder {
    Builder() {}
  }
}
