package dev.prtriage.cli;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Spells names as they are typed, and guesses what a mistyped one was meant to be. */
final class Spelling {
  private static final int MAX_EDITS = 2;

  private Spelling() {}

  /** Returns "Did you mean x? ", or "" if no name is close. */
  static String suggest(String typed, Collection<String> names) {
    return names.stream()
        .filter(name -> Math.abs(name.length() - typed.length()) <= MAX_EDITS)
        .filter(name -> edits(typed, name) <= MAX_EDITS)
        .min(Comparator.comparing(name -> edits(typed, name)))
        .map(name -> "Did you mean " + name + "? ")
        .orElse("");
  }

  /** Returns a constant as it is typed, such as "code-quality". */
  static String nameOf(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the Levenshtein distance. */
  private static int edits(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= to.length(); j++) {
        int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
