package dev.prtriage.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.prtriage.forge.FeedbackWriter;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PullRequest;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Replying, commenting, resolving and reacting. */
abstract class WritingContract extends ContractPart {
  private static final String TEXT = "Fixed \"this\" \\ and $that. ✨\n\n<!-- hidden -->";

  private final PullRequest pullRequest;
  private final List<ReviewThread> threads;

  WritingContract(ForgeContract.Fixture fixture) {
    super(fixture);
    fixture.thread("alice", CART, 2, 2, "Make the total private.");
    fixture.thread("bob", CART, 4, 4, "Rename this method.");
    Snapshot snapshot = read();
    pullRequest = snapshot.pullRequest();
    threads = snapshot.threads();
  }

  @Test
  void aReplyLandsInItsThreadAsWritten() {
    skipIf(ServerLimit.NO_REPLIES);
    Comment reply = writer().reply(pullRequest, threads.get(0), TEXT);

    Snapshot after = read();
    assertIsOurOnlyComment(reply, after.threads().get(0).replies());
    assertEquals(after.viewer(), after.threads().get(0).replies().get(0).author().login());
    assertEquals(threads.get(1), after.threads().get(1));
  }

  @Test
  void aCommentOpensNoThread() {
    Comment comment = writer().comment(pullRequest, TEXT);

    Snapshot after = read();
    assertIsOurOnlyComment(comment, after.conversation());
    assertEquals(threads, after.threads());
  }

  @Test
  void editsACommentInPlace() {
    Comment comment = writer().comment(pullRequest, "A first try.");

    optionally(() -> writer().edit(pullRequest, comment, TEXT));

    assertIsOurOnlyComment(comment, read().conversation());
  }

  @Test
  void editsAReplyInPlace() {
    skipIf(ServerLimit.NO_REPLIES);
    Comment reply = writer().reply(pullRequest, threads.get(0), "A first try.");

    optionally(() -> writer().edit(pullRequest, reply, TEXT));

    assertIsOurOnlyComment(reply, read().threads().get(0).replies());
  }

  @Test
  void resolvesOnlyTheThreadsItIsGiven() {
    skipIf(ServerLimit.NO_RESOLVING);
    assertEquals(Map.of(), writer().resolve(pullRequest, threads.subList(1, 2)));

    assertEquals(
        List.of(ReviewThread.Resolution.UNRESOLVED, ReviewThread.Resolution.RESOLVED),
        read().threads().stream().map(ReviewThread::resolution).toList());
  }

  @Test
  void reopensAThreadAndTakesOneThatIsOpenAlready() {
    skipIf(ServerLimit.NO_RESOLVING);
    assertEquals(Map.of(), writer().resolve(pullRequest, threads));

    writer().unresolve(pullRequest, threads.get(0));
    writer().unresolve(pullRequest, threads.get(0));

    assertEquals(
        List.of(ReviewThread.Resolution.UNRESOLVED, ReviewThread.Resolution.RESOLVED),
        read().threads().stream().map(ReviewThread::resolution).toList());
  }

  @Test
  void reactsOnceAndSaysWhenItWasAlreadyThere() {
    assertTrue(writer().react(pullRequest, threads.get(0).root(), true), "the first thumb is new");
    assertFalse(writer().react(pullRequest, threads.get(0).root(), true), "the second is not");
  }

  @Test
  void saysTrulyWhetherItMinimized() {
    fixture.comment("alice", "A summary.");

    boolean minimized = writer().minimize(pullRequest, read().conversation().get(0));

    assertEquals(read().conversation().get(0).minimized(), minimized);
  }

  @Test
  void findsOnlyCommitsOfThePullRequest() {
    String head = fixture.push(Map.of("notes.txt", "More.\n"));
    FeedbackWriter writer = writer();

    for (String commit : List.of(firstCommit, firstCommit.substring(0, 7), head)) {
      assertTrue(writer.containsCommit(pullRequest, commit), commit);
    }
    for (String commit : List.of(pullRequest.baseSha(), "0123456", "")) {
      assertFalse(writer.containsCommit(pullRequest, commit), commit);
    }
  }

  @Test
  void aReplyWhoseAnswerIsLostIsNotSentAgain() {
    skipIf(ServerLimit.NO_REPLIES);
    FeedbackWriter writer = writer();
    fixture.loseNextAnswer();

    ForgeException failure =
        assertThrows(ForgeException.class, () -> writer.reply(pullRequest, threads.get(0), TEXT));

    assertTrue(failure.isOutcomeUnknown(), "a write that was carried out is not called undone");
    assertEquals(List.of(TEXT), bodies(read().threads().get(0).replies()));
  }

  @Test
  void aPlanThatIsAppliedTwiceWritesOnce() {
    skipIf(ServerLimit.NO_REPLIES);
    writer();
    TriageResult result = client().run(fixture.ref());
    Plan plan = Plan.propose(result);
    for (Finding finding : result.openFindings()) {
      plan = plan.decide(finding.id(), Decision.dismiss("It is generated code."));
    }

    assertNull(client().apply(plan.approve()).error());
    assertNull(client().apply(plan.approve()).error());

    assertEquals(
        List.of(1, 1), read().threads().stream().map(thread -> thread.replies().size()).toList());
    assertTrue(client().run(fixture.ref()).isClean(), "nothing is left open");
  }

  private FeedbackWriter writer() {
    return ability(ForgeSession::writer);
  }

  private static void assertIsOurOnlyComment(Comment written, List<Comment> read) {
    assertEquals(List.of(TEXT), bodies(read));
    assertEquals(written.id(), read.get(0).id());
    assertTrue(read.get(0).byViewer(), "the adapter knows what its own account wrote");
  }
}
