package dev.prtriage.model;

import dev.prtriage.internal.text.WireNames;

/** How bad a finding is. The natural order is worst first. */
public enum Severity {
  /** Reviewers' Critical, P0 and blocker. */
  CRITICAL,
  /** Reviewers' Major, High and P1. */
  MAJOR,
  /** Reviewers' Medium and P2. */
  MEDIUM,
  /** Reviewers' Minor, Low and P3. */
  MINOR,
  /** Reviewers' Trivial, Nitpick and nit. */
  NITPICK;

  /** Returns whether this is as bad as {@code floor}, or worse. */
  public boolean isAtLeast(Severity floor) {
    return compareTo(floor) <= 0;
  }

  /** Returns the name used in JSON and in views. */
  @Override
  public String toString() {
    return WireNames.of(this);
  }
}
