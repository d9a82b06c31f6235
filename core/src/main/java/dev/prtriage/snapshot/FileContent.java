package dev.prtriage.snapshot;

import dev.prtriage.internal.text.WireNames;

/**
 * What reading a file gave.
 *
 * @param kind whether there is text
 * @param text the whole file, or "" unless the kind is {@link Kind#TEXT}
 */
public record FileContent(Kind kind, String text) {
  /** Whether a file could be read as text. */
  public enum Kind {
    /** It was read whole. */
    TEXT,
    /** The forge has no such path at that commit, or no such commit. */
    MISSING,
    /** It exists, but is binary, too large or no ordinary file. */
    UNREADABLE;

    /** Returns the name used in JSON and in views. */
    @Override
    public String toString() {
      return WireNames.of(this);
    }
  }
}
