package dev.prtriage.internal.text;

import org.jspecify.annotations.Nullable;

/** Spells a place in the code. */
public final class Places {
  private Places() {}

  /** Returns "src/Cart.java:10-12", as far as it is known; "" with no path. */
  public static String of(@Nullable String path, @Nullable Integer start, @Nullable Integer end) {
    if (path == null) {
      return "";
    }
    return start == null ? path : path + ":" + lines(start, end);
  }

  /** Returns "10", "10-12" or "". */
  public static String lines(@Nullable Integer start, @Nullable Integer end) {
    if (start == null) {
      return "";
    }
    return end == null || end <= start ? start.toString() : start + "-" + end;
  }
}
