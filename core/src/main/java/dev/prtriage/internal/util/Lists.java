package dev.prtriage.internal.util;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** List operations that Java 17 lacks. */
public final class Lists {
  private Lists() {}

  /** Groups items in the order in which each key first appears. */
  public static <K, T> Map<K, List<T>> groupBy(List<T> items, Function<T, K> key) {
    return items.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  /** Cuts a list into consecutive views of the given size. The last may be shorter. */
  public static <T> List<List<T>> partition(List<T> items, int size) {
    return IntStream.iterate(0, from -> from < items.size(), from -> from + size)
        .mapToObj(from -> items.subList(from, Math.min(from + size, items.size())))
        .toList();
  }
}
