package dev.prtriage.model;

import dev.prtriage.internal.text.WireNames;

/** How far a call got. Only {@link #OK} vouches for the whole answer. */
public enum Status {
  /** Everything was read and done. */
  OK,
  /** Something was not read or not done; the rest is there. */
  PARTIAL,
  /** The call failed. */
  ERROR,
  /** An adapter, git or an agent's program is not installed. */
  TOOL_MISSING;

  /** Returns the name used in JSON and in views. */
  @Override
  public String toString() {
    return WireNames.of(this).replace('_', '-');
  }
}
