package dev.prtriage.result;

import dev.prtriage.internal.envelope.EnvelopeJson;
import dev.prtriage.internal.envelope.FindingJson;
import dev.prtriage.internal.envelope.PullRequestJson;
import dev.prtriage.internal.envelope.ReviewerStatusJson;
import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.model.Finding;
import dev.prtriage.model.SetAside;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A result as a document. */
final class TriageResultJson {
  private TriageResultJson() {}

  static JsonObject write(TriageResult result) {
    boolean failed = result.hasFailed();
    JsonObject json =
        EnvelopeJson.write(result.envelope())
            .put("pull_request", PullRequestJson.write(result.pullRequest()))
            .put("statistics", failed ? new JsonObject() : result.statistics().toJsonObject());
    return (failed
            ? json.put("findings", null)
            : json.putLazily("findings", result.findings(), FindingJson::write))
        .put(
            "set_aside",
            result.setAside(),
            entry ->
                new JsonObject()
                    .put("source", FindingJson.write(entry.source()))
                    .put("reason", entry.reason()))
        .put("reviewers", result.reviewers(), ReviewerStatusJson::write)
        .put("warnings", result.warnings())
        .put("conventions", result.conventions(), FindingJson::write);
  }

  static TriageResult read(String text) {
    return EnvelopeJson.open(text, "triage result", "findings", TriageResultJson::read);
  }

  private static TriageResult read(Json json) {
    TriageResult result =
        TriageResult.builder()
            .envelope(EnvelopeJson.read(json))
            .pullRequest(PullRequestJson.read(json.get("pull_request")))
            .setAside(
                json.get("set_aside")
                    .each(
                        entry ->
                            new SetAside(
                                FindingJson.readSource(entry.get("source")),
                                entry.get("reason").text(""))))
            .reviewers(json.get("reviewers").each(ReviewerStatusJson::read))
            .warnings(json.get("warnings").each(Json::text))
            .conventions(json.get("conventions").each(FindingJson::readExcerpt))
            .build();
    if (result.hasFailed()) {
      return result;
    }
    List<Finding> findings = json.get("findings").items().stream().map(FindingJson::read).toList();
    return result.toBuilder().rankedFindings(withoutOrphans(findings)).build();
  }

  /** Where a script cut a primary out, its duplicates stand for themselves, or none would show. */
  private static List<Finding> withoutOrphans(List<Finding> findings) {
    Set<String> primaries =
        findings.stream()
            .filter(finding -> finding.duplicateOf() == null)
            .map(Finding::id)
            .collect(Collectors.toSet());
    return findings.stream()
        .map(
            finding ->
                finding.duplicateOf() == null || primaries.contains(finding.duplicateOf())
                    ? finding
                    : finding.toBuilder().duplicateOf(null).build())
        .toList();
  }
}
