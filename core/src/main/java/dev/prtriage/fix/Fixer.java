package dev.prtriage.fix;

import java.util.Objects;
import java.util.Optional;

/**
 * Edits a checkout for one task. The client then checks, tests and commits the edit, or undoes it.
 * An exception fails that task alone. Tasks come one at a time, unless {@link
 * FixOptions#concurrency()} is above 1: then they come from several threads, each with a checkout
 * of its own.
 */
@FunctionalInterface
public interface Fixer {
  /** Makes the edit, or declines and changes nothing. It need not test or commit. */
  FixAttempt fix(FixTask task, Checkout checkout);

  /**
   * Does what {@link #fix} does, for a dry run, in a checkout that is thrown away. The default
   * returns empty, and the dry run then says only that the fixer would be asked. Override it only
   * if the edit is certain, costs nothing and runs none of the pull request's code.
   *
   * @since 0.2.0
   */
  default Optional<FixAttempt> preview(FixTask task, Checkout checkout) {
    return Optional.empty();
  }

  /**
   * Returns the default fixer, which needs no agent. It applies a finding's suggestion block if the
   * lines are still what the reviewer saw. Without one, it applies a diff in the comment whose old
   * lines match at exactly one place near the finding, unless the diff leaves code out. It keeps
   * the file's line endings, encoding and mode.
   */
  static Fixer suggestions() {
    return SuggestionFixer.INSTANCE;
  }

  /** Returns a fixer that hands to {@code next} what this one declines. */
  default Fixer orElse(Fixer next) {
    Objects.requireNonNull(next, "next");
    Fixer first = this;
    return new Fixer() {
      @Override
      public FixAttempt fix(FixTask task, Checkout checkout) {
        FixAttempt attempt = first.fix(task, checkout);
        return attempt.isEdited() ? attempt : next.fix(task, checkout);
      }

      @Override
      public Optional<FixAttempt> preview(FixTask task, Checkout checkout) {
        return first
            .preview(task, checkout)
            .flatMap(
                attempt ->
                    attempt.isEdited() ? Optional.of(attempt) : next.preview(task, checkout));
      }
    };
  }
}
