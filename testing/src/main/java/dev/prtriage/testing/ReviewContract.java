package dev.prtriage.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.prtriage.forge.FeedbackReader;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.forge.PullRequestReader;
import dev.prtriage.forge.PullRequestWriter;
import dev.prtriage.model.Approvals;
import dev.prtriage.model.Finding;
import dev.prtriage.model.LineComment;
import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.Author;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.Comment.ReviewState;
import dev.prtriage.snapshot.Snapshot;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Reviews and their verdicts. */
abstract class ReviewContract extends FullContractPart {
  ReviewContract(ForgeContract.Fixture fixture) {
    super(fixture);
  }

  @Test
  void aReviewHasItsTextVerdictAndCommit() {
    skipIf(ServerLimit.NO_REVIEW_BODIES);
    full().review("alice", ReviewState.CHANGES_REQUESTED, TEXT);
    String head = fixture.push(Map.of("notes.txt", "More.\n"));
    full().review("bob", ReviewState.APPROVED, "Good.");
    full().review("carol", ReviewState.COMMENTED, "Why?");

    assertEquals(
        List.of(
            List.of("alice", ReviewState.CHANGES_REQUESTED, TEXT, firstCommit),
            List.of("bob", ReviewState.APPROVED, "Good.", head),
            List.of("carol", ReviewState.COMMENTED, "Why?", head)),
        read().reviews().stream()
            .map(
                one ->
                    Arrays.asList(
                        one.author().login(), one.reviewState(), one.body(), one.commit()))
            .toList());
  }

  @Test
  void noReviewsTextIsLostOrReadTwice() {
    List<String> points = IntStream.range(0, longList()).mapToObj(i -> "Point " + i).toList();
    points.forEach(point -> full().review("alice", ReviewState.COMMENTED, point));

    Snapshot snapshot = read();

    assertEquals(
        points,
        bodies(
            Stream.concat(snapshot.reviews().stream(), snapshot.conversation().stream()).toList()));
    assertEquals(List.of(), snapshot.threads());
  }

  @Test
  void aRequestForChangesIsAnOpenFinding() {
    full().review("alice", ReviewState.CHANGES_REQUESTED, "Please add a test for refunds.");

    assertEquals(
        List.of("alice"),
        client().run(fixture.ref()).openFindings().stream().map(Finding::author).toList());
  }

  @Test
  void eachAccountsLastVerdictCountsAndACommentLeavesItStanding() {
    full().review("alice", ReviewState.CHANGES_REQUESTED, "Add a test.");
    full().review("alice", ReviewState.APPROVED, "Good.");
    full().review("bob", ReviewState.CHANGES_REQUESTED, "Use a long.");
    full().review("bob", ReviewState.COMMENTED, "Any news?");

    Approvals approvals = approvals();

    assertEquals(List.of("alice"), approvals.approvedBy());
    assertEquals(List.of("bob"), approvals.changesRequestedBy());
  }

  @Test
  void approves() {
    assertSubmits(ReviewState.APPROVED, ReviewState.CHANGES_REQUESTED);
  }

  @Test
  void requestsChanges() {
    assertSubmits(ReviewState.CHANGES_REQUESTED, ReviewState.APPROVED);
  }

  @Test
  void submitsLineCommentsAsOneReview() {
    PullRequestWriter writer = ability(ForgeSession::pullRequestWriter);
    assumeTrue(writer.reviewsHoldComments(), "The client posts this forge's comments one by one.");
    fixture.push(Map.of("notes.txt", "One.\nTwo.\n"));
    List<LineComment> comments =
        Stream.of(1, 2)
            .map(
                line ->
                    LineComment.builder()
                        .path("notes.txt")
                        .startLine(line)
                        .text("Line " + line + " is wrong.")
                        .build())
            .toList();

    writer.review(pullRequest(), ReviewState.COMMENTED, TEXT, comments);

    Snapshot after = read();
    assertEquals(List.of(TEXT), after.reviews().stream().map(Comment::body).toList());
    assertEquals(ReviewState.COMMENTED, after.reviews().get(0).reviewState());
    assertEquals(
        List.of("Line 1 is wrong.", "Line 2 is wrong."),
        after.threads().stream().map(thread -> thread.root().body()).sorted().toList());
  }

  private void assertSubmits(ReviewState verdict, ReviewState other) {
    PullRequestWriter writer = ability(ForgeSession::pullRequestWriter);
    PullRequestReader reader = ability(ForgeSession::pullRequests);
    PullRequest pull = pullRequest();
    String viewer = Objects.requireNonNull(read().viewer(), "the token's account is known");
    String text = writer.reviewsHoldText() ? TEXT : "";
    optionally(
        () -> assertFalse(reader.hasReview(pull, viewer, verdict, text), "there is no review yet"));

    optionally(() -> writer.review(pull, verdict, text));

    assertTrue(reader.hasReview(pull, viewer, verdict, text), "the review is found");
    assertFalse(reader.hasReview(pull, viewer, other, text), "it has one verdict");
    assertFalse(reader.hasReview(pull, "alice", verdict, text), "it is no one else's");
  }

  @Test
  void tellsWhoMayPush() {
    FeedbackReader reader = session().feedback();

    assertFalse(
        reader.hasWriteAccess(new Author("ali", Author.Kind.UNKNOWN)),
        "a part of a writer's name is no writer");
    assumeTrue(
        reader.hasWriteAccess(new Author("alice", Author.Kind.UNKNOWN)),
        "The adapter cannot tell who may push.");
  }
}
