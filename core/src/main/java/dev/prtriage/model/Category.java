package dev.prtriage.model;

import dev.prtriage.internal.text.WireNames;

/** What kind of problem a finding is. */
public enum Category {
  /** A vulnerability or a leaked secret. */
  SECURITY,
  /** Wrong behaviour. */
  BUG,
  /** Wasted time or memory. */
  PERFORMANCE,
  /** Missing or faulty tests. */
  TESTS,
  /** A barrier for people who use assistive technology. */
  ACCESSIBILITY,
  /** Naming, layout or structure. */
  STYLE,
  /** Build, CI or deployment settings. */
  CONFIG,
  /** Documentation and comments. */
  DOCS,
  /** The reviewer wants an answer, not an edit. */
  QUESTION,
  /** None of the above. */
  OTHER;

  /** Returns the name used in JSON and in views. */
  @Override
  public String toString() {
    return WireNames.of(this);
  }
}
