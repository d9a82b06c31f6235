package dev.prtriage.internal.steps.dedup;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;

/**
 * Picks the pairs worth comparing, a bounded number for each finding: its neighbours in the file,
 * and the nearest findings that share one of its rarest terms.
 */
final class CandidatePairs {
  private static final int NEIGHBOURS = 16;
  private static final int KEY_TERMS = 6;
  private static final int PER_TERM = 5;

  private CandidatePairs() {}

  /** Hands over each pair once, the earlier finding first. */
  static void forEach(
      List<IndexedFinding> indexed,
      Vocabulary vocabulary,
      BiConsumer<IndexedFinding, IndexedFinding> compare) {
    Map<Integer, Deque<IndexedFinding>> latestByTerm = new HashMap<>();
    int[] lastPairedWith = new int[indexed.size()];
    for (IndexedFinding finding : indexed) {
      List<IndexedFinding> earlier = new ArrayList<>();
      for (IndexedFinding neighbour :
          indexed.subList(Math.max(0, finding.index() - NEIGHBOURS), finding.index())) {
        if (Objects.equals(neighbour.place().path(), finding.place().path())) {
          earlier.add(neighbour);
        }
      }
      for (int term : keyTerms(finding.point().only(vocabulary::isShared))) {
        Deque<IndexedFinding> latest =
            latestByTerm.computeIfAbsent(term, unused -> new ArrayDeque<>(PER_TERM + 1));
        earlier.addAll(latest);
        latest.addLast(finding);
        if (latest.size() > PER_TERM) {
          latest.removeFirst();
        }
      }
      for (IndexedFinding other : earlier) {
        if (lastPairedWith[other.index()] != finding.index()) {
          lastPairedWith[other.index()] = finding.index();
          compare.accept(other, finding);
        }
      }
    }
  }

  private static int[] keyTerms(SparseVector terms) {
    // The bits of a positive float sort as the float does, so one long holds weight and id.
    long[] byWeight = new long[terms.size()];
    Arrays.setAll(byWeight, i -> (long) Float.floatToIntBits(terms.weight(i)) << 32 | terms.id(i));
    Arrays.sort(byWeight);
    int[] keys = new int[Math.min(KEY_TERMS, byWeight.length)];
    Arrays.setAll(keys, i -> (int) byWeight[byWeight.length - 1 - i]);
    return keys;
  }
}
