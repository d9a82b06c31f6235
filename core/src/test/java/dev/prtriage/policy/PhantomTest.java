package dev.prtriage.policy;

import static dev.prtriage.model.Evidence.Kind.ALREADY_APPLIED;
import static dev.prtriage.model.Evidence.Kind.CODE_GONE;
import static dev.prtriage.model.Evidence.Kind.CORROBORATED;
import static dev.prtriage.model.Evidence.Kind.NOOP_SUGGESTION;
import static dev.prtriage.model.Evidence.Kind.OUTDATED;
import static dev.prtriage.model.Evidence.Kind.QUOTE_FROM_DESCRIPTION;
import static dev.prtriage.policy.ReviewedProject.CART;
import static dev.prtriage.policy.ReviewedProject.OLD;
import static dev.prtriage.policy.ReviewedProject.PATH;
import static dev.prtriage.policy.ReviewedProject.changed;
import static dev.prtriage.policy.ReviewedProject.kinds;
import static dev.prtriage.policy.ReviewedProject.line;
import static dev.prtriage.policy.ReviewedProject.suggesting;
import static dev.prtriage.testing.Snapshots.HEAD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.model.Action;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import dev.prtriage.snapshot.ChangedFile;
import dev.prtriage.testing.Snapshots;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The three checks that dismiss a finding, and the near misses on which they must stay silent. */
class PhantomTest {
  private static final String POINT = "The total can go below zero.";
  private static final String FIXED = "    return Math.max(0, sum - discount);";
  private static final String DESCRIPTION =
      "At first this had `discount = sum * 2`, and it calls `Prices.round`.";
  private final ReviewedProject project = new ReviewedProject();

  @Test
  void aSuggestionOfTheSameCodeIsDismissedHoweverManyAgree() {
    String body =
        suggesting("The total can go below zero when the discount exceeds the sum.", line(7));
    project.comment(7, 7, body).thread("other[bot]", HEAD, Snapshots.anchor(PATH, 7, 7), body);

    Finding finding = project.finding();

    assertThat(kinds(finding)).containsExactly(NOOP_SUGGESTION, CORROBORATED);
    assertThat(finding.action()).isEqualTo(Action.DISMISS);
  }

  @Test
  void aPhantomDoesNotDismissADuplicateThatSuggestsARealChange() {
    String point = "The total can go below zero when the discount exceeds the sum.";
    project
        .comment(7, 7, suggesting(point, line(7)))
        .thread("other[bot]", HEAD, Snapshots.anchor(PATH, 7, 7), suggesting(point, FIXED));

    assertThat(project.evidence()).containsExactly(CORROBORATED);
  }

  static Stream<String> suggestionsThatChangeSomething() {
    return Stream.of(
        suggesting(POINT, FIXED),
        suggesting("Wrong indentation.", " " + line(7)),
        suggesting("Separate this from the brace.", line(7), ""),
        suggesting("Drop this."),
        suggesting("This has a CRLF line ending.", line(7)),
        suggesting(POINT + "\n\n```diff\n+ import java.lang.Math;\n```", line(7)),
        suggesting(suggesting(POINT, line(7)) + "\n\nOr else:", FIXED));
  }

  @ParameterizedTest
  @MethodSource("suggestionsThatChangeSomething")
  void aSuggestionThatChangesSomethingStays(String body) {
    assertThat(project.comment(7, 7, body).evidence()).isEmpty();
  }

  @Test
  void anAppliedSuggestionIsDismissedAndNotCalledGone() {
    project.head("\n" + CART.replace(line(7), FIXED));

    Finding finding = project.outdated(7, 7, suggesting(POINT, FIXED)).finding();

    assertThat(kinds(finding)).containsExactly(ALREADY_APPLIED, OUTDATED);
    assertThat(finding.reason()).isEqualTo("The suggested change is in the file, at line 8.");
    assertThat(finding.action()).isEqualTo(Action.DISMISS);
  }

  @Test
  void anAppliedInsertionIsFound() {
    String guard = "    requireNonNull(customer);";
    project.head(CART.replace(line(6), guard + "\n" + line(6)));

    assertThat(project.outdated(6, 6, suggesting(POINT, guard, line(6))).evidence())
        .contains(ALREADY_APPLIED);
  }

  @Test
  void anAppliedDeletionIsFound() {
    assertThat(
            project
                .head(CART.replace(line(6) + "\n", ""))
                .outdated(6, 6, suggesting(POINT))
                .evidence())
        .contains(ALREADY_APPLIED);
  }

