package dev.prtriage.internal.util;

import java.util.List;
import java.util.stream.IntStream;

/** List operations that Java 17 lacks. */
public final class Lists {
  private Lists() {}

  /** Cuts a list into consecutive views of the given size. The last may be shorter. */
  public static <T> List<List<T>> partition(List<T> items, int size) {
    return IntStream.iterate(0, from -> from < items.size(), from -> from + size)
        .mapToObj(from -> items.subList(from, Math.min(from + size, items.size())))
        .toList();
  }
}
