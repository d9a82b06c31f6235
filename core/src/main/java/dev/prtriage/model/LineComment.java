package dev.prtriage.model;

import org.immutables.value.Value;

/** A comment that opens a thread on a line, or a range of lines, of a pull request's head. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class LineComment {
  LineComment() {}

  /** Returns the file, from the repository's root. */
  public abstract String path();

  /** Returns the first line, counted from 1. */
  public abstract int startLine();

  /** Returns the last line; the first by default. */
  @Value.Default
  public int endLine() {
    return startLine();
  }

  /** Returns the text, in Markdown. */
  public abstract String text();

  /** Refuses a comment with no place or no text. */
  @Value.Check
  void check() {
    if (startLine() < 1 || endLine() < startLine()) {
      throw new IllegalArgumentException(
          "Lines count from 1, and a range runs downwards: %s-%s is none."
              .formatted(startLine(), endLine()));
    }
    if (path().isBlank() || text().isBlank()) {
      throw new IllegalArgumentException(
          "A line comment needs a path and a text that are not blank.");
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

  /** Builds a {@link LineComment}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableLineComment.Builder {
    Builder() {}
  }
}
