package dev.prtriage.backlog;

import dev.prtriage.forge.Issue;
import dev.prtriage.internal.envelope.EnvelopeJson;
import dev.prtriage.internal.json.JsonObject;
import java.util.Map;

/** A backlog report as a document. */
final class BacklogJson {
  private BacklogJson() {}

  static String write(BacklogReport report) {
    return EnvelopeJson.write(report.envelope())
        .put("repository", report.repo())
        .put("summary", report.summary())
        .put("taxonomy", byDimension(report.taxonomy().dimensions()))
        .put("new_labels", report.taxonomy().newLabels())
        .put(
            "items",
            report.failed() ? null : report.found().stream().map(BacklogJson::write).toList())
        .toDocument();
  }

  private static JsonObject write(BacklogItem item) {
    Issue issue = item.issue();
    BacklogChange proposal = item.proposal();
    Reproduction reproduction = item.reproduction();
    return new JsonObject()
        .put("number", issue.key().number())
        .put("kind", issue.key().kind())
        .put("title", issue.title())
        .put("url", issue.url())
        .put("current_labels", issue.labels())
        .put("labels", proposal.labels())
        .put("best_guess", byDimension(item.bestGuess()))
        .put("reasons", item.reasons())
        .put("reproduction", reproduction == null ? null : write(reproduction))
        .put("comment", proposal.comment().isEmpty() ? null : proposal.comment())
        .put("close", proposal.close());
  }

  private static JsonObject write(Reproduction reproduction) {
    return new JsonObject()
        .put("verdict", reproduction.verdict())
        .put("tried", reproduction.tried())
        .put(
            "environment",
            reproduction.environment().isEmpty() ? null : reproduction.environment());
  }

  static JsonObject byDimension(Map<Dimension, ?> values) {
    JsonObject json = new JsonObject();
    for (Dimension dimension : Dimension.values()) {
      json.putIfPresent(dimension.toString(), values.get(dimension));
    }
    return json;
  }
}
