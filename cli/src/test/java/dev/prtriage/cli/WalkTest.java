package dev.prtriage.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.model.Finding;
import dev.prtriage.testing.RecordedWrite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WalkTest extends AgentTestBase {
  @Test
  void needsATerminal() {
    review();

    assertThat(run("walk", REF))
        .matches(run -> run.code() == 2 && run.err().contains("needs a terminal"));
  }

  @Test
  void showsTheCodeTheSuggestionAndTheConversation() {
    review();
    overflow.reply("carol", "Would a BigDecimal not be \033[2J safer?");

    assertThat(typing("jjjjjjq", "walk", REF).err())
        .contains("1 of 2", "int total;", "+  long total;", "carol replied", "<U+001B>[2J");
  }

  @Test
  void writesAllDecisionsAfterOneYesAndAsTheyWereTyped() {
    review();

    Run run = typing("dAsk @carol! C:\\x\rcy\n", "walk", REF);

    assertThat(run.code()).as(run.err()).isZero();
    assertThat(texts()).singleElement().asString().contains("Ask @carol! C:\\x");
    assertThat(open()).isEmpty();
    assertThat(folder.resolve("walk-12.md")).doesNotExist();
  }

  @Test
  void aRefusalWritesNothingAndKeepsTheDecisions() throws IOException {
    review();
    write("walk-12.md", "Mine.");

    assertThat(typing("dToo rare.\rwn\n", "walk", REF).code()).isEqualTo(2);

    assertThat(writes()).isEmpty();
    assertThat(read("walk-12.md")).isEqualTo("Mine.");
    assertThat(read("walk-12-2.md")).contains("Too rare.");
  }

  @Test
  void goesOnWhereCtrlCStopped() {
    review();

    Run first = typing("lNext week.\r\003", "walk", REF);
    assertThat(first.err()).contains("pr-triage walk --plan walk-12.md");
    assertThat(writes()).isEmpty();

    Run second = typing("rWhich name?\ry\n", "walk", "--plan", "walk-12.md");
    assertThat(second.err()).contains("1 of 1");
    assertThat(String.join("\n", texts())).contains("Next week.", "Which name?");
  }

  @Test
  void aSavedPlanStillPostsWhatWasTypedAsItWasTyped() {
    review();
    assertThat(typing("dAsk @carol.\rq", "walk", REF).err()).contains("walk-12.md --verbatim");

    typing("sy\n", "walk", "--plan", "walk-12.md", "--verbatim");

    assertThat(texts()).singleElement().asString().contains("Ask @carol.");
  }

  @Test
  void takesNoDecisionThatASavedPlanCouldNotWrite() {
    review();
    typing("scn\n", "walk", REF);
    overflow.reply("alice", "No, this is worse than I thought. It also fails for refunds.");

    assertThat(typing("n\n", "walk", "--plan", "walk-12.md").err()).contains("changed since");
  }

  @Test
  void savesElsewhereIfThePlanCannotBeWrittenHere() throws IOException {
    review();
    Files.createSymbolicLink(folder.resolve("walk-12.md"), folder.resolve("gone/walk.md"));

    String err = typing("dToo rare.\rq", "walk", REF).err();

    Path saved = Path.of(err.replaceFirst("(?s).*walk --plan (\\S+).*", "$1"));
    assertThat(saved).content().contains("Too rare.");
    Files.delete(saved);
  }

  @Test
  void escapeSwallowsNoKey() {
    review();

    typing("\033dRounding is wanted.\rwy\n", "walk", REF);

    assertThat(texts()).singleElement().asString().contains("Rounding is wanted.");
  }

  @Test
  void goesBackToChangeOrUndoADecision() {
    review();

    typing("cbuscy\n", "walk", REF);

    assertThat(open()).extracting(Finding::id).containsExactly(id(overflow));
  }

  @Test
  void oneDecisionCoversAllOfAKindButNotWhatWasSkipped() {
    pull.thread("alice", "Cart.java", 1, "Nit: make the class final.");
    pull.thread("bob", "Cart.java", 2, "Nit: a sum of money wants its unit in the name.");
    pull.thread("carol", "Cart.java", 3, "Nit: drop this unused field.");

    Run run = typing("sadA matter of taste.\ry\n", "walk", REF);

    assertThat(run.err()).contains("covers 2 findings");
    assertThat(texts()).hasSize(2);
    assertThat(open()).hasSize(1);
  }

  @Test
  void aLongPreviewStillShowsEachDifferentText() {
    for (int i = 0; i < 13; i++) {
      pull.file(i + ".txt", CART).thread("user" + i, i + ".txt", 1, "Nit: rename `a" + i + "`.");
    }

    String preview = typing("dFirst.\radSecond.\rn\n", "walk", REF).err();

    assertThat(preview).contains("Not changed: First.", "Not changed: Second.", "and 11 more");
  }

  @Test
  void oneDecisionCoversAGroup() {
    for (String file : List.of("A.java", "B.java", "C.java")) {
      pull.file(file, CART)
          .thread("alice", file, 2, "Please give every field an explicit access modifier.");
    }
    pull.thread("alice", "Cart.java", 3, "Please rename this field to say what it holds.");

    Run run = typing("gcy\n", "walk", REF, "--where", "-path:Cart.java");

    assertThat(run.err()).contains("g also at 2 other places");
    assertThat(open()).extracting(Finding::path).containsExactly("Cart.java");
  }

  @Test
  void fixesFromASuggestionAndSaysWhatNeedsAnAgent() throws IOException {
    reviewInAClone();

    Run run = typing("ffwy\n", "walk", REF, "--no-tests");

    assertThat(run.err()).contains("a fix needs --agent");
    assertThat(read("Cart.java")).contains("long total;");
    assertThat(open()).extracting(Finding::id).containsExactly(id(naming));
  }

  @Test
  void refusesToCallItFixedWhereNothingWasPushed() {
    review();

    assertThat(typing("xq", "walk", REF).err()).contains("Nothing was pushed since");
    assertThat(folder.resolve("walk-12.md")).doesNotExist();
  }

  @Test
  void opensTheEditorAtTheLineAndForAText(@TempDir Path outside) throws IOException {
    reviewInAClone();
    Path calls = outside.resolve("calls");
    RecipeTestBase.script(
        outside.resolve("edit"),
        """
        #!/bin/sh
        case $1 in +*) echo "$@" >'%s' ;; *) printf '\\n\\nA second paragraph.' >>"$1" ;; esac
        """
            .formatted(calls));
    environment.put("EDITOR", outside.resolve("edit").toString());

    typing("erFirst.\017wy\n", "walk", REF);

    assertThat(Files.readString(calls)).matches("\\+2 /.*/Cart\\.java\n");
    assertThat(texts()).singleElement().asString().contains("First.\n\nA second paragraph.");
  }

  @Test
  void opensNoFileOutsideTheCheckout(@TempDir Path outside) throws IOException {
    reviewInAClone();
    Files.delete(folder.resolve("Cart.java"));
    Files.createSymbolicLink(folder.resolve("Cart.java"), Files.createFile(outside.resolve("x")));
    environment.put("EDITOR", "false");

    assertThat(typing("eq", "walk", REF).err()).contains("leads out of the checkout");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSavedPlanDoesNotStandInTheWayOfALaterFix(boolean linked, @TempDir Path outside)
      throws IOException {
    reviewInAClone();
    if (linked) {
      Path moved = Files.move(folder.resolve(".git"), outside.resolve("my git"));
      write(".git", "gitdir: " + moved + "\n");
    }
    String err = typing("sdToo rare.\rn\n", "walk", REF).err();
    String saved = err.replaceFirst("(?s).*walk --plan '?(.*?\\.md).*", "$1");

    Run run = typing("fy\n", "walk", "--plan", saved, "--no-tests");

    assertThat(run.code()).as(run.err()).isZero();
    assertThat(read("Cart.java")).contains("long total;");
    assertThat(open()).isEmpty();
  }

  @Test
  void aJudgesOptionBecomesTheTextAndStaysDefused() throws IOException {
    review();
    agent(
        "judge",
        answering(
            """
            {"id": "%s", "verdict": "unclear", "confidence": 50, "reason": "It depends.",
             "options": ["Widen the type.", "Leave it to @carol."]}
            """
                .formatted(id(overflow))));

    Run run = typing("2r\ry\n", "walk", REF, "--judge", "judge", "--where", "severity:major");

    assertThat(run.err()).contains("Option 1 Widen the type.");
    assertThat(texts())
        .singleElement()
        .asString()
        .contains("Leave it to")
        .doesNotContain(" @carol");
  }

  private List<String> texts() {
    return forge.writes().stream()
        .filter(write -> write.kind() == RecordedWrite.Kind.REPLY)
        .map(RecordedWrite::text)
        .toList();
  }

  private List<Finding> open() {
    return forge.triage().build().run(pull.ref()).openFindings();
  }
}
