package dev.prtriage.internal.steps.rank;

import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.internal.text.Logins;
import dev.prtriage.model.Finding;
import dev.prtriage.model.SetAside;
import dev.prtriage.model.Severity;
import dev.prtriage.result.TriageResult;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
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

    List<Finding> all = result.findings();
    Set<String> chosen = groupsWith(all, this::isByChosenReviewer);
    Set<String> severe =
        groupsWith(all, one -> one.duplicateOf() == null && one.severity().isAtLeast(floor));
    Predicate<Finding> passes = one -> chosen.contains(group(one)) && severe.contains(group(one));
    Set<String> kept = all.stream().filter(passes).map(Finding::id).collect(Collectors.toSet());
    List<Finding> leftOut = all.stream().filter(passes.negate()).toList();
    if (leftOut.isEmpty()) {
      return result;
    }

    TriageResult.Builder filtered = result.toBuilder().rankedFindings(List.of());
    for (Finding finding : all.stream().filter(passes).toList()) {
      List<String> related = finding.relatedTo().stream().filter(kept::contains).toList();
      filtered.addRankedFindings(finding.toBuilder().relatedTo(related).build());
    }
    for (Finding finding : leftOut) {
      String why =
          chosen.contains(group(finding))
              ? "is below " + floor
              : "is by a reviewer that was not chosen";
      filtered.addSetAside(
          new SetAside(
              finding.source(), SetAside.FILTERED + ": finding " + finding.id() + " " + why));
    }
    long open = leftOut.stream().filter(Finding::isOpen).count();
    String warning = "The filter (%s) left out %s of %s findings, %s of them open.";
    return filtered.addWarnings(warning.formatted(this, leftOut.size(), all.size(), open)).build();
  }

  /** Returns whether the choice of reviewers leaves an open finding out. */
  boolean hidesOpenFinding(List<Finding> all) {
    Set<String> chosen = groupsWith(all, this::isByChosenReviewer);
    return all.stream().anyMatch(one -> one.isOpen() && !chosen.contains(group(one)));
  }

  private static Set<String> groupsWith(List<Finding> findings, Predicate<Finding> test) {
    return findings.stream().filter(test).map(Filter::group).collect(Collectors.toSet());
  }

  private boolean isByChosenReviewer(Finding finding) {
    return reviewers.isEmpty() || reviewers.stream().anyMatch(name -> isBy(name, finding));
  }

  /** A known bot goes by its name and by each of its logins. */
  private static boolean isBy(String name, Finding finding) {
    return Logins.bare(name).equals(Logins.bare(finding.reviewer()))
        || Logins.bare(name).equals(Logins.bare(finding.author()))
        || Reviewers.named(name).filter(bot -> bot.name().equals(finding.reviewer())).isPresent();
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
