package dev.prtriage.model;

import dev.prtriage.internal.text.WireNames;

/** A decision that was posted to the forge, where any later run can read it. */
public enum Answer {
  /** A commit fixed it. */
  FIXED,
  /** It was declined, with a reason. */
  DISMISSED,
  /** It was postponed. */
  DEFERRED,
  /** It got a reply that settles nothing. */
  REPLIED;

  /** Returns the name used in JSON and in views. */
  @Override
  public String toString() {
    return WireNames.of(this);
  }
}
