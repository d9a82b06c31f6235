package dev.prtriage.internal.check;

import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.Words;
import java.util.HashSet;
import java.util.Set;

/** Tells whether two texts speak of the same thing. */
final class Topics {
  /** The words beyond this many raise the bar no further. */
  private static final int LONG_REMARK = 15;

  private Topics() {}

  /**
   * Counts the telling words that both use. Names do not count: any remark on this code has them.
   */
  static int sharedWords(String one, String other) {
    Set<String> shared = words(one);
    shared.retainAll(words(other));
    return shared.size();
  }

  private static Set<String> words(String text) {
    Set<String> words = new HashSet<>();
    Words.cut(
        PlainText.shorten(text, 2000)
            .replaceAll("`[^`]{0,200}`|\\b\\w{0,60}(?:[a-z][A-Z]|_)\\w{0,60}", " "),
        (word, count) -> words.add(word));
    return words;
  }
}
