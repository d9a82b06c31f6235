package dev.prtriage.model;

import dev.prtriage.internal.text.WireNames;

/** Where the conversation about a finding stands. */
public enum State {
  /** Nobody has answered, or the author has only promised to. */
  NEW,
  /** Answered, and the reviewer has been silent since. */
  PENDING,
  /** The reviewer disagrees with the answer, or asks on. */
  REJECTED,
  /**
   * Resolved on the forge, accepted by the reviewer, or closed by a recorded decision or by the
   * reviewer's approval.
   */
  RESOLVED;

  /** Returns the name used in JSON and in views. */
  @Override
  public String toString() {
    return WireNames.of(this);
  }
}
