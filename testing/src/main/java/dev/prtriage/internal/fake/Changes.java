package dev.prtriage.internal.fake;

import dev.prtriage.snapshot.ChangedFile;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The diff of two commits, with one hunk for each file. */
final class Changes {
  private Changes() {}

  static List<ChangedFile> between(Map<String, String> base, Map<String, String> head) {
    return Stream.concat(base.keySet().stream(), head.keySet().stream())
        .distinct()
        .sorted()
        .filter(path -> !Objects.equals(base.get(path), head.get(path)))
        .map(
            path ->
                ChangedFile.builder()
                    .path(path)
                    .kind(kind(base.containsKey(path), head.containsKey(path)))
                    .patch(patch(base.getOrDefault(path, ""), head.getOrDefault(path, "")))
                    .build())
        .toList();
  }

  private static ChangedFile.Kind kind(boolean inBase, boolean inHead) {
    if (inBase && inHead) {
      return ChangedFile.Kind.MODIFIED;
    }
    return inHead ? ChangedFile.Kind.ADDED : ChangedFile.Kind.REMOVED;
  }

  private static @Nullable String patch(String oldText, String newText) {
    if ((oldText + newText).contains("\0")) {
      return null;
    }
    List<String> before = oldText.lines().toList();
    List<String> after = newText.lines().toList();
    int shared = Math.min(before.size(), after.size());
    int start = 0;
    while (start < shared && before.get(start).equals(after.get(start))) {
      start++;
    }
    int end = 0;
    while (start + end < shared
        && before.get(before.size() - 1 - end).equals(after.get(after.size() - 1 - end))) {
      end++;
    }
    List<String> removed = before.subList(start, before.size() - end);
    List<String> added = after.subList(start, after.size() - end);
    return "@@ -"
        + range(start, removed)
        + " +"
        + range(start, added)
        + " @@\n"
        + signed("-", removed)
        + signed("+", added);
  }

  private static String range(int skipped, List<String> lines) {
    return (lines.isEmpty() ? skipped : skipped + 1) + "," + lines.size();
  }

  private static String signed(String sign, List<String> lines) {
    return lines.stream().map(line -> sign + line + "\n").collect(Collectors.joining());
  }
}
