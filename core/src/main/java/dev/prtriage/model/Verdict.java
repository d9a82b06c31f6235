package dev.prtriage.model;

import dev.prtriage.internal.text.WireNames;

/** A validator's judgement of a finding. */
public enum Verdict {
  /** The reviewer is right. */
  VALID,
  /** The reviewer is wrong. */
  FALSE_POSITIVE,
  /** It was right, and the code has been fixed since. */
  ALREADY_FIXED,
  /** A matter of taste. */
  STYLE_CHOICE,
  /** Right, but not this pull request's job. */
  OUT_OF_SCOPE,
  /** Right, and better done later. */
  DEFERRED,
  /** The validator could not tell. */
  UNCLEAR;

  /** Returns the name used in JSON and in views. */
  @Override
  public String toString() {
    return WireNames.of(this);
  }
}
