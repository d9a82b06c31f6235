package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.cues.Token;
import dev.prtriage.internal.doc.Clause;
import dev.prtriage.internal.doc.Sentence;
import dev.prtriage.internal.text.FilePaths;
import dev.prtriage.internal.text.Words;
import dev.prtriage.parser.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A reviewer's points, by which to tell whether a summary's sentence only repeats them. */
public final class SaidPoints {
  /** A sentence that lists several points has a few words of each. */
  private static final int FEWEST_SHARED = 2;

  private final List<Point> points;
  private final Map<String, List<Integer>> pointsByTerm = new HashMap<>();
  private int indexed;

  public SaidPoints(List<Point> points) {
    this.points = new ArrayList<>(points);
  }

  public void add(Point point) {
    points.add(point);
  }

  boolean isEmpty() {
    return points.isEmpty();
  }

  /** Returns whether a point is in this file, or has this code in its text. */
  boolean names(String code) {
    return points.stream()
        .anyMatch(
            point ->
                point.title().contains(code)
                    || point.body().contains(code)
                    || (point.path() != null && point.path().endsWith(code.split(":", 2)[0])));
  }

  /** Returns whether every point is placed, and none in this file. */
  boolean lacksFile(String path) {
    return points.stream().allMatch(point -> point.path() != null) && !names(FilePaths.name(path));
  }

  /**
   * Returns whether it says something that no point does. "Address the issues before merging" could
   * stand in any review, and does not.
   */
  boolean lacks(List<Sentence> sentences) {
    Set<String> terms = termsOf(sentences);
    boolean general =
        terms.isEmpty()
            || (terms.size() == 1
                && sentences.stream().anyMatch(sentence -> sentence.has(Cue.GENERALITY))
                && sentences.stream().noneMatch(Guesses::demands));
    return !general && !cover(terms) && !sentences.stream().allMatch(this::endsWithATitle);
  }

  /** As an entry does that a parser has read, with its place and label before it. */
  private boolean endsWithATitle(Sentence sentence) {
    return points.stream()
        .anyMatch(point -> point.title().contains(" ") && sentence.text().endsWith(point.title()));
  }

  boolean lacks(Sentence sentence) {
    return lacks(List.of(sentence));
  }

  /** Returns whether half of the terms stand, at least in pairs, in the points. */
  private boolean cover(Set<String> terms) {
    index();
    int[] shared = new int[points.size()];
    terms.forEach(term -> pointsWith(term).forEach(point -> shared[point]++));
    long covered =
        terms.stream()
            .filter(
                term ->
                    pointsWith(term).stream()
                        .anyMatch(point -> shared[point] >= Math.min(FEWEST_SHARED, terms.size())))
            .count();
    return 2 * covered >= terms.size();
  }

  /** Lazy, because few summaries have a sentence to compare. */
  private void index() {
    for (; indexed < points.size(); indexed++) {
      Point point = points.get(indexed);
      for (String term : termsOf(point.title() + " " + point.body())) {
        pointsByTerm.computeIfAbsent(term, key -> new ArrayList<>()).add(indexed);
      }
    }
  }

  private List<Integer> pointsWith(String term) {
    return pointsByTerm.getOrDefault(term, List.of());
  }

  private static Set<String> termsOf(List<Sentence> sentences) {
    StringBuilder telling = new StringBuilder();
    for (Sentence sentence : sentences) {
      for (Clause clause : sentence.clauses()) {
        int end = -1;
        for (Token token : clause.tokensOutside(Cue.GENERALITY, Cue.FILLER)) {
          if (token.kind() != Token.Kind.LINK && token.end() != end) {
            telling.append(token.start() == end ? "" : " ").append(sentence.textOf(token));
          }
          end = token.end();
        }
      }
    }
    return termsOf(telling.toString());
  }

  private static Set<String> termsOf(String text) {
    Set<String> terms = new HashSet<>();
    Words.cut(text, (term, count) -> terms.add(term));
    return terms;
  }
}
