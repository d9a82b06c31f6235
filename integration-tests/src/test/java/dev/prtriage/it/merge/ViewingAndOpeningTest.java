package dev.prtriage.it.merge;

import static dev.prtriage.it.merge.Scene.FILE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.prtriage.fake.Dialect;
import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.fake.Fault;
import dev.prtriage.fake.Faults;
import dev.prtriage.fake.OnEachForge;
import dev.prtriage.internal.fake.FakeIssue;
import dev.prtriage.internal.fake.FakePullRequest;
import dev.prtriage.model.Approvals;
import dev.prtriage.model.Commit;
import dev.prtriage.model.LineComment;
import dev.prtriage.model.NewPullRequest;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.PullRequestQuery;
import dev.prtriage.model.RepoRef;
import dev.prtriage.model.Status;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Outcome.Result;
import dev.prtriage.plan.Receipt;
import dev.prtriage.pulls.CommentPlan;
import dev.prtriage.pulls.OpeningPlan;
import dev.prtriage.pulls.PullRequestList;
import dev.prtriage.pulls.PullRequestView;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.ChangedFile;
import dev.prtriage.snapshot.Comment;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ViewingAndOpeningTest {
  @OnEachForge
  void viewsFilesCommitsAndReviewState(FakeForge forge) {
    Scene scene = new Scene(forge);
    String first = scene.pull.headSha();
    String second = scene.push();
    scene.pull.review("alice", Comment.ReviewState.APPROVED, "");
    scene.gate.awaited.add("bob");
    PullRequestView view = scene.client.view(forge.ref());
    assertThat(view.diff().files())
        .extracting(ChangedFile::path)
        .containsExactlyInAnyOrder(FILE, "notes.txt");
    assertThat(view.commits()).extracting(Commit::sha).containsExactly(first, second);
    assertThat(view.approvals())
        .isEqualTo(Approvals.builder().addApprovedBy("alice").addAwaited("bob").build());
    assertThat(view.toJson()).contains("\"status\": \"ok\"", "\"approved_by\"");
  }

  @OnEachForge
  void listsAndSearches(FakeForge forge) {
    Scene scene = new Scene(forge);
    FakePullRequest other = forge.repository().open(13);
    other.headBranch = "tax";
    other.title = "Round the tax";
    other.author = "erin";
    scene.merging.gate(other).awaited.add(forge.viewer().login);
    forge.repository().open(14).state = PullRequest.Lifecycle.MERGED;
    assertThat(numbers(scene, PullRequestQuery.builder())).containsExactly(13, 12);
    assertThat(numbers(scene, PullRequestQuery.builder().limit(1))).containsExactly(13);
    assertThat(numbers(scene, PullRequestQuery.builder().state(PullRequest.Lifecycle.MERGED)))
        .containsExactly(14);
    assertThat(numbers(scene, PullRequestQuery.builder().headBranch("feature")))
        .containsExactly(12);
    assertThat(numbers(scene, PullRequestQuery.builder().author("dana"))).containsExactly(12);
    assertThat(numbers(scene, PullRequestQuery.builder().text("tax"))).containsExactly(13);
    assertThat(numbers(scene, PullRequestQuery.builder().text("\" author:erin"))).isEmpty();
    assertThat(numbers(scene, PullRequestQuery.builder().awaitingMyReview(true)))
        .containsExactly(13);
    IntStream.range(20, 170).forEach(forge.repository()::open);
    assertThat(numbers(scene, PullRequestQuery.builder().limit(1000))).hasSize(152);
  }

  @Test
  void searchesARenamedRepositoryUnderItsNewName() {
    try (FakeForge forge = FakeForge.start(Dialect.GITHUB)) {
      Scene scene = new Scene(forge);
      RepoRef oldName = forge.repoRef();
      forge.repository().path = "acme/store";

      assertThat(
              scene
                  .client
                  .list(oldName, PullRequestQuery.builder().author("dana").build())
                  .pullRequests())
          .extracting(pull -> pull.ref().shortForm())
          .containsExactly("acme/store#12");
    }
  }

  @OnEachForge
  void aFailedListIsNotAnEmptyOne(FakeForge forge) {
    PullRequestList list =
        new Scene(forge)
            .client.list(
                RepoRef.of(forge.dialect().name(), null, "acme/gone"),
                PullRequestQuery.builder().build());
    assertThat(list.toJson()).contains("\"pull_requests\": null");
    assertThatThrownBy(list::pullRequests).isInstanceOf(IllegalStateException.class);
  }

  @OnEachForge
  void opensOnePullRequestForABranchAlsoWhenTheAnswerIsLost(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.pull.headBranch = "tax";
    scene.pull.fromFork = true;
    OpeningPlan.Approved approved =
        OpeningPlan.propose(
                NewPullRequest.builder()
                    .repo(forge.repoRef())
                    .headBranch("tax")
                    .title("Round the tax")
                    .description("Fixes #3.\n/merge")
                    .draft(true)
                    .build())
            .approve();
    forge.faults().atWrite(1, Fault.DROP_AFTER);
    Receipt first = scene.client.apply(approved);
    Receipt second = scene.client.apply(approved);
    assertThat(first.outcomes()).extracting(Outcome::result).containsExactly(Result.DONE);
    assertThat(second.outcomes()).extracting(Outcome::result).containsExactly(Result.ALREADY_DONE);
    assertThat(second.pullRequest().ref().number()).isEqualTo(13);
    assertThat(first.pullRequest().draft()).isTrue();
    assertThat(first.pullRequest().baseBranch()).isEqualTo("main");
    assertThat(first.pullRequest().description())
        .startsWith("Fixes #3.")
        .doesNotContain("\n/merge");
    assertThat(scene.writes()).containsExactly("open-pull-request");
  }

  @OnEachForge
  void commentsOnARangeOnceWhateverGoesWrong(FakeForge forge) {
    Scene scene = new Scene(forge);
    for (Fault fault : Fault.values()) {
      scene.pull.threads.clear();
      CommentPlan.Approved approved = comment(scene, 2, 3);
      forge.faults().atWrite(1, fault);
      scene.client.apply(approved);
      assertThat(scene.client.apply(approved).status()).as(fault.name()).isEqualTo(Status.OK);
      assertThat(scene.pull.threads)
          .as(fault.name())
          .extracting(thread -> thread.startLine + "-" + thread.endLine)
          .containsExactly("2-3");
    }
    assertThat(scene.pull.threads.get(0).root().body).doesNotContain("@codex");
  }

  @OnEachForge
  void linesOfAnOlderHeadGetNoComment(FakeForge forge) {
    Scene scene = new Scene(forge);
    CommentPlan.Approved approved = comment(scene, 2, 2);
    scene.push();
    assertThat(scene.client.apply(approved).failures()).hasSize(1);
    assertThat(scene.writes()).isEmpty();
  }

  @Test
  void gitLabGetsTheOldNumberOfAnUnchangedLine() {
    try (FakeForge forge = FakeForge.start(Dialect.GITLAB)) {
      Scene scene = new Scene(forge);
      scene.pull.baseFile(FILE, "class Cart {\n  int count;\n}\n");
      forge
          .faults()
          .rewrite(
              Faults.containing("/diffs"),
              response ->
                  FakeResponse.json(
                          List.of(
                              Map.of(
                                  "new_path",
                                  FILE,
                                  "diff",
                                  "@@ -1,2 +1,3 @@\n class Cart {\r // A lone CR ends no line.\n+  int total;\n   int count;\n")))
                      .header("x-next-page", ""));
      IntStream.rangeClosed(2, 4).forEach(line -> scene.client.apply(comment(scene, line, line)));
      assertThat(
              forge.requests().stream()
                  .filter(FakeRequest::isWrite)
                  .map(request -> request.json().get("position").get("old_line").intOrNull()))
          .containsExactly(null, 2, 3);
    }
  }

  @OnEachForge
  void opensOneFollowUpForADeferredFindingAlsoWhenTheAnswerIsLost(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.pull.thread("alice", FILE, 2, "The total can overflow, @bob.\n/close");
    scene.answerAll(Decision.defer("It needs a schema change."));
    scene.pull.thread("alice", FILE, 3, "Nothing sets the count.");
    CommentPlan.Approved approved = CommentPlan.propose(scene.client.run(forge.ref())).approve();
    forge.faults().atWrite(1, Fault.HTML_502_AFTER);
    Receipt first = scene.client.apply(approved);
    Receipt second = scene.client.apply(approved);
    assertThat(scene.merging.issues).hasSize(1);
    FakeIssue issue = scene.merging.issues.get(0);
    assertThat(issue.body).contains("The total can overflow").doesNotContain("@bob", "\n/close");
    String url = first.outcomes().get(0).detail();
    assertThat(url).endsWith("/issues/" + issue.key.number());
    assertThat(first.outcomes()).extracting(Outcome::result).containsExactly(Result.DONE);
    assertThat(second.outcomes())
        .extracting(Outcome::result, Outcome::detail)
        .containsExactly(tuple(Result.ALREADY_DONE, url));
  }

  @Test
  void anInternalNoteIsNeverQuotedInAnIssue() {
    try (FakeForge forge = FakeForge.start(Dialect.GITLAB)) {
      Scene scene = new Scene(forge);
      scene.pull.thread("alice", FILE, 2, "The total can overflow.").root().internal = true;
      TriageResult result = scene.client.run(forge.ref());
      Receipt receipt =
          scene.client.apply(
              CommentPlan.propose(result).withFollowUp(result.findings().get(0)).approve());
      assertThat(receipt.outcomes()).extracting(Outcome::result).containsExactly(Result.SKIPPED);
      assertThat(scene.merging.issues).isEmpty();
    }
  }

  private static CommentPlan.Approved comment(Scene scene, int start, int end) {
    return CommentPlan.propose(scene.client.view(scene.forge.ref()))
        .withComment(
            LineComment.builder()
                .path(FILE)
                .startLine(start)
                .endLine(end)
                .text("Ask @codex about this.")
                .build())
        .approve();
  }

  private static List<Integer> numbers(Scene scene, PullRequestQuery.Builder query) {
    return scene.client.list(scene.forge.repoRef(), query.build()).pullRequests().stream()
        .map(pull -> pull.ref().number())
        .toList();
  }
}
