package dev.prtriage.policy;

import static dev.prtriage.model.Evidence.Kind.ACKNOWLEDGED_IN_CODE;
import static dev.prtriage.model.Evidence.Kind.CONTRADICTED;
import static dev.prtriage.model.Evidence.Kind.CORROBORATED;
import static dev.prtriage.model.Evidence.Kind.NEEDS_VERIFICATION;
import static dev.prtriage.model.Evidence.Kind.OUTSIDE_DIFF;
import static dev.prtriage.model.Evidence.Kind.SIBLINGS;
import static dev.prtriage.model.Evidence.Kind.TWIN;
import static dev.prtriage.policy.ReviewedProject.BOT;
import static dev.prtriage.policy.ReviewedProject.CART;
import static dev.prtriage.policy.ReviewedProject.OLD;
import static dev.prtriage.policy.ReviewedProject.PATH;
import static dev.prtriage.policy.ReviewedProject.changed;
import static dev.prtriage.policy.ReviewedProject.detail;
import static dev.prtriage.policy.ReviewedProject.kinds;
import static dev.prtriage.policy.ReviewedProject.line;
import static dev.prtriage.testing.Snapshots.HEAD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.model.Action;
import dev.prtriage.model.Finding;
import dev.prtriage.snapshot.ChangedFile;
import dev.prtriage.testing.Snapshots;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The checks that leave a finding standing, and add to what is known about it. */
class DoubtTest {
  private static final String POINT = "The lookup can return a negative amount.";
  private static final String PRAISE = "🔇 Additional comments";
  private static final String CORRECT = "**The discount is applied correctly.**";
  private static final String PATCH =
      "@@ -5,3 +5,3 @@\n " + line(5) + "\n-    int discount = 0;\n+" + line(6) + "\n " + line(7);
  private final ReviewedProject project = new ReviewedProject();

  @ParameterizedTest
  @CsvSource({
    "'// NOTE: we recompute the total on every call, since carts are small.', true",
    "'// NOTE: prices are in cents.', false",
    "'// We recompute the total on every call.', false",
    "'log(\"NOTE: we recompute the total on every call\");', false"
  })
  void onlyANoteOnTheSameMatterAcknowledgesAFinding(String above, boolean fires) {
    project
        .head(CART.replace(line(5), above + "\n" + line(5)))
        .comment(6, 6, "The total is recomputed on every call.");

    assertThat(project.finding().has(ACKNOWLEDGED_IN_CODE)).isEqualTo(fires);
  }

