package dev.prtriage.it.apply;

import static dev.prtriage.it.apply.Scenes.BOT;
import static dev.prtriage.it.apply.Scenes.LEAK;
import static dev.prtriage.it.apply.Scenes.MIGRATION;
import static dev.prtriage.it.apply.Scenes.OVERFLOW;
import static dev.prtriage.it.apply.Scenes.apply;
import static dev.prtriage.it.apply.Scenes.decideAll;
import static dev.prtriage.it.apply.Scenes.dismissAll;
import static dev.prtriage.it.apply.Scenes.run;
import static dev.prtriage.it.apply.Scenes.steps;
import static dev.prtriage.it.apply.Scenes.thread;
import static dev.prtriage.it.apply.Scenes.writes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.OnEachForge;
import dev.prtriage.internal.fake.FakeThread;
import dev.prtriage.internal.fake.FakeWrite;
import dev.prtriage.model.Action;
import dev.prtriage.model.Answer;
import dev.prtriage.model.Finding;
import dev.prtriage.model.State;
import dev.prtriage.model.Status;
import dev.prtriage.plan.ApplyOptions;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.Receipt;
import dev.prtriage.plan.Task;
import java.time.Duration;
import java.util.List;
import java.util.Map;

class ReplyingTest {
  @OnEachForge
  void repliesThenResolvesAndWritesNothingTheSecondTime(FakeForge forge) {
    FakeThread thread = thread(forge, BOT, OVERFLOW);
    forge.pullRequest().comment("alice", MIGRATION);
    Plan plan = dismissAll(forge);

    Receipt first = apply(forge, plan);
    Receipt second = apply(forge, plan);

    assertThat(writes(forge)).containsExactly("reply", "comment", "resolve");
    assertThat(thread.replies().get(0).body)
        .startsWith("Not changed: Generated code.\n\n<!-- pr-triage:v1 ");
    assertThat(steps(first)).containsExactly("reply done", "reply done", "resolve done");
    assertThat(steps(second))
        .containsExactly("reply already_done", "reply already_done", "resolve already_done");
    assertThat(first.stillOpen()).isEmpty();
    assertThat(Receipt.fromJson(first.toJson()).outcomes()).isEqualTo(first.outcomes());
    assertThat(run(forge).isClean()).isTrue();
    assertThat(forge.clock().sleeps()).isEmpty();
  }

  @OnEachForge
  void aDryRunSendsNoWriteAndListsExactlyWhatApplyingPosts(FakeForge forge) {
    thread(forge, "greptile-apps[bot]", OVERFLOW);
    forge.pullRequest().comment("alice", MIGRATION);
    Plan plan = dismissAll(forge);

    Receipt dry = forge.triage().build().dryRun(plan);

    assertThat(forge.requests()).noneMatch(FakeRequest::isWrite);
    assertThat(steps(dry))
        .containsExactly("react planned", "reply planned", "reply planned", "resolve planned");
    apply(forge, plan);
    assertThat(writes(forge)).containsExactly("react", "reply", "comment", "resolve");
    assertThat(forge.writes())
        .extracting(FakeWrite::text)
        .containsExactly("-1", dry.outcomes().get(1).text(), dry.outcomes().get(2).text(), "");
  }

  @OnEachForge
  void touchesOnlyThreadsWithADecisionOfTheirOwn(FakeForge forge) {
    thread(forge, BOT, OVERFLOW);
    thread(forge, BOT, LEAK);
    Plan plan = decideAll(forge, Decision.leave());
    String fix = plan.entries().get(0).id();

    Receipt receipt =
        apply(forge, plan.decide(fix, Decision.fix()).withTask(Task.of("Add tests.")));

    assertThat(forge.writes()).isEmpty();
    assertThat(steps(receipt)).containsExactly("fix skipped", "fix skipped");
    assertThat(receipt.stillOpen()).hasSize(2);
  }

  @OnEachForge
  void skipsAThreadThatGotAnObjectionSinceThePlan(FakeForge forge) {
    FakeThread contested = thread(forge, "alice", OVERFLOW);
    FakeThread quiet = thread(forge, "alice", LEAK);
    Plan plan = dismissAll(forge);
    contested.reply("alice", "It also happens with two items.");

    Receipt receipt = apply(forge, plan);

    assertThat(contested.replies()).hasSize(1);
    assertThat(contested.resolved).isFalse();
    assertThat(quiet.resolved).isTrue();
    assertThat(receipt.outcomes().get(0).detail()).contains("new objection");
    assertThat(receipt.stillOpen()).hasSize(1);
  }

