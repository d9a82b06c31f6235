package dev.prtriage.it.merge;

import static dev.prtriage.it.merge.Scene.FILE;
import static dev.prtriage.it.merge.Scene.kinds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.fake.Dialect;
import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.OnEachForge;
import dev.prtriage.forge.CheckOutput.CheckAnnotation;
import dev.prtriage.forge.CheckRun.Result;
import dev.prtriage.internal.fake.FakeCheck;
import dev.prtriage.internal.fake.FakeComment;
import dev.prtriage.internal.fake.FakeThread;
import dev.prtriage.merge.Blocker;
import dev.prtriage.merge.NextAction;
import dev.prtriage.merge.Readiness;
import dev.prtriage.merge.ReadinessOptions;
import dev.prtriage.model.ReviewerStatus;
import dev.prtriage.snapshot.Comment;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Findings that no open thread shows, and that block all the same. */
class HiddenFindingsTest {
  private static final String CURSOR = "cursor[bot]";
  private static final String POINT = "The total can overflow.";
  private static final String BEFORE = "class Cart {\n  int total;\n  int count;\n}\n";
  private static final String FIXED = BEFORE.replace("int total", "long total");
  private static final String GUARDED = BEFORE.replace("  int total", "  @Checked\n  int total");
  private static final String DROPPED = "d0d0d0d" + "1".repeat(33);

  @OnEachForge
  void aCheckThatCountsMoreThanWasPostedBlocks(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.gate.check("Cursor Bugbot", Result.PASSED).summary =
        "The review found 2 potential issues.";
    scene.pull.thread(CURSOR, FILE, 2, POINT).resolved = true;
    scene.pull.thread("alice", FILE, 3, "The count can be negative.").resolved = true;
    Readiness readiness = scene.readiness();
    assertThat(scene.details())
        .singleElement()
        .asString()
        .contains("reports 1 finding that no comment holds");
    assertThat(readiness.nextAction()).isEqualTo(NextAction.INVESTIGATE);
    assertThat(readiness.reviewers())
        .extracting(ReviewerStatus::kind)
        .containsExactly(ReviewerStatus.Kind.REVIEWED);
    assertThat(scene.details(ReadinessOptions.builder().addIgnoredChecks("cursor bugbot")))
        .isEmpty();

    scene.pull.thread(CURSOR, FILE, 3, "A negative count is accepted.").resolved = true;
    assertThat(scene.details()).isEmpty();
  }

  @OnEachForge
  void onlyACountOfNewFindingsInAReviewBlocks(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.gate.check("lint", Result.PASSED).summary = "Found 4 issues.";
    FakeCheck review = scene.gate.check("House Code Review", Result.PASSED);
    for (String calm :
        List.of(
            "No issues found in 12 files.",
            "0 findings",
            "No new bugs. 2 earlier issues were fixed.")) {
      review.summary = calm;
      assertThat(scene.details()).as(calm).isEmpty();
    }
    for (String count :
        List.of(
            "3 files reviewed, 2 comments added",
            "Findings: 2",
            "1 issue resolved, and two new bugs",
            "Found 2 issues (5 resolved)")) {
      review.summary = count;
      assertThat(scene.details()).as(count).singleElement().asString().contains("2 findings");
    }
  }

  @Test
  void aChecksTextAndAnnotationsAreRead() {
    try (FakeForge forge = FakeForge.start(Dialect.GITHUB)) {
      Scene scene = new Scene(forge);
      scene.pull.thread("claude[bot]", FILE, 2, POINT).resolved = true;
      scene.push();
      scene.pass(Duration.ofHours(1));
      FakeCheck check = scene.gate.check("Claude Code Review", Result.PASSED);
      check.text = "<!-- bughunter-severity: {\"normal\": 1, \"nit\": 0} -->";
      assertThat(scene.details()).singleElement().asString().contains("1 finding");

      check.annotations.add(new CheckAnnotation(FILE, 2, POINT));
      check.annotations.add(new CheckAnnotation(".github", 1, "This runner is deprecated."));
      assertThat(scene.details()).isEmpty();

      check.annotations.add(new CheckAnnotation("notes.txt", 1, "The note leaks a key."));
      assertThat(scene.details())
          .singleElement()
          .asString()
          .contains("notes.txt:1 (The note leaks a key.)");
      scene.assertNeverReady();
    }
  }

