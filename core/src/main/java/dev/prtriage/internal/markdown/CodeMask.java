package dev.prtriage.internal.markdown;

import java.util.Arrays;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps patterns away from what stands between backticks. */
public final class CodeMask {
  private static final int LONGEST_SPAN = 2000;

  private CodeMask() {}

  /** Returns text of the same length, in which the inside of every code span is backticks too. */
  public static String mask(String text) {
    int open = text.indexOf('`');
    if (open < 0) {
      return text;
    }
    char[] masked = text.toCharArray();
    while (open >= 0) {
      int inside = endOfRun(text, open);
      boolean escaped = open > 0 && text.charAt(open - 1) == '\\';
      int end = escaped ? inside : endOfSpan(text, inside, inside - open);
      Arrays.fill(masked, open, end, '`');
      open = text.indexOf('`', end);
    }
    return new String(masked);
  }

  /** Replaces the matches outside code. A match's groups are masked; its offsets fit the text. */
  public static String replace(
      String text, Pattern pattern, Function<MatchResult, String> replacement) {
    Matcher match = pattern.matcher(mask(text));
    StringBuilder out = new StringBuilder();
    int copied = 0;
    while (match.find()) {
      out.append(text, copied, match.start()).append(replacement.apply(match));
      copied = match.end();
    }
    return copied == 0 ? text : out.append(text, copied, text.length()).toString();
  }

  private static int endOfSpan(String text, int inside, int ticks) {
    int at = text.indexOf('`', inside);
    while (at >= 0 && at - inside < LONGEST_SPAN) {
      int end = endOfRun(text, at);
      if (end - at == ticks) {
        return end;
      }
      at = text.indexOf('`', end);
    }
    return inside;
  }

  private static int endOfRun(String text, int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) == '`') {
      end++;
    }
    return end;
  }
}
