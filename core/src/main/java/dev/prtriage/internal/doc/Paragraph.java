package dev.prtriage.internal.doc;

import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.internal.text.Sentences;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The sentences of one paragraph, apart from its pictures and from logs that have no fence. */
record Paragraph(List<Sentence> sentences, boolean hasLog, boolean hasImage) {
  /** A shorter line was broken on purpose. */
  private static final int WRAPPED_LINE = 50;

  /** A line of a stack trace, or one that opens with a time or a level. */
  private static final Pattern LOG =
      Pattern.compile(
          "at [\\w$.<>/]++ ?\\(.*\\)$|File \".*\", line \\d|Traceback \\(|\\[?(?:\\d{4}-\\d\\d-\\d\\d[T ])?\\d\\d:\\d\\d:\\d\\d|\\[(?:INFO|DEBUG|TRACE)\\]");

  static Paragraph of(String markdown, Documents documents) {
    String cleaned = Inline.clean(markdown);
    String text = Inline.withoutImages(cleaned);
    List<Sentence> sentences = new ArrayList<>();
    String[] lines = text.split("\n", -1);
    StringBuilder joined = new StringBuilder();
    boolean hasLog = false;
    boolean fenced = false;
    for (int at = 0; at < lines.length; at++) {
      String line = lines[at].strip();
      // A <pre> element has become a fence by now.
      fenced ^= line.equals("```");
      if (fenced || line.equals("```") || (lines.length > 2 && LOG.matcher(line).lookingAt())) {
        hasLog = true;
      } else {
        joined.append(line).append(' ');
      }
      if (at + 1 == lines.length || !isWrapped(line, lines[at + 1].strip())) {
        for (String sentence : Sentences.of(Inline.plain(withoutAlert(joined.toString())))) {
          boolean ended = ".!?。！？".indexOf(sentence.charAt(sentence.length() - 1)) >= 0;
          sentences.add(documents.sentence(sentence, !ended && at + 1 < lines.length));
        }
        joined.setLength(0);
      }
    }
    return new Paragraph(sentences, hasLog, text.length() < cleaned.length());
  }

  /** People end a sentence with a line break as often as with a full stop. */
  private static boolean isWrapped(String line, String next) {
    return line.length() >= WRAPPED_LINE
        && !next.isEmpty()
        && Character.isLowerCase(next.charAt(0));
  }

  private static String withoutAlert(String line) {
    int end = line.startsWith("[!") ? line.indexOf(']') : -1;
    return end > 2 && end < 12 && Character.isUpperCase(line.charAt(2))
        ? line.substring(end + 1)
        : line;
  }
}
