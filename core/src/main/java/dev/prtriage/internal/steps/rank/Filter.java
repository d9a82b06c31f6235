package dev.prtriage.internal.steps.rank;

import dev.prtriage.model.Severity;
import dev.prtriage.result.FindingQuery;
import dev.prtriage.result.TriageResult;
import java.util.Map;
import java.util.Set;

/**
 * The client's standing choice of reviewers and severities.
 *
 * @param reviewers names or logins in lower case; none means all
 */
public record Filter(Set<String> reviewers, Severity floor) {
  public TriageResult apply(TriageResult result) {
    FindingQuery query = FindingQuery.byReviewers(reviewers).and(FindingQuery.atLeast(floor));
    // The client never wants to hear of these, so they do not count for its gate either.
    return result.where(query).toBuilder().leftOut(Map.of()).build();
  }

  /** Returns whether the choice of reviewers leaves an open finding out. */
  boolean hidesOpenFinding(TriageResult result) {
    return result.select(FindingQuery.byReviewers(reviewers)).size() < result.openFindings().size();
  }
}
