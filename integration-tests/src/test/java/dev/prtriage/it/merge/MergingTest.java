package dev.prtriage.it.merge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.prtriage.fake.Dialect;
import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.FakeWrite;
import dev.prtriage.fake.Fault;
import dev.prtriage.fake.OnEachForge;
import dev.prtriage.merge.MergePlan;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Failure;
import dev.prtriage.model.MergeMethod;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Status;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Outcome.Result;
import dev.prtriage.plan.Receipt;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class MergingTest {
  @OnEachForge
  void sendsTheCheckedHeadAndMergesOnce(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.pull.headBranch = "feature/cart #1";
    MergePlan.Approved approved =
        MergePlan.propose(scene.readiness())
            .withMethod(MergeMethod.SQUASH)
            .withBranchDeletion()
            .approve();
    assertThat(forge.writes()).isEmpty();
    Receipt receipt = scene.client.apply(approved);
    assertThat(receipt.outcomes())
        .extracting(Outcome::step, Outcome::result)
        .containsExactly(tuple("merge", Result.DONE), tuple("delete_branch", Result.DONE));
    assertThat(receipt.pullRequest().state()).isEqualTo(PullRequest.Lifecycle.MERGED);
    assertThat(scene.client.apply(approved).outcomes())
        .extracting(Outcome::result)
        .containsOnly(Result.ALREADY_DONE);
    assertThat(forge.writes())
        .extracting(FakeWrite::text)
        .containsExactly("squash " + scene.pull.headSha(), "feature/cart #1");
  }

  @OnEachForge
  void whatChangesAfterTheApprovalStopsTheMerge(FakeForge forge) {
    Scene scene = new Scene(forge);
    MergePlan.Approved approved = approve(scene);
    scene.pull.thread("alice", Scene.FILE, 2, "The total can overflow.");
    assertRefused(scene, approved, ErrorCode.NOT_READY);
    scene.gate.conflict = true;
    assertRefused(scene, approved, ErrorCode.CONFLICT);
    scene.pull.baseBranch = "release";
    assertRefused(scene, approved, ErrorCode.NOT_READY);
    scene.push();
    assertRefused(scene, approved, ErrorCode.HEAD_MOVED);
    assertThat(forge.requests()).noneMatch(FakeRequest::isWrite);
  }

  @OnEachForge
  void aHeadThatMovesAtTheLastMomentIsNotMerged(FakeForge forge) {
    Scene scene = new Scene(forge);
    forge.faults().before(FakeRequest::isWrite, scene::push);
    assertRefused(scene, approve(scene), ErrorCode.HEAD_MOVED);
  }

  @OnEachForge
  void aConflictAtTheLastMomentIsToldFromALostRace(FakeForge forge) {
    Scene scene = new Scene(forge);
    forge.faults().before(FakeRequest::isWrite, () -> scene.gate.conflict = true);
    assertRefused(scene, approve(scene), ErrorCode.CONFLICT);
  }

  @OnEachForge
  void aForgeThatIsStillComputingIsAskedAgainWithABound(FakeForge forge) {
    Scene scene = new Scene(forge);
    MergePlan.Approved approved = approve(scene);
    forge.faults().before(FakeRequest::isWrite, () -> scene.gate.computing = true);
    assertRefused(scene, approved, ErrorCode.NOT_READY);
    assertThat(scene.slept()).isLessThan(Duration.ofMinutes(1));
    scene.after(Duration.ofSeconds(12), () -> scene.gate.computing = false);
    assertThat(scene.client.apply(approved).status()).isEqualTo(Status.OK);
    assertThat(scene.writes()).containsExactly("merge");
  }

  @OnEachForge
  void queuedIsNotMerged(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.gate.hasQueue = true;
    MergePlan.Approved approved =
        MergePlan.propose(scene.readiness()).withBranchDeletion().approve();
    Receipt receipt = scene.client.apply(approved);
    assertThat(receipt.outcomes())
        .extracting(Outcome::step, Outcome::result)
        .containsExactly(
            tuple("enqueue", Result.DONE),
            tuple("merge", Result.SKIPPED),
            tuple("delete_branch", Result.SKIPPED));
    assertThat(receipt.pullRequest().state()).isEqualTo(PullRequest.Lifecycle.OPEN);
    scene.client.apply(approved);
    assertThat(scene.writes()).containsExactly("enqueue");
  }

  @OnEachForge
  void aBranchWithUnmergedCommitsIsKept(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.gate.branchTip = "f".repeat(40);
    Receipt receipt =
        scene.client.apply(MergePlan.propose(scene.readiness()).withBranchDeletion().approve());
    assertThat(receipt.failures()).extracting(Outcome::step).containsExactly("delete_branch");
    assertThat(scene.writes()).containsExactly("merge");
  }

  @OnEachForge
  void aForksBranchIsNeverDeleted(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.pull.fromFork = true;
    scene.client.apply(MergePlan.propose(scene.readiness()).withBranchDeletion().approve());
    assertThat(scene.writes()).containsExactly("merge");
  }

  @OnEachForge
  void noFaultMergesTwiceOrLeavesItUnmerged(FakeForge forge) {
    Scene scene = new Scene(forge);
    MergePlan.Approved approved = approve(scene);
    for (Fault fault : Fault.values()) {
      scene.pull.state = PullRequest.Lifecycle.OPEN;
      forge.writes().clear();
      forge.faults().atWrite(1, fault);
      Receipt first = scene.client.apply(approved);
      assertThat(first.status() == Status.OK)
          .as(fault.name())
          .isEqualTo(scene.pull.state == PullRequest.Lifecycle.MERGED);
      assertThat(forge.triage().build().apply(approved).status())
          .as(fault.name())
          .isEqualTo(Status.OK);
      assertThat(scene.writes()).as(fault.name()).containsExactly("merge");
    }
  }

  @Test
  void gitLabSaysWhatItCannotDo() {
    try (FakeForge forge = FakeForge.start(Dialect.GITLAB)) {
      Scene scene = new Scene(forge);
      assertRefused(
          scene,
          MergePlan.propose(scene.readiness()).withMethod(MergeMethod.REBASE).approve(),
          ErrorCode.UNSUPPORTED);
      forge.viewer().mayWrite = false;
      assertRefused(scene, approve(scene), ErrorCode.FORBIDDEN);
    }
  }

  private static MergePlan.Approved approve(Scene scene) {
    return MergePlan.propose(scene.readiness()).approve();
  }

  private static void assertRefused(Scene scene, MergePlan.Approved approved, ErrorCode code) {
    Receipt receipt = scene.client.apply(approved);
    assertThat(receipt.error()).extracting(Failure::code).isEqualTo(code);
    assertThat(receipt.failures()).extracting(Outcome::step).containsExactly("merge");
    assertThat(scene.writes()).isEmpty();
  }
}
