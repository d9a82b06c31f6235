package dev.prtriage.model;

import org.jspecify.annotations.Nullable;

/**
 * An answer of the library. A forge's failure comes back as one of these, never as an exception.
 */
public interface Document {
  /** Returns the part that all documents share. */
  Envelope envelope();

  /** Returns the JSON form: the envelope's keys first, two-space indent, a final newline. */
  String toJson();

  /** Returns how far the call got. */
  default Status status() {
    return envelope().status();
  }

  /** Returns what went wrong; null exactly when the status is {@link Status#OK}. */
  default @Nullable Failure error() {
    return envelope().error();
  }
}
