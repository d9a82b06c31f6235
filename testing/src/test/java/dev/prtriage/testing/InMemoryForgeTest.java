package dev.prtriage.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.prtriage.TriageClient;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.forge.CheckRun;
import dev.prtriage.git.GitCheckout;
import dev.prtriage.merge.Blocker;
import dev.prtriage.merge.DriveOptions;
import dev.prtriage.merge.MergePlan;
import dev.prtriage.merge.Readiness;
import dev.prtriage.merge.ReadinessOptions;
import dev.prtriage.merge.StopReason;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.MergeMethod;
import dev.prtriage.model.NewPullRequest;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Status;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.Receipt;
import dev.prtriage.pulls.CommentPlan;
import dev.prtriage.pulls.OpeningPlan;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.testing.RecordedWrite.Kind;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InMemoryForgeTest {
  private final InMemoryForge forge = new InMemoryForge();
  private final InMemoryPullRequest pull =
      forge.pullRequest("acme/shop#12").file("Cart.java", "class Cart {\n  int total;\n}\n");
  private final TriageClient client = forge.triage().build();

  private InMemoryThread suggestALong() {
    return pull.thread(
        "alice", "Cart.java", 2, "This overflows. Use a long.\n```suggestion\n  long total;\n```");
  }

  private Plan decide(Decision decision) {
    TriageResult result = client.run(pull.ref());
    return Plan.propose(result).decide(result.openFindings().get(0).id(), decision);
  }

  @Test
  void recordsAReplyAndItsResolution() {
    InMemoryThread thread = suggestALong();

    client.apply(decide(Decision.dismiss("Totals are capped.")).approve());

    assertThat(forge.writes())
        .extracting(RecordedWrite::kind, RecordedWrite::target)
        .containsExactly(tuple(Kind.REPLY, thread.id()), tuple(Kind.RESOLVE, thread.id()));
    assertThat(thread.replies()).singleElement().asString().contains("Totals are capped.");
    assertThat(thread.isResolved()).isTrue();
  }

  @Test
  void aRefusedWriteLeavesNoTraceAndALostAnswerLeavesOne() {
    InMemoryThread thread = suggestALong();
    Plan plan = decide(Decision.reply("Which totals?"));

    forge.refuseNext(Kind.REPLY, ErrorCode.FORBIDDEN);
    assertThat(client.apply(plan.approve()).status()).isNotEqualTo(Status.OK);
    assertThat(forge.writes()).isEmpty();

    forge.loseNextAnswer(Kind.REPLY);
    assertThat(client.apply(plan.approve()).error()).isNull();
    assertThat(thread.replies()).hasSize(1);
  }

  @Test
  void aFixThatIsPushedFromItsCloneMovesTheHead(@TempDir Path folder) {
    InMemoryThread thread = suggestALong();
    Path clone = pull.baseFile("docs/a \"b\".md", "Größe\n").cloneInto(folder);

    Receipt receipt =
        client.fix(
            decide(Decision.fix()).approve(),
            GitCheckout.open(clone),
            FixOptions.builder().addTestCommand("git", "--version").build());

    assertThat(receipt.error()).isNull();
    assertThat(pull.files())
        .containsEntry("Cart.java", "class Cart {\n  long total;\n}\n")
        .containsEntry("docs/a \"b\".md", "Größe\n");
    assertThat(thread.replies().get(0)).contains(pull.details().headSha().substring(0, 7));
    assertThat(forge.writes())
        .extracting(RecordedWrite::kind)
        .containsExactly(Kind.PUSH, Kind.REPLY, Kind.RESOLVE);
    assertThat(pull.push(Map.of("Cart.java", "class Cart {}\n")))
        .isEqualTo(client.run(pull.ref()).pullRequest().headSha());
  }

  @Test
  void aCheckThatFinishesWhileTheClientWaitsLetsItMerge() {
    pull.check("build", CheckRun.Result.PENDING);
    forge.clock().after(Duration.ofMinutes(5), () -> pull.check("build", CheckRun.Result.PASSED));

    Readiness readiness = client.awaitReadiness(pull.ref(), ReadinessOptions.defaults());
    MergePlan plan = MergePlan.propose(readiness).withMethod(MergeMethod.SQUASH);
    client.apply(plan.withBranchDeletion().approve());

    assertThat(pull.details().state()).isEqualTo(PullRequest.Lifecycle.MERGED);
    assertThat(forge.writes())
        .containsExactly(
            new RecordedWrite(Kind.MERGE, "acme/shop#12", "squash"),
            new RecordedWrite(Kind.DELETE_BRANCH, "acme/shop#12", "feature"));
  }

  @Test
  void eachConditionBlocksTheMerge() {
    pull.edit(details -> details.draft(true))
        .conflict(true)
        .requireApprovals(1)
        .check("build", CheckRun.Result.FAILED)
        .review("bob", Comment.ReviewState.CHANGES_REQUESTED, "");
    forge.grantWriteAccess("bob");

    assertThat(client.readiness(pull.ref()).blockers())
        .extracting(Blocker::kind)
        .contains(
            Blocker.Kind.DRAFT,
            Blocker.Kind.CONFLICT,
            Blocker.Kind.CHECKS_FAILING,
            Blocker.Kind.CHANGES_REQUESTED);
  }

  @Test
  void aDriverTakesADraftThatIsBehindToItsMerge() {
    pull.edit(details -> details.draft(true)).behind(true).check("build", CheckRun.Result.PASSED);
    DriveOptions options =
        DriveOptions.builder().markReady(true).updateBranch(true).mergeWhenReady(true).build();

    assertThat(client.driver(options).drive(pull.ref()).stop()).isEqualTo(StopReason.MERGED);
    assertThat(forge.writes())
        .extracting(RecordedWrite::kind)
        .containsExactlyInAnyOrder(Kind.MARK_READY, Kind.UPDATE_BRANCH, Kind.MERGE);
  }

  @Test
  void opensAPullRequestAndAFollowUpIssueOnce() {
    suggestALong();
    TriageResult result = client.run(pull.ref());
    CommentPlan followUp = CommentPlan.propose(result).withFollowUp(result.findings().get(0));
    OpeningPlan opening =
        OpeningPlan.propose(
            NewPullRequest.builder()
                .repo(pull.ref().repo())
                .headBranch("tax")
                .title("Tax")
                .build());

    for (int attempt = 0; attempt < 2; attempt++) {
      assertThat(client.apply(followUp.approve()).error()).isNull();
      assertThat(client.apply(opening.approve()).pullRequest().ref().number()).isEqualTo(13);
    }

    assertThat(forge.writes())
        .extracting(RecordedWrite::kind)
        .containsOnlyOnce(Kind.OPEN_ISSUE, Kind.OPEN_PULL_REQUEST);
  }

  @Test
  void servesUrlsAndMergeRequests() {
    forge.pullRequest("group/sub/shop!3").comment("bob", "Please add a test for refunds.");

    assertThat(client.run(PrRef.parse("group/sub/shop!3")).openFindings()).hasSize(1);
    assertThat(client.run(PrRef.parse("https://github.com/acme/shop/pull/12")).isClean()).isTrue();
  }

  @Test
  void aMistakeInTheSetUpSaysWhatToDo() {
    assertThatThrownBy(() -> pull.thread("alice", "Gone.java", 1, "Hm."))
        .hasMessageContaining("Call file(path, text) first");
    suggestALong();
    assertThatThrownBy(() -> pull.file("Cart.java", "")).hasMessageContaining("use push");
  }
}
