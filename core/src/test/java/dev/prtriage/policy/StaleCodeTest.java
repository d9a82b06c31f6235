package dev.prtriage.policy;

import static dev.prtriage.model.Evidence.Kind.CODE_GONE;
import static dev.prtriage.model.Evidence.Kind.CODE_MOVED;
import static dev.prtriage.model.Evidence.Kind.FILE_REMOVED;
import static dev.prtriage.model.Evidence.Kind.OUTDATED;
import static dev.prtriage.policy.ReviewedProject.BOT;
import static dev.prtriage.policy.ReviewedProject.CART;
import static dev.prtriage.policy.ReviewedProject.OLD;
import static dev.prtriage.policy.ReviewedProject.PATH;
import static dev.prtriage.policy.ReviewedProject.changed;
import static dev.prtriage.policy.ReviewedProject.detail;
import static dev.prtriage.policy.ReviewedProject.hunkUpTo;
import static dev.prtriage.policy.ReviewedProject.kinds;
import static dev.prtriage.policy.ReviewedProject.line;
import static dev.prtriage.policy.ReviewedProject.lost;
import static dev.prtriage.testing.Snapshots.HEAD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.model.Action;
import dev.prtriage.model.Excerpt;
import dev.prtriage.model.Finding;
import dev.prtriage.snapshot.Anchor;
import dev.prtriage.snapshot.ChangedFile;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StaleCodeTest {
  private static final String POINT = "The lookup can return a negative amount.";
  private final ReviewedProject project = new ReviewedProject();

  @Test
  void codeThatStandsWhereItWasHasNoEvidenceAndCarriesItsLines() {
    Finding finding = project.comment(6, 7, POINT).finding();

    assertThat(finding.evidence()).isEmpty();
    assertThat(finding.reviewedCode()).isEqualTo(line(6) + "\n" + line(7));
    assertThat(finding.code()).isEqualTo(new Excerpt(PATH, 1, CART.stripTrailing()));
  }

  @Test
  void movedCodeIsFollowedAndShownWithThirtyLines() {
    Finding finding =
        project
            .head("// header\n".repeat(100) + CART + "// footer\n".repeat(100))
            .outdated(6, 7, POINT)
            .finding();

    assertThat(kinds(finding)).containsExactly(CODE_MOVED, OUTDATED);
    assertThat(List.of(finding.startLine(), finding.endLine())).containsExactly(106, 107);
    assertThat(finding.code().startLine()).isEqualTo(92);
    assertThat(finding.code().text().lines()).hasSize(30).contains(line(6));
    assertThat(finding.action()).isEqualTo(Action.FIX);
  }

  @Test
  void aLostAnchorAloneSaysNothingAboutTheCode() {
    Finding finding = project.head(CART.replace("\n", "\r\n")).outdated(6, 6, POINT).finding();

    assertThat(kinds(finding)).containsExactly(OUTDATED);
    assertThat(finding.action()).isEqualTo(Action.FIX);
  }

  @Test
  void wrappedCodeHasMoved() {
    Finding finding =
        project
            .head(CART.replace("(customer, items)", "(\n\t\tcustomer,\n\t\titems,\n\t)"))
            .outdated(6, 6, POINT)
            .finding();

    assertThat(detail(finding, CODE_MOVED))
        .isEqualTo("The code was reformatted, and moved from line 6 to lines 6-9.");
  }

  @Test
  void codeJoinedToItsNeighboursHasMoved() {
    Finding finding =
        project
            .head(
                CART.replace(
                    "{\n    items.removeIf(item -> true);\n  }",
                    "{ items.removeIf(item -> true); }"))
            .outdated(11, 11, POINT)
            .finding();

    assertThat(kinds(finding)).contains(CODE_MOVED);
    assertThat(finding.startLine()).isEqualTo(10);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "return Math.max(0, sum - discount);",
        "return sum - discount + fee;",
        "// return sum - discount;"
      })
  void editedCodeIsGoneAndAPersonDecides(String edited) {
    Finding finding =
        project
            .head(CART.replace("return sum - discount;", edited))
            .outdated(7, 7, POINT)
            .finding();

    assertThat(kinds(finding)).containsExactly(CODE_GONE, OUTDATED);
    assertThat(finding.action()).isEqualTo(Action.ASK);
    assertThat(finding.reviewedCode()).isEqualTo(line(7));
    assertThat(finding.code().text()).contains(edited);
  }

  @Test
  void aFixedLineIsNotTracedToItsTwin() {
    String twins = CART.replace("items.removeIf(item -> true);", line(6).strip());
    project.file(OLD, PATH, twins).head(twins.replaceFirst("lookUp", "lookUpOrZero"));

    assertThat(project.outdated(6, 6, POINT).evidence()).contains(CODE_GONE);
  }

  @Test
  void theHunkServesWhereTheReviewedRevisionIsLost() {
    project
        .without(OLD)
        .head("\n" + CART)
        .thread(BOT, OLD, lost(6, 7).diffHunk(hunkUpTo(7)).build(), POINT);

    assertThat(detail(project.finding(), CODE_MOVED))
        .isEqualTo("The code moved from lines 6-7 to lines 7-8.");
  }

  @Test
  void linesThatTheForgeFollowedAreTracedBackToTheReviewedRevision() {
    project
        .head("\n\n" + CART)
        .thread(BOT, OLD, Anchor.builder().path(PATH).startLine(8).endLine(9).build(), POINT);

    Finding finding = project.finding();

    assertThat(detail(finding, CODE_MOVED))
        .isEqualTo("The code moved from lines 6-7 to lines 8-9.");
    assertThat(finding.reviewedCode()).isEqualTo(line(6) + "\n" + line(7));
  }

  @Test
  void aFindingInAReviewsBodyIsFollowedFromTheReviewedRevision() {
    project
        .head("\n" + CART)
        .buried(
            "🧹 Nitpick comments", OLD, PATH, "11-11", "**Call clear.**\n\nIt says what it does.");

    assertThat(project.finding().startLine()).isEqualTo(12);
  }

  @Test
  void aCommentOnRemovedLinesIsNotLookedForAtHead() {
    project
        .head("class Cart {}\n")
        .thread(
            BOT,
            OLD,
            lost(6, 6).outdated(false).oldSide(true).diffHunk("-" + line(6)).build(),
            POINT);

    assertThat(project.evidence()).isEmpty();
  }

  @Test
  void aDeletedFileIsRemoved() {
    Finding finding =
        project
            .without(HEAD)
            .diff(true, changed(PATH, ChangedFile.Kind.REMOVED))
            .outdated(6, 6, POINT)
            .finding();

    assertThat(kinds(finding)).containsExactly(FILE_REMOVED, OUTDATED);
    assertThat(finding.action()).isEqualTo(Action.ASK);
  }

  @Test
  void aFileThatWasAddedAndDeletedAgainIsRemoved() {
    project
        .without(HEAD)
        .diff(
            true,
            changed("src/Other.java", ChangedFile.Kind.ADDED)
                .patch("@@ -0,0 +1 @@\n+class Other {}"));

    assertThat(project.outdated(6, 6, POINT).evidence()).contains(FILE_REMOVED);
  }

  @Test
  void aRenamedFileIsFollowedInASecondRead() {
    project
        .without(HEAD)
        .file(HEAD, "src/Basket.java", "\n" + CART)
        .diff(true, changed("src/Basket.java", ChangedFile.Kind.RENAMED).previousPath(PATH));

    Finding finding = project.outdated(6, 6, POINT).finding();

    assertThat(kinds(finding)).containsExactly(CODE_MOVED, OUTDATED);
    assertThat(finding.path() + ":" + finding.startLine()).isEqualTo("src/Basket.java:7");
    assertThat(project.requests).hasSize(2);
  }

  @Test
  void aFileThatWasAddedAndThenRenamedIsKnownByItsCode() {
    project
        .without(HEAD)
        .file(HEAD, "src/Basket.java", CART)
        .diff(true, changed("src/Basket.java", ChangedFile.Kind.ADDED).patch(hunkUpTo(13)));

    assertThat(project.outdated(6, 6, POINT).finding().path()).isEqualTo("src/Basket.java");
  }

  @Test
  void aCutListOfChangesMayHideARename() {
    assertThat(project.without(HEAD).diff(false).outdated(6, 6, POINT).evidence())
        .containsExactly(OUTDATED);
  }

  @Test
  void aWrongPathInACommentsTextIsNeitherRemovedNorOutsideTheDiff() {
    project.buried(
        "🧹 Nitpick comments",
        OLD,
        "src/Kart.java",
        "11-11",
        "**Call clear.**\n\nIt says what it does.");

    assertThat(project.evidence()).isEmpty();
  }
}
