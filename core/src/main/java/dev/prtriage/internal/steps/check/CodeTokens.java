package dev.prtriage.internal.steps.check;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts code of any language into names, numbers and signs, without what formatters change. */
final class CodeTokens {
  /** Minified code is not worth comparing beyond this. */
  private static final int MAX_LINE_LENGTH = 2_000;

  private static final Pattern COMMENT =
      Pattern.compile(
          "^\\s*+(?:(?:\\*|--|;)(?:\\s|$)|\\*/|\\{/\\*)|(?:^|\\s)(?://+|/\\*+|#(?:\\s|$)|<!--|\"\"\")");

  private CodeTokens() {}

  static List<String> of(String line) {
    String tokens = spaced(List.of(line)).trim();
    return tokens.isEmpty() ? List.of() : Arrays.asList(tokens.split(" "));
  }

  /** Returns the tokens with a space around each, so that a search finds only whole ones. */
  static String spaced(List<String> lines) {
    char[] text = new char[1 + 2 * lines.stream().mapToInt(CodeTokens::readLength).sum()];
    int length = 0;
    text[length++] = ' ';
    for (String line : lines) {
      boolean inName = false;
      for (int at = 0, end = readLength(line); at < end; at++) {
        char c = line.charAt(at);
        boolean namePart = isNamePart(c);
        if (inName && !namePart) {
          text[length++] = ' ';
        }
        inName = namePart;
        if (namePart) {
          text[length++] = c;
        } else if (c > ' ' && c != ',' && c != ';' && c != '\'' && c != '"' && c != '`') {
          text[length++] = c;
          text[length++] = ' ';
        }
      }
      if (inName) {
        text[length++] = ' ';
      }
    }
    return new String(text, 0, length);
  }

  /**
   * Returns how much more often each name, and each pair of adjacent tokens, is in the new lines.
   */
  static Map<String, Integer> termGrowth(List<String> oldLines, List<String> newLines) {
    Map<String, Integer> growth = new HashMap<>();
    oldLines.forEach(line -> countTerms(line, -1, growth));
    newLines.forEach(line -> countTerms(line, 1, growth));
    return growth;
  }

  private static void countTerms(String line, int step, Map<String, Integer> counts) {
    String previous = "";
    for (String token : of(line)) {
      if (isNamePart(token.charAt(0))) {
        counts.merge(token, step, Integer::sum);
      }
      if (!previous.isEmpty()) {
        counts.merge(previous + " " + token, step, Integer::sum);
      }
      previous = token;
    }
  }

  /** Returns the line up to its comment. */
  static String withoutComment(String line) {
    Matcher comment = findComment(line);
    return comment == null ? line : line.substring(0, comment.start());
  }

  /** Returns the text of the line's comment, or "". */
  static String commentIn(String line) {
    Matcher comment = findComment(line);
    return comment == null ? "" : line.substring(comment.end(), comment.regionEnd()).strip();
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

  private static @Nullable Matcher findComment(String line) {
    Matcher comment = mayHaveComment(line) ? COMMENT.matcher(line) : null;
    return comment != null && comment.region(0, readLength(line)).find() ? comment : null;
  }

  private static int readLength(String line) {
    return Math.min(line.length(), MAX_LINE_LENGTH);
  }

  /** Chinese and Japanese have no spaces, so each of their characters is a token. */
  private static boolean isNamePart(char c) {
    return (c >= 'a' && c <= 'z')
        || c == '_'
        || (c > ' ' && c < 0x2E80 && Character.isLetterOrDigit(c));
  }
}
