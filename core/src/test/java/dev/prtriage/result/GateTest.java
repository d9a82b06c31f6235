package dev.prtriage.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import dev.prtriage.model.State;
import java.util.List;
import org.junit.jupiter.api.Test;

class GateTest {
  @Test
  void failsOnWhatIsOpenAtTheFloorOrAbove() {
    Gate gate = Results.sample().toGate(Severity.MAJOR);
    assertThat(gate.passed()).isFalse();
    assertThat(gate.exitCode()).isEqualTo(1);
    assertThat(gate.blocking()).extracting(Finding::id).containsExactly("a0000001", "a0000002");
  }

  @Test
  void passesOverResolvedAndLesserFindings() {
    Gate gate =
        Results.of(
                List.of(
                    Results.finding(1, Severity.MEDIUM, "a", "Lesser").build(),
                    Results.finding(2, Severity.CRITICAL, "a", "Done")
                        .state(State.RESOLVED)
                        .build()))
            .toGate(Severity.MAJOR);
    assertThat(gate.passed()).isTrue();
    assertThat(gate.exitCode()).isZero();
    assertThat(gate.message())
        .isEqualTo("Passed: acme/shop#12 has no open finding at major or above.\n");
  }

  @Test
  void neverPassesUnlessEverythingWasRead() {
    TriageResult failed = Results.failed(ErrorCode.UNREACHABLE);
    for (TriageResult result :
        List.of(
            Results.partial(Results.of(List.of())),
            failed,
            Results.failed(ErrorCode.ADAPTER_MISSING))) {
      assertThat(result.toGate(Severity.CRITICAL).passed()).isFalse();
      assertThat(result.toGate(Severity.CRITICAL).exitCode()).isEqualTo(2);
    }
    assertThatThrownBy(failed.toGate(Severity.MINOR)::blocking)
        .isInstanceOf(IllegalStateException.class);
  }
}
