package dev.prtriage.merge;

import dev.prtriage.internal.text.WireNames;

/** Why a {@link Driver} stopped. Later releases may add more. */
public enum StopReason {
  /** It is merged. */
  MERGED,
  /** It waits in the forge's merge queue, and is not merged yet. */
  QUEUED,
  /** It is clean, and nobody approved the merge. */
  READY,
  /** What is left was not approved, or only a person can do it. */
  NEEDS_PERSON,
  /** Work is left after the last round that is allowed. */
  ROUND_LIMIT,
  /** The findings are those that the round before dealt with. */
  REPEATED_FINDINGS,
  /** Two attempts failed on one finding or check. */
  FAILED_TWICE,
  /** It conflicts with its base. */
  CONFLICT,
  /** Nothing changed for the whole silence limit. */
  SILENCE,
  /** It was closed without merging. */
  CLOSED,
  /** A read or a write failed, or the thread was interrupted; the envelope says how. */
  ERROR,
  /**
   * Every finding has its answer, and the options leave the threads for their reviewers to resolve.
   *
   * @since 0.3.0
   */
  ANSWERED;

  /** Returns the name used in JSON and in views. */
  @Override
  public String toString() {
    return WireNames.of(this);
  }
}
