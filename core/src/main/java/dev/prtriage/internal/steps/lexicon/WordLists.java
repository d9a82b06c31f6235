package dev.prtriage.internal.steps.lexicon;

import java.util.regex.Pattern;

/** Makes patterns of word lists. */
final class WordLists {
  private WordLists() {}

  /** Matches any of the alternatives as whole words. */
  static Pattern anyOf(String... alternatives) {
    return Pattern.compile("\\b(?:" + String.join("|", alternatives) + ")\\b");
  }
}
