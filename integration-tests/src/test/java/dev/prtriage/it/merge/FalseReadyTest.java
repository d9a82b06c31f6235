package dev.prtriage.it.merge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.fake.Dialect;
import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.OnEachForge;
import dev.prtriage.forge.CheckRun.Result;
import dev.prtriage.forge.CommitStatus;
import dev.prtriage.merge.MergePlan;
import dev.prtriage.merge.ReadinessOptions;
import dev.prtriage.model.ErrorCode;
import java.time.Duration;
import org.junit.jupiter.api.Test;

/** Checks that test no code must not stand in for those that do, nor excuse the forge's refusal. */
class FalseReadyTest {
  @OnEachForge
  void aBotsQuickCheckIsNotTheFirstSignOfCi(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.gate.baseHasChecks = true;
    scene.push();
    scene.gate.check("CodeRabbit", Result.PASSED);

    assertThat(scene.details()).containsExactly("Not finished: CI (not started).");
    scene.pass(Duration.ofMinutes(3));
    assertThat(scene.details()).isEmpty();
  }

  @Test
  void theJobThatAsksDoesNotStandInForTestsThatNeverRanOnTheHead() {
    try (FakeForge forge = FakeForge.start(Dialect.GITHUB)) {
      Scene scene = new Scene(forge);
      scene.gate.check("unit", Result.FAILED);
      scene.push();
      scene.gate.check("gate", Result.PENDING);
      scene.pass(Duration.ofMinutes(10));

      assertThat(scene.details(ReadinessOptions.builder().addIgnoredChecks("gate")))
          .containsExactly("Not finished: unit (not started).");
    }
  }

  @Test
  void ourOwnStatusIsNoExcuseWhereTheForgeRequiresIt() {
    try (FakeForge forge = FakeForge.start(Dialect.GITHUB)) {
      Scene scene = new Scene(forge);
      scene.gate.requiredChecks.add(CommitStatus.SUMMARY);
      scene.gate.check(CommitStatus.SUMMARY, Result.FAILED);

      assertThat(scene.details()).singleElement().asString().contains("The forge blocks");
      assertThat(scene.details(ReadinessOptions.builder().addIgnoredChecks(CommitStatus.SUMMARY)))
          .isEmpty();
    }
  }

  @OnEachForge
  void aMergeQueueDoesNotGetAHeadThatALabelHolds(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.gate.hasQueue = true;
    MergePlan plan = MergePlan.propose(scene.readiness());
    scene.pull.labels.add("⛔ DoNotMerge/hold");

    assertThat(scene.client.apply(plan.approve()).error().code()).isEqualTo(ErrorCode.NOT_READY);
    assertThat(scene.writes()).isEmpty();
  }
}
