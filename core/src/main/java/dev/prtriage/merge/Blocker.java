package dev.prtriage.merge;

import dev.prtriage.internal.text.WireNames;

/**
 * One reason why a pull request may not merge yet.
 *
 * @param kind what to branch on
 * @param detail which checks, people or findings, for a person; it may hold other people's text
 */
public record Blocker(Kind kind, String detail) {
  /** The reasons. */
  public enum Kind {
    /** It is a draft. */
    DRAFT,
    /** It conflicts with its base. */
    CONFLICT,
    /** Its branch lacks commits of its base, and the forge does or may object to that. */
    BEHIND,
    /** The newest attempt of a check did not pass. */
    CHECKS_FAILING,
    /** A check is running, or should have started and has not. */
    CHECKS_PENDING,
    /** A reviewer's request for changes stands. */
    CHANGES_REQUESTED,
    /** The forge wants more approvals, of the change or of its workflows. */
    APPROVALS_MISSING,
    /** Findings are open, or the forge wants threads resolved that are not. */
    OPEN_FINDINGS,
    /** A reviewer has not finished this head. */
    REVIEW_PENDING,
    /**
     * Something was not read, the forge is still computing or does not say why it refuses, or the
     * pull request is not open.
     */
    UNKNOWN,
    /**
     * A label holds it, or its base branch has itself been merged.
     *
     * @since 0.3.0
     */
    HELD;

    /** Returns the name used in JSON and in views. */
    @Override
    public String toString() {
      return WireNames.of(this);
    }
  }
}
