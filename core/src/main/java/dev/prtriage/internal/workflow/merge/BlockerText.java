package dev.prtriage.internal.workflow.merge;

import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.ShortList;
import dev.prtriage.merge.Blocker;
import dev.prtriage.merge.Readiness;
import dev.prtriage.model.Finding;
import java.util.List;
import java.util.stream.Collectors;

/** Formats the details of blockers. */
final class BlockerText {
  private BlockerText() {}

  static String details(Readiness readiness) {
    return readiness.blockers().stream().map(Blocker::detail).collect(Collectors.joining(" "));
  }

  /** A finding with no thread has no button on the site, so this says how to answer it there. */
  static String openFindings(List<Finding> findings) {
    return PlainText.count(findings.size(), "open finding")
        + ": "
        + ShortList.ofNames(findings.stream().map(Finding::id).toList())
        + "."
        + findings.stream()
            .filter(finding -> finding.source().threadId().isEmpty())
            .findFirst()
            .map(
                finding ->
                    " Answer one that has no thread in a comment, such as \"/triage dismiss "
                        + finding.id()
                        + " Why it stays.\"")
            .orElse("");
  }
}
