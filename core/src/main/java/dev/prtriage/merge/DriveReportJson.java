package dev.prtriage.merge;

import dev.prtriage.internal.envelope.EnvelopeJson;
import dev.prtriage.internal.envelope.PullRequestJson;
import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.plan.Receipt;

/** A drive report as a document. */
final class DriveReportJson {
  private DriveReportJson() {}

  static String write(DriveReport report) {
    return EnvelopeJson.write(report.envelope())
        .put("pull_request", PullRequestJson.write(report.pullRequest()))
        .put("stop", report.stop())
        .put("detail", report.detail())
        .put("next_step_at", report.nextStepAt())
        .put("rounds", report.rounds())
        .put(
            "dispositions",
            report.dispositions(),
            one ->
                new JsonObject()
                    .put("id", one.id())
                    .put("title", one.title())
                    .put("kind", one.kind())
                    .put("reason", one.reason()))
        .put("receipts", report.receipts(), receipt -> Json.parse(receipt.toJson()))
        .put("readiness", ReadinessJson.write(report.readiness()))
        .put("handle", report.handle())
        .toDocument();
  }

  static DriveReport read(Json json) {
    return DriveReport.builder()
        .envelope(EnvelopeJson.read(json))
        .pullRequest(PullRequestJson.read(json.get("pull_request")))
        .stop(json.get("stop").orNull(stop -> stop.constant(StopReason.NEEDS_PERSON)))
        .detail(json.get("detail").text(""))
        .nextStepAt(json.get("next_step_at").instantOrNull())
        .rounds(json.get("rounds").intValue())
        .dispositions(json.get("dispositions").each(DriveReportJson::readDisposition))
        .receipts(json.get("receipts").each(receipt -> Receipt.fromJson(receipt.toString())))
        .readiness(ReadinessJson.read(json.get("readiness")))
        .handle(json.get("handle").text(""))
        .build();
  }

  private static Disposition readDisposition(Json json) {
    return Disposition.builder()
        .id(json.get("id").text())
        .title(json.get("title").text(""))
        .kind(json.get("kind").constant(Disposition.Kind.SKIPPED))
        .reason(json.get("reason").text(""))
        .build();
  }
}
