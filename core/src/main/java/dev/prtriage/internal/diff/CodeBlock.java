package dev.prtriage.internal.diff;

import dev.prtriage.internal.text.MarkdownScanner;
import dev.prtriage.internal.text.SavedText;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A fenced block of a comment.
 *
 * @param fence the backticks or tildes that open it
 * @param info what follows them, such as {@code diff}
 * @param lines its content, less the indentation of the fence
 * @param start the offset of its opening line in the comment
 * @param end the offset after its closing fence
 */
public record CodeBlock(
    String fence, String info, List<String> lines, int start, int end, boolean closed) {
  private static final Pattern OPENER = Pattern.compile("(\\h*+)(`++|~++)(.*+)");

  /** Returns the blocks of a comment, in order. */
  public static List<CodeBlock> in(String markdown) {
    List<CodeBlock> blocks = new ArrayList<>();
    int start = 0;
    for (MarkdownScanner.Part part : MarkdownScanner.scan(markdown)) {
      Matcher opener = OPENER.matcher(markdown).region(start, part.end());
      if (part.kind() == MarkdownScanner.Kind.CODE && opener.lookingAt()) {
        String indent = opener.group(1);
        List<String> lines =
            SavedText.lines(part.text()).stream()
                .skip(1)
                .map(line -> line.startsWith(indent) ? line.substring(indent.length()) : line)
                .toList();
        blocks.add(
            new CodeBlock(
                opener.group(2), opener.group(3).strip(), lines, start, part.end(), part.closed()));
      }
      start = part.end();
    }
    return blocks;
  }

  public static List<CodeBlock> suggestionsIn(String markdown) {
    return in(markdown).stream().filter(CodeBlock::isSuggestion).toList();
  }

  public boolean isDiff() {
    return info.equalsIgnoreCase("diff") || info.equalsIgnoreCase("patch");
  }

  public boolean isSuggestion() {
    return info.startsWith("suggestion");
  }
}
