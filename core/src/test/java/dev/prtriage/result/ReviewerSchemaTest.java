package dev.prtriage.result;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.JsonSchema;
import dev.prtriage.internal.json.Json;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.FindingOutcome;
import dev.prtriage.model.RepoRef;
import org.junit.jupiter.api.Test;

class ReviewerSchemaTest {
  private static final String TEXT = Schemas.text("reviewers.schema.json");
  private static final JsonSchema SCHEMA = Schemas.parse(TEXT);

  private static String report(TriageResult head) {
    ReviewerScore score =
        ReviewerScore.builder()
            .reviewer("coderabbit")
            .person(false)
            .pullRequests(2)
            .putOutcomes(FindingOutcome.FIX_REPORTED, 3)
            .fixedAlone(1)
            .putDoubts(Evidence.Kind.CONTRADICTED, 1)
            .build();
    return ReviewerReport.builder()
        .envelope(head.envelope())
        .repo(RepoRef.parse("acme/shop"))
        .addScores(score)
        .build()
        .toJson();
  }

  @Test
  void namesEveryKeyAndOutcome() {
    String json = report(Results.sample());

    assertThat(Schemas.violations(SCHEMA, json)).isEmpty();
    assertThat(Json.parse(json).get("reviewers").items().get(0).keys())
        .isEqualTo(Json.parse(TEXT).get("$defs").get("reviewer").get("properties").keys());
    assertThat(FindingOutcome.values()).allMatch(outcome -> TEXT.contains(outcome.toString()));
  }

  @Test
  void refusesAFailureThatLooksEmpty() {
    String json = report(Results.failed(ErrorCode.RATE_LIMITED));

    assertThat(Schemas.violations(SCHEMA, json)).isEmpty();
    assertThat(Schemas.violations(SCHEMA, json.replace("\"reviewers\": null", "\"reviewers\": []")))
        .isNotEmpty();
  }
}
