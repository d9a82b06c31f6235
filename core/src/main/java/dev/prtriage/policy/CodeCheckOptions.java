package dev.prtriage.policy;

import dev.prtriage.internal.text.FilePaths;
import java.time.Duration;
import java.util.List;
import org.immutables.value.Value;

/** How much is read to check findings, and how a {@link Validator} is called. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class CodeCheckOptions {
  CodeCheckOptions() {}

  /**
   * Returns whether to read the code that open findings point at, which takes one more round trip.
   * The default is true. Without it, only the evidence that the comments themselves give is found.
   */
  @Value.Default
  public boolean readCode() {
    return true;
  }

  /**
   * Returns whether to also read up to 200 other changed files and files in the same folders, to
   * find flagged code that stands there unflagged. It takes a further round trip. The default is
   * false.
   */
  @Value.Default
  public boolean searchSiblings() {
    return false;
  }

  /** Returns the convention files to read from the base branch, besides AGENTS.md and CLAUDE.md. */
  public abstract List<String> conventionFiles();

  /** Returns how long one call of the validator may take. The default is two minutes. */
  @Value.Default
  public Duration validatorTimeout() {
    return Duration.ofMinutes(2);
  }

  /**
   * Returns how many calls of the validator one run makes at once. The default is 8; use 1 for a
   * person.
   */
  @Value.Default
  public int validatorConcurrency() {
    return 8;
  }

  /**
   * Returns whether a finding that the validator fails to judge makes the result {@code partial},
   * is never proposed for a fix, and stops a driver. The default is false: it is only a warning.
   *
   * @since 0.3.0
   */
  @Value.Default
  public boolean requireVerdicts() {
    return false;
  }

  /** Returns the defaults. */
  public static CodeCheckOptions defaults() {
    return builder().build();
  }

  /** Refuses limits that allow nothing, and paths outside the repository. */
  @Value.Check
  void check() {
    if (validatorTimeout().isNegative() || validatorTimeout().isZero()) {
      throw new IllegalArgumentException(
          "The judge's timeout must be positive, not " + validatorTimeout() + ".");
    }
    if (validatorConcurrency() < 1) {
      throw new IllegalArgumentException(
          "The number of judgements at once must be 1 or more, not "
              + validatorConcurrency()
              + ".");
    }
    for (String path : conventionFiles()) {
      if (!FilePaths.isInRepository(path)) {
        throw new IllegalArgumentException(
            "Name a convention file from the repository's root, such as docs/STYLE.md, not \""
                + path
                + "\".");
      }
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

  /** Builds a {@link CodeCheckOptions}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableCodeCheckOptions.Builder {
    Builder() {}
  }
}
