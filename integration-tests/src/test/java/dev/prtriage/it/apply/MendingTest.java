package dev.prtriage.it.apply;

import static dev.prtriage.it.apply.Scenes.MIGRATION;
import static dev.prtriage.it.apply.Scenes.OVERFLOW;
import static dev.prtriage.it.apply.Scenes.REASON;
import static dev.prtriage.it.apply.Scenes.apply;
import static dev.prtriage.it.apply.Scenes.decideAll;
import static dev.prtriage.it.apply.Scenes.dismissAll;
import static dev.prtriage.it.apply.Scenes.run;
import static dev.prtriage.it.apply.Scenes.steps;
import static dev.prtriage.it.apply.Scenes.thread;
import static dev.prtriage.it.apply.Scenes.writes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.OnEachForge;
import dev.prtriage.internal.fake.FakeThread;
import dev.prtriage.model.Answer;
import dev.prtriage.model.Finding;
import dev.prtriage.model.State;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.result.TriageResult;
import java.util.List;

class MendingTest {
  private static final String OTHER = "The gateway checks that.";

  private static Plan deciding(FakeForge forge, Decision decision) {
    TriageResult result = run(forge);
    return Plan.empty(result).decide(result.findings().get(0).id(), decision);
  }

  private static List<String> decide(FakeForge forge, Decision decision) {
    return steps(apply(forge, deciding(forge, decision)));
  }

  private static State state(FakeForge forge) {
    return run(forge).findings().get(0).state();
  }

  @OnEachForge
  void aThreadIsResolvedAndReopenedWithoutAWord(FakeForge forge) {
    thread(forge, "alice", OVERFLOW);
    Plan resolve = deciding(forge, Decision.resolve());

    assertThat(steps(forge.triage().build().dryRun(resolve))).containsExactly("resolve planned");
    assertThat(steps(apply(forge, resolve))).containsExactly("resolve done");
    assertThat(steps(apply(forge, resolve))).containsExactly("resolve already_done");
    assertThat(decide(forge, Decision.unresolve())).containsExactly("unresolve done");
    assertThat(decide(forge, Decision.unresolve())).containsExactly("unresolve already_done");

    assertThat(writes(forge)).containsExactly("resolve", "unresolve");
    assertThat(state(forge)).isEqualTo(State.NEW);
  }

  @OnEachForge
  void aReopenedThreadTakesANewAnswerAndNoOldPlan(FakeForge forge) {
    FakeThread thread = thread(forge, "alice", OVERFLOW);
    Plan old = dismissAll(forge);
    apply(forge, old);
    Plan reopen = deciding(forge, Decision.unresolve());

    assertThat(steps(apply(forge, reopen))).containsExactly("unresolve done", "reply done");
    assertThat(steps(apply(forge, reopen))).containsExactly("unresolve already_done");
    assertThat(steps(apply(forge, old))).containsExactly("reply skipped");
    assertThat(state(forge)).isEqualTo(State.NEW);

    assertThat(decide(forge, Decision.dismiss(OTHER)))
        .containsExactly("reply done", "resolve done");
    assertThat(steps(apply(forge, reopen))).containsExactly("reply skipped");
    assertThat(thread.replies().get(2).body).contains(OTHER);
    assertThat(run(forge).isClean()).isTrue();
  }

  @OnEachForge
  void aFindingWithNoThreadClosesAndOpensAnyNumberOfTimes(FakeForge forge) {
    forge.pullRequest().comment("alice", MIGRATION);

    for (Decision closing :
        List.of(
            Decision.resolve(),
            Decision.dismiss(REASON),
            Decision.dismiss(REASON),
            Decision.defer(OTHER))) {
      assertThat(decide(forge, closing)).containsExactly("reply done");
      assertThat(run(forge).isClean()).isTrue();
      assertThat(decide(forge, Decision.unresolve())).containsExactly("reply done");
      assertThat(run(forge).findings())
          .singleElement()
          .returns(State.NEW, Finding::state)
          .returns(Answer.REOPENED, Finding::answer);
    }
  }

  @OnEachForge
  void whereTheThreadsStateIsNotEnoughACommentRecordsIt(FakeForge forge) {
    FakeThread thread = thread(forge, "alice", OVERFLOW);
    thread.reply("dana", "Changed it to a long.");
    thread.reply("alice", "Thanks, this is fixed.");

    assertThat(decide(forge, Decision.unresolve())).containsExactly("reply done");
    assertThat(state(forge)).isEqualTo(State.NEW);

    thread.reply("dana", "Changed the tax too.");
    thread.reply("alice", "It still overflows.");

    assertThat(decide(forge, Decision.resolve())).containsExactly("reply done", "resolve done");
    assertThat(run(forge).isClean()).isTrue();
  }

  @OnEachForge
  void aThreadThatWillNotOpenGetsNoCommentThatSaysSo(FakeForge forge) {
    thread(forge, "alice", OVERFLOW);
    apply(forge, dismissAll(forge));
    forge.viewer().mayWrite = false;

    assertThat(decide(forge, Decision.unresolve())).containsExactly("unresolve failed");
    assertThat(writes(forge)).containsExactly("reply", "resolve");
  }

  @OnEachForge
  void otherWordsForAClosedFindingAreSaidNotToBePosted(FakeForge forge) {
    thread(forge, "alice", OVERFLOW);
    Plan first = decideAll(forge, Decision.dismiss("Ask @bob: it closes #3."));
    apply(forge, first);

    assertThat(apply(forge, first).outcomes().get(0).detail()).doesNotContain("not posted");
    for (Decision other : List.of(Decision.dismiss(OTHER), Decision.defer(OTHER))) {
      assertThat(apply(forge, deciding(forge, other)).outcomes().get(0).detail())
          .contains("not posted", "unresolve");
    }
    assertThat(writes(forge)).containsExactly("reply", "resolve");
  }

  @OnEachForge
  void onlyAPlanWithTheseDecisionsHasTheNewFormat(FakeForge forge) {
    thread(forge, "alice", OVERFLOW);
    String file = deciding(forge, Decision.resolve()).toMarkdown();

    assertThat(file).contains("**Format:** 3", "it resolves 1");
    assertThat(dismissAll(forge).toMarkdown()).contains("**Format:** 2");
    assertThatThrownBy(() -> Plan.fromMarkdown(file.replace("**Reply:**", "**Reply:** Thanks.")))
        .hasMessageContaining("would not be posted, because the decision is \"resolve\"");
  }
}
