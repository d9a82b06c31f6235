package dev.prtriage.internal.steps.dedup;

import org.jspecify.annotations.Nullable;

/** A range of lines in one revision of a file. */
record Span(int start, int end) {
  static @Nullable Span of(@Nullable Integer start, @Nullable Integer end) {
    return start == null || end == null
        ? null
        : new Span(Math.min(start, end), Math.max(start, end));
  }

  /** Returns 0 where the two overlap, 1 where they touch, and so on. */
  int gapTo(Span other) {
    return Math.max(0, Math.max(start, other.start) - Math.min(end, other.end));
  }
}
