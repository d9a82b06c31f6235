package dev.prtriage.internal.workflow.fix;

import dev.prtriage.internal.text.PlainText;
import java.util.Collection;
import java.util.stream.Collectors;

/** Joins items for a message, and cuts a long list short. */
final class ShortList {
  private static final int SHOWN = 25;

  private ShortList() {}

  static String of(Collection<?> items) {
    return items.stream()
            .limit(SHOWN)
            .map(item -> PlainText.oneLine(item.toString(), 300))
            .collect(Collectors.joining("; "))
        + (items.size() > SHOWN ? " and " + (items.size() - SHOWN) + " more" : "");
  }
}
