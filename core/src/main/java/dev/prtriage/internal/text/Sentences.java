package dev.prtriage.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Cuts prose into sentences. A full stop in code, an ellipsis or an abbreviation ends none. */
public final class Sentences {
  private static final List<String> ABBREVIATIONS = List.of("e.g", "i.e", "vs", "etc");

  private Sentences() {}

  /** Returns the sentences, stripped and none empty. A line break ends one too. */
  public static List<String> of(String prose) {
    List<String> sentences = new ArrayList<>();
    int start = 0;
    for (int end : ends(prose)) {
      sentences.add(prose.substring(start, end).strip());
      start = end;
    }
    sentences.add(prose.substring(start).strip());
    sentences.removeIf(String::isEmpty);
    return sentences;
  }

  /** Returns the offset after each sentence that more text may follow. */
  public static int[] ends(String prose) {
    String masked = CodeSpans.mask(prose);
    IntStream.Builder ends = IntStream.builder();
    for (int at = 0; at < masked.length(); at++) {
      char c = masked.charAt(at);
      if (c == '\n' || c == '。' || c == '！' || c == '？') {
        ends.add(at + 1);
      } else if (c == '.' || c == '!' || c == '?') {
        int end = at + 1;
        while (end < at + 3 && isAnyOf("*_", masked, end)) {
          end++;
        }
        if (isAnyOf(" \t\n\013\f\r", masked, end) && !isAbbreviated(masked, at)) {
          ends.add(end);
        }
      }
    }
    return ends.build().toArray();
  }

  private static boolean isAbbreviated(String text, int stop) {
    for (String word : ABBREVIATIONS) {
      int start = stop - word.length();
      if (text.startsWith(word, start)
          && (start == 0
              || !(Character.isLetterOrDigit(text.codePointBefore(start))
                  || text.charAt(start - 1) == '_'))) {
        return true;
      }
    }
    return text.startsWith(".", stop - 1);
  }

  private static boolean isAnyOf(String characters, String text, int at) {
    return at < text.length() && characters.indexOf(text.charAt(at)) >= 0;
  }
}
