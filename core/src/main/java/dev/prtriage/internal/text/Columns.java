package dev.prtriage.internal.text;

import java.util.ArrayList;
import java.util.List;

/** Measures and wraps cleaned text by the columns that it takes in a terminal. */
public final class Columns {
  private static final int JOINER = 0x200D;
  private static final int EMOJI_FORM = 0xFE0F;

  // First and last of each range that Unicode calls wide or fullwidth. Emoji blocks are taken
  // whole: a guess that is too wide only ends a line early.
  private static final int[] WIDE = {
    0x1100, 0x115F, 0x231A, 0x231B, 0x2329, 0x232A, 0x23E9, 0x23F3, 0x25FD, 0x25FE, 0x2614, 0x2615,
    0x2648, 0x2653, 0x267F, 0x267F, 0x2693, 0x2693, 0x26A1, 0x26A1, 0x26AA, 0x26AB, 0x26BD, 0x26FD,
    0x2705, 0x2705, 0x270A, 0x270B, 0x2728, 0x2728, 0x274C, 0x2757, 0x2795, 0x2797, 0x27B0, 0x27BF,
    0x2B1B, 0x2B1C, 0x2B50, 0x2B55, 0x2E80, 0xA4CF, 0xA960, 0xA97F, 0xAC00, 0xD7A3, 0xF900, 0xFAFF,
    0xFE10, 0xFE19, 0xFE30, 0xFE6F, 0xFF01, 0xFF60, 0xFFE0, 0xFFE6, 0x16FE0, 0x1B2FF, 0x1F000,
    0x1F1E5, 0x1F200, 0x1FAFF, 0x20000, 0x3FFFD
  };

  private Columns() {}

  public static int width(String text) {
    return text.codePoints().map(Columns::width).sum();
  }

  /** Adds spaces on the right, up to the width. */
  public static String pad(String text, int width) {
    return text + " ".repeat(Math.max(0, width - width(text)));
  }

  /** Returns the text if it fits, else its start and an ellipsis. */
  public static String shorten(String text, int width) {
    return width(text) <= width
        ? text
        : text.substring(0, fit(text, 0, width - 1)) + PlainText.ELLIPSIS;
  }

  /** Breaks one line into lines that fit, none of which starts a log command. */
  public static List<String> wrap(String text, int width) {
    List<String> lines = new ArrayList<>();
    for (int start = 0; start < text.length(); ) {
      int room = text.startsWith("::", start) ? width - 1 : width;
      int end = breakBefore(text, start, fit(text, start, room));
      lines.add(Triggers.defuseLogCommands(text.substring(start, end).stripTrailing()));
      start = text.startsWith(" ", end) ? end + 1 : end;
    }
    return lines;
  }

  /** Returns the end of the longest part that fits, which is never empty. */
  private static int fit(String text, int start, int width) {
    int end = start;
    for (int used = 0; end < text.length(); end = text.offsetByCodePoints(end, 1)) {
      used += width(text.codePointAt(end));
      if (used > width && end > start) {
        break;
      }
    }
    return end;
  }

  /** Prefers a space or a gap between wide characters, then a slash, and else cuts the word. */
  private static int breakBefore(String text, int start, int limit) {
    if (limit == text.length()) {
      return limit;
    }
    int afterSlash = -1;
    for (int at = limit; at > start; at = text.offsetByCodePoints(at, -1)) {
      int before = text.codePointBefore(at);
      int after = text.codePointAt(at);
      if (after == ' ' || (width(before) == 2 && width(after) == 2 && Character.isLetter(after))) {
        return at;
      }
      if (before == '/' && afterSlash < 0) {
        afterSlash = at;
      }
    }
    return afterSlash < 0 ? limit : afterSlash;
  }

  private static int width(int c) {
    if (c == EMOJI_FORM) {
      return 1; // It widens the narrow symbol before it.
    }
    int type = Character.getType(c);
    if (c == JOINER
        || type == Character.FORMAT
        || type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK) {
      return 0;
    }
    for (int i = 0; i < WIDE.length && c >= WIDE[i]; i += 2) {
      if (c <= WIDE[i + 1]) {
        return 2;
      }
    }
    return 1;
  }
}
