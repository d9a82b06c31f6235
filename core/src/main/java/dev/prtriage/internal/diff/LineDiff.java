package dev.prtriage.internal.diff;

import dev.prtriage.internal.diff.Patch.Change;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Compares two versions of a file by patience diff, which pairs the lines that both have once. It
 * keeps a block together where a shortest diff would pair stray braces, and its work is bounded: a
 * stretch that is too tangled counts as replaced.
 */
public final class LineDiff {
  private static final int MAX_DEPTH = 12;
  private static final int MAX_TABLE_CELLS = 40_000;

  private final String[] before;
  private final String[] after;

  /** For each old line, the index of the new line that it became, or -1. */
  private final int[] partner;

  private LineDiff(List<String> oldKeys, List<String> newKeys) {
    before = oldKeys.toArray(String[]::new);
    after = newKeys.toArray(String[]::new);
    partner = new int[before.length];
    Arrays.fill(partner, -1);
    pair(0, before.length, 0, after.length, 0);
  }

  /**
   * Returns the changes in order. Two lines are the same if {@code key} gives the same for them.
   */
  public static List<Change> between(
      List<String> before, List<String> after, UnaryOperator<String> key) {
    return between(
        before, after, before.stream().map(key).toList(), after.stream().map(key).toList());
  }

  /** Takes each line's key, where the caller has them already. */
  public static List<Change> between(
      List<String> before, List<String> after, List<String> oldKeys, List<String> newKeys) {
    int[] partner = new LineDiff(oldKeys, newKeys).partner;
    List<Change> changes = new ArrayList<>();
    int oldFrom = 0;
    int newFrom = 0;
    for (int old = 0; old <= before.size(); old++) {
      int now = old < before.size() ? partner[old] : after.size();
      if (now >= 0) {
        if (old > oldFrom || now > newFrom) {
          changes.add(
              new Change(
                  oldFrom + 1,
                  before.subList(oldFrom, old),
                  newFrom + 1,
                  after.subList(newFrom, now)));
        }
        oldFrom = old + 1;
        newFrom = now + 1;
      }
    }
    return changes;
  }

  private void pair(int oldFrom, int oldTo, int newFrom, int newTo, int depth) {
    while (oldFrom < oldTo && newFrom < newTo && before[oldFrom].equals(after[newFrom])) {
      partner[oldFrom++] = newFrom++;
    }
    while (oldFrom < oldTo && newFrom < newTo && before[oldTo - 1].equals(after[newTo - 1])) {
      partner[--oldTo] = --newTo;
    }
    if (oldFrom == oldTo || newFrom == newTo || depth > MAX_DEPTH) {
      return;
    }
    List<int[]> anchors = longestRising(uniquePairs(oldFrom, oldTo, newFrom, newTo));
    if (anchors.isEmpty()) {
      pairByTable(oldFrom, oldTo, newFrom, newTo);
      return;
    }
    for (int[] anchor : anchors) {
      pair(oldFrom, anchor[0], newFrom, anchor[1], depth + 1);
      partner[anchor[0]] = anchor[1];
      oldFrom = anchor[0] + 1;
      newFrom = anchor[1] + 1;
    }
    pair(oldFrom, oldTo, newFrom, newTo, depth + 1);
  }

  /** Returns the old and new index of each line that both stretches have once, in old order. */
  private List<int[]> uniquePairs(int oldFrom, int oldTo, int newFrom, int newTo) {
    Map<String, Integer> oldIndex = onlyIndexes(before, oldFrom, oldTo);
    Map<String, Integer> newIndex = onlyIndexes(after, newFrom, newTo);
    List<int[]> pairs = new ArrayList<>();
    for (int old = oldFrom; old < oldTo; old++) {
      int now = newIndex.getOrDefault(before[old], -1);
      if (now >= 0 && oldIndex.getOrDefault(before[old], -1) >= 0) {
        pairs.add(new int[] {old, now});
      }
    }
    return pairs;
  }

  /** Maps each line to its index, or to -1 if it repeats. */
  private static Map<String, Integer> onlyIndexes(String[] lines, int from, int to) {
    Map<String, Integer> indexes = new HashMap<>(2 * (to - from));
    for (int index = from; index < to; index++) {
      indexes.merge(lines[index], index, (first, second) -> -1);
    }
    return indexes;
  }

  /** Returns the longest subsequence whose new indexes rise. */
  private static List<int[]> longestRising(List<int[]> pairs) {
    int[] lowestEnd = new int[pairs.size()];
    int[] rank = new int[pairs.size()];
    int length = 0;
    for (int i = 0; i < pairs.size(); i++) {
      rank[i] = -Arrays.binarySearch(lowestEnd, 0, length, pairs.get(i)[1]) - 1;
      lowestEnd[rank[i]] = pairs.get(i)[1];
      length = Math.max(length, rank[i] + 1);
    }
    int[][] rising = new int[length][];
    for (int i = pairs.size() - 1; length > 0; i--) {
      if (rank[i] == length - 1) {
        rising[--length] = pairs.get(i);
      }
    }
    return Arrays.asList(rising);
  }

  /** Pairs a small stretch without unique lines by its longest common subsequence. */
  private void pairByTable(int oldFrom, int oldTo, int newFrom, int newTo) {
    int rows = oldTo - oldFrom;
    int columns = newTo - newFrom;
    if ((long) rows * columns > MAX_TABLE_CELLS) {
      return;
    }
    int[][] common = new int[rows + 1][columns + 1];
    for (int row = rows - 1; row >= 0; row--) {
      for (int column = columns - 1; column >= 0; column--) {
        common[row][column] =
            before[oldFrom + row].equals(after[newFrom + column])
                ? common[row + 1][column + 1] + 1
                : Math.max(common[row + 1][column], common[row][column + 1]);
      }
    }
    for (int row = 0, column = 0; row < rows && column < columns; ) {
      if (before[oldFrom + row].equals(after[newFrom + column])) {
        partner[oldFrom + row++] = newFrom + column++;
      } else if (common[row + 1][column] >= common[row][column + 1]) {
        row++;
      } else {
        column++;
      }
    }
  }
}
