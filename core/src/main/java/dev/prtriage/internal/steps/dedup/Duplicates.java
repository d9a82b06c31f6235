package dev.prtriage.internal.steps.dedup;

import dev.prtriage.internal.text.Places;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import dev.prtriage.model.State;
import dev.prtriage.snapshot.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the findings that are the same defect at the same place. None is dropped: a duplicate
 * points at its primary, and twins and uncertain pairs point at each other. The order of the input
 * does not matter.
 */
public final class Duplicates {
  /** A rule that fired a hundred times would otherwise give ten thousand links. */
  private static final int MOST_LINKS = 5;

  private final List<IndexedFinding> reports;
  private final Groups groups;
  private final List<Finding> findings = new ArrayList<>();
  private final int[] primaryOf;

  private Duplicates(List<IndexedFinding> reports) {
    this.reports = reports;
    this.groups = new Groups(reports);
    this.primaryOf = IntStream.range(0, reports.size()).toArray();
    reports.forEach(report -> findings.add(report.finding()));
  }

  /** Returns the same findings, sorted by place, with duplicates and relations marked. */
  public static List<Finding> merge(List<Finding> findings, Snapshot snapshot) {
    Vocabulary vocabulary = new Vocabulary();
    List<IndexedFinding> reports = FindingIndexer.of(findings, snapshot, vocabulary);
    DenseVector probe = new DenseVector(vocabulary);
    List<Match> matches = new ArrayList<>();
    CandidatePairs.forEach(
        reports,
        vocabulary,
        (one, other) -> {
          Match match = Match.of(one, other, probe.cosine(other.point(), one.point()));
          if (match.isRelated()) {
            matches.add(match);
          }
        });
    matches.sort(Match.STRONGEST_FIRST);

    Duplicates duplicates = new Duplicates(reports);
    matches.stream().filter(Match::isDuplicate).forEach(duplicates.groups::join);
    duplicates.markGroups();
    matches.forEach(duplicates::link);
    return List.copyOf(duplicates.findings);
  }

  private void markGroups() {
    for (IndexedFinding report : reports) {
      List<IndexedFinding> group = groups.of(report);
      if (group.size() > 1 && group.get(0).index() == report.index()) {
        mark(PrimarySelector.ranked(group));
      }
    }
  }

  private void mark(List<IndexedFinding> ranked) {
    Finding primary = PrimarySelector.primary(ranked);
    int primaryIndex = ranked.get(0).index();
    findings.set(primaryIndex, primary);
    for (IndexedFinding member : ranked.subList(1, ranked.size())) {
      findings.set(
          member.index(), PrimarySelector.duplicate(member, primary, groups.reasonFor(member)));
      primaryOf[member.index()] = primaryIndex;
    }
  }

  private void link(Match match) {
    int first = primaryOf[match.one().index()];
    int second = primaryOf[match.other().index()];
    Finding one = findings.get(first);
    Finding other = findings.get(second);
    if (first != second
        && Math.max(one.relatedTo().size(), other.relatedTo().size()) < MOST_LINKS
        && !one.relatedTo().contains(other.id())) {
      findings.set(first, linked(one, other, match.isTwin()));
      findings.set(second, linked(other, one, match.isTwin()));
    }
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
