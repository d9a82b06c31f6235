package dev.prtriage.cli;

import static dev.prtriage.testing.RecordedWrite.Kind.COMMENT;
import static dev.prtriage.testing.RecordedWrite.Kind.DELETE_COMMENT;
import static dev.prtriage.testing.RecordedWrite.Kind.EDIT_COMMENT;
import static dev.prtriage.testing.RecordedWrite.Kind.MERGE;
import static dev.prtriage.testing.RecordedWrite.Kind.SET_STATUS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.pulls.PullRequestView;
import dev.prtriage.snapshot.ChangedFile;
import dev.prtriage.snapshot.Diff;
import dev.prtriage.testing.RecordedWrite;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The summary, one's own comments, and what becomes of the words in them. */
class PostingTest extends CommandTestBase {
  private static final String TYPED = "Use `@Override`. cc @bob\n\n```cpp\n::close(fd);\n```";

  @Test
  void publishPostsOnceAndThenEdits() {
    review();
    assertThat(run("publish", REF, "--status", "--yes").code()).isZero();
    assertThat(run("publish", REF, "--status", "--yes").code()).isZero();
    assertThat(texts().get(0)).contains("Failed: 1 open finding", id(overflow), "/triage dismiss");

    overflow.resolve();
    run("publish", REF, "--status", "--yes");

    assertThat(writes()).containsExactly(COMMENT, SET_STATUS, EDIT_COMMENT, SET_STATUS);
    assertThat(texts().get(2)).contains("Passed", "1 resolved").doesNotContain(id(overflow));
  }

  @Test
  void publishFailsWhenNothingCanBeRead() {
    forge.failReads(ErrorCode.UNAUTHORIZED);

    assertThat(run("publish", REF, "--status", "--yes").code()).isEqualTo(2);
    assertThat(texts()).noneMatch(text -> text.contains("Passed"));
  }

  @Test
  void newsIsNoFeedbackButAPlainCommentIs() {
    run("comment", REF, "-b", "Please try the preview.", "--status", "--signature", "Bot", "-y");
    assertThat(run("gate", REF, "--severity", "nitpick").code()).isZero();

    run("comment", REF, "-b", "Please add a test for an empty cart.", "-y");
    assertThat(run("gate", REF, "--severity", "nitpick").code()).isOne();
  }

  @Test
  void whatIsTypedAtATerminalOrVerbatimGoesOutAsTyped() {
    review();
    Run typed = typing("y\n", "reply", id(overflow), TYPED, "--pr", REF);
    run("reply", id(naming), TYPED, "--pr", REF, "--verbatim", "-y");

    assertThat(typed.err()).containsSubsequence("as typed", "[y/N]");
    assertThat(texts()).hasSize(2).allMatch(text -> text.startsWith(TYPED + "\n"));
  }

  @Test
  void aScriptsTextIsDefusedAndTheReceiptSaysSo() {
    review();
    Run script = run("reply", id(overflow), "cc @bob", "--pr", REF, "-y", "--format", "json");
    Run piped = typing("cc @bob", "reply", id(naming), "-", "--pr", REF, "-y");

    assertThat(texts()).hasSize(2).allMatch(text -> text.startsWith("cc @\u200bbob"));
    assertThat(script.out()).contains("The text was changed", "Add --verbatim");
    assertThat(piped.out()).contains("The text was changed");
  }

