package dev.prtriage.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Cuts prose into sentences. A full stop in code, an ellipsis or an abbreviation ends none. */
public final class Sentences {
  private static final Pattern END =
      Pattern.compile(
          "[。！？]|[.!?](?<!(?:\\be\\.g|\\bi\\.e|\\bvs|\\betc|\\.).)[*_]{0,2}+(?=\\s)|\\n");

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
    Matcher end = END.matcher(masked).useTransparentBounds(true);
    IntStream.Builder ends = IntStream.builder();
    // The pattern is slow, so it is tried only where it can start.
    for (int at = 0; at < masked.length(); at++) {
      char c = masked.charAt(at);
      if ((c == '.' || c == '\n' || c == '!' || c == '?' || c >= '。')
          && end.region(at, masked.length()).lookingAt()) {
        ends.add(end.end());
        at = end.end() - 1;
      }
    }
    return ends.build().toArray();
  }
}
