package dev.prtriage.it.pulls;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.TriageClient;
import dev.prtriage.backlog.BacklogChange;
import dev.prtriage.backlog.BacklogPlan;
import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.OnEachForge;
import dev.prtriage.fake.backlog.FakeBacklog;
import dev.prtriage.fake.merge.FakeMerging;
import dev.prtriage.internal.fake.FakeIssue;
import dev.prtriage.internal.fake.FakeWrite;
import dev.prtriage.model.LineComment;
import dev.prtriage.model.NewPullRequest;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.Receipt;
import dev.prtriage.plan.WritePlan;
import dev.prtriage.pulls.CommentPlan;
import dev.prtriage.pulls.OpeningPlan;
import dev.prtriage.pulls.Operation;
import dev.prtriage.pulls.PullRequestPlan;
import dev.prtriage.result.TriageResult;
import java.util.ArrayList;
import java.util.List;

class DryRunsTest {
  private static List<String> steps(Receipt receipt) {
    return receipt.outcomes().stream().map(one -> one.step() + " " + one.result()).toList();
  }

  private static CommentPlan commentAndFollowUp(FakeForge forge) {
    forge
        .pullRequest()
        .file("Cart.java", "a\nb\nc\n")
        .thread("alice", "Cart.java", 1, "This can overflow.");
    TriageResult result = forge.triage().build().run(forge.ref());
    return CommentPlan.propose(result)
        .withComment(
            LineComment.builder()
                .path("Cart.java")
                .startLine(3)
                .endLine(3)
                .text("Why, @dana?")
                .build())
        .withFollowUp(result.findings().get(0));
  }

  @OnEachForge
  void showsALineCommentAndAFollowUpAsTheyArePosted(FakeForge forge) {
    FakeMerging merging = FakeMerging.install(forge);
    TriageClient client = forge.triage().build();
    CommentPlan plan = commentAndFollowUp(forge);

    Receipt dryRun = client.dryRun(plan);

    assertThat(forge.requests()).noneMatch(FakeRequest::isWrite);
    assertThat(steps(dryRun)).containsExactly("comment planned", "open_issue planned");

    client.apply(plan.approve());

    assertThat(dryRun.outcomes())
        .extracting(Outcome::text)
        .containsExactly(
            forge.writes().get(0).text(),
            merging.issues.get(0).title + "\n\n" + merging.issues.get(0).body);
    assertThat(steps(client.dryRun(plan))).allMatch(step -> step.endsWith("already_done"));
  }

  @OnEachForge
  void aLineCommentThatLostARaceIsWithdrawn(FakeForge forge) {
    FakeMerging.install(forge);
    TriageClient client = forge.triage().build();
    CommentPlan plan = commentAndFollowUp(forge);
    String text = client.dryRun(plan).outcomes().get(0).text();
    forge
        .faults()
        .before(
            FakeRequest::isWrite,
            () -> forge.pullRequest().thread(forge.viewer().login, "Cart.java", 3, text));

    assertThat(steps(client.apply(plan.approve())))
        .contains("comment already_done", "withdraw done");
    assertThat(forge.pullRequest().threads).hasSize(2);
  }

  @OnEachForge
  void showsThePullRequestThatWouldBeOpened(FakeForge forge) {
    FakeMerging.install(forge);
    NewPullRequest wanted =
        NewPullRequest.builder()
            .repo(forge.repoRef())
            .headBranch("gifts")
            .title("Gifts")
            .description("/close")
            .build();

    Receipt dryRun = forge.triage().build().dryRun(OpeningPlan.propose(wanted));

    assertThat(steps(dryRun)).containsExactly("open_pull_request planned");
    assertThat(dryRun.outcomes().get(0).text()).isEqualTo("Gifts\n\n\u200B/close");
    assertThat(forge.requests()).noneMatch(FakeRequest::isWrite);
  }

  @OnEachForge
  void listsTheStepsThatABacklogPlanThenTakes(FakeForge forge) {
    FakeIssue issue =
        FakeBacklog.install(forge).issue("Crash: checkout fails with an exception", "Version 1.2");
    TriageClient client = forge.triage().build();
    BacklogPlan plan =
        BacklogPlan.propose(client.backlog(forge.repoRef()))
            .withNewLabels(List.of("bug"))
            .withChange(
                issue.key,
                BacklogChange.builder()
                    .addLabels("bug")
                    .comment("Gone in 1.3.")
                    .close(true)
                    .build());

    Receipt dryRun = client.dryRun(plan);

    assertThat(forge.requests()).noneMatch(FakeRequest::isWrite);
    assertThat(steps(dryRun))
        .containsExactly(
            "create_label planned",
            "label planned",
            "comment planned",
            "close planned",
            "count planned");
    assertThat(steps(client.apply(plan.approve())))
        .isEqualTo(steps(dryRun).stream().map(step -> step.replace("planned", "done")).toList());
    assertThat(forge.writes())
        .extracting(FakeWrite::text)
        .contains(dryRun.outcomes().get(2).text());
  }

  @OnEachForge
  void aBacklogCommentThatLostARaceIsWithdrawn(FakeForge forge) {
    FakeBacklog backlog = FakeBacklog.install(forge);
    FakeIssue issue = backlog.issue("Checkout fails", "Version 1.2");
    TriageClient client = forge.triage().build();
    BacklogPlan plan =
        BacklogPlan.propose(client.backlog(forge.repoRef()))
            .withNewLabels(List.of())
            .withChange(issue.key, BacklogChange.builder().comment("Gone in 1.3.").build());
    String text = client.dryRun(plan).outcomes().get(0).text();
    List<FakeIssue.Remark> earliest = new ArrayList<>();
    forge
        .faults()
        .before(
            FakeRequest::isWrite,
            () -> earliest.add(backlog.comment(issue, forge.viewer().login, text)));

    assertThat(steps(client.apply(plan.approve())))
        .containsExactly("comment already_done", "withdraw done");
    assertThat(issue.comments).isEqualTo(earliest);
  }

  @OnEachForge
  void oneDryRunAndOneApplyTakeEveryKindOfPlan(FakeForge forge) {
    FakeMerging.install(forge);
    TriageClient client = forge.triage().build();
    CommentPlan comments = commentAndFollowUp(forge);
    TriageResult result = client.run(forge.ref());
    List<WritePlan> plans =
        List.of(
            comments,
            Plan.empty(result).decide(result.findings().get(0).id(), Decision.reply("When?")),
            PullRequestPlan.of(result.pullRequest(), Operation.comment("Rebased.")));

    for (WritePlan plan : plans) {
      List<String> planned = steps(client.dryRun(plan));

      assertThat(planned).isNotEmpty().allMatch(step -> step.endsWith(" planned"));
      assertThat(steps(client.apply(plan.approve())))
          .isEqualTo(planned.stream().map(step -> step.replace("planned", "done")).toList());
    }
  }
}
