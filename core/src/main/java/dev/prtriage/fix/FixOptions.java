package dev.prtriage.fix;

import dev.prtriage.internal.text.WireNames;
import dev.prtriage.plan.ApplyOptions;
import java.time.Duration;
import java.util.List;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** How fixes are made, tested and committed. */
@Value.Immutable
@SuppressWarnings("exports")
public interface FixOptions {
  /** Returns what makes the edits. The default is {@link Fixer#suggestions()}. */
  @Value.Default
  default Fixer fixer() {
    return Fixer.suggestions();
  }

  /**
   * Returns the test program and its arguments. If empty, the default, it is detected from the
   * project's files.
   */
  List<String> testCommand();

  /**
   * Returns lint and build commands, which run and are compared as the tests are. The default is
   * none.
   */
  List<List<String>> checkCommands();

  /** Returns how long one run of one of these commands may take. The default is 15 minutes. */
  @Value.Default
  default Duration commandTimeout() {
    return Duration.ofMinutes(15);
  }

  /**
   * Returns which fixes share a commit, where the plan names no group. The default is {@link
   * Commits#PER_FINDING}.
   */
  @Value.Default
  default Commits commits() {
    return Commits.PER_FINDING;
  }

  /**
   * Returns whether commits are pushed; the default is true. A fix that is not pushed gets no
   * reply.
   */
  @Value.Default
  default boolean push() {
    return true;
  }

  /**
   * Returns the most files that one fix may change before it is left to a person. The default is 3.
   */
  @Value.Default
  default int maxFiles() {
    return 3;
  }

  /**
   * Returns the most lines that one fix may add, replace or remove before it is left to a person.
   * The default is 50.
   */
  @Value.Default
  default int maxLines() {
    return 50;
  }

  /**
   * Returns a commit of the pull request whose code a person allowed to run although the screen
   * says {@link Risk#REVIEW_NEEDED}; null by default. Later commits are screened on their own.
   * Nothing lifts {@link Risk#BLOCK}.
   */
  @Nullable String trustedCommit();

  /** Returns how the plan is applied once the fixes are pushed. */
  @Value.Default
  default ApplyOptions applyOptions() {
    return ApplyOptions.defaults();
  }

  /** Which fixes share a commit. */
  enum Commits {
    /** Each has its own. */
    PER_FINDING,
    /** Those in one file. */
    PER_FILE,
    /** All of one call. */
    PER_ROUND,
    /** The edits stay uncommitted, so nothing is pushed. */
    NONE;

    /** Returns the name used in JSON and in views. */
    @Override
    public String toString() {
      return WireNames.of(this);
    }
  }

  /** Refuses settings that cannot work. Building calls this. */
  @Value.Check
  default void check() {
    if (maxFiles() < 1 || maxLines() < 1 || commandTimeout().compareTo(Duration.ZERO) <= 0) {
      throw new IllegalArgumentException("maxFiles, maxLines and commandTimeout must be positive.");
    }
    if (checkCommands().stream().anyMatch(List::isEmpty)) {
      throw new IllegalArgumentException(
          "A check command needs a program, as in List.of(\"npm\", \"run\", \"lint\").");
    }
    String trusted = trustedCommit();
    if (trusted != null && !trusted.matches("\\p{XDigit}{40}|\\p{XDigit}{64}")) {
      throw new IllegalArgumentException(
          "trustedCommit must be a commit's full id, as PullRequest.headSha() gives it, not \""
              + trusted
              + "\".");
    }
  }

  /** Returns the default options. */
  static FixOptions defaults() {
    return builder().build();
  }

  /** Returns an empty builder. */
  static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  default Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link FixOptions}; each setter is named after its accessor. */
  final class Builder extends ImmutableFixOptions.Builder {
    Builder() {}
  }
}
