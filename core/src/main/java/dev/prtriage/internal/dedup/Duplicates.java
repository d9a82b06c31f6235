package dev.prtriage.internal.dedup;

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

  private final List<Report> reports;
  private final Groups groups;
  private final List<Finding> findings = new ArrayList<>();
  private final int[] primaryOf;

  private Duplicates(List<Report> reports) {
    this.reports = reports;
    this.groups = new Groups(reports);
    this.primaryOf = IntStream.range(0, reports.size()).toArray();
    reports.forEach(report -> findings.add(report.finding()));
  }

  /** Returns the same findings, sorted by place, with duplicates and relations marked. */
  public static List<Finding> merge(List<Finding> findings, Snapshot snapshot) {
    Vocabulary vocabulary = new Vocabulary();
    List<Report> reports = Reports.of(findings, snapshot, vocabulary);
    Probe probe = new Probe(vocabulary);
    List<Match> matches = new ArrayList<>();
    Candidates.forEach(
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
    for (Report report : reports) {
      List<Report> group = groups.of(report);
      if (group.size() > 1 && group.get(0).index() == report.index()) {
        mark(Primaries.ranked(group));
      }
    }
  }

  private void mark(List<Report> ranked) {
    Finding primary = Primaries.primary(ranked);
    int primaryIndex = ranked.get(0).index();
    findings.set(primaryIndex, primary);
    for (Report member : ranked.subList(1, ranked.size())) {
      findings.set(member.index(), Primaries.duplicate(member, primary, groups.reasonFor(member)));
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
