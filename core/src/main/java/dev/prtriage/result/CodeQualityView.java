package dev.prtriage.result;

import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The open findings as GitLab's code quality report, one on each line. */
final class CodeQualityView {
  private CodeQualityView() {}

  static String render(TriageResult result) {
    List<JsonObject> issues = new ArrayList<>();
    // The format has no status, and GitLab reads an empty list as "nothing found".
    if (result.error() != null) {
      String text =
          StatusBanner.headline(result) + " " + String.join(" ", StatusBanner.details(result));
      issues.add(issue(text, "not-read", "not-read", "blocker", FileLocation.ROOT));
    }
    if (!result.leftOut().isEmpty()) {
      String text = "Open findings that were left out: " + ViewPhrases.counts(result.leftOut());
      issues.add(issue(text + ".", "left-out", "left-out", "info", FileLocation.ROOT));
    }
    result.index().open().forEach(finding -> issues.add(issue(finding)));
    return issues.isEmpty()
        ? "[]\n"
        : issues.stream()
            .map(issue -> "  " + PlainText.printableJson(issue.toLine().strip()))
            .collect(Collectors.joining(",\n", "[\n", "\n]\n"));
  }

  private static JsonObject issue(Finding finding) {
    String origin = " (" + finding.id() + ", " + ViewPhrases.reviewers(finding) + ")";
    String text = ViewPhrases.title(finding) + origin;
    return issue(
        text,
        finding.category().toString(),
        finding.id(),
        severity(finding.severity()),
        FileLocation.of(finding));
  }

  private static JsonObject issue(
      String text, String check, String fingerprint, String severity, FileLocation location) {
    JsonObject lines = new JsonObject().put("begin", location.firstLine());
    return new JsonObject()
        .put("description", ViewPhrases.plain(text))
        .put("check_name", "review/" + check)
        .put("fingerprint", fingerprint)
        .put("severity", severity)
        .put("location", new JsonObject().put("path", location.path()).put("lines", lines));
  }

  private static String severity(Severity severity) {
    return switch (severity) {
      case CRITICAL -> "critical";
      case MAJOR -> "major";
      case MEDIUM, MINOR -> "minor";
      case NITPICK -> "info";
    };
  }
}
