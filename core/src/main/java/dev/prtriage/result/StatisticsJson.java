package dev.prtriage.result;

import dev.prtriage.internal.json.JsonObject;
import java.util.Map;

/** The {@code statistics} object. It is derived from the findings, so it is never read back. */
final class StatisticsJson {
  private StatisticsJson() {}

  static JsonObject write(Statistics statistics) {
    JsonObject reviewers = new JsonObject();
    statistics.byReviewer().forEach((name, own) -> reviewers.put(name, counts(own)));
    return counts(statistics).put("by_reviewer", reviewers);
  }

  private static JsonObject counts(Statistics statistics) {
    return new JsonObject()
        .put("findings", statistics.findings())
        .put("open", statistics.open())
        .put("duplicates", statistics.duplicates())
        .put("by_state", withoutZeros(statistics.byState()))
        .put("open_by_severity", withoutZeros(statistics.openBySeverity()))
        .put("open_by_action", withoutZeros(statistics.openByAction()))
        .put("by_verdict", withoutZeros(statistics.byVerdict()))
        .put("by_evidence", withoutZeros(statistics.byEvidence()));
  }

  private static JsonObject withoutZeros(Map<? extends Enum<?>, Integer> counts) {
    JsonObject json = new JsonObject();
    counts.forEach((key, count) -> json.putIfPresent(key.toString(), count == 0 ? null : count));
    return json;
  }
}
