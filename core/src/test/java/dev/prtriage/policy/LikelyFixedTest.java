package dev.prtriage.policy;

import static dev.prtriage.model.Evidence.Kind.CODE_GONE;
import static dev.prtriage.model.Evidence.Kind.LIKELY_FIXED;
import static dev.prtriage.policy.ReviewedProject.BOT;
import static dev.prtriage.policy.ReviewedProject.CART;
import static dev.prtriage.policy.ReviewedProject.OLD;
import static dev.prtriage.policy.ReviewedProject.PATH;
import static dev.prtriage.policy.ReviewedProject.changed;
import static dev.prtriage.policy.ReviewedProject.detail;
import static dev.prtriage.policy.ReviewedProject.hunkUpTo;
import static dev.prtriage.policy.ReviewedProject.line;
import static dev.prtriage.policy.ReviewedProject.lost;
import static dev.prtriage.policy.ReviewedProject.suggesting;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.prtriage.model.Action;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Anchor;
import dev.prtriage.snapshot.ChangedFile;
import dev.prtriage.testing.Snapshots;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pushes that answer a finding, and pushes that only look as if they did. */
class LikelyFixedTest {
  private static final String CLEAR = "`removeIf` visits every item. Call `items.clear()` instead.";
  private static final String CLEARED = CART.replace("removeIf(item -> true)", "clear()");
  private static final String NULL_CUSTOMER =
      "`customer` is null for guests, and the lookup then throws. Add a null check.";
  private static final String GUARD = "    if (customer == null) return sum;";
  private final ReviewedProject project = new ReviewedProject();

  @Test
  void aFixedFindingStaysOpenForAPersonWithTheChangeAtHand() {
    TriageResult result = project.head(CLEARED).outdated(11, 11, CLEAR).run();
    Finding finding = result.openFindings().get(0);

    assertThat(detail(finding, LIKELY_FIXED))
        .isEqualTo("Since the review, `removeIf` is gone from the file, after an edit at line 11.");
    assertThat(finding.fixDiff())
        .isEqualTo(
            """
            @@ -9,5 +9,5 @@
            \s
               void clear() {
            -    items.removeIf(item -> true);
            +    items.clear();
               }
             }\
            """);
    assertThat(finding.has(CODE_GONE)).isFalse();
    assertThat(finding.action()).isEqualTo(Action.ASK);
    assertThat(result.toGate(Severity.NITPICK).passed()).isFalse();
  }

  @Test
  void anInsertionBesideLinesThatTheForgeFollowedIsFoundInOneReadOfCode() {
    Anchor followed =
        lost(6, 6).outdated(false).startLine(7).endLine(7).diffHunk(hunkUpTo(6)).build();
    project.head(CART.replace(line(6), GUARD + "\n" + line(6)));

    Finding finding = project.thread(BOT, OLD, followed, NULL_CUSTOMER).finding();

    assertThat(detail(finding, LIKELY_FIXED)).contains("added at line 6");
    assertThat(finding.action()).isEqualTo(Action.ASK);
    assertThat(project.requests).hasSize(1);
  }

  static Stream<Arguments> fixes() {
    return Stream.of(
        arguments(
            7,
            suggesting("The total can go below zero.", "    return Math.max(0, sum - discount);"),
            CART.replace("sum - discount", "Math.max(sum - discount, 0)")),
        arguments(2, "This field is never read.", CART.replace(line(2) + "\n", "")),
        arguments(11, "Wrong indentation.", CART.replace(line(11), "  " + line(11))),
        arguments(
            6,
            "Move the discount lookup above the sum.",
            CART.replace(line(5) + "\n" + line(6), line(6) + "\n" + line(5))),
        arguments(
            4,
            "Add Javadoc that says the total is in cents.",
            CART.replace(line(4), "  /** Returns the total in cents. */\n" + line(4))),
        arguments(11, "`removeIf` は全要素を走査します。", CLEARED));
  }

  @ParameterizedTest
  @MethodSource("fixes")
  void aChangeThatDoesWhatIsAskedIsALikelyFix(int line, String body, String head) {
    assertThat(project.head(head).outdated(line, line, body).evidence()).contains(LIKELY_FIXED);
  }

