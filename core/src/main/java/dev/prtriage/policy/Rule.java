package dev.prtriage.policy;

import dev.prtriage.internal.HandBuiltValueStyle;
import dev.prtriage.internal.text.Glob;
import dev.prtriage.model.Action;
import dev.prtriage.model.Category;
import dev.prtriage.model.Severity;
import java.util.List;
import java.util.stream.Stream;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * A team's standing decision, which outranks a correct remark. A finding matches when it meets
 * every condition that is set, and meets a condition through any one of its values.
 */
@Value.Immutable
@HandBuiltValueStyle
@SuppressWarnings("exports")
public abstract class Rule {
  Rule() {}

  /** Returns the path patterns that it applies to; see {@link Builder#paths}. */
  public abstract List<String> paths();

  /** Returns the reviewers that it applies to; see {@link Builder#reviewers}. */
  public abstract List<String> reviewers();

  /** Returns the categories that it applies to. */
  public abstract List<Category> categories();

  /** Returns the severities that it applies to, as they are before any rule. */
  public abstract List<Severity> severities();

  /** Returns the phrases of which the title or the body must hold one. */
  public abstract List<String> texts();

  /**
   * Returns whether it leaves people's findings alone.
   *
   * @since 0.3.0
   */
  @Value.Default
  public boolean botsOnly() {
    return false;
  }

  /** Returns the action that it proposes, or null if it leaves that to the policy. */
  public abstract @Nullable Action action();

  /** Returns the severity that a matching finding gets, or null if it keeps its own. */
  public abstract @Nullable Severity newSeverity();

  /** Returns why the team decided so. */
  public abstract String reason();

  /** Refuses a rule without a condition, an effect or a reason. */
  @Value.Check
  void check() {
    if (Stream.of(paths(), reviewers(), categories(), severities(), texts())
        .allMatch(List::isEmpty)) {
      throw new IllegalArgumentException(
          "A rule needs a condition: a path, reviewer, category, severity or text.");
    }
    if (Stream.concat(reviewers().stream(), texts().stream()).anyMatch(String::isBlank)) {
      throw new IllegalArgumentException("A rule's reviewer or text cannot be blank.");
    }
    if (action() == null
        ? newSeverity() == null
        : action() != Action.DISMISS && action() != Action.ASK) {
      throw new IllegalArgumentException(
          "A rule needs the action dismiss or ask, or a new severity.");
    }
    if (reason().isBlank()) {
      throw new IllegalArgumentException("A rule needs a reason.");
    }
    paths().forEach(Glob::new);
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

  /** Builds a {@link Rule}. */
  public static final class Builder {
    private final ImmutableRule.Builder values = new ImmutableRule.Builder();

    private Builder() {}

    /**
     * Sets path patterns in the manner of .gitignore: {@code *}, {@code ?}, {@code **} and {@code
     * {a,b}}. A bare name matches in any folder.
     */
    public Builder paths(Iterable<String> paths) {
      values.paths(paths);
      return this;
    }

    /** Adds to {@link #paths}. */
    public Builder addPaths(String... more) {
      values.addPaths(more);
      return this;
    }

    /**
     * Sets reviewers' names or logins, in any letter case. Where several reviewers made a point,
     * all must be listed, unless the rule only asks.
     */
    public Builder reviewers(Iterable<String> reviewers) {
      values.reviewers(reviewers);
      return this;
    }

    /** Adds to {@link #reviewers}. */
    public Builder addReviewers(String... more) {
      values.addReviewers(more);
      return this;
    }

    /** Sets the categories that it applies to. */
    public Builder categories(Iterable<Category> categories) {
      values.categories(categories);
      return this;
    }

    /** Adds to {@link #categories}. */
    public Builder addCategories(Category... more) {
      values.addCategories(more);
      return this;
    }

    /** Sets the severities that it applies to, as they are before any rule. */
    public Builder severities(Iterable<Severity> severities) {
      values.severities(severities);
      return this;
    }

    /** Adds to {@link #severities}. */
    public Builder addSeverities(Severity... more) {
      values.addSeverities(more);
      return this;
    }

    /**
     * Sets plain phrases to find in the title or the body, as written or as displayed, in any
     * letter case.
     */
    public Builder texts(Iterable<String> texts) {
      values.texts(texts);
      return this;
    }

    /** Adds to {@link #texts}. */
    public Builder addTexts(String... more) {
      values.addTexts(more);
      return this;
    }

    /**
     * Sets whether it leaves people's findings alone; false by default.
     *
     * @since 0.3.0
     */
    public Builder botsOnly(boolean botsOnly) {
      values.botsOnly(botsOnly);
      return this;
    }

    /** Sets {@link Action#DISMISS} or {@link Action#ASK}; null leaves the action to the policy. */
    public Builder action(@Nullable Action action) {
      values.action(action);
      return this;
    }

    /** Sets the severity that a matching finding gets, or null to keep it. */
    public Builder newSeverity(@Nullable Severity newSeverity) {
      values.newSeverity(newSeverity);
      return this;
    }

    /** Sets why the team decided so. A plan offers a dismissal's reason as the reply. */
    public Builder reason(String reason) {
      values.reason(reason);
      return this;
    }

    /**
     * Returns the value.
     *
     * @throws IllegalArgumentException if the settings cannot work, saying why
     */
    public Rule build() {
      return values.build();
    }
  }
}
