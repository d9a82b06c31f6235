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
    StatusBanner banner = StatusBanner.of(result);
    // The format has no status, and GitLab reads an empty list as "nothing found".
    if (banner != null) {
      String text = banner.headline() + " " + String.join(" ", banner.details());
      issues.add(issue(text, "review/not-read", "not-read", "blocker", FileLocation.ROOT));
    }
    new FindingIndex(result).open().forEach(finding -> issues.add(issue(finding)));
    return issues.isEmpty()
        ? "[]\n"
        : issues.stream()
            .map(issue -> "  " + PlainText.printableJson(issue.toLine().strip()))
            .collect(Collectors.joining(",\n", "[\n", "\n]\n"));
  }

  private static JsonObject issue(Finding finding) {
    return issue(
        ViewPhrases.title(finding)
            + " ("
            + finding.id()
            + ", "
            + ViewPhrases.reviewers(finding)
            + ")",
        "review/" + finding.category(),
        finding.id(),
        severity(finding.severity()),
        FileLocation.of(finding));
  }

  private static JsonObject issue(
      String text, String check, String fingerprint, String severity, FileLocation location) {
    JsonObject lines = new JsonObject().put("begin", Math.max(1, location.startLine()));
    return new JsonObject()
        .put("description", ViewPhrases.plain(text))
        .put("check_name", check)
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
