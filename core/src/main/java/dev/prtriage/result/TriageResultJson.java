package dev.prtriage.result;

import dev.prtriage.internal.envelope.EnvelopeJson;
import dev.prtriage.internal.envelope.FindingJson;
import dev.prtriage.internal.envelope.PullRequestJson;
import dev.prtriage.internal.envelope.ReviewerStatusJson;
import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.internal.text.WireNames;
import dev.prtriage.model.Finding;
import dev.prtriage.model.SetAside;
import dev.prtriage.model.Severity;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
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
        .put("set_aside", result.setAside(), TriageResultJson::write)
        .put("reviewers", result.reviewers(), ReviewerStatusJson::write)
        .put("warnings", result.warnings())
        .put("conventions", result.conventions(), FindingJson::write)
        .putIfPresent("left_out", result.leftOut().isEmpty() ? null : result.leftOut());
  }

  private static JsonObject write(SetAside entry) {
    return new JsonObject()
        .put("source", FindingJson.write(entry.source()))
        .put("reason", entry.reason());
  }

  static TriageResult read(Json json) {
    Map<Severity, Integer> leftOut = new TreeMap<>();
    for (String name : json.get("left_out").keys()) {
      Severity severity = WireNames.find(Severity.class, name).orElse(Severity.CRITICAL);
      leftOut.merge(severity, json.get("left_out").get(name).intValue(), Integer::sum);
    }
    TriageResult result =
        TriageResult.builder()
            .envelope(EnvelopeJson.read(json))
            .pullRequest(PullRequestJson.read(json.get("pull_request")))
            .setAside(json.get("set_aside").each(TriageResultJson::readSetAside))
            .reviewers(json.get("reviewers").each(ReviewerStatusJson::read))
            .warnings(json.get("warnings").each(Json::text))
            .conventions(json.get("conventions").each(FindingJson::readExcerpt))
            .leftOut(leftOut)
            .build();
    return result.hasFailed()
        ? result
        : result.toBuilder().rankedFindings(readFindings(json.get("findings"))).build();
  }

  private static SetAside readSetAside(Json entry) {
    return new SetAside(FindingJson.readSource(entry.get("source")), entry.get("reason").text(""));
  }

  /** Where a script cut a primary out, its duplicates stand for themselves, or none would show. */
  private static List<Finding> readFindings(Json list) {
    List<Finding> findings = list.items().stream().map(FindingJson::read).toList();
    Set<String> primaries =
        findings.stream()
            .filter(one -> one.duplicateOf() == null)
            .map(Finding::id)
            .collect(Collectors.toSet());
    return findings.stream()
        .map(
            one ->
                primaries.contains(one.primaryId())
                    ? one
                    : one.toBuilder().duplicateOf(null).build())
        .toList();
  }
}
