package dev.prtriage.it.merge;

import static dev.prtriage.it.merge.Scene.CODEX;
import static dev.prtriage.it.merge.Scene.FILE;
import static dev.prtriage.it.merge.Scene.decideAll;
import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.Faults;
import dev.prtriage.fake.OnEachForge;
import dev.prtriage.forge.CheckRun.Result;
import dev.prtriage.internal.fake.FakeCheck;
import dev.prtriage.internal.fake.FakeGate;
import dev.prtriage.internal.fake.FakeThread;
import dev.prtriage.merge.Approver;
import dev.prtriage.merge.Disposition;
import dev.prtriage.merge.DriveOptions;
import dev.prtriage.merge.DriveReport;
import dev.prtriage.merge.Driver;
import dev.prtriage.merge.FailedCheck;
import dev.prtriage.merge.MergePlan;
import dev.prtriage.merge.Round;
import dev.prtriage.merge.StopReason;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Verdict;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.policy.Judgement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

class DrivingTest extends DriverFixture {
  @OnEachForge
  void byDefaultNothingIsWritten(FakeForge forge) {
    Scene scene = new Scene(forge);
    assertStops(scene, DriveOptions.builder(), StopReason.READY);
    scene.gate.behind = true;
    assertStops(scene, DriveOptions.builder(), StopReason.NEEDS_PERSON);
    scene.pull.draft = true;
    assertStops(scene, DriveOptions.builder(), StopReason.NEEDS_PERSON);
    scene.pull.thread(CODEX, FILE, 2, POINT);
    assertThat(assertStops(scene, DriveOptions.builder(), StopReason.NEEDS_PERSON).dispositions())
        .extracting(Disposition::kind)
        .containsExactly(Disposition.Kind.SKIPPED);
    scene.gate.conflict = true;
    assertStops(scene, DriveOptions.builder(), StopReason.CONFLICT);
    scene.pull.state = PullRequest.Lifecycle.CLOSED;
    assertStops(scene, DriveOptions.builder(), StopReason.CLOSED);
    assertThat(forge.requests()).noneMatch(FakeRequest::isWrite);
  }

  @OnEachForge
  void undraftsAfterTheChecksThenUpdatesThenMerges(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.pull.draft = true;
    scene.gate.behind = true;
    FakeCheck unit = scene.gate.check("unit", Result.PENDING);
    scene.after(
        ofMinutes(30),
        () -> {
          assertThat(scene.writes()).isEmpty();
          unit.result = Result.PASSED;
        });
    scene.after(ofMinutes(60), () -> scene.gate.check("unit", Result.PASSED));
    List<DriveReport> heard = new ArrayList<>();
    DriveReport report =
        assertStops(scene, merging().markReady(true).listener(heard::add), StopReason.MERGED);
    assertThat(scene.writes()).containsExactly("mark-ready", "update-branch", "merge");
    assertThat(scene.slept()).isGreaterThanOrEqualTo(ofMinutes(60));
    assertThat(heard)
        .extracting(DriveReport::detail)
        .contains("Marked it ready for review.")
        .endsWith("It is merged.");
    assertThat(DriveReport.fromJson(report.toJson())).isEqualTo(report);
  }

  @OnEachForge
  void asksAgainOnlyThoseWhoseFindingsWereFixed(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.pull.thread(CODEX, FILE, 2, POINT);
    scene.pull.thread("alice", FILE, 3, "Nothing sets the count.");
    scene.pull.thread("bob", FILE, 1, "Rename this class to Basket.");
    scene.pull.thread("gemini-code-assist[bot]", FILE, 4, "Add a method that empties it.");
    scene.after(
        ofMinutes(9),
        () -> scene.pull.comment(CODEX, "Codex Review: Didn't find any major issues."));
    DriveReport report =
        assertStops(
            scene,
            approving(
                round -> {
                  Map<String, Decision> others =
                      Map.of(
                          "bob",
                          Decision.dismiss("The API is public."),
                          "gemini",
                          Decision.defer("Later."));
                  Decision fixed = Decision.fixed(scene.push(), "");
                  Plan plan = round.plan();
                  for (Finding finding : round.result().openFindings()) {
                    plan =
                        plan.decide(finding.id(), others.getOrDefault(finding.reviewer(), fixed));
                  }
                  return plan.approve();
                }),
            StopReason.READY);
    assertThat(scene.gate.awaited).containsExactly("alice");
    assertThat(scene.pull.conversation)
        .filteredOn(comment -> !comment.isByBot())
        .extracting(comment -> comment.body.lines().findFirst().orElseThrow())
        .containsExactly("@codex review");
    assertThat(scene.slept()).isGreaterThan(ofMinutes(8));
    assertThat(report.dispositions())
        .extracting(one -> one.kind().toString())
        .containsExactlyInAnyOrder("fixed", "fixed", "dismissed", "deferred");
  }

