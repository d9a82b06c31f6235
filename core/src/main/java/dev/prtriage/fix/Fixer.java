package dev.prtriage.fix;

import java.util.Objects;

/**
 * Edits a checkout for one task. The client calls it for one task at a time, then checks, tests and
 * commits the edit, or undoes it. An exception fails that task alone.
 */
@FunctionalInterface
public interface Fixer {
  /** Makes the edit, or declines and changes nothing. It need not test or commit. */
  FixAttempt fix(FixTask task, Checkout checkout);

  /**
   * Returns the default fixer. It applies a finding's suggestion block, only if the lines are still
   * what the reviewer saw, and keeps the file's line endings, encoding and mode.
   */
  static Fixer suggestions() {
    return SuggestionFixer.INSTANCE;
  }

  /** Returns a fixer that hands to {@code next} what this one declines. */
  default Fixer orElse(Fixer next) {
    Objects.requireNonNull(next, "next");
    return (task, checkout) -> {
      FixAttempt attempt = fix(task, checkout);
      return attempt.isEdited() ? attempt : next.fix(task, checkout);
    };
  }
}
