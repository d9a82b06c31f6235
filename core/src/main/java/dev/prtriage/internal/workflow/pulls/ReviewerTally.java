package dev.prtriage.internal.workflow.pulls;

import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.index.SnapshotIndex;
import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.internal.steps.state.FindingOutcomes;
import dev.prtriage.internal.util.Lists;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.FalsePositiveKind;
import dev.prtriage.model.Finding;
import dev.prtriage.model.FindingOutcome;
import dev.prtriage.model.ReviewerStatus;
import dev.prtriage.result.ReviewerScore;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Snapshot;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Adds up each reviewer's findings, one pull request at a time. */
final class ReviewerTally {
  /** Code that has gone, or has the suggestion now, says nothing against its reviewer. */
  private static final Set<Evidence.Kind> DOUBTS =
      Set.of(
          Evidence.Kind.NOOP_SUGGESTION,
          Evidence.Kind.QUOTE_FROM_DESCRIPTION,
          Evidence.Kind.CONTRADICTED,
          Evidence.Kind.ACKNOWLEDGED_IN_CODE);

  private static final class Counts {
    final Map<FindingOutcome, Integer> outcomes = new EnumMap<>(FindingOutcome.class);
    final Map<Evidence.Kind, Integer> doubts = new EnumMap<>(Evidence.Kind.class);
    final Map<FalsePositiveKind, Integer> falsePositives = new EnumMap<>(FalsePositiveKind.class);
    int pullRequests;
    int fixedAlone;
  }

  private final Reviewers accounts;
  private final Map<String, Counts> reviewers = new HashMap<>();
  private final Set<String> bots = new HashSet<>();

  ReviewerTally(Reviewers accounts) {
    this.accounts = accounts;
  }

  void add(TriageResult result, Snapshot snapshot, Documents documents) {
    FindingOutcomes outcomes = new FindingOutcomes(snapshot, accounts, documents);
    String author = result.pullRequest().author();
    SnapshotIndex.openingComments(snapshot)
        .map(accounts::of)
        .filter(Reviewer::isBot)
        .forEach(bot -> bots.add(bot.name()));
    Set<String> present = new HashSet<>();
    for (ReviewerStatus status : result.reviewers()) {
      if (status.kind() == ReviewerStatus.Kind.REVIEWED
          || status.kind() == ReviewerStatus.Kind.FOUND_NOTHING) {
        present.add(status.reviewer());
      }
    }
    for (List<Finding> same : Lists.groupBy(result.findings(), Finding::primaryId).values()) {
      // An author's notes on their own change are no review.
      List<Finding> raised =
          same.stream()
              .filter(one -> !one.byPerson() || !one.author().equalsIgnoreCase(author))
              .toList();
      if (!raised.isEmpty() && same.stream().noneMatch(Finding::isRemark)) {
        addPoint(raised, Collections.min(raised.stream().map(outcomes::of).toList()));
        raised.forEach(finding -> present.add(finding.reviewer()));
      }
    }
    present.forEach(name -> countsOf(name).pullRequests++);
  }

  private void addPoint(List<Finding> same, FindingOutcome outcome) {
    Map<String, List<Finding>> byReviewer = Lists.groupBy(same, Finding::reviewer);
    byReviewer.forEach(
        (name, own) -> {
          Counts counts = countsOf(name);
          counts.outcomes.merge(outcome, 1, Integer::sum);
          counts.fixedAlone += outcome.isFixed() && byReviewer.size() == 1 ? 1 : 0;
          own.stream()
              .flatMap(finding -> finding.evidence().stream())
              .map(Evidence::kind)
              .filter(DOUBTS::contains)
              .findFirst()
              .ifPresent(kind -> counts.doubts.merge(kind, 1, Integer::sum));
          same.stream()
              .flatMap(finding -> Stream.ofNullable(finding.falsePositiveKind()))
              .findFirst()
              .ifPresent(kind -> counts.falsePositives.merge(kind, 1, Integer::sum));
          if (!own.get(0).byPerson()) {
            bots.add(name);
          }
        });
  }

  private Counts countsOf(String reviewer) {
    return reviewers.computeIfAbsent(reviewer, name -> new Counts());
  }

  List<ReviewerScore> scores() {
    return reviewers.entrySet().stream()
        .map(one -> score(one.getKey(), one.getValue()))
        .filter(score -> !score.person() || score.findings() > 0)
        .sorted(
            Comparator.comparing(ReviewerScore::person)
                .thenComparing(ReviewerScore::findings, Comparator.reverseOrder())
                .thenComparing(ReviewerScore::reviewer))
        .toList();
  }

  private ReviewerScore score(String name, Counts counts) {
    return ReviewerScore.builder()
        .reviewer(name)
        .person(!bots.contains(name))
        .pullRequests(counts.pullRequests)
        .outcomes(counts.outcomes)
        .fixedAlone(counts.fixedAlone)
        .doubts(counts.doubts)
        .falsePositives(counts.falsePositives)
        .build();
  }
}