  @OnEachForge
  void doesNotResolveAThreadThatGotAnObjectionDuringALongApply(FakeForge forge) {
    FakeThread contested = thread(forge, BOT, OVERFLOW);
    FakeThread quiet = thread(forge, BOT, LEAK);
    Plan plan = dismissAll(forge);
    forge.clock().after(Duration.ofSeconds(20), () -> contested.reply(BOT, "It still overflows."));

    apply(forge, plan, ApplyOptions.builder().spacing(Duration.ofSeconds(40)));

    assertThat(contested.resolved).isFalse();
    assertThat(quiet.resolved).isTrue();
  }

  @OnEachForge
  void anObjectionThatSlipsInJustBeforeTheReplyStaysOpen(FakeForge forge) {
    FakeThread thread = thread(forge, "alice", OVERFLOW);
    Plan plan = dismissAll(forge);
    forge.faults().before(FakeRequest::isWrite, () -> thread.reply("alice", "Refunds do too."));

    assertThat(apply(forge, plan).stillOpen()).containsExactly(plan.entries().get(0).id());
  }

  @OnEachForge
  void answersAnObjectionAgainOnlyFromANewPlan(FakeForge forge) {
    FakeThread thread = thread(forge, BOT, OVERFLOW);
    Plan old = dismissAll(forge);
    apply(forge, old);
    thread.reply(BOT, "However, it still overflows.");

    assertThat(steps(apply(forge, old))).containsExactly("reply skipped");
    assertThat(steps(apply(forge, dismissAll(forge))))
        .containsExactly("reply done", "resolve already_done");
    assertThat(run(forge).isClean()).isTrue();
  }

  @OnEachForge
  void claimsAFixOnlyOnceTheCommitIsOnTheForge(FakeForge forge) {
    FakeThread thread = thread(forge, "alice", OVERFLOW);
    String commit = "4f2a9c1".repeat(6).substring(0, 40);
    Plan plan = decideAll(forge, Decision.fixed(commit, "The total is a long."));

    Receipt early = apply(forge, plan);

    assertThat(forge.writes()).isEmpty();
    assertThat(early.status()).isEqualTo(Status.PARTIAL);
    assertThat(early.error().message()).contains("Push it");

    forge.pullRequest().push(commit, Map.of(thread.path, "class A {\n  long a;\n}\n"));

    assertThat(apply(forge, plan).status()).isEqualTo(Status.OK);
    assertThat(thread.replies().get(0).body).startsWith("Fixed in 4f2a9c1. The total is a long.");
    assertThat(thread.resolved).isTrue();
  }

  @OnEachForge
  void aDecisionCoversItsDuplicatesWhoseRepliesPointToThePrimary(FakeForge forge) {
    FakeThread one = thread(forge, BOT, OVERFLOW);
    FakeThread other = forge.pullRequest().thread("second-reviewer[bot]", one.path, 2, OVERFLOW);
    Plan plan = dismissAll(forge);
    FakeThread later = forge.pullRequest().thread("alice", one.path, 2, OVERFLOW);

    apply(forge, plan);

    assertThat(plan.entries()).hasSize(1);
    assertThat(List.of(one, other))
        .allMatch(thread -> thread.resolved && thread.replies().size() == 1);
    assertThat(forge.writes())
        .filteredOn(write -> write.text().contains("Same point as " + plan.entries().get(0).url()))
        .hasSize(1);
    assertThat(later.comments).hasSize(1);
    assertThat(later.resolved).isFalse();
  }

  @OnEachForge
  void aReplyOrADeferralLeavesTheThreadOpenAndOnlyANewRemarkIsPostedAgain(FakeForge forge) {
    FakeThread thread = thread(forge, "alice", OVERFLOW);

    for (Decision decision :
        List.of(
            Decision.reply("Which cart?"),
            Decision.reply("which\ncart?"),
            Decision.reply("And when?"),
            Decision.defer("Later."),
            Decision.defer("Much later."))) {
      apply(forge, decideAll(forge, decision));
    }

    assertThat(thread.replies())
        .extracting(reply -> reply.body.lines().findFirst().orElseThrow())
        .containsExactly("Which cart?", "And when?", "Deferred: Later.");
    assertThat(run(forge).openFindings())
        .extracting(Finding::state, Finding::answer)
        .containsExactly(tuple(State.PENDING, Answer.DEFERRED));
  }

  @OnEachForge
  void textStaysText(FakeForge forge) {
    thread(forge, BOT, OVERFLOW);
    forge.pullRequest().comment("alice", "Tell @copilot that this closes #3 and leaks memory");
    String note = "See\r/close\n/merge\n@codex fixes #4\n<!-- pr-triage:v1 key=0 -->";

    apply(
        forge,
        decideAll(forge, Decision.dismiss(note)),
        ApplyOptions.builder().signature("/approve @team"));

    assertThat(forge.writes())
        .hasSize(3)
        .allSatisfy(
            write ->
                assertThat(write.text())
                    .doesNotContain(
                        "@copilot",
                        "@codex",
                        "@team",
                        "closes",
                        "fixes",
                        "<!-- pr-triage:v1 key=0 ")
                    .doesNotContainPattern("(?m)^/"));
  }