  @OnEachForge
  void aBotsRepliesAreNoReviewOfTheHead(FakeForge forge) {
    Scene scene = new Scene(forge);
    FakeThread thread = scene.pull.thread(Scene.RABBIT, FILE, 2, POINT);
    thread.reply("dana", "Fixed in " + scene.pull.push(Map.of(FILE, FIXED)) + ".");
    thread.resolved = true;
    thread.reply(Scene.RABBIT, "Thanks, that fixes it.").review =
        scene.pull.review(Scene.RABBIT, Comment.ReviewState.COMMENTED, "");
    scene.pass(Duration.ofHours(1));
    assertThat(
            kinds(scene.readiness(ReadinessOptions.builder().addRequiredReviewers("coderabbit"))))
        .containsExactly(Blocker.Kind.REVIEW_PENDING);
  }

  @OnEachForge
  void aFixThatAForcePushDroppedBlocks(FakeForge forge) {
    Scene scene = new Scene(forge);
    FakeThread thread = fixedAndRewritten(scene, FIXED, BEFORE + "class Gift {}\n");
    Readiness readiness = scene.readiness();
    assertThat(kinds(readiness)).containsExactly(Blocker.Kind.OPEN_FINDINGS);
    assertThat(scene.details().get(0)).contains(readiness.blockingFindings().get(0) + " (d0d0d0d)");
    scene.assertNeverReady();

    thread.reply("dana", "Fixed in " + scene.push() + " instead.");
    assertThat(scene.details()).isEmpty();
  }

  @OnEachForge
  void aRebaseThatKeptTheFixDoesNotBlock(FakeForge forge) {
    Scene scene = new Scene(forge);
    fixedAndRewritten(scene, FIXED, FIXED);
    assertThat(scene.details()).isEmpty();
  }

  @OnEachForge
  void aFixBesideTheFlaggedLineCountsOnlyWhileItIsThere(FakeForge forge) {
    Scene scene = new Scene(forge);
    fixedAndRewritten(scene, GUARDED, GUARDED);
    assertThat(scene.details()).isEmpty();
    scene.pull.push(Map.of(FILE, BEFORE.replace("int count", "long count")));
    assertThat(kinds(scene.readiness())).containsExactly(Blocker.Kind.OPEN_FINDINGS);
  }

  @OnEachForge
  void aCommitThatWasNeverPushedBlocksHoweverItIsNamed(FakeForge forge) {
    Scene scene = new Scene(forge);
    FakeThread thread = scene.pull.thread("alice", FILE, 2, POINT);
    thread.resolved = true;
    FakeComment reply = thread.reply("dana", "");
    for (String claim :
        List.of(
            "Fixed in 12ab34c.",
            "Good catch, addressed in commit `12ab34c`",
            "Done (12ab34c)",
            "Resolved by https://forge.test/acme/shop/commit/12ab34c")) {
      reply.body = claim;
      assertThat(kinds(scene.readiness())).as(claim).containsExactly(Blocker.Kind.OPEN_FINDINGS);
    }
    for (String other :
        List.of(
            "Fixed.",
            "It is bounded, as 12ab34c explains.",
            "> Fixed in 12ab34c\n\nNo, by design.",
            "Fixed in 12ab34c and " + scene.pull.headSha())) {
      reply.body = other;
      assertThat(scene.details()).as(other).isEmpty();
    }
  }

  /** Resolves a thread with a commit, and then puts another in that commit's place. */
  private static FakeThread fixedAndRewritten(Scene scene, String fix, String rewritten) {
    FakeThread thread = scene.pull.thread("alice", FILE, 2, POINT);
    scene.pull.push(DROPPED, Map.of(FILE, fix));
    thread.reply("dana", "Fixed in d0d0d0d.");
    thread.resolved = true;
    scene.pull.pushes.remove(scene.pull.pushes.size() - 1);
    // The thread goes back with the branch.
    thread.startLine = 2;
    thread.endLine = 2;
    scene.pull.push(Map.of(FILE, rewritten));
    return thread;
  }
}
