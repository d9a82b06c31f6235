package dev.prtriage.gitea;

import static dev.prtriage.real.GiteaPullRequest.onLine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Finding;
import dev.prtriage.model.LineComment;
import dev.prtriage.model.State;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.Receipt;
import dev.prtriage.real.NeedsGitea;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.Snapshot;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Writes that the real server takes, and that would do more or less than was approved. */
@NeedsGitea
class WritingTrapsTest extends RealServerTestBase {
  @Test
  void theUsersUnsentReviewIsNeverPublished() {
    pull.thread("alice", CART, 2, 2, "The total overflows.");
    Snapshot before = read();
    pull.submit("me", "PENDING", "Not yet.", List.of(onLine(CART, 3, "A private thought.")));

    assertThat(dismiss("alice").error().code()).isEqualTo(ErrorCode.PENDING_REVIEW);
    List.<Runnable>of(
            () -> session().writer().reply(before.pullRequest(), before.threads().get(0), "No."),
            () ->
                session()
                    .pullRequestWriter()
                    .review(before.pullRequest(), Comment.ReviewState.APPROVED, ""),
            () -> session().pullRequestWriter().comment(before.pullRequest(), lineComment(2)))
        .forEach(write -> assertThatThrownBy(write::run).hasMessageContaining("unsent review"));

    assertThat(read().threads()).isEqualTo(before.threads());
    assertThat(read().viewerHasPendingReview()).isTrue();
  }

  @Test
  void aReplyAnswersOnlyItsOwnPointOnASharedLineThatHasMoved() {
    pull.thread("alice", CART, 2, 2, "The total overflows.");
    pull.thread("bob", CART, 2, 2, "Please document the currency.");
    pull.push(Map.of(CART, "// A cart.\n" + CART_TEXT));

    Receipt receipt = dismiss("alice");

    assertThat(receipt.error()).isNull();
    assertThat(receipt.toJson()).contains("the conversation stays open on the page");
    assertThat(client().run(pull.ref()).openFindings())
        .extracting(Finding::author)
        .containsExactly("bob");
    String review = read().threads().get(0).replies().get(0).reviewId();
    assertThat(
            pull.server
                .admin()
                .get(pull.repo + "/pulls/1/reviews/" + review + "/comments")
                .each(reply -> reply.get("position").intValue()))
        .containsExactly(2);
  }

  @Test
  void anObjectionInTheBrowserReopensTheFinding() {
    String thread = pull.thread("alice", CART, 2, 2, "The total overflows.");
    dismiss("alice");

    pull.reply(thread, "alice", "No, that is wrong: imports have no cap.");

    assertThat(client().run(pull.ref()).openFindings())
        .extracting(Finding::state)
        .containsExactly(State.REJECTED);
  }

  @Test
  void aCommentOnALineThatDoesNotExistIsRefused() {
    assertThatThrownBy(() -> session().pullRequestWriter().comment(pullRequest(), lineComment(999)))
        .isInstanceOf(ForgeException.class)
        .hasMessageContaining("no such line");
    assertThat(read().threads()).isEmpty();
  }

  @Test
  void aRenamedRepositoryIsWrittenToUnderItsNewName() {
    pull.thread("alice", CART, 2, 2, "The total overflows.");
    pull.server.admin().send("PATCH", pull.repo, new JsonObject().put("name", "renamed"));

    assertThat(dismiss("alice").error()).isNull();
    assertThat(read().threads().get(0).replies()).hasSize(1);
  }

  private Receipt dismiss(String author) {
    TriageResult result = client().run(pull.ref());
    Finding finding =
        result.findings().stream()
            .filter(one -> one.author().equals(author))
            .findFirst()
            .orElseThrow();
    return client()
        .apply(
            Plan.empty(result)
                .decide(finding.id(), Decision.dismiss("Totals are capped."))
                .approve());
  }

  private static LineComment lineComment(int line) {
    return LineComment.builder().path(CART).startLine(line).text("Why?").build();
  }
}
