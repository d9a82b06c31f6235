package dev.prtriage.internal.workflow.merge;

import dev.prtriage.internal.text.PlainText;
import dev.prtriage.merge.Blocker;
import dev.prtriage.merge.Readiness;
import dev.prtriage.model.Finding;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** Formats the details of blockers. */
final class BlockerText {
  private static final int MAX_NAMES = 20;
  private static final int MAX_NAME_LENGTH = 160;

  private BlockerText() {}

  static String details(Readiness readiness) {
    return readiness.blockers().stream().map(Blocker::detail).collect(Collectors.joining(" "));
  }

  /** A finding with no thread has no button on the site, so this says how to answer it there. */
  static String openFindings(List<Finding> findings) {
    return PlainText.count(findings.size(), "open finding")
        + ": "
        + list(findings.stream().map(Finding::id).toList())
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

  static String queueRemoval(String reason) {
    return "This head was taken out of the merge queue"
        + (reason.isBlank() ? "" : " (" + PlainText.oneLine(reason, MAX_NAME_LENGTH) + ")")
        + ", so it is not queued again. Push a fix, or queue it on the site.";
  }

  static String list(Collection<String> names) {
    String shown =
        names.stream()
            .limit(MAX_NAMES)
            .map(name -> PlainText.oneLine(name, MAX_NAME_LENGTH))
            .collect(Collectors.joining(", "));
    return names.size() > MAX_NAMES
        ? shown + " and " + (names.size() - MAX_NAMES) + " more"
        : shown;
  }
}
