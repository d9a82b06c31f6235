package dev.prtriage.snapshot;

import dev.prtriage.internal.text.WireNames;

/**
 * Who wrote a comment.
 *
 * @param login as the forge's site shows it: with {@code [bot]} for a GitHub app, and "ghost" for a
 *     deleted account
 * @param kind what the forge says of the account
 */
public record Author(String login, Kind kind) {
  /** What a forge says of an account. */
  public enum Kind {
    /** An ordinary account. */
    PERSON,
    /** An app, a token's bot user or a service account. */
    BOT,
    /** The forge does not say, so names and markers must. */
    UNKNOWN;

    /** Returns the name used in JSON and in views. */
    @Override
    public String toString() {
      return WireNames.of(this);
    }
  }
}
