package dev.prtriage.it.pulls;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.TriageClient;
import dev.prtriage.fake.Dialect;
import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.fake.Fault;
import dev.prtriage.fake.OnEachForge;
import dev.prtriage.forge.CommitStatus;
import dev.prtriage.internal.fake.FakeWrite;
import dev.prtriage.model.Severity;
import dev.prtriage.plan.Receipt;
import dev.prtriage.pulls.SummaryPlan;
import dev.prtriage.result.TriageResult;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** One summary comment, and the status that goes with it. */
class SummaryTest {
  private static final String BLOCKER = "Blocker: the total overflows for large carts.";

  @OnEachForge
  void isPostedOnceEditedInPlaceAndIsNoFeedback(FakeForge forge) {
    forge.pullRequest().comment("alice", BLOCKER);
    publish(forge);
    publish(forge);
    assertThat(forge.writes()).extracting(FakeWrite::kind).containsExactly("comment", "status");
    assertThat(states(forge, forge.pullRequest().headSha()))
        .containsExactly(CommitStatus.State.FAILURE);

    forge.pullRequest().comment("bob", "Please add a test for an empty cart.");
    publish(forge);

    assertThat(summaries(forge)).singleElement().asString().contains("overflows", "empty cart");
    assertThat(read(forge).openFindings()).hasSize(2);
  }

  @OnEachForge
  void ofTwoAtOnceOneRemains(FakeForge forge) {
    forge.pullRequest().comment("alice", BLOCKER);
    String text =
        forge.triage().build().dryRun(SummaryPlan.propose(read(forge))).outcomes().get(0).text();
    forge
        .faults()
        .before(
            FakeRequest::isWrite, () -> forge.pullRequest().comment(forge.viewer().login, text));

    assertThat(publish(forge).error()).isNull();
    assertThat(forge.writes()).extracting(FakeWrite::kind).contains("comment", "delete");
    assertThat(summaries(forge)).hasSize(1);
  }

  @OnEachForge
  void aStaleResultMarksOnlyTheCommitThatItRead(FakeForge forge) {
    SummaryPlan clean = SummaryPlan.propose(read(forge)).withCommitStatus();
    String judged = forge.pullRequest().headSha();
    String head = forge.pullRequest().push(Map.of("notes.txt", "More.\n"));

    forge.triage().build().apply(clean.approve());

    assertThat(states(forge, judged)).containsExactly(CommitStatus.State.SUCCESS);
    assertThat(states(forge, head)).isEmpty();
    assertThat(summaries(forge)).isEmpty();
  }

  @OnEachForge
  void aFailedReadReplacesAnEarlierSuccess(FakeForge forge) {
    publish(forge);
    forge.faults().replace(request -> true, request -> FakeResponse.error(403, "Forbidden"));
    TriageResult failed = read(forge);
    forge.faults().clear();

    Receipt receipt =
        forge.triage().build().apply(SummaryPlan.propose(failed).withCommitStatus().approve());

    assertThat(receipt.error()).isNotNull();
    assertThat(states(forge, forge.pullRequest().headSha()))
        .singleElement()
        .isNotEqualTo(CommitStatus.State.SUCCESS);
    assertThat(summaries(forge))
        .singleElement()
        .asString()
        .contains("Unknown")
        .doesNotContain("Passed");
  }

  @OnEachForge
  void aSlowRunDoesNotPublishItsSuccessOverALaterFailure(FakeForge forge) {
    SummaryPlan clean = SummaryPlan.propose(read(forge)).withCommitStatus();
    forge.pullRequest().comment("alice", BLOCKER);
    publish(forge);

    forge.triage().build().apply(clean.approve());

    assertThat(states(forge, forge.pullRequest().headSha()))
        .containsExactly(CommitStatus.State.FAILURE);
    assertThat(summaries(forge)).singleElement().asString().contains("overflows");
  }

  @OnEachForge
  void aFailureThatLosesARaceStillReplacesTheSuccess(FakeForge forge) {
    String passed =
        forge.triage().build().dryRun(SummaryPlan.propose(read(forge))).outcomes().get(0).text();
    forge.pullRequest().comment("alice", BLOCKER);
    forge
        .faults()
        .before(
            FakeRequest::isWrite, () -> forge.pullRequest().comment(forge.viewer().login, passed));

    publish(forge);

    assertThat(summaries(forge)).singleElement().asString().contains("overflows");
  }

  @Test
  void aPartialReadReplacesAnEarlierSuccessWhileThePartIsStillMissing() {
    try (FakeForge forge = FakeForge.start(Dialect.GITLAB)) {
      publish(forge);
      forge
          .faults()
          .always(request -> request.toString().contains("/versions"), Fault.SERVER_ERROR);

      forge.pullRequest().comment("alice", BLOCKER);

      assertThat(publish(forge).error()).isNotNull();
      assertThat(summaries(forge)).singleElement().asString().doesNotContain("Passed", "overflows");
    }
  }

  @OnEachForge
  void reviewersWordsStayText(FakeForge forge) {
    forge
        .pullRequest()
        .comment("alice", "Blocker: ask @bob, this closes #3 and `</details>` breaks");
    publish(forge);

    assertThat(summaries(forge))
        .singleElement()
        .asString()
        .contains("bob")
        .doesNotContain("@bob", "closes #3", " </details>");
  }

  @OnEachForge
  void whatItRecordsIsNoReasonToWait(FakeForge forge) {
    forge.clock().advance(Duration.ofHours(1));
    TriageClient client = forge.triage().build();
    assertThat(client.readiness(forge.ref()).blockers()).isEmpty();

    publish(forge);

    assertThat(client.readiness(forge.ref()).blockers()).isEmpty();
  }

  @OnEachForge
  void whatDoesNotFitIsCounted(FakeForge forge) {
    for (int i = 0; i < 30; i++) {
      forge
          .pullRequest()
          .thread(
              "alice", "File" + i + ".java", null, null, "Blocker: `total" + i + "` overflows.");
    }

    assertThat(read(forge).toGate(Severity.MAJOR).toComment(1500))
        .hasSizeLessThanOrEqualTo(1500)
        .contains("30 open findings", " more, which");
  }

  @Test
  void anInternalNoteCountsButIsNeverQuoted() {
    try (FakeForge forge = FakeForge.start(Dialect.GITLAB)) {
      forge.pullRequest().comment("alice", BLOCKER).internal = true;
      TriageResult stored = TriageResult.fromJson(read(forge).toJson());

      forge.triage().build().apply(SummaryPlan.propose(stored).approve());

      assertThat(summaries(forge))
          .singleElement()
          .asString()
          .contains("Failed", stored.findings().get(0).id())
          .doesNotContain("overflows", "alice");
    }
  }

  private static TriageResult read(FakeForge forge) {
    return forge.triage().build().run(forge.ref());
  }

  private static Receipt publish(FakeForge forge) {
    return forge
        .triage()
        .build()
        .apply(SummaryPlan.propose(read(forge)).withCommitStatus().approve());
  }

  private static List<String> summaries(FakeForge forge) {
    return forge.pullRequest().conversation.stream()
        .filter(one -> one.author.equals(forge.viewer().login))
        .map(one -> one.body)
        .toList();
  }

  private static List<CommitStatus.State> states(FakeForge forge, String commit) {
    return forge.repository().statusesOf(commit).map(CommitStatus::state).toList();
  }
}
