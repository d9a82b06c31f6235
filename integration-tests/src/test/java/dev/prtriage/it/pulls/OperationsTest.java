package dev.prtriage.it.pulls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prtriage.TriageClient;
import dev.prtriage.fake.Dialect;
import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.fake.Fault;
import dev.prtriage.fake.Faults;
import dev.prtriage.fake.OnEachForge;
import dev.prtriage.internal.fake.FakePullRequest;
import dev.prtriage.internal.fake.FakeWrite;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.PullRequest.Lifecycle;
import dev.prtriage.model.Status;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Receipt;
import dev.prtriage.pulls.Operation;
import dev.prtriage.pulls.PullRequestPlan;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class OperationsTest {
  private FakeForge forge;
  private FakePullRequest pull;

  private TriageClient client;

  private void on(FakeForge forge) {
    this.forge = forge;
    pull = forge.pullRequest();

    forge.repository().labels.addAll(List.of("Bug", "needs review"));
    forge.pullRequest().labels.add("needs review");
    client = forge.triage().build();
  }

  private PullRequestPlan plan(Operation... operations) {
    return PullRequestPlan.of(client.run(forge.ref()).pullRequest(), operations);
  }

  private PullRequestPlan everything() {
    return plan(
        Operation.setTitle("Add a\nbasket"),
        Operation.setDescription("Fixes #3\r\n/close"),
        Operation.addLabel("bug"),
        Operation.removeLabel("Needs Review"),
        Operation.approve("Looks right."),
        Operation.comment("Thanks, @dana.\n/merge"),
        Operation.close());
  }

  private List<String> apply(PullRequestPlan plan) {
    return steps(forge.triage().build().apply(plan.approve()));
  }

  private static List<String> steps(Receipt receipt) {
    return receipt.outcomes().stream().map(one -> one.step() + " " + one.result()).toList();
  }

  private List<String> writes() {
    return forge.writes().stream().map(FakeWrite::kind).toList();
  }

  @OnEachForge
  void writesEachOperationOnceAndJustAsTheDryRunShowed(FakeForge forge) {
    on(forge);
    PullRequestPlan plan = everything();

    Receipt dryRun = client.dryRun(plan);

    assertThat(forge.requests()).noneMatch(FakeRequest::isWrite);
    assertThat(steps(dryRun)).allMatch(step -> step.endsWith(" planned"));
    assertThat(dryRun.pullRequest().state()).isEqualTo(Lifecycle.OPEN);

    Receipt receipt = client.apply(plan.approve());

    assertThat(steps(receipt)).hasSameSizeAs(steps(dryRun)).allMatch(s -> s.endsWith(" done"));
    assertThat(receipt.pullRequest().state()).isEqualTo(Lifecycle.CLOSED);
    assertThat(forge.writes().stream().map(FakeWrite::text))
        .containsAll(
            dryRun.outcomes().stream().map(Outcome::text).filter(Objects::nonNull).toList());
    assertThat(pull.title).isEqualTo("Add a basket");
    assertThat(pull.description).isEqualTo("Fixes #3\n\u200B/close");
    assertThat(forge.pullRequest().labels).containsExactly("Bug");
    assertThat(pull.conversation).anyMatch(one -> one.body.startsWith("Thanks, @dana."));
    assertThat(writes()).doesNotContain("quick-action");

    forge.writes().clear();

    assertThat(apply(plan)).allMatch(step -> step.endsWith(" already_done"));
    assertThat(writes()).isEmpty();
  }

  @OnEachForge
  void eachFaultAtEachWriteEndsWithEachOperationMadeOnce(FakeForge forge) {
    on(forge);
    PullRequestPlan plan = everything();
    apply(plan);
    List<String> undisturbed = writes();

    for (Fault fault : Fault.values()) {
      for (int write = 1; write <= undisturbed.size(); write++) {
        undo();
        forge.faults().atWrite(write, fault);
        Receipt disturbed = forge.triage().build().apply(plan.approve());
        forge.faults().clear();

        String label = fault + " at write " + write;
        assertThat(disturbed.status() != Status.OK || writes().equals(undisturbed))
            .as(label)
            .isTrue();
        assertThat(apply(plan)).as(label).allMatch(step -> step.endsWith("done"));
        assertThat(writes()).as(label).isEqualTo(undisturbed);
      }
    }
  }

  @OnEachForge
  void onePlanPostsTheSameWordsOnce(FakeForge forge) {
    on(forge);
    PullRequestPlan plan = plan(Operation.comment("Thanks!"), Operation.comment("thanks!"));

    assertThat(steps(client.dryRun(plan)))
        .containsExactly("comment planned", "comment already_done");
    assertThat(apply(plan)).containsExactly("comment done", "comment already_done");
    assertThat(writes()).hasSize(1);
  }

  private void undo() {
    forge.writes().clear();
    pull.title = "Add a cart";
    pull.description = "";
    pull.state = Lifecycle.OPEN;
    pull.reviews.clear();
    pull.conversation.clear();
    forge.pullRequest().labels.clear();
    forge.pullRequest().labels.add("needs review");
  }

  @OnEachForge
  void approvesNoHeadButTheOneThatWasSeen(FakeForge forge) {
    on(forge);
    PullRequestPlan plan = plan(Operation.approve(""), Operation.addLabel("Bug"));
    pull.push(Map.of("a.txt", "new\n"));

    assertThat(apply(plan)).containsExactly("approve failed", "add_label skipped");
    assertThat(writes()).isEmpty();
  }

  @OnEachForge
  void aRequestForChangesIsAFindingAndALaterApprovalReplacesIt(FakeForge forge) {
    on(forge);
    PullRequestPlan request =
        plan(Operation.requestChanges("Please add a test for an empty cart."));

    assertThat(apply(request)).startsWith("request_changes done");
    assertThat(apply(request)).allMatch(step -> step.endsWith(" already_done"));
    assertThat(client.run(forge.ref()).openFindings())
        .extracting(Finding::title)
        .singleElement()
        .asString()
        .contains("add a test");
    assertThat(apply(plan(Operation.approve("")))).containsExactly("approve done");
  }

  @Test
  void takesBackACommandThatGitLabStoredAsANote() {
    try (FakeForge gitLab = FakeForge.start(Dialect.GITLAB)) {
      on(gitLab);
      forge
          .faults()
          .replace(
              Faults.containing("/request_changes"),
              request ->
                  FakeResponse.json(201, Map.of("id", forge.viewer().comment(pull, "x").id)));

      assertThat(apply(plan(Operation.requestChanges("Add a test."))))
          .containsExactly("request_changes failed");
      assertThat(pull.conversation).isEmpty();
    }
  }

  @OnEachForge
  void overwritesNoEditThatCameAfterThePlan(FakeForge forge) {
    on(forge);
    PullRequestPlan plan = plan(Operation.setDescription("Mine."));
    pull.description = "Someone else's.";

    assertThat(client.apply(plan.approve()).error().message()).contains("changed the description");
    assertThat(writes()).isEmpty();
  }

  @OnEachForge
  void aNewTitleLeavesADraftADraft(FakeForge forge) {
    on(forge);
    pull.draft = true;
    PullRequestPlan plan = plan(Operation.setTitle("Add a basket"));

    assertThat(apply(plan)).containsExactly("set_title done");
    assertThat(apply(plan)).containsExactly("set_title already_done");
    assertThat(pull.draft).isTrue();
  }

  @OnEachForge
  void createsNoLabelAndReportsAnEditThatWasDropped(FakeForge forge) {
    on(forge);

    assertThat(apply(plan(Operation.addLabel("bgu")))).containsExactly("add_label failed");

    forge.viewer().mayWrite = false;

    assertThat(apply(plan(Operation.close()))).containsExactly("close failed");
    assertThat(writes()).isEmpty();
  }

  @OnEachForge
  void reopensAndThenReviewsButLeavesAMergedOneAlone(FakeForge forge) {
    on(forge);
    pull.state = Lifecycle.CLOSED;
    PullRequestPlan plan = plan(Operation.reopen(), Operation.approve(""));

    assertThat(steps(client.dryRun(plan))).containsExactly("reopen planned", "approve planned");
    assertThat(apply(plan)).containsExactly("reopen done", "approve done");

    pull.state = Lifecycle.MERGED;

    assertThat(apply(plan)).containsExactly("reopen failed", "approve skipped");
  }

  @OnEachForge
  void theSameWordsArePostedOnceForEachHeadAlsoInARace(FakeForge forge) {
    on(forge);
    PullRequestPlan plan = plan(Operation.comment("Ready for another look."));
    String body = client.dryRun(plan).outcomes().get(0).text();
    forge.faults().before(FakeRequest::isWrite, () -> pull.comment(forge.viewer().login, body));

    assertThat(apply(plan)).containsExactly("comment already_done", "withdraw done");
    assertThat(pull.conversation).hasSize(1);

    pull.push(Map.of("a.txt", "new\n"));

    assertThat(apply(plan)).containsExactly("comment already_done");
    assertThat(apply(plan(plan.operations().get(0)))).containsExactly("comment done");
  }

  @OnEachForge
  void refusesAPlanThatContradictsItselfOrRestsOnAFailedRead(FakeForge forge) {
    on(forge);
    PullRequest unread = client.view(forge.repoRef().pullRequest(99)).pullRequest();

    assertThatThrownBy(() -> plan(Operation.addLabel("Bug"), Operation.removeLabel("bug")))
        .hasMessageContaining("cannot hold both");
    assertThatThrownBy(() -> PullRequestPlan.of(unread)).hasMessageContaining("was not read");
    assertThatThrownBy(() -> Operation.comment(" \u200B")).hasMessageContaining("needs text");
  }
}
