package dev.prtriage.internal.steps.dedup;

import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.text.Places;
import dev.prtriage.internal.util.Deadline;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import dev.prtriage.model.State;
import dev.prtriage.snapshot.Snapshot;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Finds the findings that are the same defect at the same place. None is dropped: a duplicate
 * points at its primary, and twins and uncertain pairs point at each other. The order of the input
 * does not matter.
 */
public final class Duplicates {
  /** A rule that fired a hundred times would otherwise give ten thousand links. */
  private static final int MOST_LINKS = 5;

  private Duplicates() {}

  /** The same findings, sorted by place, with duplicates and relations marked; and their themes. */
  public record Merged(List<Finding> findings, Themes themes) {}

  public static Merged merge(
      List<Finding> findings, Snapshot snapshot, Documents documents, Deadline deadline) {
    Vocabulary vocabulary = new Vocabulary();
    List<IndexedFinding> indexed = IndexedFinding.of(findings, snapshot, documents, vocabulary);
    List<Match> matches = CandidatePairs.compare(indexed, vocabulary, deadline);
    List<Match> related =
        matches.stream().filter(Match::isRelated).sorted(Match.STRONGEST_FIRST).toList();

    Groups groups = new Groups(indexed);
    related.stream().filter(Match::isDuplicate).forEach(groups::join);
    Map<String, Finding> byId = new HashMap<>();
    groups.marked().forEach(finding -> byId.put(finding.id(), finding));
    related.forEach(match -> link(match, byId));
    return new Merged(
        indexed.stream().map(entry -> byId.get(entry.finding.id())).toList(),
        new Themes(indexed, groups, matches.stream().filter(match -> !match.disagree()).toList()));
  }

  private static void link(Match match, Map<String, Finding> byId) {
    Finding one = primaryOf(match.one().finding.id(), byId);
    Finding other = primaryOf(match.other().finding.id(), byId);
    if (!one.id().equals(other.id())
        && Math.max(one.relatedTo().size(), other.relatedTo().size()) < MOST_LINKS
        && !one.relatedTo().contains(other.id())) {
      byId.put(one.id(), linked(one, other, match.isTwin()));
      byId.put(other.id(), linked(other, one, match.isTwin()));
    }
  }

  private static Finding primaryOf(String id, Map<String, Finding> byId) {
    Finding finding = Objects.requireNonNull(byId.get(id));
    String primary = finding.duplicateOf();
    return primary == null ? finding : primaryOf(primary, byId);
  }

  private static Finding linked(Finding finding, Finding other, boolean twin) {
    Finding.Builder linked = finding.toBuilder().addRelatedTo(other.id());
    if (twin && !finding.has(Evidence.Kind.TWIN)) {
      String place = Places.of(other.path(), other.startLine(), null);
      String fate = other.state() == State.RESOLVED ? "was flagged and settled" : "is flagged";
      linked.addEvidence(
          new Evidence(
              Evidence.Kind.TWIN,
              "The same kind of defect " + fate + " at " + place + " (" + other.id() + ")."));
    }
    return linked.build();
  }
}
