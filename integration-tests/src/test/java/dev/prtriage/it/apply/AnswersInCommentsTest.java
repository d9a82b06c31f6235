package dev.prtriage.it.apply;

import static dev.prtriage.it.apply.Scenes.LEAK;
import static dev.prtriage.it.apply.Scenes.MIGRATION;
import static dev.prtriage.it.apply.Scenes.OVERFLOW;
import static dev.prtriage.it.apply.Scenes.apply;
import static dev.prtriage.it.apply.Scenes.dismissAll;
import static dev.prtriage.it.apply.Scenes.run;
import static dev.prtriage.it.apply.Scenes.steps;
import static dev.prtriage.it.apply.Scenes.thread;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.OnEachForge;
import dev.prtriage.internal.fake.FakeComment;
import dev.prtriage.internal.fake.FakeThread;
import dev.prtriage.model.Answer;
import dev.prtriage.model.Finding;
import dev.prtriage.model.SetAside;
import dev.prtriage.model.State;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.Snapshot;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

class AnswersInCommentsTest {
  private static final String WRITER = "mia";

  private static TriageResult gate(FakeForge forge) {
    forge.repository().writers.add(WRITER);
    forge.clock().advance(Duration.ofMinutes(1)); // So that what follows is later.
    return forge.triage().trustWriters(true).build().run(forge.ref());
  }

  private static String id(FakeForge forge) {
    return run(forge).findings().get(0).id();
  }

  private static State state(FakeForge forge, String id) {
    return gate(forge).finding(id).orElseThrow().state();
  }

  @OnEachForge
  void aWritersCommandsCloseAndReopenAFindingWithNoWrite(FakeForge forge) {
    forge.pullRequest().comment("alice", MIGRATION);
    String id = id(forge);

    forge.pullRequest().comment(WRITER, "/triage dismiss " + id + " Old orders are archived.");
    assertThat(gate(forge).findings()).singleElement().returns(Answer.DISMISSED, Finding::answer);
    assertThat(gate(forge).isClean()).isTrue();

    forge
        .pullRequest()
        .comment(WRITER, "/triage unresolve `" + id.toUpperCase(Locale.ROOT) + "`\r\n");
    assertThat(state(forge, id)).isEqualTo(State.NEW);

    forge
        .pullRequest()
        .review(WRITER, Comment.ReviewState.COMMENTED, "/triage defer " + id + ": next week");
    TriageResult last = gate(forge);
    assertThat(last.findings()).singleElement().returns(Answer.DEFERRED, Finding::answer);
    assertThat(last.isClean()).isTrue();
    assertThat(last.setAside())
        .extracting(SetAside::reason)
        .hasSize(3)
        .containsOnly(SetAside.BOT_COMMAND);
    assertThat(last.warnings()).isEmpty();
    assertThat(forge.writes()).isEmpty();
  }

  @OnEachForge
  void aCommandThatDoesNotCountSaysWhy(FakeForge forge) {
    forge.pullRequest().comment("alice", MIGRATION);
    String id = id(forge);
    String order = "/triage dismiss " + id + " Old orders are archived.";
    forge.repository().writers.add("coderabbitai[bot]");
    List<List<String>> cases =
        List.of(
            List.of("guest", order, "no write access"),
            List.of("coderabbitai[bot]", order, "A bot"),
            List.of(WRITER, "> " + order, "quoted"),
            List.of(WRITER, "> Someone wrote:\n" + order, "quoted"),
            List.of(WRITER, ">>>\n" + order + "\n>>>", "quoted"),
            List.of(WRITER, "```\n" + order + "\n```", "quoted"),
            List.of(WRITER, "Try:\n\n    " + order, "quoted"),
            List.of(WRITER, "Try `this\n" + order + "`", "quoted"),
            List.of(WRITER, "<blockquote>\n\n" + order + "\n\n</blockquote>", "quoted"),
            List.of(WRITER, "<!--\n" + order + "\n-->", "quoted"),
            List.of(WRITER, "<!--\n" + order, "quoted"),
            List.of(WRITER, "~~~\n`12`: _Major_\n\n" + order + "\n~~~", "quoted"),
            List.of(WRITER, "<details>\n\n" + order + "\n\n</details>", "quoted"),
            List.of(WRITER, "- For example:\n" + order, "quoted"),
            List.of(WRITER, "\u200B" + order, "quoted"),
            List.of(WRITER, order + "\n\n<!-- pr-triage:v1 key=said-1 -->", "posted by pr-triage"),
            List.of(WRITER, "/triage dismiss " + id, "no reason"),
            List.of(WRITER, "/triage dismiss the migration", "names no finding"),
            List.of(WRITER, "/triage dismiss 00000000 Why not.", "No finding has this id"),
            List.of(WRITER, "/triage close " + id, "The commands are"),
            List.of(WRITER, "/triage fixed " + id + " 4f2a", "7 digits"),
            List.of(WRITER, "/triage fixed " + id + " 4f2a9c1", "not found in the pull request"));

    for (List<String> one : cases) {
      FakeComment comment = forge.pullRequest().comment(one.get(0), one.get(1));
      TriageResult result = gate(forge);
      assertThat(result.finding(id).orElseThrow().state()).as(one.get(1)).isEqualTo(State.NEW);
      assertThat(result.warnings()).as(one.get(1)).singleElement().asString().contains(one.get(2));
      forge.pullRequest().conversation.remove(comment);
    }
  }

