package dev.prtriage.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Cuts Markdown into prose, fenced code and HTML comments. {@link CodeSpans} cuts the prose. */
public final class MarkdownScanner {
  private static final Pattern OPENER =
      Pattern.compile("(?m)^\\h*+(`{3,}+(?=[^`\\r\\n]*+$)|~{3,}+).*+|(?<!`)`++[^`\\n]*+`++|<!--");

  /** What a part is. */
  public enum Kind {
    PROSE,
    CODE,
    HIDDEN
  }

  /**
   * A stretch of the text.
   *
   * @param text without its fences or comment marks
   * @param end the offset after it, and after its closing mark
   * @param closed false for code or a comment that runs to the end because nothing closes it
   */
  public record Part(Kind kind, String text, int end, boolean closed) {}

  private MarkdownScanner() {}

  /** Returns the parts in order. Only a fence of the same sign and no shorter closes a block. */
  public static List<Part> scan(String markdown) {
    List<Part> parts = new ArrayList<>();
    Matcher opener = OPENER.matcher(markdown);
    int done = 0;
    for (int from = 0; opener.find(from); from = Math.max(done, opener.end())) {
      String fence = opener.group(1);
      if (fence == null && opener.group().startsWith("`")) {
        continue; // A comment mark in a code span is being talked about.
      }
      parts.add(
          new Part(Kind.PROSE, markdown.substring(done, opener.start()), opener.start(), true));
      String closing = fence == null ? "-->" : "(?m)^\\h*+" + fence + "++\\h*+$";
      Matcher closer = Pattern.compile(closing).matcher(markdown);
      boolean closed = closer.find(opener.end());
      done = closed ? closer.end() : markdown.length();
      String text = markdown.substring(opener.end(), closed ? closer.start() : done);
      parts.add(new Part(fence == null ? Kind.HIDDEN : Kind.CODE, text, done, closed));
    }
    parts.add(new Part(Kind.PROSE, markdown.substring(done), markdown.length(), true));
    return parts;
  }

  /** Returns the parts of one kind, joined. */
  public static String only(Kind kind, String markdown) {
    return scan(markdown).stream()
        .filter(part -> part.kind() == kind)
        .map(Part::text)
        .collect(Collectors.joining());
  }
}
