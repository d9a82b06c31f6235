package dev.prtriage.it.apply;

import static dev.prtriage.it.apply.Scenes.BOT;
import static dev.prtriage.it.apply.Scenes.LEAK;
import static dev.prtriage.it.apply.Scenes.MIGRATION;
import static dev.prtriage.it.apply.Scenes.OVERFLOW;
import static dev.prtriage.it.apply.Scenes.apply;
import static dev.prtriage.it.apply.Scenes.decideAll;
import static dev.prtriage.it.apply.Scenes.dismissAll;
import static dev.prtriage.it.apply.Scenes.steps;
import static dev.prtriage.it.apply.Scenes.thread;
import static dev.prtriage.it.apply.Scenes.writes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.fake.Dialect;
import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.fake.Fault;
import dev.prtriage.fake.Faults;
import dev.prtriage.fake.OnEachForge;
import dev.prtriage.internal.fake.FakePullRequest;
import dev.prtriage.internal.fake.FakeThread;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Status;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.Receipt;
import org.junit.jupiter.api.Test;

class ExactlyOnceTest {
  @OnEachForge
  void eachFaultAtEachWriteEndsWithOneReplyToEachThreadAndAllResolved(FakeForge forge) {
    FakePullRequest pullRequest = forge.pullRequest();
    thread(forge, "greptile-apps[bot]", OVERFLOW);
    thread(forge, BOT, LEAK);
    pullRequest.comment("alice", MIGRATION);
    Plan plan = decideAll(forge, Decision.dismiss("Generated.\n/close"));
    int cases = 0;
    for (Fault fault : Fault.values()) {
      for (int write = 1; ; write++) {
        forge.faults().atWrite(write, fault);
        Receipt disturbed = apply(forge, plan);
        boolean fired = forge.faults().fired() > 0;
        forge.faults().clear();
        String label = fault + " at write " + write;
        assertThat(pullRequest.threads)
            .as(label)
            .allMatch(
                thread ->
                    thread.resolved
                        ? !thread.replies().isEmpty()
                        : disturbed.status() != Status.OK);

        Receipt resumed = apply(forge, plan);

        assertThat(resumed.status()).as(label).isEqualTo(Status.OK);
        assertThat(resumed.stillOpen()).as(label).isEmpty();
        assertThat(pullRequest.threads)
            .as(label)
            .allMatch(thread -> thread.resolved && thread.replies().size() == 1);
        assertThat(pullRequest.conversation).as(label).hasSize(2);
        undoWrites(pullRequest);
        if (!fired) {
          break;
        }
        cases++;
      }
    }
    assertThat(cases).isGreaterThanOrEqualTo(5 * Fault.values().length);
  }

  private static void undoWrites(FakePullRequest pullRequest) {
    pullRequest.conversation.remove(1);
    for (FakeThread thread : pullRequest.threads) {
      thread.replies().clear();
      thread.root().reactions.clear();
      thread.resolved = false;
    }
  }

  @OnEachForge
  void readsBackAfterALostAnswerAndGoesOn(FakeForge forge) {
    thread(forge, BOT, OVERFLOW);
    Plan plan = dismissAll(forge);
    forge.faults().atWrite(1, Fault.DROP_AFTER);

    assertThat(steps(apply(forge, plan))).containsExactly("reply done", "resolve done");
    assertThat(writes(forge)).containsExactly("reply", "resolve");
  }

  @OnEachForge
  void neitherResendsNorResolvesWhenTheReadBackFailsToo(FakeForge forge) {
    thread(forge, BOT, OVERFLOW);
    Plan plan = dismissAll(forge);
    forge.faults().atWrite(1, Fault.DROP_AFTER);
    forge
        .faults()
        .always(request -> !forge.writes().isEmpty() && !request.isWrite(), Fault.SERVER_ERROR);

    Receipt receipt = apply(forge, plan);

    assertThat(writes(forge)).containsExactly("reply");
    assertThat(steps(receipt)).containsExactly("reply failed", "resolve skipped", "confirm failed");
    assertThat(receipt.stillOpen()).isNull();
  }

