package dev.prtriage.it.pulls;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.TriageClient;
import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.fake.Faults;
import dev.prtriage.fake.OnEachForge;
import dev.prtriage.fake.merge.FakeMerging;
import dev.prtriage.model.Finding;
import dev.prtriage.model.LineComment;
import dev.prtriage.model.Status;
import dev.prtriage.plan.ApplyOptions;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.Receipt;
import dev.prtriage.plan.Step;
import dev.prtriage.pulls.DiffReviewer;
import dev.prtriage.pulls.ProposedReview;
import dev.prtriage.result.TriageResult;
import java.util.List;
import java.util.Map;

class ProposedReviewTest {
  private static final DiffReviewer REVIEWER =
      request ->
          List.of(
              point("Cart.java", 1, "Major: The total overflows for large carts."),
              point("Cart.java", 3, "Minor: Nothing calls this new method."),
              point("README.md", 4, "Minor: The table of fields lacks the new one."));

  private static LineComment point(String path, int line, String text) {
    return LineComment.builder().path(path).startLine(line).text(text).build();
  }

  private static TriageClient open(FakeForge forge) {
    FakeMerging.install(forge);
    forge.pullRequest().file("Cart.java", "a\nb\nc\n");
    return forge.triage().build();
  }

  @OnEachForge
  void postsEachPointOnceWithItsVerdict(FakeForge forge) {
    TriageClient client = open(forge);
    ProposedReview plan = client.pullRequests().review(forge.ref(), REVIEWER);
    assertThat(client.dryRun(plan).status()).isEqualTo(Status.OK);
    assertThat(forge.requests()).noneMatch(FakeRequest::isWrite);

    Receipt receipt = client.apply(plan.approve());
    int written = forge.writes().size();
    client.apply(plan.approve());
    client.apply(client.pullRequests().review(forge.ref(), REVIEWER).approve());

    assertThat(receipt.outcomes()).extracting(Outcome::result).containsOnly(Outcome.Result.DONE);
    assertThat(receipt.outcomes()).extracting(Outcome::step).contains(Step.REQUEST_CHANGES);
    assertThat(forge.writes()).hasSize(written);
    assertThat(client.run(forge.ref()).openFindings())
        .extracting(Finding::path)
        .containsExactlyInAnyOrder("Cart.java", "Cart.java", "README.md");
  }

  @OnEachForge
  void ofTwoAtOnceEachLineCommentRemainsOnce(FakeForge forge) {
    TriageClient client = open(forge);
    ProposedReview plan = client.pullRequests().review(forge.ref(), REVIEWER);
    forge
        .faults()
        .replace(
            Faults.nth(1, FakeRequest::isWrite),
            request -> {
              client.apply(plan.approve());
              return forge.carryOut(request);
            });

    Receipt late = client.apply(plan.approve());

    assertThat(late.error()).isNull();
    assertThat(forge.pullRequest().threads).hasSize(2);
    assertThat(client.run(forge.ref()).openFindings()).hasSize(3);
  }

  @OnEachForge
  void aReviewInOtherWordsThatWasMadeMeanwhileIsNotPosted(FakeForge forge) {
    TriageClient client = open(forge);
    DiffReviewer other = request -> List.of(point("Cart.java", 1, "Major: Large carts overflow."));
    ProposedReview slow = client.pullRequests().review(forge.ref(), other);
    client.apply(client.pullRequests().review(forge.ref(), REVIEWER).approve());
    int written = forge.writes().size();

    assertThat(client.apply(slow.approve()).toJson()).contains("Review again");
    assertThat(forge.writes()).hasSize(written);
  }

  @OnEachForge
  void aPointThatWasDismissedRequestsNoChangesAgain(FakeForge forge) {
    TriageClient client = open(forge);
    DiffReviewer same =
        request -> List.of(point("Cart.java", 1, "Major: The total overflows for large carts."));
    client.apply(client.pullRequests().review(forge.ref(), same).approve());
    TriageResult result = client.run(forge.ref());
    client.apply(
        Plan.empty(result)
            .decide(result.findings().get(0).id(), Decision.dismiss("Carts are small."))
            .approve());

    ProposedReview again = client.pullRequests().review(forge.ref(), same);

    assertThat(again.verdict()).isEqualTo(ProposedReview.Conclusion.APPROVE);
    assertThat(again.comments()).isEmpty();
  }

  @OnEachForge
  void aPointWhoseThreadWasOnlyResolvedIsMadeAgain(FakeForge forge) {
    TriageClient client = open(forge);
    forge
            .pullRequest()
            .thread("alice", "Cart.java", 1, 1, "Major: The total overflows for large carts.")
            .resolved =
        true;

    assertThat(client.pullRequests().review(forge.ref(), REVIEWER).comments()).hasSize(2);
  }

  @OnEachForge
  void whereverItBreaksOffReviewingAgainPostsEachPointOnce(FakeForge forge) {
    TriageClient client = open(forge);
    for (int attempt = 0; attempt < 4; attempt++) {
      // The forge takes one write and loses the answer, and then cannot be reached.
      ProposedReview review = client.pullRequests().review(forge.ref(), REVIEWER);
      int written = forge.writes().size();
      forge
          .faults()
          .replace(
              request -> forge.writes().size() > written,
              request -> FakeResponse.error(403, "Forbidden"));
      forge.faults().rewrite(FakeRequest::isWrite, answer -> FakeResponse.dropped());
      client.apply(review.approve());
      forge.faults().clear();
    }

    Receipt last = client.apply(client.pullRequests().review(forge.ref(), REVIEWER).approve());

    assertThat(last.outcomes())
        .extracting(Outcome::result)
        .containsOnly(Outcome.Result.ALREADY_DONE);
    assertThat(client.run(forge.ref()).findings()).hasSize(3);
  }

  @OnEachForge
  void aReviewersWordsAreNeverVerbatim(FakeForge forge) {
    TriageClient client = open(forge);
    ProposedReview review =
        ProposedReview.builder()
            .from(client.pullRequests().review(forge.ref(), REVIEWER))
            .comments(List.of(point("Cart.java", 1, "Major: Ask @alice.")))
            .text("Minor: Ask @bob.")
            .build();

    client.apply(review.approve(), ApplyOptions.builder().verbatim(true).build());

    assertThat(client.run(forge.ref()).snapshot().toJson())
        .contains("alice", "bob")
        .doesNotContain("@alice", "@bob");
  }

  @OnEachForge
  void aFailedReviewPostsNothing(FakeForge forge) {
    TriageClient client = open(forge);
    ProposedReview failed =
        client
            .pullRequests()
            .review(
                forge.ref(),
                request -> {
                  throw new IllegalStateException("Out of credit.");
                });

    assertThat(client.apply(failed.approve()).toJson()).contains("Out of credit.");
    assertThat(forge.writes()).isEmpty();
  }

  @OnEachForge
  void postsNothingOnceTheHeadHasMoved(FakeForge forge) {
    TriageClient client = open(forge);
    ProposedReview plan = client.pullRequests().review(forge.ref(), REVIEWER);
    forge.pullRequest().push(Map.of("Cart.java", "c\n"));

    assertThat(client.apply(plan.approve()).toJson()).contains("The head has moved");
    assertThat(forge.requests()).noneMatch(FakeRequest::isWrite);
  }
}
