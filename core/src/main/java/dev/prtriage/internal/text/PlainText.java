package dev.prtriage.internal.text;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Makes other people's text safe to print: what a reader sees is all that there is. */
public final class PlainText {
  /** Ends a text that was shortened. */
  public static final String ELLIPSIS = "…";

  // Every repeat is possessive and stops at the next escape, so the search is linear.
  private static final Pattern TERMINAL_ESCAPE =
      Pattern.compile("(?:\\e\\[|\\x9B)[0-?]*+[ -/]*+[@-~]|\\e\\][^\\a\\e\\n]*+(?:\\a|\\e\\\\)");
  private static final Pattern LINE_BREAK = Pattern.compile("\\R");

  private PlainText() {}

  /**
   * Removes terminal escapes and control, bidirectional and invisible characters, and breaks the
   * log commands that work anywhere in a line. Tabs stay, and every line break becomes LF.
   */
  public static String clean(String text) {
    if (isPrintable(text)) {
      return Triggers.defuseInlineLogCommands(text);
    }
    String lines =
        LINE_BREAK.matcher(TERMINAL_ESCAPE.matcher(text).replaceAll("")).replaceAll("\n");
    StringBuilder kept = new StringBuilder(lines.length());
    lines.codePoints().filter(c -> !isHidden(c)).forEach(kept::appendCodePoint);
    return Triggers.defuseInlineLogCommands(kept.toString());
  }

  /** Returns the cleaned text on one line, with single spaces. */
  public static String oneLine(String text) {
    String cleaned = clean(text);
    StringBuilder line = new StringBuilder(cleaned.length());
    boolean afterSpace = false;
    for (int at = 0; at < cleaned.length(); at++) {
      char c = cleaned.charAt(at);
      boolean space = c <= ' ' || (c > '~' && Character.isSpaceChar(c));
      if (!space || !afterSpace) {
        line.append(space ? ' ' : c);
      }
      afterSpace = space;
    }
    return line.toString().strip();
  }

  /** Returns {@link #oneLine(String)}, shortened to {@code max} code points. */
  public static String oneLine(String text, int max) {
    return shorten(oneLine(text), max);
  }

  /**
   * Returns at most {@code max} code points (at least one). A cut is at a space where one is near,
   * and ends with an ellipsis.
   */
  public static String shorten(String text, int max) {
    if (text.length() <= max || text.codePointCount(0, text.length()) <= max) {
      return text;
    }
    int end = text.offsetByCodePoints(0, Math.max(0, max - 1));
    int space = text.lastIndexOf(' ', end);
    return text.substring(0, space > end * 3L / 4 ? space : end).stripTrailing() + ELLIPSIS;
  }

  /** Returns other people's text on one short line, in quotes. */
  public static String quote(String text) {
    return "\"" + oneLine(text, 140) + "\"";
  }

  /** Returns "1 finding" or "2 findings", for nouns whose plural adds an s. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Returns the size in UTF-8. */
  public static int utf8Length(String text) {
    return text.getBytes(StandardCharsets.UTF_8).length;
  }

  /**
   * Rewrites serialised JSON so that it is safe to print. It parses to the same value, because what
   * {@link #clean} would remove or break is written as a JSON escape instead.
   */
  public static String printableJson(String json) {
    StringBuilder out = new StringBuilder(json.length());
    for (int at = 0; at < json.length(); ) {
      int c = json.codePointAt(at);
      if (isHidden(c) || (c == '#' && Triggers.isInlineLogCommand(json, at))) {
        for (char unit : Character.toChars(c)) {
          out.append("\\u").append(HexFormat.of().toHexDigits(unit));
        }
      } else {
        out.appendCodePoint(c);
      }
      at += Character.charCount(c);
    }
    return out.toString();
  }

  /** A quick test that spares nearly every text the patterns. */
  private static boolean isPrintable(String text) {
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if ((c < ' ' || c > '~') && (isHidden(c) || c == 0x2028 || c == 0x2029)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isHidden(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL -> c != '\n' && c != '\t';
      // Persian, Indic scripts and emoji need the two joiners.
      case Character.FORMAT -> c != 0x200C && c != 0x200D;
      case Character.SURROGATE -> true;
      default -> false;
    };
  }
}
