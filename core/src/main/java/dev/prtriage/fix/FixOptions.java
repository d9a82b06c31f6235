package dev.prtriage.fix;

import dev.prtriage.internal.HandBuiltValueStyle;
import dev.prtriage.internal.text.WireNames;
import dev.prtriage.plan.ApplyOptions;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** How fixes are made, tested and committed. */
@Value.Immutable
@HandBuiltValueStyle
@SuppressWarnings("exports")
public abstract class FixOptions {
  FixOptions() {}

  /** Returns what makes the edits. */
  @Value.Default
  public Fixer fixer() {
    return Fixer.suggestions();
  }

  /** Returns the test program and its arguments; empty to detect them. */
  public abstract List<String> testCommand();

  /** Returns the lint and build commands. */
  public abstract List<List<String>> checkCommands();

  /** Returns how long one run of a test or check command may take. */
  @Value.Default
  public Duration commandTimeout() {
    return Duration.ofMinutes(15);
  }

  /** Returns which fixes share a commit. */
  @Value.Default
  public Commits commits() {
    return Commits.PER_FINDING;
  }

  /** Returns whether commits are pushed. */
  @Value.Default
  public boolean push() {
    return true;
  }

  /** Returns the most files that one fix may change. */
  @Value.Default
  public int maxFiles() {
    return 3;
  }

  /** Returns the most lines that one fix may change. */
  @Value.Default
  public int maxLines() {
    return 50;
  }

  /** Returns the commit whose code a person allowed to run, or null. */
  public abstract @Nullable String trustedCommit();

  /** Returns how the plan is applied after the push. */
  @Value.Default
  public ApplyOptions applyOptions() {
    return ApplyOptions.defaults();
  }

  /**
   * Returns when the tests run.
   *
   * @since 0.2.0
   */
  @Value.Default
  public Testing testing() {
    return Testing.ONCE;
  }

  /**
   * Returns how many fixes may be made side by side.
   *
   * @since 0.2.0
   */
  @Value.Default
  public int concurrency() {
    return 1;
  }

  /**
   * Returns whether a pull request that holds only the caller's commits is trusted.
   *
   * @since 0.2.0
   */
  @Value.Default
  public boolean trustOwnCommits() {
    return false;
  }

  /**
   * Returns whether commits are signed off.
   *
   * @since 0.3.0
   */
  @Value.Default
  public boolean signoff() {
    return false;
  }

  /**
   * Returns whether the checkout may stand anywhere.
   *
   * @since 0.3.0
   */
  @Value.Default
  public boolean detached() {
    return false;
  }

  /**
   * Returns what is asked before each push.
   *
   * @since 0.2.0
   */
  @Value.Default
  public Predicate<PendingPush> pushApprover() {
    return push -> true;
  }

  /**
   * Returns what is told of each step.
   *
   * @since 0.2.0
   */
  @Value.Default
  public Consumer<String> progress() {
    return step -> {};
  }

  /**
   * When the test and check commands run.
   *
   * @since 0.2.0
   */
  public enum Testing {
    /**
     * For a baseline, and once after all edits. Only a new failure costs more runs, in a binary
     * search for the edit that brought it.
     */
    ONCE,
    /** For a baseline, and after each edit, so that every commit is tested. */
    AFTER_EACH,
    /** Not at all, which the receipt says. Side branches and merges need tests, and are skipped. */
    NONE;

    /** Returns the name used in JSON and in views. */
    @Override
    public String toString() {
      return WireNames.of(this);
    }
  }

  /** Which fixes share a commit. */
  public enum Commits {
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

  /** Refuses settings that cannot work. */
  @Value.Check
  void check() {
    if (maxFiles() < 1 || maxLines() < 1 || commandTimeout().compareTo(Duration.ZERO) <= 0) {
      throw new IllegalArgumentException(
          "The limits on files and lines, and the commands' timeout, must be positive.");
    }
    if (concurrency() < 1) {
      throw new IllegalArgumentException(
          "The number of fixes at once must be at least 1, not " + concurrency() + ".");
    }
    if (checkCommands().stream().anyMatch(List::isEmpty)) {
      throw new IllegalArgumentException(
          "A check command needs a program, such as npm, and then its arguments.");
    }
    if (detached() && commits() == Commits.NONE) {
      throw new IllegalArgumentException("Edits on a detached head must be committed.");
    }
    String trusted = trustedCommit();
    if (trusted != null && !trusted.matches("\\p{XDigit}{40}|\\p{XDigit}{64}")) {
      throw new IllegalArgumentException(
          "The trusted commit must be the head's full id, not \"" + trusted + "\".");
    }
  }

