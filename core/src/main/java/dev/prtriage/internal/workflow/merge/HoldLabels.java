package dev.prtriage.internal.workflow.merge;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
    String pattern = words(hold.replace("*", " * ")).replace("* ", "(?:.* )?");
    Stream<String> parts = Stream.concat(Stream.of(label), SCOPE.splitAsStream(label));
    // A label may be all emoji, and so have no word. A star in it is one more ornament.
    return label.equalsIgnoreCase(hold.strip())
        || (!pattern.isEmpty()
            && parts.anyMatch(part -> words(part.replace('*', ' ')).matches(pattern)));
  }

  /** Returns the words in lower case, each followed by a space. */
  private static String words(String text) {
    return WORD_BREAK
        .splitAsStream(text.replace("'", "").replace("’", ""))
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT) + " ")
        .collect(Collectors.joining());
  }
}
