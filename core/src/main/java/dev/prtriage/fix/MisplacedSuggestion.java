package dev.prtriage.fix;

import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.internal.diff.SourceFile;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the lines that a suggestion edits, where it hangs on others. {@code height = load(h, 0)} on
 * the line {@code width = load(w)} keeps nothing that is special to that line, and all that is
 * special to {@code height = load(h)} below it.
 */
final class MisplacedSuggestion {
  private static final int NEARBY_LINES = 15;

  /** The share of the other lines' names that an edit of them keeps. */
  private static final double KEPT_BY_AN_EDIT = 0.65;

  /** Two names, such as {@code return total}, are in many lines by chance. */
  private static final int FEWEST_NAMES = 3;

  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_]++");
  private static final Pattern ASSIGNMENT =
      Pattern.compile("[^=:(\\n]{0,200}+[=:](?=[^\\n=:][^\\n]*+$)");

  private MisplacedSuggestion() {}

  /** Returns the nearest such lines. Empty if it may well be meant for those that it hangs on. */
  static Optional<LineRange> editedLines(
      SourceFile file, LineRange anchor, List<String> suggested) {
    List<String> anchored = linesOf(file, anchor);
    if (suggested.isEmpty() || Collections.indexOfSubList(suggested, anchored) >= 0) {
      return Optional.empty();
    }
    return IntStream.rangeClosed(anchor.start() - NEARBY_LINES, anchor.end() + NEARBY_LINES)
        .boxed()
        .sorted(Comparator.comparingInt(start -> Math.abs(start - anchor.start())))
        .flatMap(
            start ->
                IntStream.of(suggested.size(), anchor.size(), 1)
                    .distinct()
                    .mapToObj(size -> LineRange.of(start, start + size - 1)))
        .flatMap(Optional::stream)
        .filter(other -> other.end() <= file.size())
        .filter(other -> edits(suggested, linesOf(file, other), anchored))
        .findFirst();
  }

  private static boolean edits(List<String> suggested, List<String> other, List<String> anchored) {
    Set<String> names = namesIn(suggested);
    Set<String> ofOther = namesIn(other);
    Set<String> onlyThere = without(ofOther, namesIn(anchored));
    Set<String> onlyHere = without(namesIn(anchored), ofOther);
    boolean resembles =
        setsTheSame(suggested, other)
            ? !setsTheSame(suggested, anchored)
            : ofOther.size() >= FEWEST_NAMES
                && share(ofOther, names) >= KEPT_BY_AN_EDIT
                && share(names, ofOther) >= 0.4;
    boolean fitsHere =
        onlyHere.isEmpty() ? share(names, namesIn(anchored)) >= 0.5 : share(onlyHere, names) >= 0.3;
    // A copy of a line, as when one more branch throws the same error, is no edit of it.
    return resembles && !fitsHere && share(onlyThere, names) > 0 && !isCopy(suggested, other);
  }

  private static boolean isCopy(List<String> suggested, List<String> other) {
    return suggested.size() == 1
        && other.size() == 1
        && suggested.get(0).strip().equals(other.get(0).strip());
  }

  /** Whether both are one line that starts alike, as in {@code TIMEOUT =} or {@code image:}. */
  private static boolean setsTheSame(List<String> one, List<String> other) {
    Matcher target = ASSIGNMENT.matcher(one.get(0));
    return one.size() == 1
        && other.size() == 1
        && target.lookingAt()
        && other.get(0).startsWith(target.group());
  }

  /** Returns how much of the first set is in the second; 0 for an empty one. */
  private static double share(Set<String> of, Set<String> in) {
    return of.stream().filter(in::contains).count() / (double) Math.max(1, of.size());
  }

  private static Set<String> without(Set<String> all, Set<String> some) {
    return all.stream().filter(name -> !some.contains(name)).collect(Collectors.toSet());
  }

  private static Set<String> namesIn(List<String> lines) {
    return NAME.matcher(String.join("\n", lines))
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toSet());
  }

  private static List<String> linesOf(SourceFile file, LineRange range) {
    return IntStream.rangeClosed(range.start(), range.end()).mapToObj(file::line).toList();
  }
}
