package dev.prtriage.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes Markdown easier to read on a terminal. It drops no words. */
final class MarkdownPainter {
  private static final Pattern FENCE = Pattern.compile("(`{3,})(\\w*)");
  private static final Pattern ESCAPE_OR_CODE = Pattern.compile("\\\\(\\p{Punct})|`[^`]*+`");

  private static final Pattern LINK =
      Pattern.compile("(?<!\\\\)\\[([^\\[\\]]*+)\\]\\((https?://[^\\s()]++)\\)");

  /** An indented or numbered line, which wrapping would garble. */
  private static final Pattern CODE = Pattern.compile("\\s|\\d+ \\|");

  private MarkdownPainter() {}

  static String paint(String markdown, Style style) {
    return paint(markdown, style, line -> prose(line, style));
  }

  /** Quotes someone's comment as it was written, but for the fences around its code. */
  static String quote(String comment, Style style) {
    return paint(comment, style, style::quote);
  }

  private static String paint(String markdown, Style style, UnaryOperator<String> prose) {
    StringBuilder out = new StringBuilder();
    Iterator<String> lines = markdown.lines().iterator();
    while (lines.hasNext()) {
      String line = lines.next();
      Matcher fence = FENCE.matcher(line);
      out.append(fence.matches() ? block(fence, lines, style) : prose.apply(line));
    }
    return out.toString();
  }

  private static String block(Matcher fence, Iterator<String> lines, Style style) {
    List<String> content = new ArrayList<>();
    while (lines.hasNext()) {
      String line = lines.next();
      if (line.equals(fence.group(1))) {
        break;
      }
      content.add(line);
    }
    if (fence.group(2).equals("diff")) {
      return style.diff(String.join("\n", content));
    }
    return content.stream()
        .map(
            line ->
                (CODE.matcher(line).lookingAt() ? Style.PLAIN : style)
                    .quote(line.replace("\t", "  ")))
        .collect(Collectors.joining());
  }

  private static String prose(String line, Style style) {
    String text =
        ESCAPE_OR_CODE
            .matcher(LINK.matcher(line).replaceAll("$1, $2"))
            .replaceAll(
                match ->
                    Matcher.quoteReplacement(
                        match.group(1) == null ? match.group() : match.group(1)));
    if (line.startsWith("#")) {
      return style.bold(style.wrap("", text.replaceFirst("#+ ", "")).stripTrailing()) + "\n";
    }
    return line.startsWith("- ") ? style.wrap("- ", text.substring(2)) : style.wrap("", text);
  }
}
