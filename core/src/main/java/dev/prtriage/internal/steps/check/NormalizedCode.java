package dev.prtriage.internal.steps.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  private final String text;
  private final int[] starts;
  private final int[] sortedLines;
  private final Map<String, int[]> frequent = new HashMap<>();

  NormalizedCode(List<String> lines) {
    StringBuilder joined = new StringBuilder();
    starts = new int[lines.size() + 1];
    for (int line = 0; line < lines.size(); line++) {
      joined.append(normalize(lines.get(line)));
      starts[line + 1] = joined.length();
    }
    text = joined.toString();
    sortedLines =
        IntStream.range(0, lines.size())
            .filter(line -> starts[line] < starts[line + 1])
            .boxed()
            .sorted((a, b) -> compare(starts[a], text, starts[b], SORT_DEPTH))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /** Drops white space, commas and semicolons, and makes all quotes alike. */
  static String normalize(String code) {
    char[] kept = code.toCharArray();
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

  /** Returns, in order, the offsets of the lines at which the text goes on with {@code needle}. */
  int[] linesStartingWith(String needle) {
    int[] offsets = frequent.get(needle);
    if (offsets == null) {
      offsets = lookUp(needle);
      if (offsets.length > FREQUENT) {
        frequent.put(needle, offsets);
      }
    }
    return offsets;
  }

  private int[] lookUp(String needle) {
    int depth = Math.min(needle.length(), SORT_DEPTH);
    int first = firstNotBelow(needle, depth);
    int end = first;
    while (end < sortedLines.length
        && text.regionMatches(starts[sortedLines[end]], needle, 0, depth)) {
      end++;
    }
    return first == end
        ? new int[0]
        : IntStream.range(first, end)
            .map(rank -> starts[sortedLines[rank]])
            .filter(offset -> text.startsWith(needle, offset))
            .sorted()
            .toArray();
  }

  private int firstNotBelow(String needle, int depth) {
    int low = 0;
    int high = sortedLines.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (compare(starts[sortedLines[middle]], needle, 0, depth) >= 0) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private int compare(int offset, String other, int otherOffset, int depth) {
    int mine = Math.min(depth, text.length() - offset);
    int theirs = Math.min(depth, other.length() - otherOffset);
    for (int i = 0; i < Math.min(mine, theirs); i++) {
      int difference = text.charAt(offset + i) - other.charAt(otherOffset + i);
      if (difference != 0) {
        return difference;
      }
    }
    return mine - theirs;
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
        && text.charAt(offset - 1 - shared) == before.charAt(before.length() - 1 - shared)) {
      shared++;
    }
    return shared;
  }

  /** Returns how many characters from an offset on equal the start of {@code after}. */
  int sharedAfter(int offset, String after) {
    int most = Math.min(text.length() - offset, after.length());
    int shared = 0;
    while (shared < most && text.charAt(offset + shared) == after.charAt(shared)) {
      shared++;
    }
    return shared;
  }

  boolean lineEquals(int line, String normalized) {
    return starts[line + 1] - starts[line] == normalized.length()
        && text.startsWith(normalized, starts[line]);
  }

  int lineCount() {
    return starts.length - 1;
  }
}
