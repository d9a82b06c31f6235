package dev.prtriage.result;

import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.internal.text.MarkdownText;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.model.Category;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The open findings as a SARIF 2.1.0 log, with one rule for each category. */
final class SarifView {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
  private static final int SUMMARY_LENGTH = 1000;

  private SarifView() {}

  static String render(TriageResult result) {
    List<Finding> open = result.index().open();
    List<Category> categories = open.stream().map(Finding::category).distinct().sorted().toList();
    JsonObject driver =
        new JsonObject().put("name", "pr-triage").put("rules", categories, SarifView::rule);
    JsonObject run =
        new JsonObject()
            .put("invocations", List.of(invocation(result)))
            .put("tool", new JsonObject().put("driver", driver));
    // In SARIF an empty list means "nothing found", and no list means "unknown".
    if (!result.hasFailed()) {
      run.put("results", open, finding -> result(finding, result.index()));
    }
    return PlainText.printableJson(
        new JsonObject()
            .put("$schema", SCHEMA)
            .put("version", "2.1.0")
            .put("runs", List.of(run))
            .toDocument());
  }

  private static JsonObject invocation(TriageResult result) {
    List<JsonObject> notifications = new ArrayList<>();
    if (result.error() != null) {
      notifications.add(notification("error", StatusBanner.headline(result)));
    }
    StatusBanner.details(result).forEach(line -> notifications.add(notification("error", line)));
    StatusBanner.caveats(result).forEach(line -> notifications.add(notification("warning", line)));
    return new JsonObject()
        .put("executionSuccessful", result.error() == null)
        .put("toolExecutionNotifications", notifications);
  }

  private static JsonObject notification(String level, String text) {
    return new JsonObject().put("level", level).put("message", message(List.of(text)));
  }

  private static JsonObject rule(Category category) {
    return new JsonObject()
        .put("id", "review/" + category)
        .put("shortDescription", message(List.of("Review finding: " + category)))
        .put("properties", new JsonObject().put("tags", List.of(category)));
  }

  private static JsonObject result(Finding finding, FindingIndex index) {
    List<String> text =
        new ArrayList<>(
            List.of(ViewPhrases.title(finding), BodySummary.of(finding, SUMMARY_LENGTH)));
    index.rewordingsOf(finding).forEach(other -> text.add("Also: " + ViewPhrases.title(other)));
    finding
        .evidence()
        .forEach(one -> text.add(one.kind() + ": " + ViewPhrases.sentence(one.detail())));
    String url = finding.source().url();
    return new JsonObject()
        .put("ruleId", "review/" + finding.category())
        .put("level", level(finding.severity()))
        .put("message", message(text))
        .put("locations", List.of(new JsonObject().put("physicalLocation", location(finding))))
        .put("partialFingerprints", new JsonObject().put("findingId/v1", finding.id()))
        .put(
            "properties",
            new JsonObject()
                .put("severity", finding.severity())
                .put("reviewers", finding.reviewers())
                .put("state", finding.state())
                .put("action", finding.action())
                .putIfPresent("url", MarkdownText.isWebAddress(url) ? url : null));
  }

  private static String level(Severity severity) {
    return switch (severity) {
      case CRITICAL, MAJOR -> "error";
      case MEDIUM -> "warning";
      case MINOR, NITPICK -> "note";
    };
  }

  /** Code scanning wants a location on every result, so the root stands in for a missing file. */
  private static JsonObject location(Finding finding) {
    FileLocation at = FileLocation.of(finding);
    String uri =
        URLEncoder.encode(at.path(), StandardCharsets.UTF_8)
            .replace("+", "%20")
            .replace("%2F", "/");
    JsonObject region =
        new JsonObject().put("startLine", at.startLine()).put("endLine", at.endLine());
    return new JsonObject()
        .put("artifactLocation", new JsonObject().put("uri", uri).put("uriBaseId", "%SRCROOT%"))
        .putIfPresent("region", at.hasLines() ? region : null);
  }

  /** Brackets would start a link in SARIF's plain text, and braces a placeholder. */
  private static JsonObject message(List<String> lines) {
    String text = ViewPhrases.lines("", lines).strip();
    return new JsonObject()
        .put("text", text.replaceAll("[\\\\\\[\\]]", "\\\\$0").replaceAll("[{}]", "$0$0"));
  }
}
