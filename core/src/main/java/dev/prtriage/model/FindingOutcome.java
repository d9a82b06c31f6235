package dev.prtriage.model;

import dev.prtriage.internal.text.WireNames;

/**
 * What became of a finding, as far as its pull request shows. The first four are signs of a fix,
 * surest first. Later releases may add more.
 *
 * @since 0.3.0
 */
public enum FindingOutcome {
  /** Its reviewer confirmed the fix, or marked it as addressed. */
  FIX_CONFIRMED,
  /** A reply reports the fix. */
  FIX_REPORTED,
  /** The code has the suggestion, or has changed in a way that probably answers the point. */
  FIX_IN_CODE,
  /** Its thread was resolved, and its lines have changed. */
  FIX_ASSUMED,
  /** It was declined with a reason, or its reviewer took it back. */
  DISMISSED,
  /** It was postponed, discussed or resolved, or its lines changed, with no sign of a fix. */
  OTHER,
  /** The pull request was merged or closed with no answer to it, and no sign of a fix. */
  IGNORED,
  /** It has no answer yet, and the pull request is still open. */
  WAITING;

  /** Returns whether it is one of the signs of a fix. */
  public boolean isFixed() {
    return compareTo(DISMISSED) < 0;
  }

  /** Returns the name used in JSON and in views. */
  @Override
  public String toString() {
    return WireNames.of(this);
  }
}
