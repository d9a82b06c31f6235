package dev.prtriage.internal.markdown;

import dev.prtriage.internal.text.CodeSpans;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns the HTML that bots lay their comments out with into Markdown. */
final class Html {
  private static final Pattern TAG =
      Pattern.compile(
          "<(?:pre[^<>]*+><code[^<>]*+>|/code></pre>|(/?)(a|b|strong|i|em|code|kbd|sub|sup|span|s|del|ins|p|div|pre|h[1-6]|ul|ol|li|br|hr|table|thead|tbody|tr|td|th|picture|source)(?:\\s[^<>]*+|/)?>)");
  private static final Set<String> NEED_NO_END =
      Set.of("br", "hr", "table", "thead", "tbody", "tr", "td", "ul", "ol", "li", "source");
  private static final Pattern ENTITY =
      Pattern.compile(
          "&(?:(lt|gt|amp|quot|apos|nbsp|ensp|emsp)|#(\\d{1,5})|#x(\\p{XDigit}{1,4}));");
  private static final Map<String, String> NAMED =
      Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'");

  private Html() {}

  static String toMarkdown(String text) {
    if (text.indexOf('<') < 0) {
      return text;
    }
    Set<String> closed =
        TAG.matcher(text)
            .results()
            .filter(tag -> "/".equals(tag.group(1)))
            .map(tag -> tag.group(2))
            .collect(Collectors.toSet());
    String markdown =
        CodeSpans.replace(text, TAG, tag -> isProse(tag, closed) ? tag.group() : replacement(tag));
    return markdown.equals(text) ? text : decode(markdown);
  }

  static String decode(String text) {
    return text.indexOf('&') < 0
        ? text
        : ENTITY.matcher(text).replaceAll(entity -> Matcher.quoteReplacement(character(entity)));
  }

  /** A bare tag that nothing closes, in the middle of a sentence, is being talked about. */
  private static boolean isProse(MatchResult tag, Set<String> closed) {
    String name = tag.group(2);
    return name != null && tag.start() > 0 && !closed.contains(name) && !NEED_NO_END.contains(name);
  }

  private static String replacement(MatchResult tag) {
    if (tag.group(2) == null) {
      return "\n```\n";
    }
    boolean opens = tag.group(1).isEmpty();
    return switch (tag.group(2)) {
      case "b", "strong", "h1", "h2", "h3", "h4", "h5", "h6" -> "**";
      case "code", "kbd" -> "`";
      case "s", "del" -> "~~";
      case "br" -> "\n";
      case "p", "tr" -> opens ? "" : "\n";
      case "li" -> opens ? "- " : "";
      case "td", "th" -> opens ? "" : " ";
      default -> "";
    };
  }

  private static String character(MatchResult entity) {
    if (entity.group(1) != null) {
      return NAMED.getOrDefault(entity.group(1), " ");
    }
    int code =
        entity.group(2) != null
            ? Integer.parseInt(entity.group(2))
            : Integer.parseInt(entity.group(3), 16);
    return code < ' ' || Character.getType(code) == Character.SURROGATE
        ? " "
        : Character.toString(code);
  }
}
