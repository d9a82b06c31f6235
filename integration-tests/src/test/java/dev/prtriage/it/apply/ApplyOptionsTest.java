package dev.prtriage.it.apply;

import static dev.prtriage.it.apply.Scenes.BOT;
import static dev.prtriage.it.apply.Scenes.LEAK;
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

import dev.prtriage.fake.Dialect;
import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.OnEachForge;
import dev.prtriage.internal.fake.FakeComment;
import dev.prtriage.internal.fake.FakeThread;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Status;
import dev.prtriage.plan.ApplyOptions;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ApplyOptionsTest {
  @OnEachForge
  void writesToAMergedPullRequestOnlyOnRequest(FakeForge forge) {
    thread(forge, BOT, OVERFLOW);
    Plan plan = dismissAll(forge);
    forge.pullRequest().state = PullRequest.Lifecycle.MERGED;

    assertThat(apply(forge, plan).error().code()).isEqualTo(ErrorCode.CLOSED);
    assertThat(forge.writes()).isEmpty();
    assertThat(steps(apply(forge, plan, ApplyOptions.builder().allowClosed(true))))
        .containsExactly("reply done", "resolve done");
    assertThat(apply(forge, plan).status()).isEqualTo(Status.OK);
  }

  @OnEachForge
  void replyOnlyNeverResolves(FakeForge forge) {
    thread(forge, BOT, OVERFLOW);
    thread(forge, "alice", "praise: Nice and clear.");

    apply(
        forge,
        dismissAll(forge),
        ApplyOptions.builder().replyOnly(true).resolvePraise(true).signature("(the release job)"));

    assertThat(writes(forge)).containsExactly("reply");
    assertThat(forge.writes().get(0).text()).contains(REASON + "\n\n(the release job)\n\n<!--");
  }

  @OnEachForge
  void resolvesPraiseAndSettledThreadsWithNoReplyOnRequest(FakeForge forge) {
    thread(forge, "alice", "praise: Nice and clear.");
    FakeThread settled = thread(forge, "alice", OVERFLOW);
    settled.reply(forge.pullRequest().author, "It is a long now.");
    settled.reply("alice", "Confirmed.");
    FakeThread open = thread(forge, "alice", LEAK);
    Plan plan = decideAll(forge, Decision.leave());

    assertThat(apply(forge, plan).outcomes()).isEmpty();
    apply(forge, plan, ApplyOptions.builder().resolvePraise(true).resolveSettled(true));

    assertThat(writes(forge)).containsExactly("resolve", "resolve");
    assertThat(open.resolved).isFalse();
  }

  @OnEachForge
  void givesAThumbUpFirstToABotThatLearnsAndSummarisesEachFixOnce(FakeForge forge) {
    thread(forge, "chatgpt-codex-connector[bot]", OVERFLOW);
    Plan plan =
        decideAll(
            forge, Decision.fixed(forge.pullRequest().headSha(), "Widened every sum to long."));

    apply(forge, plan, ApplyOptions.builder().roundSummary(true));
    apply(forge, plan, ApplyOptions.builder().roundSummary(true));

    assertThat(writes(forge)).containsExactly("react", "reply", "resolve", "comment");
    assertThat(forge.writes().get(0).text()).isEqualTo("+1");
    assertThat(forge.writes().get(3).text())
        .contains("Fixed in this round", "src/File0.java:2", "Widened every sum to long.");
    assertThat(run(forge).isClean()).isTrue();
  }

  @OnEachForge
  void spacesWrites(FakeForge forge) {
    thread(forge, BOT, OVERFLOW);
    forge.pullRequest().comment("alice", MIGRATION);

    apply(forge, dismissAll(forge), ApplyOptions.builder().spacing(Duration.ofSeconds(3)));

    assertThat(forge.clock().sleeps())
        .containsExactly(Duration.ofSeconds(3), Duration.ofSeconds(3));
  }

  @Test
  void minimisesABotsSummaryOnceAllItsFindingsAreAnswered() {
    try (FakeForge forge = FakeForge.start(Dialect.GITHUB)) {
      FakeComment summary =
          forge
              .pullRequest()
              .comment(
                  "coderabbitai[bot]",
                  "<!-- This is an auto-generated comment: summarize by coderabbit.ai -->\n## Walkthrough\nAdds a cart.");
      thread(forge, "coderabbitai[bot]", OVERFLOW);
      thread(forge, "coderabbitai[bot]", LEAK);
      Plan all = dismissAll(forge);
      ApplyOptions.Builder minimizing = ApplyOptions.builder().minimizeSummaries(true);

      apply(forge, all.decide(all.entries().get(0).id(), Decision.leave()), minimizing);
      assertThat(summary.minimized).isFalse();

      apply(forge, all, minimizing);
      apply(forge, all, minimizing);
      assertThat(summary.minimized).isTrue();
      assertThat(writes(forge)).containsOnlyOnce("minimize");
    }
  }
}
