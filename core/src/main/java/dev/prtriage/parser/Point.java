package dev.prtriage.parser;

import dev.prtriage.internal.HandBuiltValueStyle;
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
@HandBuiltValueStyle
@SuppressWarnings("exports")
public abstract class Point {
  Point() {}

  /** Returns what {@link Builder#title} set. */
  @Value.Default
  public String title() {
    return "";
  }

  /** Returns what {@link Builder#body} set. */
  @Value.Default
  public String body() {
    return "";
  }

  /** Returns what {@link Builder#severity} set. */
  public abstract @Nullable Severity severity();

  /** Returns what {@link Builder#assumedSeverity} set. */
  public abstract @Nullable Severity assumedSeverity();

  /** Returns what {@link Builder#category} set. */
  public abstract @Nullable Category category();

  /** Returns what {@link Builder#path} set. */
  public abstract @Nullable String path();

  /** Returns what {@link Builder#startLine} set. */
  public abstract @Nullable Integer startLine();

  /** Returns what {@link Builder#endLine} set. */
  public abstract @Nullable Integer endLine();

  /** Returns what {@link Builder#suggestion} set. */
  public abstract @Nullable String suggestion();

  /** Returns what {@link Builder#fixPrompt} set. */
  public abstract @Nullable String fixPrompt();

  /** Returns what {@link Builder#addressed} set. */
  @Value.Default
  public boolean addressed() {
    return false;
  }

  /**
   * Returns whether it is in doubt that the point asks for a change.
   *
   * @since 0.2.0
   */
  @Value.Default
  public boolean unclear() {
    return false;
  }

  /** Returns what {@link Builder#role} set. */
  @Value.Default
  public Role role() {
    return Role.FINDING;
  }

  /** Returns what {@link Builder#restatedCommentId} set. */
  public abstract @Nullable String restatedCommentId();

  /** What a point counts as. */
  public enum Role {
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
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  public final Builder toBuilder() {
    Builder builder = new Builder();
    builder.values.from(this);
    return builder;
  }

  /** Builds a {@link Point}. */
  public static final class Builder {
    private final ImmutablePoint.Builder values = new ImmutablePoint.Builder();

    private Builder() {}

    /** Sets the title; by default "", for the body's first sentence. A long one is shortened. */
    public Builder title(String title) {
      values.title(title);
      return this;
    }

    /** Sets the point in Markdown. */
    public Builder body(String body) {
      values.body(body);
      return this;
    }

    /** Sets the severity that the reviewer gave, or null. */
    public Builder severity(@Nullable Severity severity) {
      values.severity(severity);
      return this;
    }

    /** Sets the severity to use if the reviewer gave none; null for the reviewer's default. */
    public Builder assumedSeverity(@Nullable Severity assumedSeverity) {
      values.assumedSeverity(assumedSeverity);
      return this;
    }

    /** Sets the category; null derives it from the words. */
    public Builder category(@Nullable Category category) {
      values.category(category);
      return this;
    }

    /** Sets the file; null for an inline comment's own, or for none. */
    public Builder path(@Nullable String path) {
      values.path(path);
      return this;
    }

    /** Sets the first line; null for an inline comment's own, or for none. */
    public Builder startLine(@Nullable Integer startLine) {
      values.startLine(startLine);
      return this;
    }

    /** Sets the last line; null for the same as the first. */
    public Builder endLine(@Nullable Integer endLine) {
      values.endLine(endLine);
      return this;
    }

    /** Sets the text that should replace the lines ("" deletes them), or null. */
    public Builder suggestion(@Nullable String suggestion) {
      values.suggestion(suggestion);
      return this;
    }

    /** Sets the reviewer's instructions for a coding agent, or null. */
    public Builder fixPrompt(@Nullable String fixPrompt) {
      values.fixPrompt(fixPrompt);
      return this;
    }

    /** Sets whether the reviewer has marked it as dealt with. The finding is then resolved. */
    public Builder addressed(boolean addressed) {
      values.addressed(addressed);
      return this;
    }

    /**
     * Sets whether it is in doubt that the point asks for a change. The standard policy then
     * proposes to ask, and not to fix.
     *
     * @since 0.2.0
     */
    public Builder unclear(boolean unclear) {
      values.unclear(unclear);
      return this;
    }

    /** Sets what it counts as; by default a finding. */
    public Builder role(Role role) {
      values.role(role);
      return this;
    }

    /** Sets the id of the inline comment that a restatement links to, or null. */
    public Builder restatedCommentId(@Nullable String restatedCommentId) {
      values.restatedCommentId(restatedCommentId);
      return this;
    }

    /** Returns the value. */
    public Point build() {
      return values.build();
    }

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
