package dev.prtriage.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;

/** Cuts text into plain words in lower case. {@link Words} also stems and weighs them. */
public final class Tokens {
  private Tokens() {}

  /** Returns the runs of letters and digits. */
  public static List<String> of(String text) {
    return of(text, Character::isLetterOrDigit);
  }

  /** Returns the runs of the code points that pass the test. */
  public static List<String> of(String text, IntPredicate inWord) {
    List<String> words = new ArrayList<>();
    String lower = text.toLowerCase(Locale.ROOT) + " ";
    for (int start = 0, at = 0; at < lower.length(); ) {
      int c = lower.codePointAt(at);
      int next = at + Character.charCount(c);
      if (!inWord.test(c)) {
        if (at > start) {
          words.add(lower.substring(start, at));
        }
        start = next;
      }
      at = next;
    }
    return words;
  }
}
