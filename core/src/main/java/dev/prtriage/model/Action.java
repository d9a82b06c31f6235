package dev.prtriage.model;

import dev.prtriage.internal.text.WireNames;

/** What the library proposes to do with a finding. */
public enum Action {
  /** Change the code. */
  FIX,
  /** A person decides. */
  ASK,
  /** Close it with a reason, and leave the code. */
  DISMISS,
  /** It is the reviewer's turn. */
  WAIT,
  /** Nothing: it is settled, or its primary stands for it. */
  NONE;

  /** Returns the name used in JSON and in views. */
  @Override
  public String toString() {
    return WireNames.of(this);
  }
}