  @OnEachForge
  void ofTwoDrivesThatAskABotAtOnceTheLaterWithdrawsItsCommand(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.pull.thread(CODEX, FILE, 2, POINT);
    scene.after(
        ofMinutes(9),
        () -> scene.pull.comment(CODEX, "Codex Review: Didn't find any major issues."));
    forge
        .faults()
        .replace(
            Faults.nth(1, Faults.containing("@codex review")),
            request -> {
              forge.carryOut(request); // The other drive's copy.
              return forge.carryOut(request);
            });

    assertStops(
        scene,
        approving(round -> decideAll(round.plan(), Decision.fixed(scene.push(), ""))),
        StopReason.READY);

    assertThat(scene.writes()).contains("delete");
    assertThat(scene.pull.conversation).filteredOn(comment -> !comment.isByBot()).hasSize(1);
  }

  @OnEachForge
  void aBotThatIsOutOfQuotaIsNotAskedAgain(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.pull.thread(CODEX, FILE, 2, POINT);
    scene.push();
    scene.pull.comment(CODEX, "You have reached your Codex usage limits for code reviews.");
    assertStops(
        scene,
        approving(round -> decideAll(round.plan(), Decision.fixed(scene.push(), ""))),
        StopReason.READY);
    assertThat(scene.writes()).contains("reply").doesNotContain("comment");
  }

  @OnEachForge
  void automaticModeLeavesCriticalFindingsAndOthersFailuresToTheApprover(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.pull.thread(
        CODEX,
        FILE,
        2,
        "**<sub><sub>![P0 Badge](https://img.shields.io/badge/P0-red?style=flat)</sub></sub> Check the owner**\n\nAnyone can read any cart.");
    FakeThread routine = scene.pull.thread(CODEX, FILE, 3, "The count is never set.");
    scene.gate.check("e2e", Result.FAILED).log = "No space left on device";
    Driver driver =
        forge
            .triage()
            .validator(
                request ->
                    request.findings().stream()
                        .map(
                            finding ->
                                Judgement.of(
                                    finding.id(),
                                    Verdict.FALSE_POSITIVE,
                                    95,
                                    "It is handled elsewhere."))
                        .toList())
            .build()
            .driver(approving(round -> null).automatic(true).build());
    assertThat(driver.drive(forge.ref()).stop()).isEqualTo(StopReason.NEEDS_PERSON);
    assertThat(asked).hasSize(1);
    assertThat(asked.get(0).questions())
        .extracting(Finding::title)
        .containsExactly("Check the owner");
    assertThat(asked.get(0).failedChecks()).extracting(FailedCheck::name).containsExactly("e2e");
    assertThat(scene.pull.threads)
        .filteredOn(thread -> !thread.replies().isEmpty())
        .containsExactly(routine);
  }

  @OnEachForge
  void anApprovalForOneHeadDoesNotMergeTheNext(FakeForge forge) {
    Scene scene = new Scene(forge);
    MergePlan.Approved inAdvance = MergePlan.propose(scene.readiness()).approve();
    forge.faults().before(FakeRequest::isWrite, scene::push);
    assertStops(
        scene,
        DriveOptions.builder()
            .approver(
                new Approver() {
                  @Override
                  public Plan.Approved approve(Round round) {
                    return round.plan().approve();
                  }

                  @Override
                  public MergePlan.Approved approveMerge(MergePlan plan) {
                    return inAdvance;
                  }
                }),
        StopReason.READY);
    assertThat(scene.writes()).isEmpty();
  }

  @OnEachForge
  void updatesAndChecksEachAfterTheOneBefore(FakeForge forge) {
    Scene scene = new Scene(forge);
    FakeGate second = scene.merging.gate(forge.repository().open(13));
    FakeGate third = scene.merging.gate(forge.repository().open(14));
    forge.repository().open(15);
    second.strict = false;
    forge.faults().before(FakeRequest::isWrite, () -> second.behind = third.conflict = true);
    List<DriveReport> reports =
        scene
            .client
            .driver(merging().build())
            .driveInTurn(
                IntStream.rangeClosed(12, 15).mapToObj(forge.repoRef()::pullRequest).toList());
    assertThat(reports)
        .extracting(DriveReport::stop)
        .containsExactly(StopReason.MERGED, StopReason.MERGED, StopReason.CONFLICT);
    assertThat(forge.writes())
        .extracting(write -> write.kind() + " " + write.target())
        .containsExactly("merge 12", "update-branch 13", "merge 13");
  }

  @OnEachForge
  void theNextInTurnDoesNotGoAheadOfOneThatIsOnlyQueued(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.gate.hasQueue = true;
    forge.repository().open(13);
    assertThat(
            scene
                .client
                .driver(merging().build())
                .driveInTurn(List.of(forge.ref(), forge.repoRef().pullRequest(13))))
        .extracting(DriveReport::stop)
        .containsExactly(StopReason.QUEUED);
    assertThat(scene.writes()).containsExactly("enqueue");
  }
}
