package dev.prtriage.parser;

import dev.prtriage.internal.markdown.Place;
import dev.prtriage.model.Category;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a comment says. The library makes a {@link Finding} of it, and fills in what is
 * left out.
 */
@Value.Immutable
@SuppressWarnings("exports")
public interface Point {
  /** Returns the title; by default "", for the body's first sentence. A long one is shortened. */
  @Value.Default
  default String title() {
    return "";
  }

  /** Returns the point in Markdown. */
  @Value.Default
  default String body() {
    return "";
  }

  /** Returns the severity that the reviewer gave, or null. */
  @Nullable Severity severity();

  /** Returns the severity to use if the reviewer gave none; null for the reviewer's default. */
  @Nullable Severity assumedSeverity();

  /** Returns the category; null derives it from the words. */
  @Nullable Category category();

  /** Returns the file; null for an inline comment's own, or for none. */
  @Nullable String path();

  /** Returns the first line; null for an inline comment's own, or for none. */
  @Nullable Integer startLine();

  /** Returns the last line; null for the same as the first. */
  @Nullable Integer endLine();

  /** Returns the text that should replace the lines ("" deletes them), or null. */
  @Nullable String suggestion();

  /** Returns the reviewer's instructions for a coding agent, or null. */
  @Nullable String fixPrompt();

  /** Returns whether the reviewer has marked it as dealt with. The finding is then resolved. */
  @Value.Default
  default boolean addressed() {
    return false;
  }

  /** Returns what it counts as; by default a finding. */
  @Value.Default
  default Role role() {
    return Role.FINDING;
  }

  /** Returns the id of the inline comment that a restatement links to, or null. */
  @Nullable String restatedCommentId();

  /** What a point counts as. */
  enum Role {
    /** A finding. */
    FINDING,
    /**
     * A summary's entry for one of the reviewer's threads. It is matched by link, title or place,
     * and lends the thread its severity. One that has no link and matches nothing is a finding.
     */
    RESTATEMENT,
    /** A remark that some code is correct. It is no finding, but may contradict one. */
    REASSURANCE
  }

  /** Returns an empty builder. */
  static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  default Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link Point}; each setter is named after its accessor. */
  final class Builder extends ImmutablePoint.Builder {
    Builder() {}

    /**
     * Sets the file and lines from text that is only a place: {@code src/Cart.java:10-12}, or a
     * bare path.
     */
    public Builder at(String place) {
      return at(Place.parse(place));
    }

    /**
     * Sets the file and lines to the first that the Markdown names or links to, if there are any.
     */
    public Builder atPlaceIn(String markdown) {
      return Place.find(markdown).map(this::at).orElse(this);
    }

    private Builder at(Place place) {
      return path(place.path()).startLine(place.startLine()).endLine(place.endLine());
    }
  }
}
