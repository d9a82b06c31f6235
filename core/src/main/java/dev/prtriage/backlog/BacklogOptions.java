package dev.prtriage.backlog;

import dev.prtriage.forge.Issue;
import java.util.Map;
import java.util.function.Predicate;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** How a backlog is labelled and tested. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class BacklogOptions {
  BacklogOptions() {}

  /**
   * Returns how many labelled items to learn from, the newest; 1,000 by default, and 3,000 at most.
   */
  @Value.Default
  public int maxExamples() {
    return 1000;
  }

  /** Returns the confidence, from 0 to 100, from which a guess is proposed; 80 by default. */
  @Value.Default
  public int minimumConfidence() {
    return 80;
  }

  /**
   * Returns the repository's own names for standard labels, such as "needs-reproduction" to "needs
   * info". The value for "needs-repro-on-" is a prefix too. By default, an existing label of the
   * same meaning is used.
   */
  public abstract Map<String, String> labelNames();

  /** Returns the dimension of labels whose names do not tell it. None by default. */
  public abstract Map<String, Dimension> dimensions();

  /** Returns your own labeller; null, the default, for the built-in classifier. */
  public abstract @Nullable Labeller labeller();

  /** Returns what tests open issues; null, the default, for no verdicts. */
  public abstract @Nullable Reproducer reproducer();

  /** Returns which open issues the reproducer may get; all by default. */
  @Value.Default
  public Predicate<Issue> reproduceIf() {
    return issue -> true;
  }

  /** Returns how many issues the reproducer gets, the oldest; all by default. */
  @Value.Default
  public int maxReproductions() {
    return Integer.MAX_VALUE;
  }

  /** Refuses a number outside its range. */
  @Value.Check
  void check() {
    if (maxExamples() < 0 || maxExamples() > 3000) {
      throw new IllegalArgumentException(
          "maxExamples is from 0 to 3000, not " + maxExamples() + ".");
    }
    if (minimumConfidence() < 0 || minimumConfidence() > 100) {
      throw new IllegalArgumentException(
          "The minimum confidence is from 0 to 100, not " + minimumConfidence() + ".");
    }
    if (maxReproductions() < 0) {
      throw new IllegalArgumentException(
          "The number of issues to reproduce cannot be negative. Use 0 for none.");
    }
  }

  /** Returns the defaults. */
  public static BacklogOptions defaults() {
    return builder().build();
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  public final Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link BacklogOptions}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableBacklogOptions.Builder {
    Builder() {}
  }
}
