package dev.prtriage.policy;

import static dev.prtriage.model.Evidence.Kind.ACKNOWLEDGED_IN_CODE;
import static dev.prtriage.model.Evidence.Kind.CONTRADICTED;
import static dev.prtriage.model.Evidence.Kind.CORROBORATED;
import static dev.prtriage.model.Evidence.Kind.NEEDS_VERIFICATION;
import static dev.prtriage.model.Evidence.Kind.QUOTE_FROM_DESCRIPTION;
import static dev.prtriage.policy.ReviewedProject.CART;
import static dev.prtriage.policy.ReviewedProject.PATH;
import static dev.prtriage.policy.ReviewedProject.kinds;
import static dev.prtriage.policy.ReviewedProject.line;
import static dev.prtriage.testing.Snapshots.HEAD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.model.Action;
import dev.prtriage.model.Category;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import dev.prtriage.testing.Snapshots;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The checks hold for the many ways in which reviewers put the same thing. */
class ReviewerMistakesTest {
  private static final String COMPLAINT =
      "The discount lookup gets its arguments in the wrong order, so `lookUp` can crash.";
  private static final String DESCRIPTION = "Adds discounts. Rounds once, as the till does.";
  private final ReviewedProject project = new ReviewedProject();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "The discount lookup gets its arguments in the right order, so `lookUp` is safe.",
        "**INFO** — Passing the customer first to `lookUp` is correct: it never reads the items.",
        "The argument order of the discount lookup looks right to me.",
        "This correctly passes the customer before the items.",
        "Not a bug: `lookUp` takes the customer first.",
        "I checked the discount lookup. It works as intended.",
        "The arguments are ordered correctly here. No change needed."
      })
  void callingLinesCorrectContradictsAComplaintAndIsNothingToFix(String reassurance) {
    project
        .comment(6, 6, COMPLAINT)
        .thread("other[bot]", HEAD, Snapshots.anchor(PATH, 6, 6), reassurance);
    List<Finding> findings = project.run().findings();

    assertThat(findings).allMatch(Finding::isOpen).allMatch(one -> one.action() == Action.ASK);
    assertThat(findings.get(0).body()).isEqualTo(COMPLAINT);
    assertThat(kinds(findings.get(0))).contains(CONTRADICTED).doesNotContain(CORROBORATED);
    assertThat(findings.get(0).confidence()).isLessThan(50);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "The order is not correct.",
        "I don't think the order is correct.",
        "Is the order correct?",
        "Verify that the order is correct.",
        "The order is correct, but the result can be negative.",
        "The order is correct. Add a guard for an empty cart.",
        "The sum is correct only when the cart has one item.",
        "The order is correct because of luck, so please name the arguments.",
        "Negative amounts get through, while line 5 correctly rejects them."
      })
  void aDoubtOrARequestIsNoReassurance(String other) {
    project
        .comment(6, 6, COMPLAINT)
        .thread("other[bot]", HEAD, Snapshots.anchor(PATH, 6, 6), other);

    assertThat(project.run().findings()).isNotEmpty().noneMatch(one -> one.has(CONTRADICTED));
  }

  @Test
  void twoReassurancesDoNotContradictEachOther() {
    project
        .comment(6, 6, "Passing the customer first is correct.")
        .thread(
            "other[bot]", HEAD, Snapshots.anchor(PATH, 6, 6), "This handles empty carts properly.");

    assertThat(project.run().findings())
        .noneMatch(one -> one.has(CONTRADICTED) || one.action() == Action.FIX);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "The list is shared, but Micronaut calls this from many threads. | true",
        "Hibernate silently returns a proxy here, so the sum is wrong. | true",
        "In Quarkus, a bean like this is shared. Guard the list. | true",
        "The framework passes null for a guest. | true",
        "Rounding throws for a negative sum. | false",
        "The sum is wrong, because Item returns cents. | false",
        "The sum is wrong, because PriceService returns cents. | false"
      })
  void aClaimAboutALibraryNeedsVerification(String body, boolean fires) {
    assertThat(project.comment(6, 6, body).finding().has(NEEDS_VERIFICATION)).isEqualTo(fires);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "// Accepted risk: staff abuse predates the audit trail and the new tiers. | true",
        "// Safe because the till caps every coupon before checkout runs. | true",
        "// NOTE: the gateway rejects a forged coupon from staff long before any order gets this far. | true",
        "// Deliberately sequential, to spare the database. | false",
        "// NOTE: a coupon is stored in cents, like every other amount in the ledger. | false"
      })
  void aCommentInTheCodeNeedsFewOfTheReviewersWords(String above, boolean fires) {
    project
        .head(CART.replace(line(5), above + "\n" + line(5)))
        .comment(7, 7, "**Staff can abuse a coupon**\n\nNothing stops a forged one.");

    assertThat(project.finding().has(ACKNOWLEDGED_IN_CODE)).isEqualTo(fires);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "The comment says 'Rounds once, as the till does', but nothing rounds. | true",
        "The Javadoc claims “rounds once, as the till does”. That is wrong. | true",
        "\"Rounds once, as the till does\" in this comment is stale. | true",
        "Add a comment such as 'Rounds once, as the till does'. | false",
        "The description says 'Rounds once, as the till does', unlike the comment. | false",
        "The comment 'Rounds once, as the till does' was removed. | false",
        "The comment says 'Rounds twice, as the bank does', but nothing rounds. | false"
      })
  void proseOfTheDescriptionIsNoCommentInTheFile(String body, boolean fires) {
    project.description(DESCRIPTION).comment(6, 6, body);

    assertThat(project.finding().has(QUOTE_FROM_DESCRIPTION)).isEqualTo(fires);
  }

  @Test
  void aScannersGeneralAdviceMakesNoSecurityFinding() {
    String body =
        "This call may silently drop its earlier arguments.\n\n---\n\nJoining also prevents path traversal.";

    assertThat(project.comment(6, 6, body).finding().category()).isNotEqualTo(Category.SECURITY);
  }

  @Test
  void aWrappedCommentIsStillInTheFile() {
    project
        .description(DESCRIPTION)
        .head(CART + "// Rounds once, as\n// the till does.\n")
        .comment(6, 6, "The comment says 'Rounds once, as the till does', but nothing rounds.");

    assertThat(project.finding().has(QUOTE_FROM_DESCRIPTION)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "This looks like a live Stripe secret.",
        "There is an access token on this line. Revoke it.",
        "That is our signing key. Take it out of the repository."
      })
  void aSecretInTheFileIsAMajorSecurityFinding(String body) {
    Finding finding = project.comment(6, 6, body).finding();

    assertThat(finding.category()).isEqualTo(Category.SECURITY);
    assertThat(finding.severity()).isEqualTo(Severity.MAJOR);
  }
}
