package dev.prtriage.internal.envelope;

import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.model.ReviewerStatus;

/** An entry of {@code reviewers}. */
public final class ReviewerStatusJson {
  private ReviewerStatusJson() {}

  public static JsonObject write(ReviewerStatus status) {
    return new JsonObject()
        .put("reviewer", status.reviewer())
        .put("kind", status.kind())
        .put("detail", status.detail())
        .put("commit", status.commit())
        .put("at", status.at());
  }

  public static ReviewerStatus read(Json json) {
    return ReviewerStatus.builder()
        .reviewer(json.get("reviewer").text())
        .kind(json.get("kind").constant(ReviewerStatus.Kind.UNKNOWN))
        .detail(json.get("detail").text(""))
        .commit(json.get("commit").textOrNull())
        .at(json.get("at").instantOrNull())
        .build();
  }
}