  @OnEachForge
  void anotherToolsCommandGivesNoWarning(FakeForge forge) {
    forge.pullRequest().comment(WRITER, "/triage accepted");

    assertThat(gate(forge).warnings()).isEmpty();
  }

  @OnEachForge
  void quotingACommandThatHasCountedGivesNoWarning(FakeForge forge) {
    forge.pullRequest().comment("alice", MIGRATION);
    String order = "/triage dismiss " + id(forge) + " Archived.";
    forge.pullRequest().comment(WRITER, order);
    forge.pullRequest().comment("alice", "> " + order + "\n\nWhere?");

    assertThat(gate(forge).warnings()).isEmpty();
  }

  @OnEachForge
  void theRestOfTheCommentIsFeedback(FakeForge forge) {
    forge.pullRequest().comment("alice", MIGRATION);
    forge.pullRequest().comment(WRITER, "/triage dismiss " + id(forge) + " Archived.\n" + LEAK);

    assertThat(gate(forge).openFindings()).extracting(Finding::body).containsExactly(LEAK);
  }

  @OnEachForge
  void aPointThatIsChangedAfterwardsIsOpen(FakeForge forge) {
    FakeComment point = forge.pullRequest().comment("alice", MIGRATION);
    FakeComment order =
        forge.pullRequest().comment(WRITER, "/triage dismiss " + id(forge) + " Archived.");
    point.body += " Without it, the deployment drops the table.";
    point.editedAt = order.createdAt.plusSeconds(60);

    assertThat(gate(forge).isClean()).isFalse();
    assertThat(gate(forge).warnings()).singleElement().asString().contains("changed after it");
  }

  @OnEachForge
  void aReplyThatIsChangedAfterwardsKeepsItsFindingOpen(FakeForge forge) {
    FakeComment reply = thread(forge, "alice", OVERFLOW).reply("alice", "See the ticket.");
    forge.clock().advance(Duration.ofMinutes(1));
    FakeComment order =
        forge.pullRequest().comment(WRITER, "/triage dismiss " + id(forge) + " Ten items at most.");
    reply.body += " Gift cards have no limit, so it still overflows.";
    reply.editedAt = order.createdAt.plusSeconds(60);

    assertThat(gate(forge).isClean()).isFalse();
    assertThat(gate(forge).warnings()).singleElement().asString().contains("changed after it");
  }

  @OnEachForge
  void aCommandForAPointInTheDescriptionSaysWhyItCannotCount(FakeForge forge) {
    String summary = "<!-- greptile_comment -->\n\n## Greptile Summary\n\n";
    forge.pullRequest().description = summary + "Not safe to merge: " + LEAK;
    forge.pullRequest().comment(WRITER, "/triage dismiss " + id(forge) + " The pool closes it.");
    forge.pullRequest().description = summary + "Not safe to merge: " + OVERFLOW;

    assertThat(gate(forge).isClean()).isFalse();
    assertThat(gate(forge).warnings()).singleElement().asString().contains("description");
  }

  @OnEachForge
  void spacesMayPartTheIdsOfADismissal(FakeForge forge) {
    forge.pullRequest().comment("alice", MIGRATION);
    thread(forge, "alice", OVERFLOW);
    List<String> ids = run(forge).openFindings().stream().map(Finding::id).toList();
    String order = "/triage dismiss " + String.join(" ", ids);

    FakeComment comment = forge.pullRequest().comment(WRITER, order);
    assertThat(gate(forge).openFindings()).hasSize(2);

    comment.body += " By design.";
    assertThat(gate(forge).isClean()).isTrue();
  }

