package dev.prtriage.it.backlog;

import static dev.prtriage.it.backlog.Backlogs.CRASH;
import static dev.prtriage.it.backlog.Backlogs.STEPS;
import static dev.prtriage.it.backlog.Backlogs.WISH;
import static dev.prtriage.it.backlog.Backlogs.apply;
import static dev.prtriage.it.backlog.Backlogs.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.prtriage.backlog.BacklogChange;
import dev.prtriage.backlog.BacklogPlan;
import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.fake.Fault;
import dev.prtriage.fake.Faults;
import dev.prtriage.fake.OnEachForge;
import dev.prtriage.fake.backlog.FakeBacklog;
import dev.prtriage.forge.IssueKey;
import dev.prtriage.internal.fake.FakeIssue;
import dev.prtriage.internal.fake.FakeWrite;
import dev.prtriage.model.Status;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Receipt;
import java.util.List;

class BacklogApplyTest {
  private static final BacklogChange CLOSING =
      BacklogChange.builder().addLabels("bug").comment("Gone.").close(true).build();

  @OnEachForge
  void addsLabelsCountsThemAndWritesNothingTheSecondTime(FakeForge forge) {
    FakeBacklog backlog = FakeBacklog.install(forge, "Bug", "help wanted");
    FakeIssue first = backlog.issue(CRASH, STEPS).labelled("help wanted");
    backlog.issue(CRASH, STEPS);
    backlog.issue(WISH, "");
    BacklogPlan plan =
        BacklogPlan.fromMarkdown(
            BacklogPlan.propose(read(forge)).toMarkdown().replace("| #2 | Bug", "| #2 | bug"));

    Receipt receipt = apply(forge, plan);

    assertThat(first.labels).containsExactly("help wanted", "Bug");
    assertThat(backlog.labels).containsExactly("Bug", "help wanted", "Feature");
    assertThat(receipt.outcomes())
        .extracting(Outcome::step, Outcome::finding, Outcome::detail)
        .endsWith(
            tuple("count", "Bug", "2 added, 0 already there"),
            tuple("count", "Feature", "1 added, 0 already there"));
    forge.requests().clear();
    assertThat(apply(forge, plan).outcomes())
        .extracting(Outcome::result)
        .containsOnly(Outcome.Result.ALREADY_DONE);
    assertThat(forge.requests()).noneMatch(FakeRequest::isWrite);
  }

  @OnEachForge
  void createsNoLabelThatWasNotApproved(FakeForge forge) {
    FakeBacklog backlog = FakeBacklog.install(forge);
    backlog.issue(CRASH, STEPS);
    FakeIssue wish = backlog.issue(WISH, "");
    FakeIssue typo = backlog.issue("Cart", "");
    BacklogPlan plan =
        BacklogPlan.propose(read(forge))
            .withNewLabels(List.of("bug"))
            .withChange(typo.key, BacklogChange.label("bgu", "bug,x"));

    Receipt receipt = apply(forge, plan);

    assertThat(backlog.labels).containsExactly("bug");
    assertThat(wish.labels).isEmpty();
    assertThat(receipt.failures()).extracting(Outcome::finding).containsExactly("#3", "#3");
  }

  @OnEachForge
  void leavesAloneWhatPeopleClosedOrLabelledMeanwhile(FakeForge forge) {
    FakeBacklog backlog =
        FakeBacklog.install(forge, "bug", "needs-categorization", "team::web", "team::app");
    FakeIssue closed = backlog.issue(CRASH, STEPS);
    FakeIssue retyped = backlog.issue(CRASH, STEPS);
    FakeIssue categorised = backlog.issue("Cart", "");
    FakeIssue scoped = backlog.issue("Cart", "").labelled("team::web");
    BacklogPlan plan =
        BacklogPlan.propose(read(forge)).withChange(scoped.key, BacklogChange.label("team::app"));
    closed.closed();
    retyped.labelled("question");
    categorised.labelled("bug");

    assertThat(apply(forge, plan).outcomes())
        .hasSize(4)
        .extracting(Outcome::result)
        .containsOnly(Outcome.Result.SKIPPED);
    assertThat(forge.writes()).isEmpty();
  }

