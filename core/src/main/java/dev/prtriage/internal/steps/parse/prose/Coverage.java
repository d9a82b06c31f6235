package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.steps.lexicon.Narration;
import dev.prtriage.internal.steps.lexicon.Requests;
import dev.prtriage.internal.text.QuickFind;
import dev.prtriage.internal.text.Tokens;
import dev.prtriage.internal.text.Words;
import dev.prtriage.parser.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells whether a summary's sentence only says again what some points say. */
public final class Coverage {
  /** A sentence that lists several points has a few words of each. */
  private static final int FEWEST_SHARED = 2;

  /** A greeting, an address or a place with lines, which two different defects may share. */
  private static final Pattern NO_EVIDENCE =
      Pattern.compile(
          "^(?:Hey|Hi|Hello)\\b(?: @[\\w-]++)?|https?://\\S++|(?<![\\w./-])[\\w./-]++:\\d++");

  private final Map<String, List<Integer>> pointsByTerm = new HashMap<>();
  private int size;

  public void add(Point point) {
    String text = point.title() + " " + point.body();
    Set<String> terms = new HashSet<>();
    // In lower case too, because a sentence's identifiers are compared in that form.
    Words.cut(text + " " + text.toLowerCase(Locale.ROOT), (term, count) -> terms.add(term));
    terms.forEach(term -> pointsByTerm.computeIfAbsent(term, key -> new ArrayList<>()).add(size));
    size++;
  }

  boolean isEmpty() {
    return size == 0;
  }

  /** Returns whether half of the telling words stand, at least in pairs, in the points. */
  boolean covers(String sentence) {
    Set<String> terms = termsOf(sentence);
    int[] shared = new int[size];
    terms.forEach(term -> pointsWith(term).forEach(point -> shared[point]++));
    long covered =
        terms.stream()
            .filter(
                term ->
                    pointsWith(term).stream()
                        .anyMatch(point -> shared[point] >= Math.min(FEWEST_SHARED, terms.size())))
            .count();
    return covered > 0 && 2 * covered >= terms.size();
  }

  /** Returns whether it could stand in any review, as "Address the issues before merging" could. */
  static boolean isGeneral(String sentence) {
    int terms = termsOf(sentence).size();
    String text = Clauses.normalise(sentence);
    return terms == 0
        || (terms == 1 && !Intent.namesMalfunction(text) && !QuickFind.in(text, Requests.ORDER));
  }

  private List<Integer> pointsWith(String term) {
    return pointsByTerm.getOrDefault(term, List.of());
  }

  private static Set<String> termsOf(String sentence) {
    String telling =
        Tokens.of(
                NO_EVIDENCE.matcher(sentence).replaceAll(" "),
                c -> c == '_' || Character.isLetterOrDigit(c))
            .stream()
            .filter(Narration.GENERALITY.asMatchPredicate().negate())
            .collect(Collectors.joining(" "));
    Set<String> terms = new HashSet<>();
    Words.cut(telling, (term, count) -> terms.add(term));
    return terms;
  }
}
