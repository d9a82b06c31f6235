package dev.prtriage.plan;

import dev.prtriage.internal.text.Fence;
import dev.prtriage.internal.text.PlainText;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A reply, hint or instruction in a plan file. As in Markdown, a line break inside a paragraph is
 * only wrapping, and a backslash before it makes it real. Lists, quotes, tables and code keep their
 * lines.
 */
final class FreeText {
  private static final String INDENT = "  ";
  private static final Pattern BLOCK_START =
      Pattern.compile("\\s*+(?:$|[-*+] |\\d{1,9}[.)] |#{1,6} |[>|]|```|~~~)");

  private FreeText() {}

  static String write(String text) {
    List<String> lines = PlainText.clean(text).strip().lines().map(String::stripTrailing).toList();
    return join(
        lines,
        (out, line, next, verbatim) -> {
          boolean needsBackslash = !verbatim && (line.endsWith("\\") || continues(line, next));
          out.append(line)
              .append(needsBackslash ? "\\\n" : "\n")
              .append(next.isEmpty() ? "" : INDENT);
        });
  }

  static String read(String text) {
    List<String> lines =
        text.strip()
            .lines()
            .map(
                line ->
                    (line.startsWith(INDENT) ? line.substring(INDENT.length()) : line)
                        .stripTrailing())
            .toList();
    return join(
        lines,
        (out, line, next, verbatim) -> {
          if (!verbatim && line.endsWith("\\")) {
            out.append(line, 0, line.length() - 1).append('\n');
          } else {
            out.append(line).append(!verbatim && continues(line, next) ? ' ' : '\n');
          }
        });
  }

  private static boolean continues(String line, String next) {
    return !line.isEmpty() && !BLOCK_START.matcher(next).lookingAt();
  }

  private static String join(List<String> lines, LineBreak lineBreak) {
    StringBuilder out = new StringBuilder();
    boolean fenced = false;
    for (int i = 0; i + 1 < lines.size(); i++) {
      // Stored plans were written by this simple rule: every fence line opens or closes.
      boolean fence = Fence.isAtStartOf(lines.get(i).stripLeading());
      lineBreak.append(out, lines.get(i), lines.get(i + 1), fenced || fence);
      fenced ^= fence;
    }
    return lines.isEmpty() ? "" : out.append(lines.get(lines.size() - 1)).toString();
  }

  /** Appends a line and its separator. */
  private interface LineBreak {
    void append(StringBuilder out, String line, String next, boolean verbatim);
  }
}
