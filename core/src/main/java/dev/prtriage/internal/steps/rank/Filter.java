package dev.prtriage.internal.steps.rank;

import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.internal.text.Logins;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.ReviewerStatus;
import dev.prtriage.model.Severity;
import dev.prtriage.model.SkippedSource;
import dev.prtriage.result.FindingQuery;
import dev.prtriage.result.TriageResult;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The client's standing choice of reviewers and severities.
 *
 * @param reviewers names or logins in lower case; none means all
 * @param configured the names and logins of the caller's own parsers and bots
 * @param inRules the reviewers that the caller's rules name
 */
public record Filter(
    Set<String> reviewers, Severity floor, Set<String> configured, List<String> inRules) {
  private static final String UNKNOWN =
      "%s names %s, which is no known bot and has not reviewed this pull request. Correct the name, or leave it out.";

  public TriageResult apply(TriageResult result) {
    FindingQuery query = FindingQuery.byReviewers(reviewers).and(FindingQuery.atLeast(floor));
    // The client never wants to hear of these, so they do not count for its gate either.
    return withUnknownNames(result).where(query).toBuilder().leftOut(Map.of()).build();
  }

  /**
   * Reports the reviewers that the caller names and nobody knows. In a filter such a name may hide
   * findings, so the result is partial. In a rule it only matches nothing, which is a warning.
   */
  private TriageResult withUnknownNames(TriageResult result) {
    if (result.hasFailed() || (reviewers.isEmpty() && inRules.isEmpty())) {
      return result;
    }
    Set<String> known =
        Stream.of(
                configured.stream(),
                result.reviewers().stream().map(ReviewerStatus::reviewer),
                result.findings().stream().flatMap(one -> Stream.of(one.reviewer(), one.author())))
            .flatMap(names -> names)
            .map(Logins::bare)
            .collect(Collectors.toSet());
    TriageResult.Builder checked = result.toBuilder();
    unknownAmong(inRules, known)
        .forEach(name -> checked.addWarnings(UNKNOWN.formatted("A rule", name)));
    List<String> unknown = unknownAmong(reviewers, known);
    // Beside a known name, an absent person is no mistake unless it may hide something.
    if (!unknown.isEmpty()
        && (unknown.size() == reviewers.size()
            || result.select(FindingQuery.byReviewers(reviewers)).size()
                < result.openFindings().size())) {
      Envelope read = result.envelope();
      List<SkippedSource> skipped = new ArrayList<>(read.skippedSources());
      unknown.forEach(
          name -> skipped.add(new SkippedSource("reviewer filter", UNKNOWN.formatted("It", name))));
      checked.envelope(Envelope.of(read.agent(), read.timestamp(), skipped));
    }
    return checked.build();
  }

  private static List<String> unknownAmong(Collection<String> names, Set<String> known) {
    return names.stream()
        .filter(name -> !Logins.isMe(name))
        .filter(name -> Reviewers.named(name).isEmpty() && !known.contains(Logins.bare(name)))
        .distinct()
        .sorted()
        .toList();
  }
}