  @Test
  void showLeavesCodeAloneExceptInAJobsLog() {
    overflow =
        pull.thread("alice", "Cart.java", 2, "Use two colons.\n```suggestion\n::selection {\n```");

    assertThat(run("show", id(overflow), "--pr", REF).out()).contains("::selection {");
    assertThat(typing("", "show", id(overflow), "--pr", REF).out()).contains("::selection {");
    environment.put("GITHUB_ACTIONS", "true");
    assertThat(run("show", id(overflow), "--pr", REF).out())
        .contains("selection")
        .doesNotContainPattern("(?m)^\\s*::");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-1",
        "-1, this is wrong",
        "- first\n- second",
        "-h is the height",
        "--force",
        "-y is the axis",
        "--max=3 is enough"
      })
  void aTextThatStartsWithADashWorksOrTheErrorNamesTheRemedy(String text) {
    review();
    Run bare = run("reply", "--pr", REF, "-y", id(overflow), text);
    if (bare.code() != 0) {
      assertThat(bare.err()).contains("Put -- before");
      assertThat(run("reply", "--pr", REF, "-y", id(overflow), "--", text).code()).isZero();
    }

    assertThat(overflow.replies()).singleElement().asString().startsWith(text);
  }

  @Test
  void aSwitchThatIsBothTrueAndFalseIsAnError() throws IOException {
    write("settings", "trust-writers = true\ntrust-writers = false\n");

    Run run = run("list", REF, "--config", "settings");

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("both true and false", "line 1");
  }

  @Test
  void editsAndDeletesOnlyOurOwnComments() {
    review();
    run("comment", REF, "-b", "Rebased on main.", "-y");
    for (int attempt = 0; attempt < 2; attempt++) {
      assertThat(run("comment", REF, "--edit", "last", "-b", "Rebased on release.", "-y").code())
          .isZero();
    }
    assertThat(run("comment", REF, "--delete", overflow.id(), "-y").err())
        .contains("no comment of yours");
    assertThat(run("comment", REF, "--delete", "last", "--dry-run").out())
        .contains("Rebased on release.");
    assertThat(run("comment", REF, "--delete", "last", "-y").code()).isZero();

    assertThat(writes()).containsExactly(COMMENT, EDIT_COMMENT, DELETE_COMMENT);
  }

  @Test
  void everyCommentCanCarryTheSignature() {
    review();
    String signature = "--signature=Sent by the team";
    run("comment", REF, "-b", "Rebased.", signature, "-y");
    run("comment", REF, "--at", "Cart.java:2", "-b", "This can be null.", signature, "-y");
    run("review", REF, "--approve", "-b", "Tried it.", signature, "-y");
    run("defer", id(naming), "Later.", "--pr", REF, signature, "-y");
    run("follow-up", "--pr", REF, signature, "-y");
    run("publish", REF, signature, "-y");

    assertThat(texts()).hasSize(6).allMatch(text -> text.contains("\n\nSent by the team"));
  }

  @Test
  void thanksFollowTheMergeAndOnlyTheMerge() {
    pull.check("build", CheckRun.Result.FAILED);
    forge.clock().advance(Duration.ofHours(1));
    run("merge", REF, "--thank", "-y");
    assertThat(writes()).isEmpty();

    pull.check("build", CheckRun.Result.PASSED);
    forge.clock().advance(Duration.ofHours(1));
    assertThat(run("merge", REF, "--thank", "--dry-run").out()).contains("Thank you, @dana!");
    assertThat(run("merge", REF, "--thank", "-y").code()).isZero();
    run("merge", REF, "--thank", "-y");

    assertThat(writes()).containsExactly(MERGE, COMMENT);
    assertThat(texts().get(1)).startsWith("Thank you, @dana!");
  }

  @Test
  void viewGivesNoTotalForLinesThatNobodyCounted() {
    ChangedFile unknown =
        ChangedFile.builder().path("Big.java").kind(ChangedFile.Kind.MODIFIED).build();
    ChangedFile counted = unknown.toBuilder().path("Cart.java").additions(4).deletions(1).build();

    assertThat(viewOf(unknown)).contains("Files\n").doesNotContain("+0");
    assertThat(viewOf(unknown, counted)).contains("Files +4 -1, and 1 file not counted");
  }

  private String viewOf(ChangedFile... files) {
    PullRequestView view = forge.triage().build().view(pull.ref());
    return PullRequestText.of(
        view.toBuilder().diff(new Diff(List.of(files), true)).build(), Style.PLAIN);
  }

  @Test
  void viewHasLineCountsLabelsAndLinkedIssues() {
    int issue = forge.issue("acme/shop", "erin", "Carts overflow", "They do.");
    pull.label("bug").edit(details -> details.description("Fixes #" + issue));

    assertThat(run("view", REF).out()).contains("Labels: bug", "Cart.java +4 -0", "Carts overflow");
    assertThat(run("view", REF, "--format", "json").out())
        .contains("\"additions\": 4", "\"labels\": [\n    \"bug\"", "\"number\": " + issue);
  }

  private List<String> texts() {
    return forge.writes().stream().map(RecordedWrite::text).toList();
  }
}
