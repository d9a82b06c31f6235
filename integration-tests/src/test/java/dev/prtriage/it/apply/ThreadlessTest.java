package dev.prtriage.it.apply;

import static dev.prtriage.it.apply.Scenes.LEAK;
import static dev.prtriage.it.apply.Scenes.MIGRATION;
import static dev.prtriage.it.apply.Scenes.OVERFLOW;
import static dev.prtriage.it.apply.Scenes.REASON;
import static dev.prtriage.it.apply.Scenes.apply;
import static dev.prtriage.it.apply.Scenes.decideAll;
import static dev.prtriage.it.apply.Scenes.dismissAll;
import static dev.prtriage.it.apply.Scenes.run;
import static dev.prtriage.it.apply.Scenes.steps;
import static dev.prtriage.it.apply.Scenes.writes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.TriageClient;
import dev.prtriage.fake.Dialect;
import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.OnEachForge;
import dev.prtriage.internal.fake.FakeComment;
import dev.prtriage.model.Finding;
import dev.prtriage.model.SetAside;
import dev.prtriage.model.State;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import dev.prtriage.parser.ReviewerParser;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.Receipt;
import dev.prtriage.snapshot.Comment;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ThreadlessTest {
  @OnEachForge
  void oneCommentNamesThemAllAndClosesThem(FakeForge forge) {
    forge.pullRequest().review("alice", Comment.ReviewState.COMMENTED, MIGRATION);
    forge.pullRequest().comment("bob", LEAK);
    Plan plan = dismissAll(forge);
    String deferred = plan.entries().get(0).id();

    apply(forge, plan.decide(deferred, Decision.defer("Next sprint.")));

    assertThat(writes(forge)).containsExactly("comment");
    assertThat(forge.writes().get(0).text())
        .contains(
            "migration for old orders", "never closed", deferred, "Deferred: Next sprint.", REASON);
    assertThat(run(forge).findings()).hasSize(2).noneMatch(Finding::isOpen);
    assertThat(run(forge).setAside())
        .extracting(SetAside::reason)
        .containsExactly("posted by pr-triage");
  }

  @OnEachForge
  void aNewParserNeitherVoidsAPlanNorPostsItAgain(FakeForge forge) {
    forge.pullRequest().comment("alice", MIGRATION);
    Plan plan = decideAll(forge, Decision.reply("Which table?"));
    ReviewerParser rewording =
        new ReviewerParser() {
          @Override
          public String reviewer() {
            return "alice";
          }

          @Override
          public ParsedComment parse(ParserInput input) {
            return ParsedComment.of(
                Point.builder()
                    .title("Needs a migration")
                    .body(input.body())
                    .path("db.sql")
                    .build());
          }
        };

    assertThat(steps(forge.triage().parser(rewording).build().apply(plan.approve())))
        .containsExactly("reply done");
    assertThat(steps(apply(forge, plan))).containsExactly("reply already_done");
    assertThat(writes(forge)).containsExactly("comment");
  }

  @OnEachForge
  void aPlainReplyOrAnEditedPointLeavesItOpen(FakeForge forge) {
    FakeComment point = forge.pullRequest().comment("alice", MIGRATION);

    apply(forge, decideAll(forge, Decision.reply("Which table?")));
    assertThat(run(forge).openFindings()).extracting(Finding::state).containsExactly(State.PENDING);

    apply(forge, dismissAll(forge));
    point.body += " Without it, the deployment drops the orders table.";
    assertThat(run(forge).openFindings()).extracting(Finding::state).containsExactly(State.NEW);
  }

  @OnEachForge
  void trustingMeTrustsNoAccountOfThatName(FakeForge forge) {
    forge.pullRequest().comment("alice", MIGRATION);
    forge.viewer().login = "me";
    apply(forge, dismissAll(forge));
    forge.viewer().login = "ci-gate";

    assertThat(forge.triage().trustAccounts("@me").build().run(forge.ref()).isClean()).isFalse();
    assertThat(forge.triage().trustAccounts("me").build().run(forge.ref()).isClean()).isTrue();
  }

  @OnEachForge
  void anotherAccountsMarkerCountsOnlyWhenThatAccountIsTrusted(FakeForge forge) {
    forge.pullRequest().comment("alice", MIGRATION);
    forge.viewer().login = "developer";
    Plan plan = dismissAll(forge);
    apply(forge, plan);
    forge.viewer().login = "ci-gate";

    assertThat(run(forge).finding(plan.entries().get(0).id()).orElseThrow().state())
        .isEqualTo(State.NEW);
    assertThat(forge.triage().trustAccounts("@Developer").build().run(forge.ref()).isClean())
        .isTrue();
    TriageClient gate = forge.triage().trustWriters(true).build();
    assertThat(gate.run(forge.ref()).isClean()).isFalse();

    forge.repository().writers.add("developer");

    assertThat(gate.replay(gate.run(forge.ref()).snapshot()).isClean()).isTrue();
    assertThat(steps(gate.apply(plan.approve()))).containsExactly("reply already_done");
  }

  @Test
  void splitsBySizeAndRefusesOnlyAReplyThatFitsNowhere() {
    try (FakeForge forge = FakeForge.start(Dialect.GITHUB)) {
      Stream.of(OVERFLOW, LEAK, MIGRATION, "Passwords are written to the debug log.")
          .forEach(point -> forge.pullRequest().comment("alice", point));
      Plan plan = decideAll(forge, Decision.dismiss("why ".repeat(7_000)));
      String tooLong = plan.entries().get(3).id();

      Receipt receipt = apply(forge, plan.decide(tooLong, Decision.dismiss("why ".repeat(17_000))));

      assertThat(forge.writes()).hasSize(2).allMatch(write -> write.text().length() <= 65_536);
      assertThat(receipt.error().message()).contains("Shorten the reply");
      assertThat(receipt.stillOpen()).containsExactly(tooLong);
    }
  }

  @Test
  void neverQuotesAnInternalNoteInPublic() {
    try (FakeForge forge = FakeForge.start(Dialect.GITLAB)) {
      forge.pullRequest().comment("alice", MIGRATION).internal = true;

      assertThat(apply(forge, dismissAll(forge)).stillOpen()).isEmpty();
      assertThat(forge.writes().get(0).text()).contains(REASON).doesNotContain("migration");
    }
  }

  @OnEachForge
  void aPointThatIsEditedBackKeepsItsDecision(FakeForge forge) {
    FakeComment point = forge.pullRequest().comment("alice", MIGRATION);
    apply(forge, dismissAll(forge));
    point.body += " Without it, the deployment drops the orders table.";
    apply(forge, dismissAll(forge));
    point.body = MIGRATION;

    assertThat(run(forge).isClean()).isTrue();
  }
}
