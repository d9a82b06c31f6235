package dev.prtriage.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.prtriage.forge.FeedbackWriter;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Failure;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Status;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Comment.ReviewState;
import dev.prtriage.snapshot.Snapshot;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Whole runs and single writes, while requests go wrong. */
abstract class FaultContract extends FullContractPart {
  FaultContract(ForgeContract.Fixture fixture) {
    super(fixture);
  }

  @TestFactory
  @Execution(ExecutionMode.SAME_THREAD) // They share one fixture.
  Stream<DynamicTest> aFaultAtAnyRequestChangesNothingOrIsReported() {
    fixture.thread("alice", CART, 2, 2, "The total overflows. Use a long.");
    fixture.comment("bob", "Please add a test for refunds.");
    full().review("carol", ReviewState.CHANGES_REQUESTED, "The count is never set.");
    List<Finding> undisturbed = run().findings();
    int count = countRequests(this::run);

    // A sign-in page can pass for the text of a file, so it is tried only on all requests at once.
    return EnumSet.complementOf(EnumSet.of(ServerFault.LOGIN_PAGE)).stream()
        .map(
            fault -> DynamicTest.dynamicTest(fault.name(), () -> sweep(fault, count, undisturbed)));
  }

  private void sweep(ServerFault fault, int count, List<Finding> undisturbed) {
    for (int each = 1; each <= count; each++) {
      int disturbed = each;
      full().failRequests(number -> number == disturbed, fault);

      TriageResult result = run();

      if (result.status() == Status.OK) {
        assertEquals(undisturbed, result.findings(), "with a fault at request " + disturbed);
      }
    }
  }

  @Test
  void aForgeThatKeepsFailingIsAnErrorThatNamesTheCause() {
    Map.of(
            ServerFault.BAD_GATEWAY, ErrorCode.SERVER_ERROR,
            ServerFault.DROPPED_CONNECTION, ErrorCode.UNREACHABLE,
            ServerFault.RATE_LIMIT, ErrorCode.RATE_LIMITED,
            ServerFault.BAD_TOKEN, ErrorCode.UNAUTHORIZED,
            ServerFault.LOGIN_PAGE, ErrorCode.BAD_RESPONSE)
        .forEach(
            (fault, code) -> {
              full().failRequests(number -> true, fault);

              Failure error = run().error();

              assertEquals(code, error == null ? null : error.code(), fault.name());
            });
  }

  @Test
  void aCommentWhoseAnswerIsLostIsPostedOnce() {
    FeedbackWriter writer = ability(ForgeSession::writer);
    PullRequest pull = pullRequest();

    loseAnswerOf(() -> writer.comment(pull, TEXT));

    assertEquals(List.of(TEXT), bodies(read().conversation()));
  }

  @Test
  void aPlanWhoseFirstAnswerIsLostStillWritesOnce() {
    skipIf(ServerLimit.NO_REPLIES);
    ability(ForgeSession::writer);
    fixture.thread("alice", CART, 2, 2, "The total overflows. Use a long.");
    TriageResult result = run();
    Plan plan =
        Plan.empty(result)
            .decide(result.findings().get(0).id(), Decision.dismiss("Totals are capped."));
    fixture.loseNextAnswer();

    assertNull(client().apply(plan.approve()).error());

    assertEquals(
        List.of(1), read().threads().stream().map(thread -> thread.replies().size()).toList());
  }

  @Test
  void neverClaimsToHaveResolvedWhatStaysOpen() {
    FeedbackWriter writer = ability(ForgeSession::writer);
    fixture.thread("alice", CART, 2, 2, "Make the total private.");
    Snapshot before = read();
    if (!has(ServerLimit.NO_RESOLVING)) {
      full().failRequests(number -> true, ServerFault.BAD_GATEWAY);
    }

    try {
      assertEquals(
          Set.of(before.threads().get(0).id()),
          writer.resolve(before.pullRequest(), before.threads()).keySet());
    } catch (ForgeException reported) {
      // To throw is as honest as to name the thread.
    }
  }

  private TriageResult run() {
    return client().run(fixture.ref());
  }
}
