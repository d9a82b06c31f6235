package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.Words;
import java.util.HashSet;
import java.util.Set;

/** Tells whether two texts speak of the same thing. */
final class Topics {
  /** The words beyond this many raise the bar no further. */
  private static final int LONG_REMARK = 15;

  private Topics() {}

  /** Whether a finding's text has a third of a remark's telling words, and at least two. */
  static boolean isSameMatter(String remark, String finding) {
    Set<String> words = words(remark);
    long shared = words(finding).stream().filter(words::contains).count();
    return shared >= 2 && 3 * shared >= Math.min(words.size(), LONG_REMARK);
  }

  /** Names do not count: any remark on this code has them. */
  private static Set<String> words(String text) {
    Set<String> words = new HashSet<>();
    Words.cut(
        PlainText.shorten(text, 2000)
            .replaceAll("`[^`]{0,200}`|\\b\\w{0,60}(?:[a-z][A-Z]|_)\\w{0,60}", " "),
        (word, count) -> words.add(word));
    return words;
  }
}
