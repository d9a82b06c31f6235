package dev.prtriage.internal.steps.rank;

import dev.prtriage.model.Finding;
import dev.prtriage.model.SetAside;
import dev.prtriage.model.Severity;
import dev.prtriage.result.TriageResult;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Limits a result to some reviewers or severities. It runs after merging, so a group stays or goes
 * as a whole.
 *
 * @param reviewers names or logins in lower case; none means all
 */
public record Filter(Set<String> reviewers, Severity floor) {
  /** Moves what does not pass into the result's set-aside list, and warns of it. */
  public TriageResult apply(TriageResult result) {
    if (result.hasFailed() || (reviewers.isEmpty() && floor == Severity.NITPICK)) {
      return result;
    }
    Set<String> chosen =
        result.findings().stream()
            .filter(this::isByChosenReviewer)
            .map(Filter::group)
            .collect(Collectors.toSet());
    Set<String> severe =
        result.findings().stream()
            .filter(finding -> finding.duplicateOf() == null && finding.severity().isAtLeast(floor))
            .map(Finding::id)
            .collect(Collectors.toSet());
    Set<String> kept =
        result.findings().stream()
            .filter(finding -> chosen.contains(group(finding)) && severe.contains(group(finding)))
            .map(Finding::id)
            .collect(Collectors.toSet());
    List<Finding> leftOut =
        result.findings().stream().filter(finding -> !kept.contains(finding.id())).toList();
    if (leftOut.isEmpty()) {
      return result;
    }

    TriageResult.Builder filtered =
        result.toBuilder()
            .rankedFindings(
                result.findings().stream()
                    .filter(finding -> kept.contains(finding.id()))
                    .map(
                        finding ->
                            finding.toBuilder()
                                .relatedTo(
                                    finding.relatedTo().stream().filter(kept::contains).toList())
                                .build())
                    .toList());
    for (Finding finding : leftOut) {
      String why =
          chosen.contains(group(finding))
              ? "is below " + floor
              : "is by a reviewer that was not chosen";
      filtered.addSetAside(
          new SetAside(finding.source(), "filtered: finding " + finding.id() + " " + why));
    }
    long open = leftOut.stream().filter(Finding::isOpen).count();
    return filtered
        .addWarnings(
            "The filter ("
                + this
                + ") left out "
                + leftOut.size()
                + " of "
                + result.findings().size()
                + " findings, "
                + open
                + " of them open.")
        .build();
  }

  private boolean isByChosenReviewer(Finding finding) {
    return reviewers.isEmpty()
        || reviewers.contains(finding.reviewer().toLowerCase(Locale.ROOT))
        || reviewers.contains(finding.author().toLowerCase(Locale.ROOT));
  }

  private static String group(Finding finding) {
    return Objects.requireNonNullElse(finding.duplicateOf(), finding.id());
  }

  @Override
  public String toString() {
    return (reviewers.isEmpty() ? "all reviewers" : String.join(", ", new TreeSet<>(reviewers)))
        + "; "
        + floor
        + " and above";
  }
}