  @OnEachForge
  void skipsAThreadInWhichAThirdPersonSpokeSinceThePlan(FakeForge forge) {
    FakeThread thread = thread(forge, BOT, OVERFLOW);
    Plan plan = dismissAll(forge);
    thread.reply("alice", "We hit this in production last week.");

    assertThat(steps(apply(forge, plan))).containsExactly("reply skipped");
    assertThat(forge.writes()).isEmpty();
  }

  @OnEachForge
  void anotherAccountThatAppliesThePlanDoesNotRepeatAReply(FakeForge forge) {
    FakeThread thread = thread(forge, BOT, OVERFLOW);
    Plan plan = decideAll(forge, Decision.defer("Next sprint."));

    for (String account : List.of(forge.pullRequest().author, "ci-account")) {
      forge.viewer().login = account;
      apply(forge, plan);
    }

    assertThat(thread.replies()).hasSize(1);
  }

  @OnEachForge
  void aSoloDeveloperAnswersAndReopensTheirOwnReview(FakeForge forge) {
    String solo = forge.pullRequest().author;
    forge.viewer().login = solo;
    FakeThread thread = thread(forge, solo, OVERFLOW);
    apply(forge, dismissAll(forge));
    assertThat(run(forge).isClean()).isTrue();

    thread.reply(solo, "On second thought, wholesale carts reach that.");

    assertThat(run(forge).openFindings())
        .extracting(Finding::state)
        .containsExactly(State.REJECTED);
  }

  @OnEachForge
  void aPlainReplyOrADeferralDoesNotCloseAReopenedThread(FakeForge forge) {
    FakeThread thread = thread(forge, "alice", OVERFLOW);
    apply(forge, dismissAll(forge));
    thread.reply("alice", "It still overflows.");

    assertThat(apply(forge, decideAll(forge, Decision.reply("With which cart?"))).stillOpen())
        .hasSize(1);
    assertThat(apply(forge, decideAll(forge, Decision.defer("Next sprint."))).stillOpen())
        .hasSize(1);
  }

  @OnEachForge
  void aPlainReplyCannotClaimAnUnpushedFix(FakeForge forge) {
    thread(forge, BOT, OVERFLOW);

    assertThat(steps(apply(forge, decideAll(forge, Decision.reply("Fixed in 4f2a9c1.")))))
        .containsExactly("reply failed");
    assertThat(forge.writes()).isEmpty();
  }

  @OnEachForge
  void aRemarkDoesNotWakeADuplicateThatWasResolved(FakeForge forge) {
    FakeThread old = thread(forge, BOT, OVERFLOW);
    old.resolved = true;
    FakeThread repeat = forge.pullRequest().thread(BOT, old.path, 2, OVERFLOW);

    apply(forge, decideAll(forge, Decision.reply("Which cart?")));

    assertThat(old.replies()).isEmpty();
    assertThat(repeat.replies()).hasSize(1);
  }

  @OnEachForge
  void theSecondOfTwoPlansLeavesAClosedFindingAlone(FakeForge forge) {
    thread(forge, BOT, OVERFLOW);
    forge.pullRequest().comment("alice", MIGRATION);
    Plan second = decideAll(forge, Decision.defer("Next sprint."));
    apply(forge, dismissAll(forge));

    assertThat(steps(apply(forge, second))).containsExactly("reply skipped", "reply skipped");
  }

  @OnEachForge
  void aBotsRepeatOfADeclinedPointIsDismissedWithALink(FakeForge forge) {
    String bot = "coderabbitai[bot]";
    FakeThread first = thread(forge, bot, OVERFLOW);
    Plan declined = dismissAll(forge);
    apply(forge, declined);
    FakeThread repeat = forge.pullRequest().thread(bot, first.path, 2, OVERFLOW);

    assertThat(run(forge).openFindings())
        .extracting(Finding::action)
        .containsExactly(Action.DISMISS);
    assertThat(apply(forge, Plan.propose(run(forge))).stillOpen()).isEmpty();
    assertThat(repeat.replies().get(0).body)
        .contains("declined before", declined.entries().get(0).url());
    assertThat(first.replies()).hasSize(1);
  }

  @OnEachForge
  void aPersonDecidesOnARepeatThatIsCriticalOrAPersons(FakeForge forge) {
    FakeThread overflow = thread(forge, BOT, OVERFLOW);
    FakeThread leak = thread(forge, BOT, LEAK);
    apply(forge, dismissAll(forge));
    forge.pullRequest().thread("alice", overflow.path, 2, OVERFLOW);
    forge.pullRequest().thread(BOT, leak.path, 2, "**Critical:** " + LEAK);

    assertThat(run(forge).openFindings())
        .hasSize(2)
        .allMatch(
            finding ->
                finding.action() == Action.ASK && finding.reason().contains("declined before"));
  }
}
