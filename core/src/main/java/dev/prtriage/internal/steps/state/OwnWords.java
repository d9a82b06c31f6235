package dev.prtriage.internal.steps.state;

import dev.prtriage.internal.text.CodeSpans;
import dev.prtriage.internal.text.MarkdownScanner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A reply's own words, without quotes, code, struck text, mentions, hidden comments and collapsed
 * sections.
 */
final class OwnWords {
  private static final int MAX_LENGTH = 8_000;
  private static final Pattern NOT_WORDS =
      Pattern.compile("https?://\\S++|@[\\w/-]++[,:]?|~~[^~\\n]++~~|[*_]++");

  private OwnWords() {}

  /** A reply too long to read to its end gives "", which is unclear. */
  static String of(String body) {
    StringBuilder prose = new StringBuilder();
    for (MarkdownScanner.Part part : MarkdownScanner.scan(body)) {
      boolean unclosedComment = part.kind() == MarkdownScanner.Kind.HIDDEN && !part.closed();
      prose.append(part.kind() == MarkdownScanner.Kind.PROSE || unclosedComment ? part.text() : "");
    }
    String own =
        without(prose.toString(), "<details", "</details>")
            .lines()
            .map(String::strip)
            .filter(line -> !line.startsWith(">"))
            .map(line -> CodeSpans.without(line, ""))
            .collect(Collectors.joining("\n"));
    return own.length() > MAX_LENGTH ? "" : NOT_WORDS.matcher(own).replaceAll("");
  }

  private static String without(String text, String opening, String closing) {
    StringBuilder kept = new StringBuilder();
    int done = 0;
    for (int start = text.indexOf(opening); start >= 0; start = text.indexOf(opening, done)) {
      int end = text.indexOf(closing, start);
      if (end < 0) {
        break;
      }
      kept.append(text, done, start);
      done = end + closing.length();
    }
    return kept.append(text, done, text.length()).toString();
  }
}
