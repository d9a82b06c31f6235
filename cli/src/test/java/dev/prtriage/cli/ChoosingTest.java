package dev.prtriage.cli;

import static dev.prtriage.testing.RecordedWrite.Kind.COMMENT;
import static dev.prtriage.testing.RecordedWrite.Kind.PUSH;
import static dev.prtriage.testing.RecordedWrite.Kind.REPLY;
import static dev.prtriage.testing.RecordedWrite.Kind.RESOLVE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.model.Action;
import dev.prtriage.model.Finding;
import dev.prtriage.result.TriageResult;
import dev.prtriage.testing.InMemoryThread;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Queries, long lists, and the views that are written as files. */
class ChoosingTest extends CommandTestBase {
  private static final String PASSING = "git --version";

  @BeforeEach
  void setUp() {
    pull.check("build", CheckRun.Result.PASSED);
  }

  @Test
  void aQueryNarrowsTheListAndCountsWhatItLeavesOut() {
    review();

    assertThat(run("list", REF, "--where", "-severity:major").out())
        .contains(id(naming), "left out 1 of 2 findings, 1 of them open: 1 major")
        .doesNotContain(id(overflow));
    assertThat(run("list", REF, "--where=reviewer:bob", "--where", "severity:major").out())
        .contains("left out 2 of 2");
    assertThat(run("list", REF, "--limit", "1").out())
        .contains(id(overflow), "The limit of 1 left out 1")
        .doesNotContain(id(naming));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "severty:major", "severity:huge", "-reviewer:alcie", "nitpick"})
  void aMistypedQueryWritesNothing(String query) {
    review();

    assertThat(run("dismiss", "--where", query, "No.", "--pr", REF, "--yes").code()).isEqualTo(2);
    assertThat(writes()).isEmpty();
  }

  @Test
  void anIdIsNeverPostedAsTheTextOfABulkAnswer() throws IOException {
    review();
    write("settings", "where = is:person\n");

    assertThat(
            List.of(
                run("dismiss", id(naming), "--where", "is:person", "--pr", REF, "--yes"),
                run("dismiss", id(naming), "No.", "--where", "is:person", "--pr", REF, "--yes"),
                run("fixed", id(naming), "--where", "is:person", "--pr", REF, "--yes"),
                run("dismiss", "No.", "--config", "settings", "--pr", REF, "--yes")))
        .allMatch(refused -> refused.code() == 2);
    assertThat(writes()).isEmpty();
  }

  @Test
  void aBulkAnswerShowsACountAndAsksOnce() {
    review();
    nitpicks(10);

    Run first = typing("y\n", "dismiss", "--where", "severity:nitpick", "Fine.", "--pr", REF);

    assertThat(first.code()).isZero();
    assertThat(first.err())
        .contains("chooses 10 findings", "And 2 more", "and 9 more")
        .containsOnlyOnce("Not changed: Fine.")
        .containsOnlyOnce("Go ahead?");
    assertThat(run("list", REF).out()).contains("2 open of 12");
    assertThat(run("dismiss", "--where", "severity:nitpick", "Fine.", "--pr", REF).code()).isZero();
    assertThat(writes()).hasSize(20);
  }

  @Test
  void findingsWithNoThreadShareOneCommentThatSaysTheAnswerOnce() {
    pull.comment("alice", "Please add a test for an empty cart.");
    pull.comment("bob", "The changelog must mention the new tax rule.");

    run("defer", "--where", "is:person", "Next week.", "--pr", REF, "--yes");

    assertThat(writes()).containsExactly(COMMENT);
    assertThat(forge.writes().get(0).text())
        .contains("empty cart", "tax rule")
        .containsOnlyOnce("Next week.");
    assertThat(run("list", REF).out()).contains("Nothing open");
  }

  @Test
  void aPlanAFixAndADriveTouchOnlyWhatTheQueryChooses() throws IOException {
    reviewInAClone();

    assertThat(run("plan", REF, "--where", "reviewer:bob").out())
        .contains(id(naming))
        .doesNotContain(id(overflow));
    assertThat(run("drive", REF, "--where", "path:docs/**", "--yes", "--test", PASSING).code())
        .isEqualTo(1);
    assertThat(run("fix", REF, "--where", "severity:major", "--test", PASSING, "--yes").err())
        .contains("action:fix,ask");
    assertThat(writes()).isEmpty();

    String query = "severity:major action:fix,ask";
    run("fix", REF, "--where", query, "--test", PASSING, "--checklists", "out", "--yes");

    assertThat(writes()).containsExactly(PUSH, REPLY, RESOLVE);
    assertThat(read("out/checklist-alice.md"))
        .contains("[x]", "## Tests", "Ran git --version on the edits: no new failure");
  }

  @Test
  void aLongListFoldsItsNitpicksAndGoesThroughThePager() throws IOException {
    review();
    nitpicks(10);
    environment.put("LINES", "12");
    environment.put("PAGER", "cat > paged");

    assertThat(typing("", "list", REF).out()).isEmpty();
    assertThat(read("paged"))
        .contains(id(overflow), "Folded: 10 nitpicks. Show with --where severity:nitpick")
        .doesNotContain("Part3.java");
    assertThat(typing("", "list", REF, "--where", "severity:nitpick", "--no-pager").out())
        .contains("Part3.java");
    environment.put("PAGER", "exit 127");
    assertThat(typing("", "list", REF, "--all").out()).contains("Part3.java");
  }

  @Test
  void whatWasAskedForIsShortenedButNotFolded() {
    nitpicks(10);
    environment.put("LINES", "5");

    assertThat(typing("", "list", REF, "--where", "severity:nitpick", "--no-pager").out())
        .contains("Shortened to titles")
        .doesNotContain("Folded");
    assertThat(typing("", "list", REF, "--all", "--no-pager").out()).doesNotContain("Shortened");
  }

  @Test
  void theDemoIsWholeInEveryFormat() {
    environment.put("LINES", "5");

    for (ResultFormat format : ResultFormat.values()) {
      Run demo = typing("", "demo", "--format", format.toString());
      assertThat(demo.code()).as(demo.err()).isZero();
      assertThat(demo.out()).contains("SQL injection").doesNotContain("Folded", "Shortened");
    }
  }

  @Test
  void linesAreForAnEditorAndCanBeOrderedByFile() {
    review();
    pull.file("Bag.java", CART).thread("bob", "Bag.java", 2, "Nit: please sort the members.");

    assertThat(run("list", REF, "--format", "lines").out().lines())
        .map(line -> line.replaceFirst("(?<=\\w: \\w{5,7}):.*", ""))
        .containsExactly("Cart.java:2: major", "Cart.java:3: minor", "Bag.java:2: nitpick");
    assertThat(run("list", REF, "--order", "file").out()).startsWith("Bag.java:2: ");
    assertThat(typing("", "list", REF, "--order", "file").out())
        .containsSubsequence("Bag.java (1)", "nitpick · bob", "Cart.java (2)");
    assertThat(run("list", REF, "--order", "file", "--format", "json").code()).isEqualTo(2);
  }

  @Test
  void packetsTakeTheirLimitsAndNameAnOversizedFinding() throws IOException {
    review();
    InMemoryThread large =
        pull.thread("carol", "Cart.java", 1, "Please look: " + "the carrier failed. ".repeat(400));

    Run list =
        run("list", REF, "--format=packets", "--receiver-limit=8000", "--max-lines=1", "--dir=out");

    assertThat(list.code()).isEqualTo(2);
    assertThat(list.err()).contains(id(large));
    assertThat(list.out().lines()).hasSize(2);
    assertThat(read("out/packet-001.jsonl")).contains("overflows").hasLineCount(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dismiss", "defer", "reply", "fixed", "resolve"})
  void aPullRequestInThePlaceOfTheTextIsNotPosted(String command) {
    reviewInAClone();

    for (String reference : List.of(REF, "12")) {
      Run run = run(command, reference, "--where", "is:person", "--yes");

      assertThat(run.code()).isEqualTo(2);
      assertThat(run.err()).contains("with --pr");
    }
    assertThat(writes()).isEmpty();
  }

  @Test
  void theReadyMadeRulesDismissOnlyBotsLesserRemarksOnSupportingFiles() {
    List<String> paths =
        List.of("docs/a.md", "web/yarn.lock", "app.yml", "db/migrations/1.sql", "Cart.java");
    for (String path : paths) {
      pull.file(path, CART).thread("lint[bot]", path, 1, "Minor: please wrap the line in " + path);
    }
    pull.thread("alice", "docs/a.md", 3, "Minor: please mention the discount.");
    pull.thread("lint[bot]", "app.yml", 3, "Critical: the admin password is hard-coded.");
    Path rules = Path.of("../examples/rules/supporting-files.json").toAbsolutePath();

    Run list = run("list", REF, "--rules", rules.toString(), "--format", "json");

    assertThat(TriageResult.fromJson(list.out()).openFindings())
        .filteredOn(finding -> finding.action() != Action.DISMISS)
        .extracting(Finding::path, Finding::action)
        .containsExactlyInAnyOrder(
            tuple("Cart.java", Action.FIX),
            tuple("docs/a.md", Action.FIX),
            tuple("app.yml", Action.ASK));
  }

  private void nitpicks(int count) {
    for (int i = 0; i < count; i++) {
      String path = "Part" + i + ".java";
      pull.file(path, CART).thread("carol", path, 1, "Nit: please rename `part" + i + "`.");
    }
  }
}
