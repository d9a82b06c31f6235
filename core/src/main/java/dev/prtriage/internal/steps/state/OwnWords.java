package dev.prtriage.internal.steps.state;

import dev.prtriage.internal.text.CodeSpans;
import java.util.regex.Pattern;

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
    boolean fenced = false;
    for (String line :
        without(without(body, "<!--", "-->"), "<details", "</details>")
            .lines()
            .map(String::strip)
            .toList()) {
      if (line.startsWith("```") || line.startsWith("~~~")) {
        fenced = !fenced;
      } else if (!fenced && !line.startsWith(">")) {
        prose.append(CodeSpans.map(line, words -> words, code -> "")).append('\n');
      }
    }
    return prose.length() > MAX_LENGTH ? "" : NOT_WORDS.matcher(prose).replaceAll("");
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
