package dev.prtriage.it.merge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.TriageClient;
import dev.prtriage.fake.Dialect;
import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.OnEachForge;
import dev.prtriage.fake.merge.FakeMerging;
import dev.prtriage.fix.Checkout;
import dev.prtriage.fix.FixAttempt;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.fix.Fixer;
import dev.prtriage.fix.PendingPush;
import dev.prtriage.forge.CheckRun.Result;
import dev.prtriage.internal.fake.FakeGate;
import dev.prtriage.it.fix.Project;
import dev.prtriage.merge.Approver;
import dev.prtriage.merge.Disposition;
import dev.prtriage.merge.DriveOptions;
import dev.prtriage.merge.DriveReport;
import dev.prtriage.merge.Driver;
import dev.prtriage.merge.ReadinessOptions;
import dev.prtriage.merge.Round;
import dev.prtriage.merge.StopReason;
import dev.prtriage.model.Status;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.Task;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Driving with a real checkout. */
class DrivingFixesTest {
  private static final String CODE = "import os\ntotal = 1\ncount = 1\n";
  private static final String LINT = "cart.py:1:1: F401 os imported but unused";

  @TempDir Path folder;

  private final AtomicInteger attempts = new AtomicInteger();
  private FakeForge forge;
  private Project project;
  private FakeGate gate;

  @OnEachForge
  void aFailingCheckAndTwoRoundsOfFindingsEndInAMerge(FakeForge forge) {
    start(forge);
    gate.check("lint", Result.FAILED).log = LINT;
    gate.check("style", Result.FAILED).log = LINT;
    suggest(2, "The total starts too high.", "total = 0");
    Fixer dropsImport =
        (task, checkout) -> {
          assertThat(task.brief()).contains("F401");
          checkout.write(
              "cart.py",
              text(checkout).replace("import os", "# A cart.").getBytes(StandardCharsets.UTF_8));
          return FixAttempt.edited("");
        };
    DriveReport report =
        client(
                () -> {
                  gate.check("lint", Result.PASSED);
                  if (forge.pullRequest().threads.size() == 1) {
                    suggest(3, "An empty cart holds nothing.", "count = 0");
                  }
                })
            .driver(options(Fixer.suggestions().orElse(dropsImport)).mergeWhenReady(true).build())
            .drive(forge.ref());
    assertThat(report.stop()).as(report.detail()).isEqualTo(StopReason.MERGED);
    assertThat(report.rounds()).isEqualTo(2);
    assertThat(report.dispositions())
        .extracting(Disposition::kind)
        .hasSize(3)
        .containsOnly(Disposition.Kind.FIXED);
    assertThat(forge.pullRequest().files())
        .containsEntry("cart.py", "# A cart.\ntotal = 0\ncount = 0\n");
    assertThat(forge.pullRequest().threads)
        .allMatch(thread -> thread.resolved && thread.replies().size() == 1);
  }

  @OnEachForge
  void theApproverSeesTheDiffAndNothingIsPushedUntilItAgrees(FakeForge forge) {
    start(forge);
    suggest(2, "The total starts too high.", "total = 0");
    List<PendingPush> shown = new ArrayList<>();
    Approver agreesTheSecondTime =
        new Approver() {
          @Override
          public Plan.Approved approve(Round round) {
            return Scene.decideAll(round.plan(), Decision.fix());
          }

          @Override
          public boolean approvePush(PendingPush push) {
            shown.add(push);
            return shown.size() > 1;
          }
        };
    Driver driver =
        client(() -> {})
            .driver(
                options(Fixer.suggestions())
                    .approver(agreesTheSecondTime)
                    .automatic(true)
                    .askForReview(false)
                    .build());

    DriveReport refused = driver.drive(forge.ref());
    assertThat(refused.stop()).isEqualTo(StopReason.NEEDS_PERSON);
    assertThat(refused.detail()).contains("push was not approved");
    assertThat(refused.dispositions().get(0).reason()).contains("push was not approved");
    assertThat(shown.get(0).diff()).contains("-total = 1\n+total = 0");
    assertThat(project.pushedFixes()).isEmpty();
    assertThat(forge.writes()).isEmpty();

    assertThat(driver.drive(forge.ref()).stop()).isEqualTo(StopReason.READY);
    assertThat(shown)
        .extracting(PendingPush::diff)
        .containsExactly(shown.get(0).diff(), shown.get(0).diff());
    assertThat(project.pushedFixes()).hasSize(1);
  }

