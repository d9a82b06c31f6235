package dev.prtriage.backlog;

import dev.prtriage.internal.text.WireNames;
import org.immutables.value.Value;

/** What came of trying to reproduce an issue. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class Reproduction {
  Reproduction() {}

  /** Returns the verdict. */
  public abstract Result verdict();

  /** Returns what was tried and seen. A proposed comment quotes it. */
  public abstract String tried();

  /** Returns the environment that is needed, such as "windows"; "" by default. */
  @Value.Default
  public String environment() {
    return "";
  }

  /** Returns a verdict that needs no environment. */
  public static Reproduction of(Result verdict, String tried) {
    return builder().verdict(verdict).tried(tried).build();
  }

  /** Refuses a verdict that lacks what its proposal must say. */
  @Value.Check
  void check() {
    if (verdict() == Result.NOT_REPRODUCIBLE && tried().isBlank()) {
      throw new IllegalArgumentException("The verdict not_reproducible must say what was tried.");
    }
    if (verdict() == Result.NEEDS_ENVIRONMENT
        && environment().codePoints().noneMatch(Character::isLetterOrDigit)) {
      throw new IllegalArgumentException(
          "The verdict needs_environment must name the environment.");
    }
  }

  /** The verdicts, each with what is proposed for it. */
  public enum Result {
    /** It happens: label it {@code reproduced}. */
    REPRODUCED,
    /** It does not happen: comment with what was tried, and close. */
    NOT_REPRODUCIBLE,
    /** It cannot be tried here: label it {@code needs-repro-on-<environment>}. */
    NEEDS_ENVIRONMENT,
    /** The report says too little: label it {@code needs-reproduction}, and ask for steps. */
    NEEDS_INFORMATION,
    /** It is fixed, but in no release: label it {@code fixed-unreleased}. */
    FIXED_UNRELEASED,
    /** It works as intended: label it {@code not-a-defect}. */
    NOT_A_DEFECT,
    /** The attempt settled nothing: propose nothing. */
    UNCLEAR;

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

  /** Builds a {@link Reproduction}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableReproduction.Builder {
    Builder() {}
  }
}
