package dev.prtriage.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells prose from the code in backticks. A backtick that nothing closes is prose. */
public final class CodeSpans {
  private static final int LONGEST_SPAN = 2000;

  private CodeSpans() {}

  /** Rewrites the prose and the code (without its backticks) apart. */
  public static String map(String text, UnaryOperator<String> prose, UnaryOperator<String> code) {
    StringBuilder out = new StringBuilder();
    int done = 0;
    for (Span span : spans(text)) {
      out.append(prose.apply(text.substring(done, span.start())));
      out.append(code.apply(span.codeIn(text)));
      done = span.end();
    }
    return out.append(prose.apply(text.substring(done))).toString();
  }

  /** Returns the code of each span, without its backticks. */
  public static List<String> in(String text) {
    return spans(text).stream().map(span -> span.codeIn(text)).toList();
  }

  /** Returns the prose, with the placeholder where each span stood. */
  public static String without(String text, String placeholder) {
    return map(text, prose -> prose, code -> placeholder);
  }

  /** Returns text of the same length, in which the inside of every span is backticks too. */
  public static String mask(String text) {
    if (text.indexOf('`') < 0) {
      return text;
    }
    char[] masked = text.toCharArray();
    spans(text).forEach(span -> Arrays.fill(masked, span.start(), span.end(), '`'));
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

  /** Returns the text as a code span that nothing in it can close. */
  public static String wrap(String code) {
    String ticks = "`".repeat(longestRun(code) + 1);
    String pad = code.isEmpty() || code.startsWith("`") || code.endsWith("`") ? " " : "";
    return ticks + pad + code + pad + ticks;
  }

  /** Returns the shortest fence that nothing in the code can close. */
  public static String fenceFor(String code) {
    return "`".repeat(Math.max(3, longestRun(code) + 1));
  }

  private static int longestRun(String text) {
    int longest = 0;
    for (int at = text.indexOf('`'); at >= 0; at = text.indexOf('`', endOfRun(text, at))) {
      longest = Math.max(longest, endOfRun(text, at) - at);
    }
    return longest;
  }

  private static List<Span> spans(String text) {
    List<Span> spans = new ArrayList<>();
    for (int open = text.indexOf('`'); open >= 0; ) {
      int inside = endOfRun(text, open);
      int end = text.startsWith("\\", open - 1) ? inside : endOfSpan(text, inside, inside - open);
      if (end > inside) {
        spans.add(new Span(open, end, inside - open));
      }
      open = text.indexOf('`', end);
    }
    return spans;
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

  private record Span(int start, int end, int ticks) {
    String codeIn(String text) {
      return text.substring(start + ticks, end - ticks).strip();
    }
  }
}
