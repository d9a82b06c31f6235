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
  REPLIED,
  /** It was closed with no reason given. Since 0.3.0. */
  RESOLVED,
  /** It was opened again, which takes back every earlier answer. Since 0.3.0. */
  REOPENED;

  /**
   * Returns whether this answer ends the exchange, so that its thread is resolved.
   *
   * @since 0.3.0
   */
  public boolean resolves() {
    return this == FIXED || this == DISMISSED || this == RESOLVED;
  }

  /** Returns the name used in JSON and in views. */
  @Override
  public String toString() {
    return WireNames.of(this);
  }
}
