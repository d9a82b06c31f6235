package dev.prtriage.internal.text;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells what a comment's writer says from what they only show. */
public final class Quotations {
  /** A quotation, an item or indented code, which runs on to the next blank line. */
  private static final Pattern INDENTED =
      Pattern.compile(
          "(?m)^(?:(?: {4}|\\t)\\h*+\\S|\\h*+(?:>|[-*+]\\h|\\d++[.)]\\h)).*+(?:\\R\\h*+\\S.*+)*+");

  /** What a Markdown parser does not know: HTML's elements, and GitLab's ">>>". */
  private static final Pattern ENCLOSING =
      Pattern.compile("(?im)<(/?)(?:pre|code|blockquote|details)\\b|^\\h*+>>>\\h*+$");

  private Quotations() {}

  /** Returns the offsets within code, quotations, lists, folds and hidden comments. */
  public static BitSet in(String markdown) {
    BitSet shown = new BitSet();
    int start = 0;
    for (MarkdownScanner.Part part : MarkdownScanner.scan(markdown)) {
      shown.set(start, part.end(), part.kind() != MarkdownScanner.Kind.PROSE);
      start = part.end();
    }
    INDENTED.matcher(markdown).results().forEach(lines -> shown.set(lines.start(), lines.end()));
    String masked = CodeSpans.mask(markdown);
    IntStream.range(0, masked.length()).filter(at -> masked.charAt(at) == '`').forEach(shown::set);
    int tags = 0;
    boolean inQuote = false;
    int done = 0;
    for (Matcher mark = ENCLOSING.matcher(masked); mark.find(); done = mark.end()) {
      shown.set(done, inQuote || tags > 0 ? mark.start() : done);
      if (mark.group(1) == null) {
        inQuote = !inQuote;
      } else {
        tags = Math.max(0, tags + (mark.group(1).isEmpty() ? 1 : -1));
      }
    }
    shown.set(done, inQuote || tags > 0 ? markdown.length() : done);
    return shown;
  }

  /** Returns whether the line may end code or a quotation that began above it. */
  public static boolean mayEndAt(String line) {
    return Fence.isAtStartOf(line.strip())
        || ENCLOSING.matcher(line).results().anyMatch(mark -> !"".equals(mark.group(1)));
  }

  /** Returns whether the offset lies in a fenced block or a code span. */
  public static boolean isInCode(String markdown, int at) {
    int start = markdown.lastIndexOf('\n', at) + 1;
    Fence open = null;
    for (String line : markdown.substring(0, start).split("\n", -1)) {
      open = Fence.openAfter(open, line.strip());
    }
    return open != null || CodeSpans.mask(markdown.substring(start)).charAt(at - start) == '`';
  }

  /** Returns whether the text is there, and its last place is not in code or on a quoted line. */
  public static boolean says(String markdown, String text) {
    int at = markdown.contains(text) ? markdown.lastIndexOf(text) : -1;
    return at >= 0
        && !markdown.substring(markdown.lastIndexOf('\n', at) + 1, at).strip().startsWith(">")
        && !isInCode(markdown, at);
  }
}
