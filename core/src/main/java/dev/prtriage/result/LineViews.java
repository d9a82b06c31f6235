package dev.prtriage.result;

import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.Triggers;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import java.util.List;

/** The formats that give each open finding one line, which a tool shows beside the code. */
final class LineViews {
  private static final int SUMMARY_LENGTH = 600;

  private LineViews() {}

  /** Returns the findings as a compiler would print them. */
  static String forEditors(TriageResult result, FindingOrder order) {
    List<Finding> listed = result.hasFailed() ? List.of() : result.select(FindingQuery.ALL);
    if (order == FindingOrder.FILE) {
      listed = listed.stream().sorted(FindingIndex.BY_PLACE).toList();
    }
    StringBuilder out = new StringBuilder(StatusBanner.text(result));
    for (Finding finding : listed) {
      FileLocation at = FileLocation.of(finding);
      String place =
          at.hasFile() ? PlainText.oneLine(at.path()) + ":" + at.firstLine() : ViewPhrases.NO_FILE;
      String standing =
          finding.isRemark()
              ? "remark"
              : FindingIndex.isLikelyFixed(finding) ? "likely fixed" : finding.action().toString();
      String labels = String.join(", ", finding.id(), ViewPhrases.reviewers(finding), standing);
      String text = finding.severity() + ": " + ViewPhrases.title(finding) + " [" + labels + "]";
      out.append(Triggers.defuseLogCommands(ViewPhrases.line(place + ": ", text)));
    }
    return out + StatusBanner.notes(result);
  }

  /** Returns the findings as the workflow commands of GitHub Actions. */
  static String annotations(TriageResult result, Severity floor) {
    StringBuilder out = new StringBuilder();
    if (result.error() != null) {
      String title = property("title", StatusBanner.headline(result));
      out.append(command("error", title, StatusBanner.details(result)));
    }
    for (String caveat : StatusBanner.caveats(result)) {
      out.append(command("notice", "title=pr-triage", List.of(caveat)));
    }
    for (Finding finding : result.index().open()) {
      String level = finding.severity().isAtLeast(floor) ? "error" : "warning";
      String summary = BodySummary.of(finding, SUMMARY_LENGTH);
      out.append(command(level, properties(finding), List.of(ViewPhrases.title(finding), summary)));
    }
    return out.toString();
  }

  private static String properties(Finding finding) {
    FileLocation at = FileLocation.of(finding);
    String title = finding.id() + " " + finding.severity() + ", " + ViewPhrases.reviewers(finding);
    return (at.hasFile() ? property("file", at.path()) + "," : "")
        + (at.hasLines() ? "line=" + at.startLine() + ",endLine=" + at.endLine() + "," : "")
        + property("title", title);
  }

  private static String command(String level, String properties, List<String> lines) {
    String message = ViewPhrases.lines("", lines).strip().replace("%", "%25").replace("\n", "%0A");
    return "::" + level + " " + properties + "::" + message + "\n";
  }

  private static String property(String name, String value) {
    String line = PlainText.oneLine(value);
    return name + "=" + line.replace("%", "%25").replace(":", "%3A").replace(",", "%2C");
  }
}
