package dev.prtriage.it.merge;

import static dev.prtriage.it.merge.Scene.CODEX;
import static dev.prtriage.it.merge.Scene.FILE;
import static dev.prtriage.it.merge.Scene.RABBIT;
import static dev.prtriage.it.merge.Scene.kinds;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.TriageClient;
import dev.prtriage.fake.Dialect;
import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.Fault;
import dev.prtriage.fake.OnEachForge;
import dev.prtriage.forge.CheckRun.Result;
import dev.prtriage.internal.fake.FakeCheck;
import dev.prtriage.internal.fake.FakeComment;
import dev.prtriage.internal.fake.FakeGate;
import dev.prtriage.merge.Blocker;
import dev.prtriage.merge.Readiness;
import dev.prtriage.merge.ReadinessOptions;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.ReviewerStatus;
import dev.prtriage.model.ReviewerStatus.Kind;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

class WaitingTest {
  private static final String WALKTHROUGH =
      "<!-- This is an auto-generated comment: summarize by coderabbit.ai -->\n<!-- walkthrough_start -->\n## Walkthrough\nAdds a cart.\n<!-- walkthrough_end -->";

  @OnEachForge
  void theListenerHearsWhatIsAwaited(FakeForge forge) {
    Scene scene = new Scene(forge);
    FakeCheck check = scene.gate.check("unit", Result.PENDING);
    scene.after(Duration.ofSeconds(15), () -> check.result = Result.PASSED);
    List<String> heard = new ArrayList<>();
    Readiness last =
        scene.client.awaitReadiness(
            forge.ref(),
            ReadinessOptions.defaults(),
            now -> heard.add(now.blockers().get(0).detail()));
    assertThat(heard).containsExactly("Not finished: unit.", "Not finished: unit.");
    assertThat(last.isReady()).isTrue();
  }

  @OnEachForge
  void aWalkthroughIsNotTheEndOfAReview(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.push();
    scene.after(ofSeconds(48), () -> scene.pull.comment(RABBIT, WALKTHROUGH));
    scene.after(
        ofMinutes(12),
        () -> scene.pull.thread(RABBIT, FILE, 2, "**The total can overflow.**\n\nUse a long."));
    Readiness readiness = scene.await();
    assertThat(kinds(readiness)).containsExactly(Blocker.Kind.OPEN_FINDINGS);
    assertThat(scene.slept()).isBetween(ofMinutes(12), ofMinutes(14));
  }

  @Test
  void anEditOfTheWalkthroughBeginsTheReviewOfALaterHead() {
    try (FakeForge forge = FakeForge.start(Dialect.GITHUB)) {
      Scene scene = new Scene(forge);
      FakeComment walkthrough = scene.pull.comment(RABBIT, WALKTHROUGH);
      scene.pull.thread(RABBIT, FILE, 2, "The total can overflow.").resolved = true;
      scene.push();
      walkthrough.editedAt = forge.clock().instant();
      scene.pass(ofMinutes(10));
      assertStatus(scene.readiness(), Kind.PENDING);
      scene.pass(Duration.ofDays(1));
      assertStatus(scene.readiness(), Kind.UNKNOWN);
    }
  }

  @Test
  void aMappedLoginsEditBeginsItsReview() {
    try (FakeForge forge = FakeForge.start(Dialect.GITHUB)) {
      Scene scene = new Scene(forge);
      FakeComment summary =
          scene.pull.comment(
              "ci-review", "Reviewed up to commit 0123abc.\n<!-- walkthrough_start -->");
      scene.push();
      summary.editedAt = forge.clock().instant();
      scene.pass(ofMinutes(10));
      TriageClient client = forge.triage().reviewerLogin("ci-review", "coderabbit").build();
      assertStatus(client.readiness(forge.ref()), Kind.PENDING);
    }
  }

  @OnEachForge
  void aHouseBotsProfileNamesItsCheck(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.gate.check("House review", Result.PENDING);
    TriageClient client =
        forge.triage().botProfile(Path.of("../examples/profiles/house-bot.profile")).build();
    Readiness readiness = client.readiness(forge.ref());
    assertThat(kinds(readiness)).containsExactly(Blocker.Kind.REVIEW_PENDING);
    assertThat(readiness.reviewers())
        .extracting(ReviewerStatus::reviewer)
        .containsExactly("house-bot");
  }

  @OnEachForge
  void aCountWithNoEntriesIsAWarningOfReadiness(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.pull.comment(
        "sonarqubecloud[bot]", "**Quality Gate passed**\n[3 New issues](https://x.test)");
    Readiness readiness = scene.readiness();
    assertThat(readiness.isReady()).isTrue();
    assertThat(Readiness.fromJson(readiness.toJson()).warnings())
        .singleElement()
        .asString()
        .contains("sonar states 3 more findings", "3 New issues");
  }

  @OnEachForge
  void aTimeoutIsNotCleanAndPollingSlowsToTwoMinutes(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.gate.check("CodeRabbit", Result.PENDING);
    Readiness readiness = scene.await();
    assertThat(kinds(readiness)).containsExactly(Blocker.Kind.REVIEW_PENDING);
    assertStatus(readiness, Kind.TIMED_OUT);
    assertThat(scene.slept()).isEqualTo(ofMinutes(15));
    List<Duration> sleeps = forge.clock().sleeps();
    assertThat(sleeps.subList(0, sleeps.size() - 1))
        .isSorted()
        .startsWith(ofSeconds(10))
        .endsWith(ofMinutes(2));
  }