  @OnEachForge
  void aRefusedResolveIsNotRetriedAndTheRerunOnlyResolves(FakeForge forge) {
    thread(forge, BOT, OVERFLOW);
    Plan plan = dismissAll(forge);
    forge.viewer().mayWrite = false;

    assertThat(steps(apply(forge, plan))).containsExactly("reply done", "resolve failed");
    assertThat(forge.requests()).filteredOn(FakeRequest::isWrite).hasSize(2);

    forge.viewer().mayWrite = true;

    assertThat(steps(apply(forge, plan))).containsExactly("reply already_done", "resolve done");
  }

  @OnEachForge
  void oneFailedReplyDoesNotStopTheRest(FakeForge forge) {
    thread(forge, BOT, OVERFLOW);
    thread(forge, BOT, LEAK);
    Plan plan = dismissAll(forge);
    forge
        .faults()
        .replace(
            Faults.nth(1, FakeRequest::isWrite), request -> FakeResponse.error(403, "Forbidden"));

    assertThat(steps(apply(forge, plan)))
        .containsExactly("reply failed", "resolve skipped", "reply done", "resolve done");
  }

  @OnEachForge
  void backsOffWithABoundAndResumesWhereItStopped(FakeForge forge) {
    thread(forge, BOT, OVERFLOW);
    thread(forge, BOT, LEAK);
    thread(forge, BOT, MIGRATION);
    Plan plan = dismissAll(forge);
    forge
        .faults()
        .always(
            request -> request.isWrite() && !forge.writes().isEmpty(), Fault.SECONDARY_RATE_LIMIT);

    Receipt throttled = apply(forge, plan);

    assertThat(throttled.status()).isEqualTo(Status.PARTIAL);
    assertThat(forge.faults().fired()).isEqualTo(5);
    assertThat(forge.clock().sleeps()).hasSize(4).isSorted();

    forge.faults().clear();

    assertThat(apply(forge, plan).stillOpen()).isEmpty();
    assertThat(forge.pullRequest().threads).allMatch(thread -> thread.replies().size() == 1);
  }

  @OnEachForge
  void aWriteThatTheLastReadDoesNotShowHasFailed(FakeForge forge) {
    FakeThread thread = thread(forge, BOT, OVERFLOW);
    Plan plan = dismissAll(forge);
    forge
        .faults()
        .rewrite(
            Faults.nth(2, FakeRequest::isWrite),
            answer -> {
              thread.resolved = false;
              return answer;
            });

    assertThat(steps(apply(forge, plan))).containsExactly("reply done", "resolve failed");
  }

  @OnEachForge
  void writesNothingWhenItCannotReadFirst(FakeForge forge) {
    thread(forge, BOT, OVERFLOW);
    Plan plan = dismissAll(forge);
    forge
        .faults()
        .always(
            request -> request.signature().matches("(?s).*(/discussions|reviewThreads).*"),
            Fault.SERVER_ERROR);

    Receipt receipt = apply(forge, plan);

    assertThat(receipt.status()).isEqualTo(Status.ERROR);
    assertThat(receipt.stillOpen()).isNull();
    assertThat(forge.requests()).noneMatch(FakeRequest::isWrite);
  }

  @Test
  void stopsAtAnUnsentReviewThatWouldSwallowTheReplies() {
    try (FakeForge forge = FakeForge.start(Dialect.GITHUB)) {
      thread(forge, BOT, OVERFLOW);
      Plan plan = dismissAll(forge);
      forge.pullRequest().viewerHasPendingReview = true;

      assertThat(apply(forge, plan).error().code()).isEqualTo(ErrorCode.PENDING_REVIEW);
      assertThat(forge.requests()).noneMatch(FakeRequest::isWrite);
    }
  }
}