  /** Returns the default options. */
  public static FixOptions defaults() {
    return builder().build();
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

  /** Builds a {@link FixOptions}. */
  public static final class Builder {
    private final ImmutableFixOptions.Builder values = new ImmutableFixOptions.Builder();

    private Builder() {}

    /** Sets what makes the edits. The default is {@link Fixer#suggestions()}. */
    public Builder fixer(Fixer fixer) {
      values.fixer(fixer);
      return this;
    }

    /**
     * Sets the test program and its arguments. If empty, the default, it is detected from the
     * project's files.
     */
    public Builder testCommand(Iterable<String> testCommand) {
      values.testCommand(testCommand);
      return this;
    }

    /** Adds to {@link #testCommand}. */
    public Builder addTestCommand(String... more) {
      values.addTestCommand(more);
      return this;
    }

    /**
     * Sets lint and build commands, which run and are compared as the tests are. The default is
     * none.
     */
    public Builder checkCommands(Iterable<List<String>> checkCommands) {
      values.checkCommands(checkCommands);
      return this;
    }

    /** Adds to {@link #checkCommands}. */
    public Builder addCheckCommands(List<String> more) {
      values.addCheckCommands(more);
      return this;
    }

    /** Sets how long one run of one of these commands may take. The default is 15 minutes. */
    public Builder commandTimeout(Duration commandTimeout) {
      values.commandTimeout(commandTimeout);
      return this;
    }

    /**
     * Sets which fixes share a commit, where the plan names no group. The default is {@link
     * Commits#PER_FINDING}.
     */
    public Builder commits(Commits commits) {
      values.commits(commits);
      return this;
    }

    /**
     * Sets whether commits are pushed; the default is true. A fix that is not pushed gets no reply.
     */
    public Builder push(boolean push) {
      values.push(push);
      return this;
    }

    /**
     * Sets the most files that one fix may change before it is left to a person. The default is 3.
     */
    public Builder maxFiles(int maxFiles) {
      values.maxFiles(maxFiles);
      return this;
    }

    /**
     * Sets the most lines that one fix may add, replace or remove before it is left to a person.
     * The default is 50.
     */
    public Builder maxLines(int maxLines) {
      values.maxLines(maxLines);
      return this;
    }

    /**
     * Sets a commit of the pull request whose code a person allowed to run although the screen says
     * {@link Risk#REVIEW_NEEDED}; null by default. Later commits are screened on their own. Nothing
     * lifts {@link Risk#BLOCK}.
     */
    public Builder trustedCommit(@Nullable String trustedCommit) {
      values.trustedCommit(trustedCommit);
      return this;
    }

    /**
     * Sets whether to lift {@link Risk#REVIEW_NEEDED} for a pull request that is all the caller's
     * own; false by default. It is so if the token's account opened it, it leaves .mailmap alone,
     * and each commit's author and committer are git's user in the checkout or that account's
     * no-reply address. The forge may be the committer too. Someone who can push to the branch can
     * forge both. Nothing lifts {@link Risk#BLOCK}.
     *
     * @since 0.2.0
     */
    public Builder trustOwnCommits(boolean trustOwnCommits) {
      values.trustOwnCommits(trustOwnCommits);
      return this;
    }

    /**
     * Sets whether each commit ends with git's user in a {@code Signed-off-by} line; false by
     * default.
     *
     * @since 0.3.0
     */
    public Builder signoff(boolean signoff) {
      values.signoff(signoff);
      return this;
    }

    /**
     * Sets whether to work on a detached head; false by default. A clean checkout on any branch
     * then moves to the pull request's head after the screen, and back at the end. Commits that are
     * not pushed are kept on a new local branch.
     *
     * @since 0.3.0
     */
    public Builder detached(boolean detached) {
      values.detached(detached);
      return this;
    }

    /**
     * Sets when the test and check commands run. The default is {@link Testing#ONCE}.
     *
     * @since 0.2.0
     */
    public Builder testing(Testing testing) {
      values.testing(testing);
      return this;
    }

    /**
     * Sets how many fixes may be made side by side; 1 by default. Above that, findings in different
     * files go to the fixer at the same time, each in a work tree that holds only committed files.
     * The fixer must then be safe across threads.
     *
     * @since 0.2.0
     */
    public Builder concurrency(int concurrency) {
      values.concurrency(concurrency);
      return this;
    }

    /**
     * Sets what sees the diff before each push, and may refuse it; the default agrees. After a
     * refusal the commits stay local and get no reply. It is asked again after a rebase.
     *
     * @since 0.2.0
     */
    public Builder pushApprover(Predicate<PendingPush> pushApprover) {
      values.pushApprover(pushApprover);
      return this;
    }

    /**
     * Sets what gets one sentence as each slow step begins, on the calling thread or, with a {@link
     * #concurrency} above 1, on several. The wording may change in any release.
     *
     * @since 0.2.0
     */
    public Builder progress(Consumer<String> progress) {
      values.progress(progress);
      return this;
    }

    /** Sets how the plan is applied once the fixes are pushed. */
    public Builder applyOptions(ApplyOptions applyOptions) {
      values.applyOptions(applyOptions);
      return this;
    }

    /**
     * Returns the value.
     *
     * @throws IllegalArgumentException if the settings cannot work, saying why
     */
    public FixOptions build() {
      return values.build();
    }
  }
}