  @OnEachForge
  void neverTakesAPullRequestForTheIssueOfItsNumber(FakeForge forge) {
    FakeIssue pull = FakeBacklog.install(forge, "bug").pullRequest("Cart", "");
    BacklogPlan plan =
        BacklogPlan.propose(read(forge))
            .withNewLabels(List.of())
            .withChange(IssueKey.issue(pull.key.number()), CLOSING);

    assertThat(apply(forge, plan).failures()).hasSize(1);
    assertThat(forge.writes()).isEmpty();
  }

  @OnEachForge
  void writesEachThingOnceWhicheverAnswerIsLost(FakeForge forge) {
    FakeBacklog backlog = FakeBacklog.install(forge);
    for (Fault fault :
        List.of(Fault.DROP_BEFORE, Fault.DROP_AFTER, Fault.HALF_JSON, Fault.SECONDARY_RATE_LIMIT)) {
      for (int write = 1; write <= 4; write++) {
        backlog.labels.clear();
        forge.writes().clear();
        FakeIssue issue = backlog.issue(CRASH, STEPS);
        BacklogPlan plan = BacklogPlan.propose(read(forge)).withChange(issue.key, CLOSING);
        forge.faults().atWrite(write, fault);

        assertThat(apply(forge, plan).error()).as("%s at %d", fault, write).isNull();
        assertThat(forge.writes())
            .extracting(FakeWrite::kind)
            .containsExactly("create_label", "label", "comment", "close");
      }
    }
  }

  @OnEachForge
  void closesOnlyAfterItsCommentAndNotAgainOnceReopened(FakeForge forge) {
    FakeBacklog backlog = FakeBacklog.install(forge, "bug");
    FakeIssue issue = backlog.issue(CRASH, STEPS);
    BacklogPlan plan = BacklogPlan.propose(read(forge)).withChange(issue.key, CLOSING);
    forge
        .faults()
        .replace(Faults.containing("Gone."), request -> FakeResponse.error(403, "Locked"));
    assertThat(apply(forge, plan).status()).isEqualTo(Status.PARTIAL);
    assertThat(issue.open).isTrue();

    forge.faults().clear();
    forge.viewer().mayWrite = false;
    assertThat(apply(forge, plan).failures()).extracting(Outcome::step).containsExactly("close");
    forge.viewer().mayWrite = true;
    assertThat(apply(forge, plan).status()).isEqualTo(Status.OK);
    backlog.reopen(issue);
    apply(forge, plan);

    assertThat(issue.open).isTrue();
    assertThat(forge.writes())
        .extracting(FakeWrite::kind)
        .containsExactly("label", "comment", "close");
  }

  @OnEachForge
  void aMarkerThatSomeoneElsePastedCountsForNothing(FakeForge forge) {
    FakeBacklog backlog = FakeBacklog.install(forge, "bug");
    FakeIssue issue = backlog.issue(CRASH, STEPS);
    BacklogPlan plan =
        BacklogPlan.propose(read(forge))
            .withChange(issue.key, CLOSING.toBuilder().close(false).build());
    apply(forge, plan);
    backlog.comment(issue, "bob", issue.comments.remove(0).body());

    apply(forge, plan);

    assertThat(issue.comments)
        .extracting(FakeIssue.Remark::author)
        .containsExactly("bob", forge.viewer().login);
  }

  @OnEachForge
  void aLabelThatTheTokenMayNotSetIsAFailure(FakeForge forge) {
    FakeBacklog.install(forge, "bug").issue(CRASH, STEPS);
    forge.viewer().mayWrite = false;

    assertThat(apply(forge, BacklogPlan.propose(read(forge))).outcomes())
        .extracting(Outcome::result)
        .containsExactly(Outcome.Result.FAILED);
  }
}
