package dev.prtriage.plan;

import dev.prtriage.internal.envelope.EnvelopeJson;
import dev.prtriage.internal.envelope.PullRequestJson;
import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.model.PullRequest;

/** A receipt as a document. */
final class ReceiptJson {
  private ReceiptJson() {}

  static String write(Receipt receipt) {
    PullRequest pullRequest = receipt.pullRequest();
    return EnvelopeJson.write(receipt.envelope())
        .put("pull_request", pullRequest == null ? null : PullRequestJson.write(pullRequest))
        .put("outcomes", receipt.outcomes(), ReceiptJson::write)
        .put("still_open", receipt.stillOpen())
        .putIfPresent("warnings", receipt.warnings().isEmpty() ? null : receipt.warnings())
        .toDocument();
  }

  private static JsonObject write(Outcome outcome) {
    return new JsonObject()
        .put("finding", outcome.finding())
        .put("step", outcome.step())
        .put("result", outcome.result())
        .put("detail", outcome.detail())
        .putIfPresent("text", outcome.text());
  }

  static Receipt read(Json json) {
    return Receipt.builder()
        .envelope(EnvelopeJson.read(json))
        .pullRequest(json.get("pull_request").orNull(PullRequestJson::read))
        .outcomes(json.get("outcomes").items().stream().map(ReceiptJson::readOutcome).toList())
        .warnings(json.get("warnings").each(Json::text))
        .stillOpen(json.get("still_open").orNull(ids -> ids.each(Json::text)))
        .build();
  }

  private static Outcome readOutcome(Json json) {
    return Outcome.builder()
        .finding(json.get("finding").text(""))
        .step(json.get("step").text())
        .result(json.get("result").constant(Outcome.Result.FAILED))
        .detail(json.get("detail").text(""))
        .text(json.get("text").textOrNull())
        .build();
  }
}