  static Stream<String> pushesThatFixNothing() {
    String method = "  void clear() {\n" + line(11) + "\n  }\n";
    return Stream.of(
        CART.replace("    ", "\t"),
        CART.replace("\n", "\r\n"),
        CART.replace("removeIf(item", "removeIf(\n        item"),
        CART.replace(method, "").replace(line(4), method + line(4)),
        CART.replace(line(11), "    // TODO: call items.clear() instead of removeIf\n" + line(11)),
        CART.replace(line(11), line(11) + " // TODO: call items.clear() instead"),
        CART.replace("items.removeIf", "this.items.removeIf"),
        CART.replace(line(11), line(11) + "\n    version++;"),
        CART.replace("sum - discount", "Math.max(0, sum - discount)"));
  }

  @ParameterizedTest
  @MethodSource("pushesThatFixNothing")
  void codeThatOnlyMovedWasReformattedOrChangedOtherwiseIsNotFixed(String head) {
    Finding finding = project.head(head).outdated(11, 11, CLEAR).finding();

    assertThat(finding.has(LIKELY_FIXED)).isFalse();
    assertThat(finding.fixDiff()).isNull();
  }

  @Test
  void anEditForOneCommentDoesNotFixAnotherOnTheSameLine() {
    project
        .head(CART.replace("lookUp(customer, items)", "lookUp(customer, List.copyOf(items))"))
        .outdated(6, 6, "The mutable list escapes. Pass `List.copyOf(items)`.")
        .outdated(6, 6, NULL_CUSTOMER);

    assertThat(project.run().openFindings())
        .hasSize(2)
        .filteredOn(finding -> finding.has(LIKELY_FIXED))
        .singleElement()
        .satisfies(finding -> assertThat(finding.title()).contains("escapes"));
  }

  @Test
  void codeThatMovedToAnotherFileIsNotFixed() {
    String method = line(4) + "\n" + line(5) + "\n" + line(6) + "\n" + line(7) + "\n  }\n";
    project
        .head(CART.replace(method, ""))
        .diff(
            true,
            changed(PATH, ChangedFile.Kind.ADDED),
            changed("src/Pricing.java", ChangedFile.Kind.ADDED)
                .patch("@@ -0,0 +1,5 @@\n+" + method.strip().replace("\n", "\n+")));

    assertThat(project.outdated(6, 6, NULL_CUSTOMER).evidence())
        .contains(CODE_GONE)
        .doesNotContain(LIKELY_FIXED);
  }

  @Test
  void aFixOfOneOfSeveralPlacesIsNotEnough() {
    project.head(CLEARED).outdated(11, 11, CLEAR + "\n\nAlso applies to: 2-2");

    assertThat(project.evidence()).doesNotContain(LIKELY_FIXED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"This is still not fixed.", "The second overload does the same."})
  void aFindingThatTheReviewerUpholdsIsNotFixed(String reply) {
    project
        .head(CLEARED)
        .thread(BOT, OLD, lost(11, 11).build(), CLEAR, Snapshots.reply(50, BOT, reply));

    assertThat(project.evidence()).doesNotContain(LIKELY_FIXED);
  }

  @Test
  void aPointThatIsRaisedAgainAtHeadIsNotFixed() {
    project.head(CLEARED).outdated(11, 11, CLEAR).comment(11, 11, CLEAR);

    assertThat(project.run().findings()).hasSize(2).noneMatch(finding -> finding.has(LIKELY_FIXED));
  }

  @Test
  void withoutTheReviewedRevisionNothingIsCalledFixed() {
    project.head(CLEARED).without(OLD);

    assertThat(
            project.thread(BOT, OLD, lost(11, 11).diffHunk(hunkUpTo(11)).build(), CLEAR).evidence())
        .contains(CODE_GONE)
        .doesNotContain(LIKELY_FIXED);
  }

  @Test
  void aRelatedInsertionWithinTheCommentedLinesIsNotFixedASecondTime() {
    project.head(CART.replace(line(6), "    audit.record(sum);\n" + line(6)));

    Finding finding =
        project
            .outdated(5, 7, "The sum overflows for large orders, and nothing reports it.")
            .finding();

    assertThat(finding.action()).isEqualTo(Action.ASK);
  }
}
