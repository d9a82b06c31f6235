package dev.prtriage.internal.workflow.merge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.merge.Disposition;
import dev.prtriage.merge.DriveReport;
import dev.prtriage.merge.NextAction;
import dev.prtriage.model.PrRef;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A scheduler stores the report between steps, also across an upgrade. */
class StoredReportTest {
  @Test
  void theFirstDriveReportFormatOpensWithAllThatTheNextStepNeeds() throws IOException {
    DriveReport report =
        DriveReport.fromJson(
            Files.readString(Path.of("src/test/resources/formats/drive-report-1.0.0.json")));

    assertThat(report.pullRequest().ref())
        .isEqualTo(PrRef.parse("https://github.com/acme/shop/pull/12"));
    assertThat(report.stop()).isNull();
    assertThat(report.nextStepAt()).isEqualTo("2026-01-01T00:00:17.250Z");
    assertThat(report.dispositions())
        .extracting(Disposition::kind)
        .containsExactly(Disposition.Kind.FIXED);
    assertThat(report.receipts().get(0).outcomes()).hasSize(5);
    assertThat(report.readiness().nextAction()).isEqualTo(NextAction.FIX_CHECKS);
    assertThat(report.readiness().failedChecks().get(0).paths()).containsExactly("cart.py");
    DriverState state = DriverState.of(report);
    assertThat(state.rounds).isEqualTo(1);
    assertThat(state.attempts).isEqualTo(Map.of(DriverState.keyOfCheck("lint"), 1));
    assertThat(state.changedAt).isEqualTo(Instant.parse("2026-01-01T00:00:05Z"));
    assertThat(state.toHandle()).isEqualTo(report.handle()).contains("2bc1a95b262d4df3");
  }
}
