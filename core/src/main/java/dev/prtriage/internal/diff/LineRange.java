package dev.prtriage.internal.diff;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lines from {@code start} to {@code end}, both included and counted from 1. */
public record LineRange(int start, int end) {
  /** Returns the range, if both ends are known and in order. */
  public static Optional<LineRange> of(@Nullable Integer start, @Nullable Integer end) {
    return (start == null || end == null || start < 1 || end < start)
        ? Optional.empty()
        : Optional.of(new LineRange(start, end));
  }

  /** Accepts a range as a comment may give it: with one end only, or backwards. */
  public static Optional<LineRange> between(@Nullable Integer one, @Nullable Integer other) {
    if (one == null || other == null) {
      return one == null ? of(other, other) : of(one, one);
    }
    return of(Math.max(1, Math.min(one, other)), Math.max(one, other));
  }

  public int size() {
    return end - start + 1;
  }

  public boolean overlaps(LineRange other) {
    return gapTo(other) == 0;
  }

  /** Whether the other range is known, and overlaps. */
  public boolean overlaps(@Nullable Integer otherStart, @Nullable Integer otherEnd) {
    return of(otherStart, otherEnd).filter(this::overlaps).isPresent();
  }

  /** Returns 0 where the two overlap, 1 where they are adjacent, and so on. */
  public int gapTo(LineRange other) {
    return Math.max(0, Math.max(start, other.start) - Math.min(end, other.end));
  }

  @Override
  public String toString() {
    return start == end ? "line " + start : "lines " + start + "-" + end;
  }
}
