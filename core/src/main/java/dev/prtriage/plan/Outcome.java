package dev.prtriage.plan;

import dev.prtriage.internal.text.WireNames;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** How one step went, for one finding. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class Outcome {
  Outcome() {}

  /**
   * Returns what the step was for: a finding's or a task's id, or else an issue, a comment or the
   * pull request.
   */
  public abstract String finding();

  /** Returns the step, one of the constants of {@link Step}. */
  public abstract String step();

  /** Returns how it went. */
  public abstract Result result();

  /** Returns why it was skipped or failed, or where the write went; else "". */
  @Value.Default
  public String detail() {
    return "";
  }

  /**
   * Returns the exact text that a dry run would post, or null. Of findings that share a comment,
   * the first has it.
   */
  public abstract @Nullable String text();

  /** Returns an outcome with no text. */
  public static Outcome of(String finding, String step, Result result, String detail) {
    return builder().finding(finding).step(step).result(result).detail(detail).build();
  }

  /** How a step went. One from a later release is read as {@link #FAILED}. */
  public enum Result {
    /** This call did it. */
    DONE,
    /** The forge already had it. */
    ALREADY_DONE,
    /** It was left out on purpose. */
    SKIPPED,
    /** It should have happened, and did not or may not have. */
    FAILED,
    /** Only in a dry run: applying would do it. */
    PLANNED;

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

  /** Builds an {@link Outcome}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableOutcome.Builder {
    Builder() {}
  }
}