  @Test
  void linesThatWereEditedInsteadOfDeletedAreOnlyGone() {
    project.head(CART.replace("lookUp", "find")).outdated(6, 6, suggesting(POINT));

    assertThat(project.evidence()).containsExactly(CODE_GONE, OUTDATED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lookUp", "find"})
  void theLinesThatASuggestionKeepsDoNotProveItApplied(String call) {
    project.head(CART.replace("lookUp", call)).outdated(5, 6, suggesting(POINT, line(5)));

    assertThat(project.evidence()).doesNotContain(ALREADY_APPLIED);
  }

  @Test
  void theSuggestedCodeAtAnotherPlaceDoesNotCount() {
    project
        .head(CART.replace(line(7), "    return 0;").replace(line(11), FIXED))
        .outdated(7, 7, suggesting(POINT, FIXED));

    assertThat(project.evidence()).doesNotContain(ALREADY_APPLIED);
  }

  @Test
  void theSuggestedCodeInASimilarBlockNearbyDoesNotCount() {
    String block = "catch (%s e) {\n  log.error(\"The lookup failed\", e);\n  return %s;\n}\n";
    String old =
        block.formatted("Timeout", "Result.FAILED")
            + block.formatted("Exception", "e.getMessage()")
            + CART;
    project.file(OLD, PATH, old).head(old.replace("e.getMessage()", "e.toString()"));

    assertThat(project.outdated(7, 7, suggesting(POINT, "  return Result.FAILED;")).evidence())
        .containsExactly(CODE_GONE, OUTDATED);
  }

  @Test
  void aSuggestionForOneOfSeveralPlacesDoesNotSettleTheOthers() {
    project
        .head(CART.replace(line(7), FIXED))
        .outdated(7, 7, suggesting(POINT + "\n\nAlso applies to: 40-42", FIXED));

    assertThat(project.finding().action()).isEqualTo(Action.ASK);
  }

  @Test
  void anAppliedSuggestionDoesNotSettleAPointThatWasRaisedAgain() {
    String point = "The total can go below zero when the discount exceeds the sum.";
    project
        .head(CART.replace(line(7), FIXED))
        .outdated(7, 7, suggesting(point, FIXED))
        .comment(7, 7, point);

    assertThat(project.run().findings())
        .hasSize(2)
        .noneMatch(finding -> finding.action() == Action.DISMISS);
  }

  @Test
  void codeQuotedFromTheDescriptionIsDismissed() {
    Finding finding =
        project
            .description(DESCRIPTION)
            .comment(6, 6, "The line `discount = sum * 2` makes the total negative.")
            .finding();

    assertThat(kinds(finding)).containsExactly(QUOTE_FROM_DESCRIPTION);
    assertThat(finding.action()).isEqualTo(Action.DISMISS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "The description has `discount = sum * 2`, but the code looks it up.",
        "Use `discount = sum * 2` here.",
        "`discount = sum * 2` is missing.",
        "`discount = sum * 2` would be right.",
        "Aquí debería ir `discount = sum * 2`.",
        "`Prices.round` truncates the total.",
        "The call `lookUp(customer, items)` ignores `discount = sum * 2`.",
        "The line `discount = sum * 3` makes the total negative."
      })
  void aQuoteThatMayBeMeantOtherwiseStays(String body) {
    assertThat(project.description(DESCRIPTION).comment(6, 6, body).evidence()).isEmpty();
  }

  @Test
  void aQuoteThatIsAlsoInAnotherChangedFileStays() {
    project.diff(
        true,
        changed(PATH, ChangedFile.Kind.ADDED),
        changed("src/Sale.java", ChangedFile.Kind.ADDED).patch("@@ -0,0 +1 @@\n+discount=sum*2;"));

    assertThat(
            project
                .description(DESCRIPTION)
                .comment(6, 6, "The line `discount = sum * 2` makes the total negative.")
                .evidence())
        .isEmpty();
  }

  @Test
  void aQuoteThatWasInTheReviewedRevisionIsNoPhantom() {
    project
        .file(OLD, PATH, CART.replace("discounts.lookUp(customer, items)", "sum * 2"))
        .description(DESCRIPTION);

    assertThat(
            project
                .outdated(6, 6, "The line `discount = sum * 2` makes the total negative.")
                .evidence())
        .containsExactly(Evidence.Kind.LIKELY_FIXED, OUTDATED);
  }
}
