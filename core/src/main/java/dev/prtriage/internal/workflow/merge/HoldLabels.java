package dev.prtriage.internal.workflow.merge;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the labels that hold a pull request, however they are spelled. */
final class HoldLabels {
  private static final Pattern SCOPE = Pattern.compile("[/:()\\[\\]|,]| - ");
  private static final Pattern WORD_BREAK =
      Pattern.compile("[^\\p{L}\\p{N}*]+|(?<=\\p{Ll})(?=\\p{Lu})");

  private HoldLabels() {}

  /** "on hold" matches "On-Hold" and "status: on hold", and not "threshold". */
  static List<String> among(List<String> labels, Set<String> holds) {
    return labels.stream()
        .filter(label -> holds.stream().anyMatch(hold -> isHold(label, hold)))
        .toList();
  }

  private static boolean isHold(String label, String hold) {
    List<String> wanted = words(hold.replace("*", " * "));
    // A label may be all emoji, and so have no word.
    return label.equalsIgnoreCase(hold.strip())
        || (!wanted.isEmpty()
            && Stream.concat(Stream.of(label), SCOPE.splitAsStream(label))
                .anyMatch(part -> matches(words(part), wanted)));
  }

  private static boolean matches(List<String> words, List<String> wanted) {
    if (wanted.isEmpty()) {
      return words.isEmpty();
    }
    List<String> rest = wanted.subList(1, wanted.size());
    if (wanted.get(0).equals("*")) {
      return IntStream.rangeClosed(0, words.size())
          .anyMatch(from -> matches(words.subList(from, words.size()), rest));
    }
    return !words.isEmpty()
        && words.get(0).equals(wanted.get(0))
        && matches(words.subList(1, words.size()), rest);
  }

  private static List<String> words(String text) {
    return WORD_BREAK
        .splitAsStream(text.replace("'", "").replace("’", ""))
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }
}
