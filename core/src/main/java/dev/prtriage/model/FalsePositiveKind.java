package dev.prtriage.model;

import dev.prtriage.internal.text.WireNames;

/**
 * How a reviewer came to be wrong. Later releases may add more.
 *
 * @since 0.3.0
 */
public enum FalsePositiveKind {
  /** Another file, a caller or the framework already does it. */
  MISSED_ANOTHER_FILE,
  /** A code comment, the description or the conventions accept this trade-off. */
  DOCUMENTED_TRADE_OFF,
  /** It reviewed an old revision. */
  STALE_CODE,
  /** It took the pull request's description for code. */
  QUOTED_DESCRIPTION,
  /** It is wrong about a library, a version or an API. */
  WRONG_ABOUT_LIBRARY,
  /** The commented lines do not do what it says. */
  MISREAD_CODE,
  /** None of these, or the validator did not say. */
  OTHER;

  /** Returns the name used in JSON and in views. */
  @Override
  public String toString() {
    return WireNames.of(this);
  }
}