  @OnEachForge
  void aGreenCheckIsTheOnlySignOfACleanPass(FakeForge forge) {
    Scene scene = new Scene(forge);
    FakeCheck review = scene.gate.check("CodeRabbit", Result.PENDING);
    scene.after(ofMinutes(3), () -> review.result = Result.PASSED);
    Readiness readiness = scene.await();
    assertThat(readiness.isReady()).isTrue();
    assertStatus(readiness, Kind.FOUND_NOTHING);
    assertThat(scene.slept()).isLessThan(ofMinutes(5));
  }

  @OnEachForge
  void aGreenCheckThatTellsOfAQuotaIsNoReview(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.gate.check("CodeRabbit", Result.PASSED).summary = "Review rate limited";
    assertStatus(scene.await(), Kind.DID_NOT_REVIEW);
    assertThat(scene.slept()).isZero();
    assertThat(kinds(scene.readiness(ReadinessOptions.builder().addRequiredReviewers(RABBIT))))
        .containsExactly(Blocker.Kind.REVIEW_PENDING);
  }

  @Test
  void eyesMeanAtWorkAndOnlyAThumbSinceThePushMeansClean() {
    try (FakeForge forge = FakeForge.start(Dialect.GITHUB)) {
      Scene scene = new Scene(forge);
      BiConsumer<String, String> react =
          (login, content) ->
              scene.gate.reactions.add(
                  new FakeGate.Reaction(login, content, forge.clock().instant()));
      react.accept(CODEX, "THUMBS_UP");
      scene.push();
      assertStatus(scene.readiness(), Kind.PENDING);
      react.accept(CODEX, "EYES");
      scene.pass(ofMinutes(10));
      react.accept("chatgpt-codex-connector", "THUMBS_UP");
      assertStatus(scene.readiness(), Kind.PENDING);
      react.accept(CODEX, "THUMBS_UP");
      assertStatus(scene.readiness(), Kind.FOUND_NOTHING);
    }
  }

  @OnEachForge
  void aBotThatSkippedTheDraftIsAwaitedOnceItIsReady(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.gate.check("CodeRabbit", Result.PASSED).summary = "Review skipped";
    scene.pass(ofMinutes(10));
    scene.gate.undraftedAt = forge.clock().instant();
    assertStatus(scene.readiness(), Kind.PENDING);
    assertStatus(scene.await(), Kind.DID_NOT_REVIEW);
  }

  @OnEachForge
  void aBotWithNoSignGetsTheQuietPeriod(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.pull.thread("house-review[bot]", FILE, 2, "The total can overflow.").resolved = true;
    scene.pull.thread("gemini-code-assist[bot]", FILE, 3, "The count is never set.").resolved =
        true;
    scene.push();
    scene.pull.comment("dana", "/gemini review");
    assertThat(kinds(scene.readiness())).containsExactly(Blocker.Kind.REVIEW_PENDING);
    Readiness readiness = scene.await();
    assertThat(readiness.isReady()).isTrue();
    assertThat(readiness.reviewers()).extracting(ReviewerStatus::kind).containsOnly(Kind.UNKNOWN);
    assertThat(scene.slept()).isBetween(ofSeconds(149), ofMinutes(4));
  }

  @OnEachForge
  void aBotThatWasAskedIsAwaitedUnlessItIsIgnored(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.pull.thread(CODEX, FILE, 2, "The total can overflow.").resolved = true;
    scene.push();
    scene.pull.comment("dana", "@codex review");
    assertStatus(scene.await(), Kind.TIMED_OUT);
    assertThat(scene.readiness(ReadinessOptions.builder().addIgnoredReviewers("codex")).blockers())
        .isEmpty();
  }

  @OnEachForge
  void theRealBlockerIsNamedOnceTheForgeHasComputed(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.gate.computing = true;
    scene.gate.conflict = true;
    assertThat(kinds(scene.readiness())).containsExactly(Blocker.Kind.UNKNOWN);
    scene.after(ofSeconds(25), () -> scene.gate.computing = false);
    assertThat(kinds(scene.await())).containsExactly(Blocker.Kind.CONFLICT);
  }

  @OnEachForge
  void anOutageIsWaitedOut(FakeForge forge) {
    Scene scene = new Scene(forge);
    forge.faults().always(request -> true, Fault.HTML_502);
    scene.after(ofMinutes(2), forge.faults()::clear);
    assertThat(scene.await().isReady()).isTrue();
  }

  @OnEachForge
  void anInterruptEndsTheWait(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.gate.check("unit", Result.PENDING);
    Readiness readiness =
        forge
            .triage()
            .clock(
                forge.clock(),
                pause -> {
                  throw new InterruptedException();
                })
            .build()
            .awaitReadiness(forge.ref(), ReadinessOptions.defaults());
    assertThat(Thread.interrupted()).isTrue();
    assertThat(readiness.error().code()).isEqualTo(ErrorCode.INTERRUPTED);
  }

  private static void assertStatus(Readiness readiness, Kind kind) {
    assertThat(readiness.reviewers()).extracting(ReviewerStatus::kind).containsExactly(kind);
  }
}