  @OnEachForge
  void whatIsWrittenBelowACopiedMarkerIsFeedback(FakeForge forge) {
    forge.pullRequest().comment("alice", MIGRATION);
    FakeThread thread = thread(forge, "alice", OVERFLOW);
    apply(forge, dismissAll(forge));
    List<String> ours =
        forge
            .pullRequest()
            .allComments()
            .map(comment -> comment.body)
            .filter(body -> body.contains("<!-- pr-triage"))
            .sorted(Comparator.comparing(String::length))
            .toList();

    thread.reply(WRITER, ours.get(0) + "\n\nNo, it still overflows with gift cards.");
    forge.pullRequest().comment(WRITER, ours.get(1) + "\n\n" + LEAK);

    assertThat(gate(forge).openFindings())
        .extracting(Finding::body)
        .containsExactlyInAnyOrder(OVERFLOW, LEAK);
  }

  @OnEachForge
  void aFixCountsOnceThePullRequestHasItAndInAReplayToo(FakeForge forge) {
    thread(forge, "alice", OVERFLOW);
    FakeComment order = forge.pullRequest().comment(WRITER, "/triage fixed " + id(forge));
    assertThat(gate(forge).warnings()).singleElement().asString().contains("Nothing was pushed");

    String commit = forge.pullRequest().push(Map.of("README.md", "Totals are long.\n"));
    order.body += " " + commit.substring(0, 8) + " It is a long.";
    Snapshot saved = Snapshot.fromJson(gate(forge).snapshot().toJson());

    assertThat(forge.triage().trustWriters(true).build().replay(saved).findings())
        .singleElement()
        .returns(State.RESOLVED, Finding::state)
        .returns(Answer.FIXED, Finding::answer);
  }

  @OnEachForge
  void inAThreadItStandsUntilSomeoneObjects(FakeForge forge) {
    FakeThread thread = thread(forge, "alice", OVERFLOW);
    String id = id(forge);
    thread.reply(WRITER, "/triage dismiss " + id + " Carts hold ten items.");
    thread.reply("dana", "Thanks!");
    assertThat(state(forge, id)).isEqualTo(State.RESOLVED);

    thread.reply("alice", "It still overflows with gift cards.");
    assertThat(state(forge, id)).isEqualTo(State.REJECTED);
  }

  @OnEachForge
  void itReopensAResolvedThreadsFindingWhichCanBeAnsweredAgain(FakeForge forge) {
    thread(forge, "alice", OVERFLOW);
    apply(forge, dismissAll(forge));
    forge.clock().advance(Duration.ofMinutes(1));
    forge.pullRequest().comment(forge.viewer().login, "/triage unresolve " + id(forge));
    forge.clock().advance(Duration.ofMinutes(1));
    assertThat(run(forge).openFindings()).extracting(Finding::state).containsExactly(State.NEW);

    assertThat(steps(apply(forge, dismissAll(forge))))
        .containsExactly("reply done", "resolve already_done");
    assertThat(run(forge).isClean()).isTrue();
  }

  @OnEachForge
  void itAnswersSeveralFindingsAndTheDuplicatesThatCameBeforeIt(FakeForge forge) {
    forge.pullRequest().comment("alice", MIGRATION);
    FakeThread first = thread(forge, "alice", OVERFLOW);
    forge.pullRequest().thread("bob", first.path, 2, OVERFLOW);
    List<String> ids = run(forge).openFindings().stream().map(Finding::id).toList();
    assertThat(ids).hasSize(2);

    forge
        .pullRequest()
        .comment(WRITER, "/triage dismiss " + String.join(", ", ids) + " By design.");
    assertThat(gate(forge).isClean()).isTrue();

    forge.pullRequest().thread("carol", first.path, 2, OVERFLOW);
    assertThat(gate(forge).isClean()).isFalse();
  }

  @OnEachForge
  void readinessTellsHowToAnswerAFindingWithNoThread(FakeForge forge) {
    forge.pullRequest().comment("alice", MIGRATION);

    assertThat(forge.triage().build().readiness(forge.ref()).blockers())
        .anyMatch(blocker -> blocker.detail().contains("/triage dismiss " + id(forge)));
  }
}