  @OnEachForge
  void theFixOptionsMayRefuseAPushToo(FakeForge forge) {
    start(forge);
    suggest(2, "The total starts too high.", "total = 0");
    DriveOptions options =
        options(Fixer.suggestions())
            .fix(FixOptions.builder().pushApprover(push -> false).build())
            .build();

    assertThat(client(() -> {}).driver(options).drive(forge.ref()).stop())
        .isEqualTo(StopReason.NEEDS_PERSON);
    assertThat(project.pushedFixes()).isEmpty();
  }

  @Test
  void stopsAfterTwoFailuresOnOneFinding() {
    try (FakeForge forge = FakeForge.start(Dialect.GITLAB)) {
      start(forge);
      suggest(2, "The total starts too high.", "total = 0");
      DriveReport report =
          client(() -> {})
              .driver(
                  options(
                          (task, checkout) -> {
                            throw new IllegalStateException(
                                "attempt " + attempts.incrementAndGet());
                          })
                      .build())
              .drive(forge.ref());
      assertThat(report.stop()).isEqualTo(StopReason.FAILED_TWICE);
      assertThat(report.status()).isEqualTo(Status.PARTIAL);
      assertThat(report.dispositions().get(0).reason()).contains("attempt 2");
      assertThat(forge.writes()).isEmpty();
    }
  }

  @Test
  void stopsWhenACheckStillFailsAfterTwoFixes() {
    try (FakeForge forge = FakeForge.start(Dialect.GITHUB)) {
      start(forge);
      Runnable ci = () -> gate.check("lint", Result.FAILED).log = LINT;
      ci.run();
      Fixer useless =
          (task, checkout) -> {
            checkout.write(
                "cart.py",
                (CODE + "# attempt " + attempts.incrementAndGet() + "\n")
                    .getBytes(StandardCharsets.UTF_8));
            return FixAttempt.edited("");
          };
      Driver driver = client(ci).driver(options(useless).maxRounds(2).build());
      assertThat(driver.drive(forge.ref()).stop()).isEqualTo(StopReason.FAILED_TWICE);

      project.showMessages();
      assertThat(driver.step(forge.ref()).stop()).isEqualTo(StopReason.ROUND_LIMIT);
      assertThat(attempts).hasValue(2);
    }
  }

  @OnEachForge
  void aFixThatWasPushedAndNeverAnsweredIsProposedAsFixed(FakeForge forge) {
    start(forge);
    forge.pullRequest().thread("alice", "cart.py", 2, "The total starts too high.");
    TriageClient client = client(() -> {});
    Plan.Approved lost = Scene.decideAll(Plan.propose(client.run(forge.ref())), Decision.fix());
    // This forge learns of the push only after the call has given up.
    forge
        .triage()
        .build()
        .fix(
            lost,
            project.open(project.clone),
            FixOptions.builder().fixer(writing(CODE.replace("total = 1", "reset()"))).build());
    project.tellForge();
    project.showMessages();
    String commit = forge.pullRequest().headSha();

    assertThat(
            client
                .fix(Plan.propose(client.run(forge.ref())).approve(), project.open(project.clone))
                .outcomes())
        .singleElement()
        .satisfies(outcome -> assertThat(outcome.detail()).contains(commit, "unanswered"));
    assertThat(forge.writes()).isEmpty();

    DriveOptions.Builder options = options(Fixer.suggestions()).automatic(true).askForReview(false);
    assertThat(client.driver(options.approver(round -> null).build()).drive(forge.ref()).stop())
        .isEqualTo(StopReason.NEEDS_PERSON);
    assertThat(forge.writes()).isEmpty();
    DriveReport report =
        client.driver(options.approver(round -> round.plan().approve()).build()).drive(forge.ref());
    assertThat(report.stop()).as(report.detail()).isEqualTo(StopReason.READY);
    assertThat(forge.pullRequest().threads.get(0).replies())
        .singleElement()
        .satisfies(reply -> assertThat(reply.body).contains(commit.substring(0, 7)));
  }

