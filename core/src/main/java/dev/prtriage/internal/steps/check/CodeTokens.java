package dev.prtriage.internal.steps.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts code of any language into names, numbers and signs, without what formatters change. */
final class CodeTokens {
  /** Minified code is not worth comparing beyond this. */
  private static final int MAX_LINE_LENGTH = 2_000;

  private static final Pattern COMMENT =
      Pattern.compile(
          "^\\s*+(?:(?:\\*|--|;)(?:\\s|$)|\\*/|\\{/\\*)|(?:^|\\s)(?://+|/\\*+|#(?:\\s|$)|<!--|\"\"\")");

  private CodeTokens() {}

  static List<String> of(String line) {
    List<String> tokens = new ArrayList<>();
    int length = Math.min(line.length(), MAX_LINE_LENGTH);
    for (int start = 0, end; start < length; start = end) {
      char first = line.charAt(start);
      end = start + 1;
      while (isNamePart(first) && end < length && isNamePart(line.charAt(end))) {
        end++;
      }
      if (first > ' ' && ",;'\"`".indexOf(first) < 0) {
        tokens.add(line.substring(start, end));
      }
    }
    return tokens;
  }

  /** Returns the tokens with a space around each, so that a search finds only whole ones. */
  static String spaced(List<String> lines) {
    StringBuilder text = new StringBuilder(" ");
    lines.forEach(line -> of(line).forEach(token -> text.append(token).append(' ')));
    return text.toString();
  }

  /** Returns how often each name, and each pair of adjacent tokens, is in the lines. */
  static Map<String, Integer> countTerms(List<String> lines) {
    Map<String, Integer> counts = new HashMap<>();
    for (String line : lines) {
      String previous = "";
      for (String token : of(line)) {
        if (isNamePart(token.charAt(0))) {
          counts.merge(token, 1, Integer::sum);
        }
        if (!previous.isEmpty()) {
          counts.merge(previous + " " + token, 1, Integer::sum);
        }
        previous = token;
      }
    }
    return counts;
  }

  /** Returns the line up to its comment. */
  static String withoutComment(String line) {
    if (!mayHaveComment(line)) {
      return line;
    }
    Matcher comment = comment(line);
    return comment.find() ? line.substring(0, comment.start()) : line;
  }

  /** Returns the text of the line's comment, or "". */
  static String commentIn(String line) {
    Matcher comment = comment(line);
    return comment.find() ? line.substring(comment.end(), comment.regionEnd()).strip() : "";
  }

  /** A quick test that spares most lines the pattern. */
  private static boolean mayHaveComment(String line) {
    String code = line.stripLeading();
    return code.isEmpty()
        || "*-;".indexOf(code.charAt(0)) >= 0
        || code.contains("//")
        || code.contains("/*")
        || code.contains("#")
        || code.contains("<!--")
        || code.contains("\"\"\"");
  }

  private static Matcher comment(String line) {
    return COMMENT.matcher(line).region(0, Math.min(line.length(), MAX_LINE_LENGTH));
  }

  /** Chinese and Japanese have no spaces, so each of their characters is a token. */
  private static boolean isNamePart(char c) {
    return c == '_' || (c < 0x2E80 && Character.isLetterOrDigit(c));
  }
}
