package dev.prtriage.internal.util;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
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

  /**
   * Cuts a list into consecutive parts that fit the room. An item that is too large stands alone.
   */
  public static <T> List<List<T>> pack(List<T> items, ToIntFunction<T> sizeOf, int room) {
    List<List<T>> parts = new ArrayList<>();
    int left = 0;
    for (T item : items) {
      int size = sizeOf.applyAsInt(item);
      if (parts.isEmpty() || size > left) {
        parts.add(new ArrayList<>());
        left = room;
      }
      parts.get(parts.size() - 1).add(item);
      left -= size;
    }
    return parts;
  }

  /** Cuts a list into consecutive views of the given size. The last may be shorter. */
  public static <T> List<List<T>> partition(List<T> items, int size) {
    return IntStream.iterate(0, from -> from < items.size(), from -> from + size)
        .mapToObj(from -> items.subList(from, Math.min(from + size, items.size())))
        .toList();
  }
}