  @Test
  void aFindingAboutTheNoteItselfIsNotAcknowledgedByIt() {
    project.head(CART.replace(line(5), "// TODO: cache the total between calls\n" + line(5)));

    assertThat(
            project.comment(5, 6, "Finish this TODO and cache the total between calls.").evidence())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"11, 11, true", "7, 8, true", "6, 6, false", "4, 8, false"})
  void linesThatThePullRequestLeftAloneAreOutsideTheDiff(int start, int end, boolean fires) {
    project.diff(true, changed(PATH, ChangedFile.Kind.MODIFIED).patch(PATCH));

    assertThat(project.comment(start, end, POINT).finding().has(OUTSIDE_DIFF)).isEqualTo(fires);
  }

  @Test
  void theLineAfterADeletionIsInTheDiff() {
    project.diff(
        true,
        changed(PATH, ChangedFile.Kind.MODIFIED)
            .patch("@@ -5,3 +5,2 @@\n " + line(5) + "\n-    check(customer);\n " + line(6)));

    assertThat(project.comment(6, 6, POINT).evidence()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anUnlistedFileIsOutsideTheDiffOnlyIfTheListIsComplete(boolean complete) {
    project.diff(complete, changed("README.md", ChangedFile.Kind.MODIFIED));

    assertThat(project.comment(6, 6, POINT).finding().has(OUTSIDE_DIFF)).isEqualTo(complete);
  }

  @ParameterizedTest
  @CsvSource({"other[bot], true, 80", "lint[bot], false, 50"})
  void onlyAnotherReviewerCorroborates(String second, boolean fires, int confidence) {
    Finding finding =
        project
            .comment(6, 6, POINT)
            .thread(second, HEAD, Snapshots.anchor(PATH, 6, 6), POINT)
            .finding();

    assertThat(finding.has(CORROBORATED)).isEqualTo(fires);
    assertThat(finding.confidence()).isEqualTo(confidence);
  }

  @Test
  void aReassuranceOnTheSameLinesMakesItAQuestionForAPerson() {
    Finding finding =
        project.comment(6, 6, POINT).buried(PRAISE, HEAD, PATH, "5-7", CORRECT).finding();

    assertThat(detail(finding, CONTRADICTED)).contains("coderabbit", "applied correctly");
    assertThat(finding.action()).isEqualTo(Action.ASK);
    assertThat(finding.confidence()).isLessThan(70);
  }

  @ParameterizedTest
  @CsvSource({"10-12, " + HEAD, "1-200, " + HEAD, "5-7, " + OLD})
  void praiseForOtherLinesAWholeFileOrAnOlderCommitContradictsNothing(String lines, String commit) {
    assertThat(project.comment(6, 6, POINT).buried(PRAISE, commit, PATH, lines, CORRECT).evidence())
        .isEmpty();
  }

  @Test
  void aReviewerDoesNotContradictItself() {
    project
        .thread("coderabbitai[bot]", HEAD, Snapshots.anchor(PATH, 6, 6), POINT)
        .buried(PRAISE, HEAD, PATH, "5-7", CORRECT);

    assertThat(project.evidence()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "`lookUp` takes a lock internally and can deadlock., `lookUp`",
    "This must mirror the rounding in web/cart.ts., web/cart.ts",
    "The method was removed in version 4 of the client., removed in version 4"
  })
  void aClaimThatRestsOnOtherCodeNamesWhatToLookAt(String body, String named) {
    assertThat(detail(project.comment(6, 6, body).finding(), NEEDS_VERIFICATION)).contains(named);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Keep the rounding internally consistent.",
        "The limit defined in Cart.java is ignored.",
        "Move this to Prices.java."
      })
  void aClaimThatTheFileSettlesNeedsNoVerification(String body) {
    assertThat(project.comment(6, 6, body).evidence()).isEmpty();
  }

  @Test
  void aReassuranceThatRestsOnALibraryNeedsVerificationToo() {
    project
        .comment(6, 6, POINT)
        .buried(PRAISE, HEAD, PATH, "5-7", CORRECT + "\n\n`lookUp` clamps the amount internally.");

    assertThat(detail(project.finding(), NEEDS_VERIFICATION))
        .contains("reassurance by coderabbit", "`lookUp`");
  }

  @Test
  void unflaggedCopiesInTheSameFolderAreFoundOnRequest() {
    project
        .file(HEAD, "src/Quote.java", "class Quote {\n" + line(6).strip() + "\n}\n")
        .comment(6, 6, POINT);
    assertThat(project.evidence()).isEmpty();

    project.client.codeCheck(CodeCheckOptions.builder().searchSiblings(true).build());

    assertThat(detail(project.finding(), SIBLINGS)).endsWith("at src/Quote.java:2.");
  }

  @Test
  void aCopyThatIsFlaggedTooIsATwinAndNoSibling() {
    project
        .file(HEAD, "src/Quote.java", CART)
        .diff(false)
        .comment(6, 6, POINT)
        .thread(BOT, HEAD, Snapshots.anchor("src/Quote.java", 6, 6), POINT);

    assertThat(project.run().openFindings())
        .hasSize(2)
        .allSatisfy(finding -> assertThat(kinds(finding)).containsExactly(TWIN));
  }

  @Test
  void plainCodeHasNoSiblings() {
    project
        .file(HEAD, "src/Quote.java", CART)
        .comment(8, 8, POINT)
        .client
        .codeCheck(CodeCheckOptions.builder().searchSiblings(true).build());

    assertThat(project.evidence()).isEmpty();
  }
}
