package dev.prtriage.result;

import dev.prtriage.internal.text.PlainText;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import java.util.ArrayList;
import java.util.List;

/** The open findings as workflow commands, which GitHub Actions shows beside the code. */
final class AnnotationsView {
  private static final int SUMMARY_LENGTH = 600;

  private AnnotationsView() {}

  static String render(TriageResult result, Severity floor) {
    StringBuilder out = new StringBuilder();
    StatusBanner banner = StatusBanner.of(result);
    if (banner != null) {
      out.append(command("error", List.of(property("title", banner.headline())), banner.details()));
    }
    for (String caveat : StatusBanner.caveats(result)) {
      out.append(command("notice", List.of(property("title", "pr-triage")), List.of(caveat)));
    }
    for (Finding finding : new FindingIndex(result).open()) {
      out.append(
          command(
              finding.severity().isAtLeast(floor) ? "error" : "warning",
              properties(finding),
              List.of(ViewPhrases.title(finding), BodySummary.of(finding, SUMMARY_LENGTH))));
    }
    return out.toString();
  }

  private static List<String> properties(Finding finding) {
    List<String> properties = new ArrayList<>();
    FileLocation location = FileLocation.of(finding);
    if (!location.equals(FileLocation.ROOT)) {
      properties.add(property("file", location.path()));
    }
    if (location.hasLines()) {
      properties.add("line=" + location.startLine());
      properties.add("endLine=" + location.endLine());
    }
    String title = finding.id() + " " + finding.severity() + ", " + ViewPhrases.reviewers(finding);
    properties.add(property("title", title));
    return properties;
  }

  private static String command(String level, List<String> properties, List<String> lines) {
    List<String> message =
        lines.stream()
            .filter(line -> !line.isEmpty())
            .map(line -> escape(ViewPhrases.plain(line)))
            .toList();
    return "::"
        + level
        + " "
        + String.join(",", properties)
        + "::"
        + String.join("%0A", message)
        + "\n";
  }

  private static String property(String name, String value) {
    return name + "=" + escape(PlainText.oneLine(value)).replace(":", "%3A").replace(",", "%2C");
  }

  private static String escape(String line) {
    return line.replace("%", "%25");
  }
}
