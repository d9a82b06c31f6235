package dev.prtriage.result;

import dev.prtriage.model.ReviewerStatus;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * One reviewer in a table.
 *
 * @param review how its latest review went, in words
 */
record ReviewerRow(String name, Statistics statistics, String review) {

  /** Returns everyone who has a finding or a status, ordered by name. */
  static List<ReviewerRow> of(TriageResult result) {
    if (result.hasFailed()) {
      return List.of();
    }
    Map<String, Statistics> counts = result.statistics().byReviewer();
    Map<String, String> reviews = new TreeMap<>();
    counts.keySet().forEach(name -> reviews.put(name, "reviewed"));
    for (ReviewerStatus status : result.reviewers()) {
      boolean hasFindings = counts.containsKey(status.reviewer());
      if (hasFindings && status.kind() == ReviewerStatus.Kind.FOUND_NOTHING) {
        reviews.put(status.reviewer(), "found nothing new");
      } else if (!hasFindings || status.kind() != ReviewerStatus.Kind.UNKNOWN) {
        reviews.put(status.reviewer(), ViewPhrases.review(status, result.pullRequest()));
      }
    }
    Statistics none = new Statistics(List.of());
    return reviews.entrySet().stream()
        .map(e -> new ReviewerRow(e.getKey(), counts.getOrDefault(e.getKey(), none), e.getValue()))
        .toList();
  }
}
