package dev.prtriage.internal.workflow.triage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.model.Status;
import dev.prtriage.result.TriageResult;
import org.junit.jupiter.api.Test;

class WarmUpTest {
  /** Nobody waits for the warm-up, so only this test would notice that it stops early. */
  @Test
  void theSampleReachesTheChecksAgainstTheCode() {
    TriageResult result = WarmUp.run();

    assertThat(result.status()).isEqualTo(Status.OK);
    assertThat(result.findings()).anyMatch(finding -> finding.fixDiff() != null);
  }
}
