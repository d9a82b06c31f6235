package dev.prtriage.merge;

import dev.prtriage.internal.text.WireNames;

/** The one thing to do next for a pull request. Later releases may add more. */
public enum NextAction {
  /** Nothing stands in the way. */
  MERGE,
  /** Checks, review bots or the forge are at work. */
  WAIT,
  /**
   * It is a person's turn: to approve, to lift a request for changes or a hold, or to accept an
   * answer.
   */
  WAIT_FOR_PEOPLE,
  /** Fix or answer the open findings. */
  ADDRESS_FINDINGS,
  /** Make the failed checks pass. */
  FIX_CHECKS,
  /** Resolve the conflict with the base. */
  RESOLVE_CONFLICT,
  /** Take it out of the draft state. */
  MARK_READY,
  /** Bring the base's commits into the branch. */
  UPDATE_BRANCH,
  /** Something is unknown or unusual: read the blockers. */
  INVESTIGATE,
  /** It is merged or closed. */
  NONE,
  /**
   * A maintainer must approve the workflows, which the forge does not start by itself.
   *
   * @since 0.3.0
   */
  APPROVE_WORKFLOWS,
  /**
   * The author must resolve threads in which nothing is left to answer.
   *
   * @since 0.3.0
   */
  RESOLVE_THREADS,
  /**
   * The author must choose another base, because this one has been merged.
   *
   * @since 0.3.0
   */
  CHANGE_BASE;

  /** Returns the name used in JSON and in views. */
  @Override
  public String toString() {
    return WireNames.of(this);
  }
}
