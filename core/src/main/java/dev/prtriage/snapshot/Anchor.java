package dev.prtriage.snapshot;

import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The place in the diff that a comment is attached to. A comment on a whole file has no lines. */
@Value.Immutable
@SuppressWarnings("exports")
public interface Anchor {
  /** Returns the file, from the repository's root. */
  String path();

  /** Returns the first line at head; null if outdated, on removed lines or on the whole file. */
  @Nullable Integer startLine();

  /** Returns the last line at head, null exactly when {@link #startLine()} is. */
  @Nullable Integer endLine();

  /** Returns the first line in {@link Comment#commit()}, or on the old side; null if unknown. */
  @Nullable Integer originalStartLine();

  /** Returns the last line there, null exactly when {@link #originalStartLine()} is. */
  @Nullable Integer originalEndLine();

  /** Returns whether the forge could not follow the lines to head. */
  @Value.Default
  default boolean outdated() {
    return false;
  }

  /** Returns whether the comment is on lines that the pull request removes. */
  @Value.Default
  default boolean oldSide() {
    return false;
  }

  /** Returns the last lines of the diff up to the commented one, each with its sign, or "". */
  @Value.Default
  default String diffHunk() {
    return "";
  }

  /** Returns an empty builder. */
  static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  default Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link Anchor}; each setter is named after its accessor. */
  final class Builder extends ImmutableAnchor.Builder {
    Builder() {}
  }
}
