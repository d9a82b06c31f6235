package dev.prtriage.internal.steps.dedup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Joins reports into groups, strongest match first, never joining two that stand apart. */
final class Groups {
  /**
   * How many members of each group are checked against each other, so that a huge group stays
   * cheap.
   */
  private static final int CHECKED = 12;

  private final List<List<IndexedFinding>> groupOf = new ArrayList<>();
  private final Map<Integer, Match> joinedBy = new HashMap<>();

  Groups(List<IndexedFinding> reports) {
    reports.forEach(report -> groupOf.add(new ArrayList<>(List.of(report))));
  }

  void join(Match match) {
    List<IndexedFinding> first = of(match.one());
    List<IndexedFinding> second = of(match.other());
    if (together(match) || anyStandApart(first, second)) {
      return;
    }
    List<IndexedFinding> larger = first.size() >= second.size() ? first : second;
    List<IndexedFinding> smaller = first.size() >= second.size() ? second : first;
    larger.addAll(smaller);
    smaller.forEach(member -> groupOf.set(member.index(), larger));
    joinedBy.putIfAbsent(match.one().index(), match);
    joinedBy.putIfAbsent(match.other().index(), match);
  }

  /** Returns the report's group, which is the same list for all its members. */
  List<IndexedFinding> of(IndexedFinding report) {
    return groupOf.get(report.index());
  }

  boolean together(Match match) {
    return of(match.one()).get(0).index() == of(match.other()).get(0).index();
  }

  /** Returns the match that first brought a member into a group. */
  Match reasonFor(IndexedFinding member) {
    return Objects.requireNonNull(joinedBy.get(member.index()));
  }

  private static boolean anyStandApart(List<IndexedFinding> first, List<IndexedFinding> second) {
    for (IndexedFinding one : first.subList(0, Math.min(CHECKED, first.size()))) {
      for (IndexedFinding other : second.subList(0, Math.min(CHECKED, second.size()))) {
        if (Match.of(one, other).standApart()) {
          return true;
        }
      }
    }
    return false;
  }
}
