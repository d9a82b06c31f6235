package dev.prtriage.merge;

import dev.prtriage.model.Severity;
import java.time.Duration;
import java.util.Set;
import org.immutables.value.Value;

/** What counts against a merge, and how long to wait for it. Names ignore letter case. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class ReadinessOptions {
  ReadinessOptions() {}

  /**
   * Returns the names of jobs or workflows to leave out, such as the job that asks. None by
   * default.
   */
  public abstract Set<String> ignoredChecks();

  /** Returns whether only the checks that the forge requires count. By default all do. */
  @Value.Default
  public boolean requiredChecksOnly() {
    return false;
  }

  /**
   * Returns the review bots, by name or login, that must have reviewed the head. By default, only
   * those at work are awaited.
   */
  public abstract Set<String> requiredReviewers();

  /** Returns the review bots, by name or login, never to wait for. Their findings still count. */
  public abstract Set<String> ignoredReviewers();

  /**
   * Returns the labels that hold a pull request; by default "do not merge", "on hold", "wip",
   * "blocked" and their like. Only a label's words count, so "on hold" also matches {@code On-Hold}
   * and {@code status: on hold}. A {@code *} stands for any further words.
   *
   * @since 0.3.0
   */
  @Value.Default
  public Set<String> holdLabels() {
    return Set.of(
        "* do not merge *",
        "* dont merge *",
        "* do not land *",
        "* do not submit *",
        "donotmerge",
        "dnm",
        "no merge",
        "nomerge",
        "not for merge",
        "not ready for merge",
        "not ready to merge",
        "hold",
        "hold merge",
        "merge hold",
        "* on hold *",
        "onhold",
        "wip",
        "work in progress",
        "blocked *",
        "merge blocked",
        "status blocked",
        "s blocked");
  }

  /** Returns the lowest severity at which an open finding blocks. By default all do. */
  @Value.Default
  public Severity minimumSeverity() {
    return Severity.NITPICK;
  }

  /** Returns how long to wait for checks and review bots; 15 minutes by default. */
  @Value.Default
  public Duration waitLimit() {
    return Duration.ofMinutes(15);
  }

  /**
   * Returns how long a check or review bot that shows no sign gets to show one; 150 seconds by
   * default.
   */
  @Value.Default
  public Duration quietPeriod() {
    return Duration.ofSeconds(150);
  }

  /** Refuses a negative time. */
  @Value.Check
  void check() {
    if (waitLimit().isNegative() || quietPeriod().isNegative()) {
      throw new IllegalArgumentException(
          "The wait limit and the quiet period must be zero or more.");
    }
  }

  /** Returns the defaults. */
  public static ReadinessOptions defaults() {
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

  /** Builds a {@link ReadinessOptions}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableReadinessOptions.Builder {
    Builder() {}
  }
}
