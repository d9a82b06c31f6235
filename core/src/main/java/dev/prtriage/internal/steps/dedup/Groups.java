package dev.prtriage.internal.steps.dedup;

import dev.prtriage.model.Action;
import dev.prtriage.model.Category;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Source;
import dev.prtriage.model.State;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Joins duplicates into groups, and chooses the primary that stands for each group. */
final class Groups {
  /**
   * How many members of each group are checked against each other, so that a huge group stays
   * cheap.
   */
  private static final int CHECKED = 12;

  /** State outranks location, so that nothing open hides behind a resolved primary. */
  private static final List<State> MOST_URGENT_FIRST =
      List.of(State.REJECTED, State.NEW, State.PENDING, State.RESOLVED);

  private static final Comparator<Finding> BEST_FIRST =
      Comparator.comparingInt((Finding finding) -> MOST_URGENT_FIRST.indexOf(finding.state()))
          .thenComparing(finding -> finding.path() == null)
          .thenComparing(finding -> finding.source().kind() != Source.Kind.THREAD)
          .thenComparing(finding -> finding.endLine() == null)
          .thenComparing(Finding::outdated)
          .thenComparing(finding -> !finding.byPerson())
          .thenComparing(finding -> finding.suggestion() == null)
          .thenComparingInt(finding -> finding.source().commentId().length())
          .thenComparing(finding -> finding.source().commentId())
          .thenComparing(Finding::id);

  private final Partition groups;

  /** The match that first brought each member into a group. */
  private final Map<IndexedFinding, Match> joinedBy = new HashMap<>();

  Groups(List<IndexedFinding> indexed) {
    groups = new Partition(indexed);
  }

  /** Returns the member that stands for the finding's group, whichever is the primary. */
  IndexedFinding leaderOf(IndexedFinding finding) {
    return groups.setOf(finding).get(0);
  }

  /** Joins their groups, unless that would join two findings that are surely distinct. */
  void join(Match match) {
    if (!groups.together(match.one(), match.other())
        && !anyDistinct(groups.setOf(match.one()), groups.setOf(match.other()))) {
      groups.join(match.one(), match.other());
      joinedBy.putIfAbsent(match.one(), match);
      joinedBy.putIfAbsent(match.other(), match);
    }
  }

  /** Returns every finding, group by group, marked as a primary or a duplicate. */
  Stream<Finding> marked() {
    return groups.sets().stream().flatMap(this::marked);
  }

  private Stream<Finding> marked(List<IndexedFinding> group) {
    if (group.size() == 1) {
      return Stream.of(group.get(0).finding);
    }
    List<IndexedFinding> ranked =
        group.stream()
            .sorted(Comparator.comparing((IndexedFinding member) -> member.finding, BEST_FIRST))
            .toList();
    Finding primary = primary(ranked.stream().map(member -> member.finding).toList());
    return Stream.concat(
        Stream.of(primary), ranked.stream().skip(1).map(member -> duplicate(member, primary)));
  }

  private static Finding primary(List<Finding> members) {
    Finding primary = members.get(0);
    boolean security = members.stream().anyMatch(member -> member.category() == Category.SECURITY);
    return primary.toBuilder()
        .severity(
            members.stream().map(Finding::severity).min(Comparator.naturalOrder()).orElseThrow())
        .category(security ? Category.SECURITY : primary.category())
        .reviewers(members.stream().map(Finding::reviewer).distinct().toList())
        .duplicateSources(members.stream().skip(1).map(Finding::source).distinct().toList())
        .build();
  }

  private Finding duplicate(IndexedFinding member, Finding primary) {
    Match match = Objects.requireNonNull(joinedBy.get(member));
    Finding partner = (match.one().index == member.index ? match.other() : match.one()).finding;
    long percent = Math.round(100 * match.similarity());
    String why =
        "Merged because it says what %s says (%s%% alike), %s."
            .formatted(partner.id(), percent, match.closeness().words);
    return member.finding.toBuilder()
        .duplicateOf(primary.id())
        .severity(primary.severity())
        .action(Action.NONE)
        .reason(why)
        .build();
  }

  private static boolean anyDistinct(List<IndexedFinding> first, List<IndexedFinding> second) {
    for (IndexedFinding one : first.subList(0, Math.min(CHECKED, first.size()))) {
      for (IndexedFinding other : second.subList(0, Math.min(CHECKED, second.size()))) {
        if (Match.of(one, other, one.point.cosine(other.point)).areDistinct()) {
          return true;
        }
      }
    }
    return false;
  }
}
