package dev.prtriage.internal.text;

import java.util.Collection;
import java.util.stream.Collectors;

/** Joins items for a message, and cuts a long list short. */
public final class ShortList {
  private ShortList() {}

  /** For paths and sentences, which may hold commas. */
  public static String of(Collection<?> items) {
    return join(items, "; ", 25, 300);
  }

  public static String ofNames(Collection<?> names) {
    return join(names, ", ", 20, 160);
  }

  private static String join(Collection<?> items, String separator, int shown, int longest) {
    return items.stream()
            .limit(shown)
            .map(item -> PlainText.oneLine(item.toString(), longest))
            .collect(Collectors.joining(separator))
        + (items.size() > shown ? " and " + (items.size() - shown) + " more" : "");
  }
}
