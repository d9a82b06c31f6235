package dev.prtriage.internal.steps.dedup;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Disjoint sets of findings. Each finding starts alone. */
final class Partition {
  private final List<List<IndexedFinding>> byIndex = new ArrayList<>();

  Partition(List<IndexedFinding> indexed) {
    indexed.forEach(finding -> byIndex.add(new ArrayList<>(List.of(finding))));
  }

  List<IndexedFinding> setOf(IndexedFinding finding) {
    return byIndex.get(finding.index);
  }

  boolean together(IndexedFinding one, IndexedFinding other) {
    return setOf(one).get(0).index == setOf(other).get(0).index;
  }

  void join(IndexedFinding one, IndexedFinding other) {
    if (!together(one, other)) {
      boolean firstIsLarger = setOf(one).size() >= setOf(other).size();
      List<IndexedFinding> larger = setOf(firstIsLarger ? one : other);
      List<IndexedFinding> smaller = setOf(firstIsLarger ? other : one);
      larger.addAll(smaller);
      smaller.forEach(member -> byIndex.set(member.index, larger));
    }
  }

  List<List<IndexedFinding>> sets() {
    return IntStream.range(0, byIndex.size())
        .filter(i -> byIndex.get(i).get(0).index == i)
        .mapToObj(byIndex::get)
        .toList();
  }
}
