package dev.prtriage.backlog;

import dev.prtriage.internal.text.WireNames;

/** A question that a group of labels answers. Later releases may add more. */
public enum Dimension {
  /** What kind of item it is, such as a bug. An item has one. */
  TYPE,
  /** Which part of the product it is about. */
  AREA,
  /** How urgent it is. An item has one. */
  PRIORITY,
  /** Where it happens. */
  PLATFORM,
  /** Where the work stands. The built-in labeller does not guess it. */
  STATUS;

  /** Returns the name used in JSON and in views. */
  @Override
  public String toString() {
    return WireNames.of(this);
  }
}
