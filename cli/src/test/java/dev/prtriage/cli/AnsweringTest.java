package dev.prtriage.cli;

import static dev.prtriage.testing.RecordedWrite.Kind.APPROVE;
import static dev.prtriage.testing.RecordedWrite.Kind.CLOSE;
import static dev.prtriage.testing.RecordedWrite.Kind.COMMENT;
import static dev.prtriage.testing.RecordedWrite.Kind.LINE_COMMENT;
import static dev.prtriage.testing.RecordedWrite.Kind.OPEN_ISSUE;
import static dev.prtriage.testing.RecordedWrite.Kind.REOPEN;
import static dev.prtriage.testing.RecordedWrite.Kind.REPLY;
import static dev.prtriage.testing.RecordedWrite.Kind.RESOLVE;
import static dev.prtriage.testing.RecordedWrite.Kind.SET_TITLE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.model.ErrorCode;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnsweringTest extends CommandTestBase {
  private static final String REASON = "Carts hold ten items at most.";

  @BeforeEach
  void setUp() {
    review();
  }

  @Test
  void withNoTerminalAndNoYesItOnlyShows() {
    Run shown = piping("y\n", "dismiss", id(overflow), REASON, "--pr", REF);

    assertThat(shown.code()).isEqualTo(2);
    assertThat(shown.out()).contains(REASON, "resolve").doesNotContain("<!--", "https:");
    assertThat(shown.err()).contains("--yes");
    assertThat(writes()).isEmpty();
  }

  @Test
  void aDryRunWritesNothingEvenWithYes() {
    assertThat(run("dismiss", id(overflow), REASON, "--pr", REF, "--yes", "--dry-run").code())
        .isZero();
    assertThat(writes()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\n", "n\n", "yes please\n"})
  void anythingButYesIsNo(String answer) {
    assertThat(typing(answer, "dismiss", id(overflow), REASON, "--pr", REF).code()).isEqualTo(2);
    assertThat(writes()).isEmpty();
  }

  @Test
  void aYesThatWasTypedBeforeTheQuestionDoesNotCount() {
    run(
        Tty.of(7, environment, () -> "80"),
        stream("y\n"),
        "dismiss",
        id(overflow),
        REASON,
        "--pr",
        REF);

    assertThat(writes()).isEmpty();
  }

  @Test
  void onATerminalItShowsTheReplyAndThenAsks() {
    Run asked = typing("y\n", "dismiss", id(overflow), REASON, "--pr", REF);

    assertThat(asked.err()).containsSubsequence(REASON, "[y/N]");
    assertThat(writes()).containsExactly(REPLY, RESOLVE);
  }

  @Test
  void answersOnlyTheNamedFindingAndOnlyOnce() {
    for (int attempt = 0; attempt < 2; attempt++) {
      assertThat(run("dismiss", id(overflow), REASON, "--pr", REF, "--yes").code()).isZero();
    }

    assertThat(writes()).containsExactly(REPLY, RESOLVE);
    assertThat(naming.replies()).isEmpty();
  }

  @Test
  void oneWrongIdAmongSeveralWritesNothing() {
    assertThat(run("dismiss", id(overflow) + ",zzzz", REASON, "--pr", REF, "-y").code())
        .isEqualTo(2);
    assertThat(writes()).isEmpty();
  }

  @Test
  void aReplyAndADeferralLeaveTheirThreadsOpen() {
    piping("Größe: which carts?\n", "reply", id(overflow), "-", "--pr", REF, "--yes");
    run("defer", id(naming), "With the next release.", "--pr", REF, "--yes");

    assertThat(overflow.replies()).singleElement().asString().contains("Größe: which carts?");
    assertThat(writes()).containsExactly(REPLY, REPLY);
  }

  @Test
  void fixedNeedsACommitOfThePullRequest() {
    assertThat(run("fixed", id(overflow), "--pr", REF, "--yes").err())
        .contains("Push the fix first");
    assertThat(run("fixed", id(overflow), "abcdef1", "--pr", REF, "--yes").code()).isEqualTo(2);
    assertThat(writes()).isEmpty();

    String head = pull.push(Map.of("Cart.java", CART.replace("int", "long")));

    assertThat(run("fixed", id(overflow), "It is a long.", "--pr", REF, "--yes").code()).isZero();
    assertThat(overflow.replies())
        .singleElement()
        .asString()
        .contains("as of " + head.substring(0, 7), "It is a long.");
    assertThat(overflow.isResolved()).isTrue();
  }

  @Test
  void closesWhatIsLikelyFixed() {
    pull.push(Map.of("Cart.java", CART.replace("int total", "long total = 0L")));

    assertThat(run("fixed", "--likely", "--pr", REF, "--yes").code()).isZero();
    assertThat(overflow.isResolved()).isTrue();
    assertThat(naming.isResolved()).isFalse();
  }

  @Test
  void aRefusedWriteFails() {
    forge.refuseNext(RESOLVE, ErrorCode.FORBIDDEN);

    Run refused = run("dismiss", id(overflow), REASON, "--pr", REF, "--yes");

    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.out()).containsSubsequence("done", "reply", "failed", "resolve");
  }

  @Test
  void aPlanIsNotOverwrittenAndItsDecisionsAreApplied() throws IOException {
    assertThat(run("plan", REF, "-o", "plan.md").code()).isZero();
    assertThat(run("plan", REF, "-o", "plan.md").err()).contains("--force");
    write(
        "plan.md",
        Plan.fromMarkdown(read("plan.md"))
            .decide(id(naming), Decision.dismiss(REASON))
            .toMarkdown());

    assertThat(run("apply", "plan.md").out()).contains(REASON);
    assertThat(writes()).isEmpty();
    assertThat(run("apply", "plan.md", "--yes").code()).isZero();
    assertThat(naming.isResolved()).isTrue();
    assertThat(overflow.isResolved()).isFalse();
  }

  @Test
  void reviewsEditsClosesAndReopens() {
    run("review", REF, "--approve", "--yes");
    run("edit", REF, "--title", "Add coupons", "--yes");
    run("close", REF, "--comment", "Replaced.", "--yes");
    run("reopen", REF, "--yes");

    assertThat(writes()).containsExactly(APPROVE, SET_TITLE, COMMENT, CLOSE, REOPEN);
    assertThat(pull.details().title()).isEqualTo("Add coupons");
  }

  @Test
  void commentsAndFollowsUpOnceEach() {
    for (int attempt = 0; attempt < 2; attempt++) {
      run("comment", REF, "--body", "Rebased on main.", "--yes");
      run("comment", REF, "--at", "Cart.java:1-2", "--body", "This class is new.", "--yes");
      run("follow-up", id(naming), "--pr", REF, "--yes");
    }

    assertThat(writes()).containsOnlyOnce(LINE_COMMENT, OPEN_ISSUE).startsWith(COMMENT);
    assertThat(forge.writes()).filteredOn(write -> write.text().contains("Rebased")).hasSize(1);
  }

  @Test
  void resolvesAndReopensByIdOrByQuery() {
    assertThat(run("resolve", id(overflow) + "," + id(naming), "--pr", REF, "--yes").code())
        .isZero();
    assertThat(run("unresolve", "--where", "severity:minor", "--pr", REF, "--yes").code()).isZero();

    assertThat(overflow.isResolved()).isTrue();
    assertThat(naming.isResolved()).isFalse();
    assertThat(forge.writes()).hasSize(3).allMatch(write -> write.text().isEmpty());
  }

  @Test
  void theGateTellsHowToAnswerInACommentAndWhyOneDidNotCount() {
    pull.comment("guest", "/triage dismiss " + id(overflow) + " " + REASON);

    Run gate = run("gate", REF);

    assertThat(gate.out()).contains("/triage dismiss " + id(overflow));
    assertThat(gate.out()).contains("by guest", "does not count");
  }
}
