package dev.prtriage.testing;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.forge.MergeState;
import dev.prtriage.forge.PullRequestWriter;
import dev.prtriage.model.Approvals;
import dev.prtriage.model.NewPullRequest;
import dev.prtriage.model.PullRequest;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.BeforeEach;

/** A part of the contract that runs only with a full fixture. */
abstract class FullContractPart extends ContractPart {
  static final String TEXT = "Say \"this\" \\ and $that. ✨";

  private static final int MOST_LOOKS = 150;
  private static final Duration PAUSE = Duration.ofMillis(200);

  FullContractPart(ForgeContract.Fixture fixture) {
    super(fixture);
  }

  @BeforeEach
  void needsAFullFixture() {
    assumeTrue(
        fixture instanceof ForgeContract.FullFixture, "Return a FullFixture to run this test.");
  }

  ForgeContract.FullFixture full() {
    return (ForgeContract.FullFixture) fixture;
  }

  PullRequest pullRequest() {
    return read().pullRequest();
  }

  MergeState mergeState() {
    return ability(ForgeSession::mergeState).read(fixture.ref().number());
  }

  Approvals approvals() {
    return Objects.requireNonNull(mergeState().approvals(), "the approvals were read");
  }

  PullRequest open(String branch, boolean draft) {
    PullRequestWriter writer = ability(ForgeSession::pullRequestWriter);
    full().branch(branch);
    return writer.open(
        NewPullRequest.builder()
            .repo(fixture.ref().repo())
            .headBranch(branch)
            .title("Add tax")
            .description(TEXT)
            .draft(draft)
            .build());
  }

  /** Loses a write's answer. The adapter must not send it again, nor call it undone. */
  void loseAnswerOf(Runnable write) {
    fixture.loseNextAnswer();
    assertTrue(
        assertThrows(ForgeException.class, write::run).isOutcomeUnknown(),
        "a write that was carried out is not called undone");
  }

  int countRequests(Runnable call) {
    AtomicInteger count = new AtomicInteger();
    full().failRequests(number -> count.incrementAndGet() < 0, ServerFault.BAD_GATEWAY);
    call.run();
    assertNotEquals(0, count.get(), "failRequests sees the adapter's requests");
    return count.get();
  }

  /** Waits for what a real server works out in the background. */
  static void await(String what, BooleanSupplier condition) {
    for (int look = 1; !condition.getAsBoolean(); look++) {
      assertTrue(look < MOST_LOOKS, what);
      LockSupport.parkNanos(PAUSE.toNanos());
    }
  }
}
