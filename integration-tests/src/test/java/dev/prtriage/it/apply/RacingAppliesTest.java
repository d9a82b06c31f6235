package dev.prtriage.it.apply;

import static dev.prtriage.it.apply.Scenes.BOT;
import static dev.prtriage.it.apply.Scenes.LEAK;
import static dev.prtriage.it.apply.Scenes.MIGRATION;
import static dev.prtriage.it.apply.Scenes.OVERFLOW;
import static dev.prtriage.it.apply.Scenes.apply;
import static dev.prtriage.it.apply.Scenes.dismissAll;
import static dev.prtriage.it.apply.Scenes.steps;
import static dev.prtriage.it.apply.Scenes.thread;
import static dev.prtriage.it.apply.Scenes.writes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.fake.Fault;
import dev.prtriage.fake.Faults;
import dev.prtriage.fake.OnEachForge;
import dev.prtriage.internal.fake.FakeComment;
import dev.prtriage.internal.fake.FakeThread;
import dev.prtriage.model.Status;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.Receipt;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

class RacingAppliesTest {
  /** Returns what another apply of the plan would post first. */
  private static String firstText(FakeForge forge, Plan plan) {
    return forge.triage().build().dryRun(plan).outcomes().get(0).text();
  }

  @OnEachForge
  void whereverAnotherApplyCutsInEachPointEndsWithOneAnswer(FakeForge forge) {
    thread(forge, BOT, OVERFLOW);
    thread(forge, BOT, LEAK);
    forge.pullRequest().comment("alice", MIGRATION);
    Plan plan = dismissAll(forge);

    for (int write = 1; write <= 3; write++) {
      CompletableFuture<Receipt> other = new CompletableFuture<>();
      forge
          .faults()
          .replace(
              Faults.nth(write, FakeRequest::isWrite),
              request -> {
                other.complete(apply(forge, plan));
                return forge.carryOut(request);
              });

      Receipt late = apply(forge, plan);

      assertThat(List.of(late, other.join())).allMatch(one -> one.status() == Status.OK);
      assertThat(steps(late)).filteredOn("withdraw done"::equals).hasSize(4 - write);
      assertThat(steps(late)).filteredOn("reply done"::equals).hasSize(write - 1);
      assertThat(steps(other.join())).noneMatch(step -> step.startsWith("withdraw"));
      assertThat(late.stillOpen()).isEmpty();
      assertThat(forge.pullRequest().conversation).hasSize(2);
      for (FakeThread thread : forge.pullRequest().threads) {
        assertThat(thread.replies()).hasSize(1);
        thread.replies().clear();
        thread.resolved = false;
      }
      forge.pullRequest().conversation.remove(1);
      forge.faults().clear();
    }
  }

  @OnEachForge
  void theEarliestAnswerStaysAndItsCallDeletesNothing(FakeForge forge) {
    FakeThread thread = thread(forge, BOT, OVERFLOW);
    Plan plan = dismissAll(forge);
    String text = firstText(forge, plan);
    forge
        .faults()
        .before(
            Faults.nth(2, FakeRequest::isWrite), () -> thread.reply(forge.viewer().login, text));

    assertThat(steps(apply(forge, plan))).containsExactly("reply done", "resolve done");
    assertThat(writes(forge)).doesNotContain("delete");
  }

  @OnEachForge
  void aStrangersCopyOfTheMarkerDoesNotDisplaceOurs(FakeForge forge) {
    FakeThread thread = thread(forge, BOT, OVERFLOW);
    Plan plan = dismissAll(forge);
    String text = firstText(forge, plan);
    forge.faults().before(FakeRequest::isWrite, () -> thread.reply("mallory", text));

    assertThat(steps(apply(forge, plan))).containsExactly("reply done", "resolve done");
    assertThat(thread.replies()).hasSize(2);
  }

  @OnEachForge
  void keepsACommentThatHoldsAnAnswerOfItsOwn(FakeForge forge) {
    forge.pullRequest().comment("alice", MIGRATION);
    forge.pullRequest().comment("bob", LEAK);
    Plan plan = dismissAll(forge);
    String half = firstText(forge, plan.decide(plan.entries().get(1).id(), Decision.leave()));
    forge
        .faults()
        .before(
            FakeRequest::isWrite, () -> forge.pullRequest().comment(forge.viewer().login, half));

    Receipt receipt = apply(forge, plan);

    assertThat(steps(receipt)).containsOnly("reply done", "withdraw skipped");
    assertThat(receipt.stillOpen()).isEmpty();
  }

  @OnEachForge
  void deletesNothingWhenItCannotTellWhichCopyIsItsOwn(FakeForge forge) {
    FakeThread thread = thread(forge, BOT, OVERFLOW);
    Plan plan = dismissAll(forge);
    String text = firstText(forge, plan);
    forge
        .faults()
        .rewrite(
            Faults.nth(1, FakeRequest::isWrite),
            answer -> {
              thread.reply(forge.viewer().login, text);
              return FakeResponse.dropped();
            });

    assertThat(steps(apply(forge, plan))).contains("withdraw skipped");
    assertThat(thread.replies()).hasSize(2);
  }

  @OnEachForge
  void aFaultWhileWithdrawingNeverCostsTheEarliestAnswerOrPassesForSuccess(FakeForge forge) {
    FakeThread thread = thread(forge, BOT, OVERFLOW);
    Plan plan = dismissAll(forge);
    String text = firstText(forge, plan);

    for (Fault fault : Fault.values()) {
      List<FakeComment> earliest = new ArrayList<>();
      forge
          .faults()
          .before(
              FakeRequest::isWrite, () -> earliest.add(thread.reply(forge.viewer().login, text)));
      forge.faults().once(request -> request.method().equals("DELETE"), fault);

      Receipt receipt = apply(forge, plan);

      assertThat(thread.replies().get(0)).as("%s", fault).isSameAs(earliest.get(0));
      assertThat(thread.replies()).as("%s", fault).hasSize(receipt.status() == Status.OK ? 1 : 2);
      forge.faults().clear();
      thread.replies().clear();
      thread.resolved = false;
    }
  }
}
