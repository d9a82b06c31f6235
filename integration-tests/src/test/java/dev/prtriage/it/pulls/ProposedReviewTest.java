package dev.prtriage.it.pulls;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.TriageClient;
import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.OnEachForge;
import dev.prtriage.fake.merge.FakeMerging;
import dev.prtriage.model.Finding;
import dev.prtriage.model.LineComment;
import dev.prtriage.model.Status;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Receipt;
import dev.prtriage.plan.Step;
import dev.prtriage.pulls.CommentPlan;
import dev.prtriage.pulls.DiffReviewer;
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
    CommentPlan plan = client.pullRequests().review(forge.ref(), REVIEWER).plan();
    assertThat(client.dryRun(plan).status()).isEqualTo(Status.OK);
    assertThat(forge.requests()).noneMatch(FakeRequest::isWrite);

    Receipt receipt = client.apply(plan.approve());
    int written = forge.writes().size();
    client.apply(plan.approve());
    client.apply(client.pullRequests().review(forge.ref(), REVIEWER).plan().approve());

    assertThat(receipt.outcomes()).extracting(Outcome::result).containsOnly(Outcome.Result.DONE);
    assertThat(receipt.outcomes()).extracting(Outcome::step).contains(Step.REQUEST_CHANGES);
    assertThat(forge.writes()).hasSize(written);
    assertThat(client.run(forge.ref()).openFindings())
        .extracting(Finding::path)
        .containsExactlyInAnyOrder("Cart.java", "Cart.java", "README.md");
  }

  @OnEachForge
  void postsNothingOnceTheHeadHasMoved(FakeForge forge) {
    TriageClient client = open(forge);
    CommentPlan plan = client.pullRequests().review(forge.ref(), REVIEWER).plan();
    forge.pullRequest().push(Map.of("Cart.java", "c\n"));

    assertThat(client.apply(plan.approve()).toJson()).contains("The head has moved");
    assertThat(forge.requests()).noneMatch(FakeRequest::isWrite);
  }
}
