package dev.prtriage.it.merge;

import static dev.prtriage.it.merge.Scene.FILE;
import static dev.prtriage.it.merge.Scene.kinds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prtriage.fake.Dialect;
import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.OnEachForge;
import dev.prtriage.forge.CheckRun.Result;
import dev.prtriage.internal.fake.FakeCheck;
import dev.prtriage.internal.fake.FakeThread;
import dev.prtriage.merge.Blocker;
import dev.prtriage.merge.Blocker.Kind;
import dev.prtriage.merge.FailedCheck;
import dev.prtriage.merge.MergePlan;
import dev.prtriage.merge.NextAction;
import dev.prtriage.merge.Readiness;
import dev.prtriage.merge.ReadinessOptions;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Severity;
import dev.prtriage.plan.Decision;
import dev.prtriage.snapshot.Comment.ReviewState;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReadinessTest {
  @OnEachForge
  void aCleanPullRequestWithNoCiIsReadyEvenJustAfterAPush(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.push();
    Readiness readiness = scene.readiness();
    assertThat(readiness.blockers()).isEmpty();
    assertThat(readiness.isReady()).isTrue();
    assertThat(readiness.toJson()).contains("\"ready\": true", "\"next_action\": \"merge\"");
    assertThat(forge.requests()).noneMatch(FakeRequest::isWrite);
  }

  @OnEachForge
  void namesEveryBlockerAlthoughTheForgeNamesOne(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.pull.draft = true;
    scene.gate.behind = true;
    scene.gate.requiredApprovals = 1;
    scene.gate.check("unit", Result.FAILED);
    scene.gate.check("deploy", Result.PENDING);
    scene.pull.review("alice", ReviewState.CHANGES_REQUESTED, "");
    scene.pull.thread("alice", FILE, 2, "The total can overflow.");
    Readiness readiness = scene.readiness();
    assertThat(kinds(readiness))
        .containsExactly(
            Kind.DRAFT,
            Kind.BEHIND,
            Kind.CHECKS_FAILING,
            Kind.CHECKS_PENDING,
            Kind.CHANGES_REQUESTED,
            Kind.APPROVALS_MISSING,
            Kind.OPEN_FINDINGS);
    assertThat(readiness.nextAction()).isEqualTo(NextAction.ADDRESS_FINDINGS);
    assertThat(Readiness.fromJson(readiness.toJson())).isEqualTo(readiness);
  }

  @OnEachForge
  void eachBlockerAloneHasItsNextAction(FakeForge forge) {
    Scene scene = new Scene(forge);
    assertAlone(scene, on -> scene.pull.draft = on, Kind.DRAFT, NextAction.MARK_READY);
    assertAlone(scene, on -> scene.gate.conflict = on, Kind.CONFLICT, NextAction.RESOLVE_CONFLICT);
    assertAlone(scene, on -> scene.gate.behind = on, Kind.BEHIND, NextAction.UPDATE_BRANCH);
    assertAlone(
        scene,
        on -> scene.gate.requiredApprovals = on ? 1 : 0,
        Kind.APPROVALS_MISSING,
        NextAction.WAIT_FOR_PEOPLE);
    assertAlone(scene, on -> scene.gate.computing = on, Kind.UNKNOWN, NextAction.WAIT);
    assertAlone(scene, on -> scene.gate.otherRule = on, Kind.UNKNOWN, NextAction.INVESTIGATE);
    assertAlone(
        scene,
        on -> scene.gate.check("unit", on ? Result.FAILED : Result.PASSED),
        Kind.CHECKS_FAILING,
        NextAction.FIX_CHECKS);
    assertAlone(
        scene,
        on -> scene.gate.check("unit", on ? Result.PENDING : Result.PASSED),
        Kind.CHECKS_PENDING,
        NextAction.WAIT);
    assertAlone(
        scene,
        on -> scene.pull.state = on ? PullRequest.Lifecycle.MERGED : PullRequest.Lifecycle.OPEN,
        Kind.UNKNOWN,
        NextAction.NONE);
  }

  private static void assertAlone(
      Scene scene, Consumer<Boolean> toggle, Kind kind, NextAction next) {
    toggle.accept(true);
    Readiness readiness = scene.readiness();
    assertThat(kinds(readiness)).containsExactly(kind);
    assertThat(readiness.nextAction()).isEqualTo(next);
    assertThat(readiness.isReady()).isFalse();
    toggle.accept(false);
  }

  @OnEachForge
  void aBranchThatIsBehindDoesNotBlockWhereTheForgeDoesNotMind(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.gate.behind = true;
    scene.gate.strict = false;
    assertThat(scene.readiness().isReady()).isTrue();
  }

  @OnEachForge
  void noChecksOnANewHeadIsNoPass(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.gate.check("unit", Result.PASSED);
    scene.push();
    assertThat(kinds(scene.readiness())).containsExactly(Kind.CHECKS_PENDING);
    scene.pass(Duration.ofHours(1));
    assertThat(kinds(scene.readiness())).containsExactly(Kind.CHECKS_PENDING);
  }

  @OnEachForge
  void ciThatRunsOnlyOnTheBaseIsAwaitedBriefly(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.gate.baseHasChecks = true;
    scene.push();
    assertThat(kinds(scene.readiness())).containsExactly(Kind.CHECKS_PENDING);
    scene.pass(Duration.ofSeconds(150));
    assertThat(scene.readiness().isReady()).isTrue();
  }

  @OnEachForge
  void anAbsentRequiredCheckIsPending(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.gate.requiredChecks.add("unit");
    assertThat(kinds(scene.readiness())).containsExactly(Kind.CHECKS_PENDING);
  }

  @Test
  void someOfTheUsualChecksAreNotAllOfThem() {
    try (FakeForge forge = FakeForge.start(Dialect.GITHUB)) {
      Scene scene = new Scene(forge);
      scene.gate.check("lint", Result.PASSED);
      scene.gate.check("unit", Result.PASSED);
      scene.push();
      scene.gate.check("lint", Result.PASSED);
      assertThat(scene.readiness().blockers())
          .containsExactly(new Blocker(Kind.CHECKS_PENDING, "Not finished: unit (not started)."));
    }
  }

  @OnEachForge
  void onlyTheNewestAttemptOfACheckCounts(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.gate.check("unit", Result.ABORTED);
    scene.gate.check("unit", Result.FAILED);
    scene.gate.check("unit", Result.PASSED);
    assertThat(scene.readiness().isReady()).isTrue();
    scene.gate.check("unit", Result.ABORTED);
    assertThat(scene.readiness().failedChecks())
        .extracting(FailedCheck::cause)
        .containsExactly(FailedCheck.Cause.INFRASTRUCTURE);
  }

  @Test
  void aPassInOneWorkflowHidesNoFailureInAnotherAndNoPageIsLeftOut() {
    try (FakeForge forge = FakeForge.start(Dialect.GITHUB)) {
      Scene scene = new Scene(forge);
      IntStream.range(0, 250)
          .forEach(
              i ->
                  scene.gate.check("build", i == 120 ? Result.FAILED : Result.PASSED).workflow =
                      "workflow " + i);
      assertThat(kinds(scene.readiness())).containsExactly(Kind.CHECKS_FAILING);
    }
  }

  @OnEachForge
  void aFailedOptionalCheckBlocksUnlessTheCallerSaysOtherwise(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.gate.requiredChecks.add("unit");
    scene.gate.check("unit", Result.PASSED);
    scene.gate.check("coverage", Result.FAILED);
    assertThat(kinds(scene.readiness())).containsExactly(Kind.CHECKS_FAILING);
    assertThat(scene.readiness(ReadinessOptions.builder().requiredChecksOnly(true)).isReady())
        .isTrue();
  }

  @OnEachForge
  void aRequiredGateDoesNotWaitForItself(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.gate.requiredChecks.add("gate");
    scene.gate.check("gate", Result.PENDING);
    assertThat(scene.readiness(ReadinessOptions.builder().addIgnoredChecks("Gate")).blockers())
        .isEmpty();
  }

  @OnEachForge
  void aFailedCheckComesWithItsCauseItsLogAndItsFiles(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.gate.check("ci", Result.FAILED).log =
        "Downloading\n".repeat(500)
            + "[ERROR] /home/runner/shop/src/Cart.java:[2,3] cannot find symbol\n";
    FailedCheck check = scene.readiness().failedChecks().get(0);
    assertThat(check.cause()).isEqualTo(FailedCheck.Cause.BUILD);
    assertThat(check.log()).endsWith("cannot find symbol").hasLineCount(4);
    assertThat(check.paths()).containsExactly(FILE);
  }

  @OnEachForge
  void aLaterCommentLiftsNoRequestForChanges(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.pull.review("alice", ReviewState.CHANGES_REQUESTED, "");
    scene.pull.review("alice", ReviewState.COMMENTED, "");
    assertThat(scene.readiness().blockers())
        .containsExactly(new Blocker(Kind.CHANGES_REQUESTED, "Changes are requested by: alice."));
    scene.pull.review("alice", ReviewState.APPROVED, "");
    assertThat(scene.readiness().isReady()).isTrue();
  }

  @OnEachForge
  void aFindingWithNoThreadBlocksWhateverTheClientFilters(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.pull.review(
        "alice",
        ReviewState.COMMENTED,
        "The total can overflow when the cart is large. Please use a long.");
    assertThat(kinds(forge.triage().onlyReviewers("bob").build().readiness(forge.ref())))
        .containsExactly(Kind.OPEN_FINDINGS);
    assertThat(
            scene
                .readiness(ReadinessOptions.builder().minimumSeverity(Severity.CRITICAL))
                .isReady())
        .isTrue();
  }

  @OnEachForge
  void aDeferredFindingBlocksOnlyWhereThreadsMustBeResolved(FakeForge forge) {
    Scene scene = new Scene(forge);
    FakeThread thread = scene.pull.thread("alice", FILE, 2, "The total can overflow.");
    scene.answerAll(Decision.defer("It needs a schema change."));
    assertThat(scene.readiness().blockers()).isEmpty();
    scene.gate.threadsMustBeResolved = true;
    assertThat(kinds(scene.readiness())).containsExactly(Kind.OPEN_FINDINGS);
    scene.gate.threadsMustBeResolved = false;
    thread.reply("alice", "No, this is still broken and must be fixed here.");
    assertThat(scene.readiness().nextAction()).isEqualTo(NextAction.ADDRESS_FINDINGS);
  }

  @OnEachForge
  void aThreadWithNoFindingBlocksWhereThreadsMustBeResolved(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.pull.thread("alice", FILE, 2, "Nice!");
    scene.gate.threadsMustBeResolved = true;
    assertThat(scene.readiness().blockers())
        .containsExactly(
            new Blocker(
                Kind.OPEN_FINDINGS,
                "The forge wants 1 thread resolved in which no finding is open."));
  }

  @OnEachForge
  void noFailedReadMakesABlockedPullRequestLookReady(FakeForge forge) {
    Scene scene = new Scene(forge);
    FakeCheck check = scene.gate.check("unit", Result.FAILED);
    scene.assertNeverReady();
    check.result = Result.PASSED;
    scene.pull.thread("alice", FILE, 2, "The total can overflow.");
    scene.assertNeverReady();
  }

  @OnEachForge
  void aMissingPullRequestIsAnErrorAndCannotBeProposedForMerging(FakeForge forge) {
    Readiness readiness = new Scene(forge).client.readiness(forge.repoRef().pullRequest(99));
    assertThat(readiness.error().code()).isEqualTo(ErrorCode.NOT_FOUND);
    assertThat(kinds(readiness)).containsExactly(Kind.UNKNOWN);
    assertThatThrownBy(() -> MergePlan.propose(readiness))
        .hasMessageContaining("No head was checked");
  }
}
