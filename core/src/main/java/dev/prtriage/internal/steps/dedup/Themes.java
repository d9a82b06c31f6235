package dev.prtriage.internal.steps.dedup;

import dev.prtriage.model.Finding;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Loose clusters of findings about the same subject, for ordering only. Most pairs in a theme are
 * not duplicates, so nothing may be merged, hidden or closed by them.
 */
public final class Themes {
  /** Up to this cosine, two findings only share the vocabulary of the pull request. */
  static final double UNRELATED = 0.1;

  /** From this cosine on, another reviewer counts as agreeing in full. */
  private static final double FULL_AGREEMENT = 0.5;

  /** The mean cosine between the members of two themes from which they are joined. */
  private static final double SAME_THEME = 0.22;

  /** How many members of each theme are compared, so that a huge one stays cheap. */
  private static final int SAMPLE = 6;

  private final Map<String, Theme> byFinding = new HashMap<>();

  /**
   * A finding's theme.
   *
   * @param key the same for all findings of one theme
   * @param reviewers how many reviewers raise the theme
   * @param agreement how many other reviewers say what this finding says; each counts from 0 to 1,
   *     by its most similar finding
   */
  public record Theme(int key, int reviewers, double agreement) {}

  /**
   * Clusters by average linkage, starting from the groups of duplicates.
   *
   * @param matches the pairs that are more than {@link #UNRELATED}
   */
  Themes(List<IndexedFinding> indexed, Groups duplicates, List<Match> matches) {
    Partition themes = new Partition(indexed);
    indexed.forEach(finding -> themes.join(finding, duplicates.leaderOf(finding)));
    List<Match> closest =
        matches.stream()
            .filter(match -> match.wording() >= SAME_THEME)
            .sorted(Comparator.comparingDouble(match -> -match.wording()))
            .toList();
    for (Match match : closest) {
      if (!themes.together(match.one(), match.other())
          && meanCosine(themes.setOf(match.one()), themes.setOf(match.other())) >= SAME_THEME) {
        themes.join(match.one(), match.other());
      }
    }
    // Each reviewer's agreement with each group of duplicates.
    Map<IndexedFinding, Map<String, Double>> votes = new HashMap<>();
    Function<IndexedFinding, Map<String, Double>> votesFor =
        finding -> votes.computeIfAbsent(duplicates.leaderOf(finding), leader -> new HashMap<>());
    indexed.forEach(finding -> votesFor.apply(finding).put(reviewer(finding), 1.0));
    for (Match match : matches) {
      double vote = Math.min(1, (match.wording() - UNRELATED) / (FULL_AGREEMENT - UNRELATED));
      votesFor.apply(match.one()).merge(reviewer(match.other()), vote, Math::max);
      votesFor.apply(match.other()).merge(reviewer(match.one()), vote, Math::max);
    }
    for (List<IndexedFinding> theme : themes.sets()) {
      int reviewers = (int) theme.stream().map(Themes::reviewer).distinct().count();
      for (IndexedFinding member : theme) {
        double others =
            votesFor.apply(member).values().stream().sorted().reduce(0.0, Double::sum) - 1;
        byFinding.put(member.finding.id(), new Theme(theme.get(0).index, reviewers, others));
      }
    }
  }

  /** Returns the theme of one of the findings that were clustered. */
  public Theme of(Finding finding) {
    return byFinding.getOrDefault(finding.id(), new Theme(finding.id().hashCode(), 1, 0));
  }

  private static double meanCosine(List<IndexedFinding> first, List<IndexedFinding> second) {
    List<IndexedFinding> some = first.subList(0, Math.min(SAMPLE, first.size()));
    List<IndexedFinding> others = second.subList(0, Math.min(SAMPLE, second.size()));
    double sum = 0;
    for (IndexedFinding one : some) {
      for (IndexedFinding other : others) {
        sum += one.point.cosine(other.point);
      }
    }
    return sum / (some.size() * others.size());
  }

  private static String reviewer(IndexedFinding indexed) {
    return indexed.finding.reviewer();
  }
}
