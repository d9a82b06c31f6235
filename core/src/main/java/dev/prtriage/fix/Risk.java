package dev.prtriage.fix;

import dev.prtriage.internal.text.WireNames;

/**
 * What the screen of a diff says about running its code. It is a screen for known signs, and no
 * sandbox.
 */
public enum Risk {
  /** No sign was found. The code may run. */
  SAFE,
  /** The code runs only once a person has read it: see {@link FixOptions#trustedCommit()}. */
  REVIEW_NEEDED,
  /** Nothing runs. */
  BLOCK;

  /** Returns the name used in JSON and in views. */
  @Override
  public String toString() {
    return WireNames.of(this);
  }
}
