package dev.prtriage.it.merge;

import static dev.prtriage.it.merge.Scene.CODEX;
import static dev.prtriage.it.merge.Scene.FILE;
import static dev.prtriage.it.merge.Scene.decideAll;
import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.Fault;
import dev.prtriage.fake.OnEachForge;
import dev.prtriage.merge.DriveOptions;
import dev.prtriage.merge.DriveReport;
import dev.prtriage.merge.Driver;
import dev.prtriage.merge.Round;
import dev.prtriage.merge.StopReason;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Status;
import dev.prtriage.plan.Decision;
import java.time.Duration;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

class DriverStopsTest extends DriverFixture {
  @OnEachForge
  void stopsAfterFiveRounds(FakeForge forge) {
    Scene scene = new Scene(forge);
    assertThat(assertStops(scene, endless(scene), StopReason.ROUND_LIMIT).rounds()).isEqualTo(5);
    assertThat(asked).extracting(Round::number).containsExactly(1, 2, 3, 4, 5);
  }

  @OnEachForge
  void stepsThatKeepNoStateStillStopAtTheRoundLimit(FakeForge forge) {
    Scene scene = new Scene(forge);
    DriveOptions options = endless(scene).maxRounds(2).build();
    DriveReport report;
    do {
      scene.pass(ofMinutes(3));
      report = forge.triage().build().driver(options).step(forge.ref());
    } while (report.stop() == null && asked.size() < 9);
    assertThat(report.stop()).isEqualTo(StopReason.ROUND_LIMIT);
    assertThat(asked).hasSize(2);
    assertThat(scene.slept()).isZero();
  }

  private DriveOptions.Builder endless(Scene scene) {
    Iterator<String> points =
        List.of(
                POINT,
                "Nothing sets the count.",
                "Rename this class.",
                "A null price crashes.",
                "Log each removal.",
                "Guard against races.")
            .iterator();
    Runnable review = () -> scene.pull.thread("alice", FILE, 2, points.next());
    review.run();
    return approving(
        round -> {
          scene.after(ofMinutes(1), review);
          return decideAll(round.plan(), Decision.fixed(scene.push(), ""));
        });
  }

  @OnEachForge
  void stopsWhenAFixedFindingComesBackAlsoAcrossStoredReports(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.pull.thread(CODEX, FILE, 2, POINT);
    Driver driver =
        scene.client.driver(
            approving(
                    round -> {
                      scene.after(ofMinutes(1), () -> scene.pull.thread(CODEX, FILE, 2, POINT));
                      return decideAll(round.plan(), Decision.fixed(scene.push(), ""));
                    })
                .build());
    DriveReport report = driver.step(forge.ref());
    while (report.stop() == null) {
      scene.pass(Duration.between(forge.clock().instant(), report.nextStepAt()));
      report = driver.step(DriveReport.fromJson(report.toJson()));
    }
    assertThat(report.stop()).isEqualTo(StopReason.REPEATED_FINDINGS);
    assertThat(asked).hasSize(1);
  }

  @OnEachForge
  void aDeclinedPointThatComesBackIsAnsweredAgain(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.pull.thread(CODEX, FILE, 2, POINT);
    scene.after(Duration.ofSeconds(5), () -> scene.pull.thread(CODEX, FILE, 2, POINT));
    assertStops(
        scene,
        approving(
            round ->
                round.number() == 1
                    ? decideAll(round.plan(), Decision.dismiss("A cart holds 99 items."))
                    : round.plan().approve()),
        StopReason.READY);
    assertThat(scene.pull.threads)
        .hasSize(2)
        .allMatch(thread -> thread.resolved && thread.replies().size() == 1);
  }

  @OnEachForge
  void stopsWhenARoundChangesNothing(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.pull.thread("alice", FILE, 2, POINT);
    assertStops(
        scene,
        approving(round -> decideAll(round.plan(), Decision.leave())),
        StopReason.NEEDS_PERSON);
    assertThat(asked).hasSize(1);
  }

  @OnEachForge
  void stopsAfterFourHoursOfSilenceAndLooksOnceInFiveMinutes(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.gate.requiredApprovals = 1;
    scene.after(ofMinutes(10), scene::push);
    assertStops(scene, DriveOptions.builder(), StopReason.SILENCE);
    assertThat(scene.slept()).isBetween(ofMinutes(250), ofMinutes(256));
    assertThat(Collections.max(forge.clock().sleeps())).isEqualTo(ofMinutes(5));
  }

  @OnEachForge
  void stopsAtTheQueue(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.gate.hasQueue = true;
    assertThat(assertStops(scene, merging(), StopReason.QUEUED).pullRequest().state())
        .isEqualTo(PullRequest.Lifecycle.OPEN);
  }

  @OnEachForge
  void waitsOutAShortOutageAndFailsOnALongOne(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.gate.requiredApprovals = 1;
    scene.after(ofMinutes(1), () -> forge.faults().always(request -> true, Fault.HTML_502));
    scene.after(ofMinutes(5), forge.faults()::clear);
    scene.after(ofMinutes(10), () -> forge.faults().always(request -> true, Fault.HTML_502));
    assertThat(assertStops(scene, merging(), StopReason.ERROR).status()).isEqualTo(Status.ERROR);
    assertThat(scene.slept()).isGreaterThan(ofMinutes(25));
  }
}
