package dev.prtriage.internal.steps.dedup;

import dev.prtriage.internal.util.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Picks the pairs worth comparing, a bounded number for each finding: its neighbours in the file,
 * and the nearest findings that share one of its rarest terms.
 */
final class CandidatePairs {
  private static final int NEIGHBOURS = 16;
  private static final int KEY_TERMS = 6;
  private static final int PER_TERM = 5;

  private CandidatePairs() {}

  /** Returns each pair that is not {@link Themes#UNRELATED} once, the earlier finding first. */
  static List<Match> compare(
      List<IndexedFinding> indexed, Vocabulary vocabulary, Deadline deadline) {
    List<Match> matches = new ArrayList<>();
    Map<Integer, List<IndexedFinding>> byKeyTerm = new HashMap<>();
    float[] scratch = new float[vocabulary.size()];
    for (IndexedFinding finding : indexed) {
      deadline.check();
      Set<IndexedFinding> candidates =
          new LinkedHashSet<>(last(NEIGHBOURS, indexed.subList(0, finding.index)));
      candidates.removeIf(other -> !Objects.equals(other.place.path(), finding.place.path()));
      for (int term : keyTerms(finding.point.only(vocabulary::isShared))) {
        List<IndexedFinding> users = byKeyTerm.computeIfAbsent(term, unused -> new ArrayList<>());
        candidates.addAll(last(PER_TERM, users));
        users.add(finding);
      }
      double[] cosines =
          finding.point.cosines(candidates.stream().map(other -> other.point).toList(), scratch);
      int at = 0;
      for (IndexedFinding other : candidates) {
        double wording = cosines[at++];
        if (wording > Themes.UNRELATED) {
          matches.add(Match.of(other, finding, wording));
        }
      }
    }
    return matches;
  }

  private static List<IndexedFinding> last(int count, List<IndexedFinding> findings) {
    return findings.subList(Math.max(0, findings.size() - count), findings.size());
  }

  private static int[] keyTerms(SparseVector terms) {
    // The bits of a positive float sort as the float does, so one long holds weight and id.
    long[] byWeight = new long[terms.size()];
    Arrays.setAll(
        byWeight, i -> (long) Float.floatToIntBits(terms.weights[i]) << 32 | terms.ids[i]);
    Arrays.sort(byWeight);
    int[] keys = new int[Math.min(KEY_TERMS, byWeight.length)];
    Arrays.setAll(keys, i -> (int) byWeight[byWeight.length - 1 - i]);
    return keys;
  }
}
