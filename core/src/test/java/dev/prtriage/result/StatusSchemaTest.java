package dev.prtriage.result;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.JsonSchema;
import dev.prtriage.merge.Blocker;
import dev.prtriage.merge.NextAction;
import dev.prtriage.merge.PullRequestStatus;
import dev.prtriage.merge.Readiness;
import dev.prtriage.merge.StatusReport;
import dev.prtriage.model.ErrorCode;
import org.junit.jupiter.api.Test;

class StatusSchemaTest {
  private static final JsonSchema SCHEMA = Schemas.parse(Schemas.text("status.schema.json"));

  private final TriageResult read = Results.sample();
  private final TriageResult failed = Results.failed(ErrorCode.TIMEOUT);

  @Test
  void aReportWithAnUnreadRowIsValid() {
    String json =
        StatusReport.builder()
            .envelope(Results.partial(read).envelope())
            .addRows(new PullRequestStatus(readiness(read), read.statistics()))
            .addRows(new PullRequestStatus(readiness(failed), null))
            .build()
            .toJson();

    assertThat(Schemas.violations(SCHEMA, json)).isEmpty();
    assertThat(Schemas.violations(SCHEMA, json.replace("\"major\"", "\"huge\""))).isNotEmpty();
  }

  @Test
  void aFailedReportIsValidOnlyWithNoList() {
    String json = StatusReport.builder().envelope(failed.envelope()).build().toJson();

    assertThat(Schemas.violations(SCHEMA, json)).isEmpty();
    assertThat(Schemas.violations(SCHEMA, json.replace("null", "[]"))).isNotEmpty();
  }

  private static Readiness readiness(TriageResult result) {
    return Readiness.builder()
        .envelope(result.envelope())
        .pullRequest(result.pullRequest())
        .addBlockers(new Blocker(Blocker.Kind.UNKNOWN, "The forge is computing."))
        .nextAction(NextAction.INVESTIGATE)
        .build();
  }
}
