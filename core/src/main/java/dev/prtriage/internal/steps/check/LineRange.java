package dev.prtriage.internal.steps.check;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lines from {@code start} to {@code end}, both included and counted from 1. */
record LineRange(int start, int end) {
  static Optional<LineRange> of(@Nullable Integer start, @Nullable Integer end) {
    return (start == null || end == null || start < 1 || end < start)
        ? Optional.empty()
        : Optional.of(new LineRange(start, end));
  }

  int size() {
    return end - start + 1;
  }

  boolean overlaps(LineRange other) {
    return start <= other.end && other.start <= end;
  }

  @Override
  public String toString() {
    return start == end ? "line " + start : "lines " + start + "-" + end;
  }
}