  @Test
  void aChecksFixWhosePushWasRefusedCountsOnceItIsPushed() {
    try (FakeForge forge = FakeForge.start(Dialect.GITLAB)) {
      start(forge);
      gate.check("lint", Result.FAILED).log = LINT;
      Project.hook(project.remote, "pre-receive", "rm \"$0\"; exit 1");
      Driver driver =
          client(() -> gate.check("lint", Result.PASSED))
              .driver(options(writing("total = 1\n")).build());
      assertThat(driver.drive(forge.ref()).stop()).isEqualTo(StopReason.ERROR);

      DriveReport report = driver.drive(forge.ref());
      assertThat(report.stop()).as(report.detail()).isEqualTo(StopReason.READY);
      assertThat(report.dispositions())
          .extracting(Disposition::kind)
          .containsExactly(Disposition.Kind.FIXED);
      assertThat(project.pushedFixes()).hasSize(1);
    }
  }

  @Test
  void anAlternativeDesignIsReportedAsPushedAndHoldsNothingUp() {
    try (FakeForge forge = FakeForge.start(Dialect.GITLAB)) {
      start(forge);
      suggest(2, "The total starts too high.", "total = 0");
      Task design = Task.builder().instruction("Use a list").sideBranch("alt").build();
      DriveOptions options =
          options(Fixer.suggestions())
              .fix(
                  FixOptions.builder()
                      .fixer(writing("items = []\n"))
                      .addTestCommand("true")
                      .build())
              .approver(
                  round ->
                      Scene.decideAll(round.plan().withTask(design), Decision.dismiss("See alt.")))
              .build();

      DriveReport report = client(() -> {}).driver(options).drive(forge.ref());

      assertThat(report.stop()).as(report.detail()).isEqualTo(StopReason.READY);
      assertThat(report.dispositions())
          .extracting(Disposition::kind)
          .containsExactly(Disposition.Kind.DISMISSED, Disposition.Kind.FIXED);
    }
  }

  private static Fixer writing(String code) {
    return (task, checkout) -> {
      checkout.write("cart.py", code.getBytes(StandardCharsets.UTF_8));
      return FixAttempt.edited("");
    };
  }

  private void start(FakeForge forge) {
    this.forge = forge;
    gate = FakeMerging.install(forge).gate();
    project = new Project(forge, folder, Map.of("README", "A shop.\n"), Map.of("cart.py", CODE));
  }

  /**
   * Returns a client during whose waits the forge learns of pushes, and then CI and the reviewer
   * react.
   */
  private TriageClient client(Runnable afterPush) {
    return forge
        .triage()
        .clock(
            forge.clock(),
            pause -> {
              String head = forge.pullRequest().headSha();
              project.tellForge();
              if (!head.equals(forge.pullRequest().headSha())) {
                forge.clock().after(Duration.ofSeconds(5), afterPush);
              }
              forge.clock().sleep(pause);
            })
        .build();
  }

  private DriveOptions.Builder options(Fixer fixer) {
    return DriveOptions.builder()
        .readiness(ReadinessOptions.builder().quietPeriod(Duration.ZERO).build())
        .approver(round -> Scene.decideAll(round.plan(), Decision.fix()))
        .checkouts(pull -> project.open(project.clone))
        .fix(FixOptions.builder().fixer(fixer).build());
  }

  private void suggest(int line, String point, String code) {
    forge
        .pullRequest()
        .thread("alice", "cart.py", line, point + "\n\n```suggestion\n" + code + "\n```");
  }

  private static String text(Checkout checkout) {
    return new String(checkout.read("cart.py").orElseThrow(), StandardCharsets.UTF_8);
  }
}
