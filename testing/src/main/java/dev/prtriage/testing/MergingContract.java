package dev.prtriage.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.forge.MergeState;
import dev.prtriage.forge.MergeWriter;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.MergeMethod;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.PullRequest.Lifecycle;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Merging, and the steps around it. */
abstract class MergingContract extends FullContractPart {
  MergingContract(ForgeContract.Fixture fixture) {
    super(fixture);
  }

  @Test
  void mergesAndThenDeletesTheBranchOnce() {
    PullRequest pull = mergeable();

    MergeMethod method = method(pull);
    assertFalse(mergeState().autoMerge() || mergeState().queued(), "no one has asked for a merge");
    assertNull(mergeState().mergedBase(), "the default branch is never a merged base");

    assertTrue(writer().merge(pull, method), "it is merged, not queued");

    PullRequest merged = pullRequest();
    assertEquals(Lifecycle.MERGED, merged.state());
    ability(ForgeSession::mergeState)
        .wasSquashed(merged)
        .ifPresent(squashed -> assertEquals(method == MergeMethod.SQUASH, squashed));
    assertTrue(writer().deleteBranch(merged), "the branch was there");
    assertFalse(writer().deleteBranch(merged), "the branch is gone");
  }

  @Test
  void neverMergesAHeadThatWasNotApproved() {
    PullRequest approved = pullRequest();
    fixture.push(Map.of("notes.txt", "Unseen.\n"));
    MergeMethod method = method(mergeable());
    MergeWriter writer = writer();

    ForgeException refusal =
        assertThrows(ForgeException.class, () -> writer.merge(approved, method));

    assertEquals(ErrorCode.HEAD_MOVED, refusal.code());
    assertFalse(refusal.isOutcomeUnknown(), "a refusal is a known outcome");
    assertEquals(Lifecycle.OPEN, pullRequest().state());
  }

  @Test
  void aMergeWhoseAnswerIsLostIsNotCalledUndone() {
    PullRequest pull = mergeable();
    MergeMethod method = method(pull);
    MergeWriter writer = writer();

    loseAnswerOf(() -> writer.merge(pull, method));

    assertEquals(Lifecycle.MERGED, pullRequest().state());
  }

  @Test
  void keepsABranchThatHasMovedOnSinceTheMerge() {
    PullRequest pull = mergeable();
    MergeWriter writer = writer();
    writer.merge(pull, method(pull));
    PullRequest merged = pullRequest();
    fixture.push(Map.of("notes.txt", "More work.\n"));

    assertFalse(
        assertThrows(ForgeException.class, () -> writer.deleteBranch(merged)).isOutcomeUnknown(),
        "a refusal is a known outcome");
  }

  @Test
  void leavesABranchThatIsUpToDate() {
    assertFalse(writer().updateBranch(pullRequest()), "there is nothing to bring in");
    assertEquals(firstCommit, pullRequest().headSha());
  }

  @Test
  void marksADraftReady() {
    skipIf(ServerLimit.NO_DRAFTS);
    PullRequest draft = open("tax", true);
    assertTrue(draft.draft(), "it opens as a draft");

    writer().markReady(draft);

    PullRequest ready = session().feedback().read(draft.ref().number()).pullRequest();
    assertFalse(ready.draft(), "it is no draft now");
    assertEquals("Add tax", ready.title());
  }

  @Test
  void asksForAReviewAndKeepsTheOtherRequests() {
    writer().requestReview(pullRequest(), "alice");
    writer().requestReview(pullRequest(), "bob");

    assertEquals(Set.of("alice", "bob"), Set.copyOf(approvals().awaited()));
  }

  private PullRequest mergeable() {
    await("the forge would merge", () -> mergeState().gate() == MergeState.Gate.OPEN);
    return mergeState().pullRequest();
  }

  private MergeMethod method(PullRequest pull) {
    return ability(ForgeSession::mergeState).mergeMethods(pull).get(0);
  }

  private MergeWriter writer() {
    return ability(ForgeSession::mergeWriter);
  }
}
