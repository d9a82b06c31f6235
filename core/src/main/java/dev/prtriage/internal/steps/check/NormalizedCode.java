package dev.prtriage.internal.steps.check;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A file without what formatters change, as one string with an index of line starts. Lines count
 * from 0.
 */
final class NormalizedCode {
  /** How many characters the sort compares, so that repetitive files stay fast. */
  private static final int SORT_DEPTH = 160;

  /** Look-ups with more results than this, such as a brace, are cached. */
  private static final int FREQUENT = 64;

  private final char[] text;
  private final int[] starts;
  private final int[] sortedStarts;
  private final Map<String, int[]> frequent = new ConcurrentHashMap<>();

  /** Takes lines that are normalized already. */
  NormalizedCode(List<String> lines) {
    text = String.join("", lines).toCharArray();
    starts = new int[lines.size() + 1];
    for (int line = 0; line < lines.size(); line++) {
      starts[line + 1] = starts[line] + lines.get(line).length();
    }
    sortedStarts =
        IntStream.range(0, lines.size())
            .filter(line -> starts[line] < starts[line + 1])
            .mapToObj(line -> starts[line])
            .sorted((one, other) -> compare(one, text, other, SORT_DEPTH))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /** Drops white space, commas and semicolons, and makes all quotes alike. */
  static String normalize(String code) {
    char[] kept = code.trim().toCharArray();
    int length = 0;
    for (char c : kept) {
      if (c > ' ' && c != ',' && c != ';') {
        kept[length++] = c == '\'' ? '"' : c;
      }
    }
    return new String(kept, 0, length);
  }

  static String normalize(List<String> lines) {
    return normalize(String.join("", lines));
  }

  static List<String> normalizeEach(List<String> lines) {
    return lines.stream().map(NormalizedCode::normalize).toList();
  }

  /** Returns, in order, the offsets of the lines at which the text goes on with {@code needle}. */
  int[] linesStartingWith(String needle) {
    char[] sought = needle.toCharArray();
    int first = firstFrom(sought, 0);
    int depth = Math.min(sought.length, SORT_DEPTH);
    if (first == sortedStarts.length || compare(sortedStarts[first], sought, 0, depth) != 0) {
      return new int[0];
    }
    int end = firstFrom(sought, 1);
    Function<String, int[]> lookUp =
        unused ->
            Arrays.stream(sortedStarts, first, end)
                .filter(offset -> compare(offset, sought, 0, sought.length) == 0)
                .sorted()
                .toArray();
    return end - first > FREQUENT ? frequent.computeIfAbsent(needle, lookUp) : lookUp.apply(needle);
  }

  /** Returns the first rank whose line starts with the needle (order 0), or sorts after it (1). */
  private int firstFrom(char[] needle, int order) {
    int low = 0;
    int high = sortedStarts.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (compare(sortedStarts[middle], needle, 0, Math.min(needle.length, SORT_DEPTH)) >= order) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private int compare(int offset, char[] other, int from, int depth) {
    int end = Math.min(text.length, offset + depth);
    return Arrays.compare(text, offset, end, other, from, Math.min(other.length, from + depth));
  }

  /** Returns the line that holds the character at an offset. */
  int lineAt(int offset) {
    int low = 0;
    int high = starts.length - 1;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (starts[middle] <= offset) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns the offset of a line's first character; the end of the text after the last line. */
  int startOf(int line) {
    return starts[line];
  }

  /** Returns how many characters before an offset equal the end of {@code before}. */
  int sharedBefore(int offset, String before) {
    int most = Math.min(offset, before.length());
    int shared = 0;
    while (shared < most
        && text[offset - 1 - shared] == before.charAt(before.length() - 1 - shared)) {
      shared++;
    }
    return shared;
  }

  /** Returns how many characters from an offset on equal the start of {@code after}. */
  int sharedAfter(int offset, String after) {
    int most = Math.min(text.length - offset, after.length());
    int shared = 0;
    while (shared < most && text[offset + shared] == after.charAt(shared)) {
      shared++;
    }
    return shared;
  }
}
