package dev.prtriage.internal.steps.dedup;

import dev.prtriage.model.Action;
import dev.prtriage.model.Category;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Source;
import dev.prtriage.model.State;
import java.util.Comparator;
import java.util.List;

/** Chooses the finding that stands for a group, and writes the group into its members. */
final class PrimarySelector {
  /**
   * The conversation comes before the place, so that nothing open hides behind something settled.
   */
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

  private PrimarySelector() {}

  /** Returns the members, the primary first. */
  static List<IndexedFinding> ranked(List<IndexedFinding> group) {
    return group.stream()
        .sorted(Comparator.comparing(IndexedFinding::finding, BEST_FIRST))
        .toList();
  }

  static Finding primary(List<IndexedFinding> ranked) {
    List<Finding> members = ranked.stream().map(IndexedFinding::finding).toList();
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

  static Finding duplicate(IndexedFinding member, Finding primary, Match joinedBy) {
    Finding partner =
        (joinedBy.one().index() == member.index() ? joinedBy.other() : joinedBy.one()).finding();
    String why =
        "Merged because it says what "
            + partner.id()
            + " says ("
            + Math.round(100 * joinedBy.likeness())
            + "% alike), "
            + joinedBy.closeness().words
            + ".";
    return member.finding().toBuilder()
        .duplicateOf(primary.id())
        .severity(primary.severity())
        .action(Action.NONE)
        .reason(why)
        .build();
  }
}
