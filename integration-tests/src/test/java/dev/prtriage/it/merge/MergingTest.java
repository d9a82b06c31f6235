package dev.prtriage.it.merge;

import static dev.prtriage.fake.Faults.containing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.prtriage.fake.Dialect;
import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.fake.Fault;
import dev.prtriage.fake.OnEachForge;
import dev.prtriage.forge.CheckRun;
import dev.prtriage.internal.fake.FakePullRequest;
import dev.prtriage.internal.fake.FakeWrite;
import dev.prtriage.merge.MergePlan;
import dev.prtriage.merge.StopReason;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Failure;
import dev.prtriage.model.MergeMethod;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Status;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Outcome.Result;
import dev.prtriage.plan.Receipt;
import dev.prtriage.plan.Step;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

  @OnEachForge
  void withNoMethodChosenItTakesOneThatIsAllowed(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.gate.methods.retainAll(Set.of("squash"));
    assertRefused(scene, approve(scene, MergeMethod.MERGE), ErrorCode.UNSUPPORTED);
    assertThat(forge.requests()).noneMatch(FakeRequest::isWrite);

    assertThat(scene.client.apply(approve(scene)).status()).isEqualTo(Status.OK);
    assertThat(forge.writes())
        .extracting(FakeWrite::text)
        .containsExactly("squash " + scene.pull.headSha());
  }

  @OnEachForge
  void aSquashThatIsForbiddenIsNotMadeAMergeAlsoInAQueue(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.gate.methods.remove("squash");
    assertRefused(scene, approve(scene, MergeMethod.SQUASH), ErrorCode.UNSUPPORTED);
    scene.gate.hasQueue = true;
    assertRefused(scene, approve(scene, MergeMethod.SQUASH), ErrorCode.UNSUPPORTED);
  }

  @Test
  void aBranchsRulesNarrowTheMethods() {
    try (FakeForge forge = FakeForge.start(Dialect.GITHUB)) {
      Scene scene = new Scene(forge);
      scene.answer(
          "/rules/",
          List.of(
              Map.of("type", "required_linear_history"),
              Map.of("parameters", Map.of("allowed_merge_methods", List.of("merge", "rebase")))));
      scene.client.apply(approve(scene));
      assertThat(forge.writes())
          .extracting(FakeWrite::text)
          .containsExactly("rebase " + scene.pull.headSha());
    }
  }

  @Test
  void gitLabsSquashBoxYieldsToTheApprovedMethodAndIsPutBackIfNothingMerges() {
    try (FakeForge forge = FakeForge.start(Dialect.GITLAB)) {
      Scene scene = new Scene(forge);
      scene.gate.squashTicked = true;
      forge.viewer().mayWrite = false;
      assertRefused(scene, approve(scene, MergeMethod.MERGE), ErrorCode.FORBIDDEN);
      assertThat(scene.gate.squashTicked).isTrue();

      forge.viewer().mayWrite = true;
      assertThat(scene.client.apply(approve(scene, MergeMethod.MERGE)).status())
          .isEqualTo(Status.OK);
      assertThat(forge.writes())
          .extracting(FakeWrite::text)
          .containsExactly("merge " + scene.pull.headSha());
    }
  }

  @Test
  void aSquashThatWasNotApprovedIsReported() {
    try (FakeForge forge = FakeForge.start(Dialect.GITLAB)) {
      Scene scene = new Scene(forge);
      forge.faults().before(FakeRequest::isWrite, () -> scene.gate.methods.remove("merge"));
      Receipt receipt = scene.client.apply(approve(scene, MergeMethod.MERGE));
      assertThat(receipt.failures()).extracting(Outcome::step).containsExactly(Step.CONFIRM);
      assertThat(receipt.pullRequest().state()).isEqualTo(PullRequest.Lifecycle.MERGED);
    }
  }

  @OnEachForge
  void onlyARefusalThatMayPassIsSentAgain(FakeForge forge) {
    Scene scene = new Scene(forge);
    forge
        .faults()
        .replace(
            FakeRequest::isWrite,
            request -> FakeResponse.error(405, "Commits must have verified signatures."));
    assertRefused(scene, approve(scene), ErrorCode.REFUSED);
    assertThat(forge.requests()).filteredOn(FakeRequest::isWrite).hasSize(1);
    assertThat(scene.slept()).isZero();

    forge.faults().clear();
    forge
        .faults()
        .replace(
            FakeRequest::isWrite, request -> FakeResponse.error(405, "Base branch was modified."));
    scene.after(Duration.ofSeconds(4), forge.faults()::clear);
    assertThat(scene.client.apply(approve(scene)).status()).isEqualTo(Status.OK);
  }

  @OnEachForge
  void armedAutoMergeIsNoQueue(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.gate.autoMerge = true;
    scene.gate.check("unit", CheckRun.Result.FAILED);
    assertRefused(scene, approve(scene), ErrorCode.NOT_READY);
    scene.gate.check("unit", CheckRun.Result.PASSED);
    scene.client.apply(approve(scene));
    assertThat(scene.writes()).containsExactly("merge");
  }

  @OnEachForge
  void aHeadThatTheQueueThrewOutIsNotQueuedAgain(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.gate.hasQueue = true;
    scene.gate.dequeuedAt = forge.clock().instant();
    assertRefused(scene, approve(scene), ErrorCode.NOT_READY);
    assertThat(
            DriverFixture.assertStops(scene, DriverFixture.merging(), StopReason.NEEDS_PERSON)
                .detail())
        .containsPattern("merge queue \\((failed_checks|the pipeline did not succeed)\\)");

    scene.pass(Duration.ofMinutes(5));
    scene.push();
    scene.client.apply(approve(scene));
    assertThat(scene.writes()).containsExactly("enqueue");
  }

  @Test
  void aStackedPullRequestGetsAPlainAnswer() {
    try (FakeForge forge = FakeForge.start(Dialect.GITHUB)) {
      Scene scene = new Scene(forge);
      forge
          .faults()
          .replace(
              FakeRequest::isWrite,
              request -> FakeResponse.error(403, "Merging stacked PRs needs another endpoint."));
      assertRefused(scene, approve(scene), ErrorCode.UNSUPPORTED);

      forge.requests().clear();
      scene.answer("/pulls/12 ", Map.of("stack", Map.of("position", 2, "size", 3)));
      assertThat(scene.client.apply(approve(scene)).error().message()).contains("part of a stack");
      assertThat(forge.requests()).noneMatch(FakeRequest::isWrite);
    }
  }

  @OnEachForge
  void aBranchThatAnotherPullRequestUsesIsKept(FakeForge forge) {
    Scene scene = new Scene(forge);
    FakePullRequest other = forge.repository().open(13);
    other.headBranch = "tax";
    other.baseBranch = scene.pull.headBranch;
    MergePlan.Approved approved =
        MergePlan.propose(scene.readiness()).withBranchDeletion().approve();
    Outcome deletion = scene.client.apply(approved).outcomes().get(1);
    assertThat(deletion.result()).isEqualTo(Result.SKIPPED);
    assertThat(deletion.detail()).containsPattern("would close acme/shop.13");

    other.headBranch = scene.pull.headBranch;
    other.baseBranch = "release";
    scene.client.apply(approved);
    assertThat(scene.writes()).containsExactly("merge");

    other.headBranch = "tax";
    scene.client.apply(approved);
    assertThat(scene.writes()).containsExactly("merge", "delete-branch");
  }

  @OnEachForge
  void aPullRequestThatTheDeletionClosedIsReported(FakeForge forge) {
    Scene scene = new Scene(forge);
    FakePullRequest other = forge.repository().open(13);
    other.headBranch = "tax";
    forge.faults().before(containing("DELETE"), () -> other.baseBranch = scene.pull.headBranch);
    Receipt receipt =
        scene.client.apply(MergePlan.propose(scene.readiness()).withBranchDeletion().approve());
    assertThat(receipt.failures())
        .extracting(Outcome::detail)
        .singleElement()
        .asString()
        .containsPattern("closed acme/shop.13");
  }

  @OnEachForge
  void noFailedReadMergesByAnotherMethodOrClosesAPullRequest(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.gate.squashTicked = true;
    FakePullRequest other = forge.repository().open(13);
    other.headBranch = "tax";
    other.baseBranch = scene.pull.headBranch;
    MergePlan.Approved approved =
        MergePlan.propose(scene.readiness())
            .withMethod(MergeMethod.MERGE)
            .withBranchDeletion()
            .approve();
    forge.requests().clear();
    scene.client.apply(approved);
    for (String read :
        forge.requests().stream()
            .filter(request -> !request.isWrite())
            .map(FakeRequest::signature)
            .distinct()
            .toList()) {
      scene.pull.state = PullRequest.Lifecycle.OPEN;
      scene.gate.squashTicked = true;
      forge.faults().clear();
      forge.faults().always(request -> request.signature().equals(read), Fault.SERVER_ERROR);
      Receipt receipt = scene.client.apply(approved);
      assertThat(receipt.status() != Status.OK || scene.pull.state == PullRequest.Lifecycle.MERGED)
          .as(read)
          .isTrue();
      assertThat(forge.writes())
          .as(read)
          .extracting(FakeWrite::text)
          .containsOnly("merge " + scene.pull.headSha());
    }
  }

  @OnEachForge
  void aDryRunSaysWhatWouldHappenAndWritesNothing(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.gate.methods.remove("merge");
    MergePlan plan = MergePlan.propose(scene.readiness()).withBranchDeletion();
    assertThat(scene.client.dryRun(plan).outcomes())
        .extracting(Outcome::step, Outcome::result, Outcome::detail)
        .containsExactly(
            tuple(Step.MERGE, Result.PLANNED, scene.pull.headSha() + " into main (squash)"),
            tuple(Step.DELETE_BRANCH, Result.PLANNED, "feature"));
    scene.pull.draft = true;
    assertThat(scene.client.dryRun(plan).error().code()).isEqualTo(ErrorCode.NOT_READY);
    scene.pull.state = PullRequest.Lifecycle.MERGED;
    assertThat(scene.client.dryRun(plan).outcomes())
        .extracting(Outcome::result)
        .containsExactly(Result.ALREADY_DONE, Result.PLANNED);
    assertThat(forge.requests()).noneMatch(FakeRequest::isWrite);
  }

  private static MergePlan.Approved approve(Scene scene, MergeMethod method) {
    return MergePlan.propose(scene.readiness()).withMethod(method).approve();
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
