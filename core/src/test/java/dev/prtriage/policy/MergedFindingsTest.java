package dev.prtriage.policy;

import static dev.prtriage.policy.ReviewedProject.CART;
import static dev.prtriage.policy.ReviewedProject.OLD;
import static dev.prtriage.policy.ReviewedProject.PATH;
import static dev.prtriage.policy.ReviewedProject.line;
import static dev.prtriage.policy.ReviewedProject.lost;
import static dev.prtriage.policy.ReviewedProject.suggesting;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.model.Action;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import dev.prtriage.testing.Snapshots;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What settles a primary finding must not settle a duplicate that says more. */
class MergedFindingsTest {
  private static final String POINT =
      "The total can go below zero when the discount exceeds the sum.";
  private static final String FIXED = "    return Math.max(0, sum - discount);";

  private final ReviewedProject project = new ReviewedProject();

  @Test
  void oneBotsEmptySuggestionOnlyCastsDoubtOnAnothersPoint() {
    Finding finding = alsoAtHead(project.comment(7, 7, suggesting(POINT, line(7)))).finding();

    assertThat(finding.reviewers()).hasSize(2);
    assertThat(finding.action()).isEqualTo(Action.ASK);
    assertThat(finding.reason()).contains("does not hold", "The suggestion is identical");
    assertThat(finding.falsePositiveKind()).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Also applies to: 40-42", "```diff\n+ import java.lang.Math;\n```"})
  void anAppliedSuggestionDoesNotSettleADuplicateThatAsksForMore(String more) {
    Finding finding =
        project
            .head(CART.replace(line(7), FIXED))
            .outdated(7, 7, suggesting(POINT, FIXED))
            .thread("other[bot]", OLD, lost(7, 7).build(), POINT + "\n\n" + more)
            .finding();

    assertThat(finding.reviewers()).hasSize(2);
    assertThat(finding.action()).isEqualTo(Action.ASK);
  }

  @Test
  void oneBotsOptionalLabelDoesNotDismissAnothersPoint() {
    Finding merged = alsoAtHead(project.comment(7, 7, POINT)).finding();
    Finding labelled =
        merged.toBuilder().severity(Severity.MINOR).title("Optional: " + POINT).build();

    assertThat(merged.reviewers()).hasSize(2);
    assertThat(Policy.standard().acknowledgingNitpicks().propose(labelled).action())
        .isNotEqualTo(Action.DISMISS);
  }

  @Test
  void aRuleForBotsDoesNotLowerAPointThatAPersonMadeToo() {
    Rule lower =
        Rule.builder()
            .addPaths("*.java")
            .botsOnly(true)
            .newSeverity(Severity.NITPICK)
            .reason("Bots are noisy here.")
            .build();
    project.client.rules(Rules.of(lower)).minimumSeverity(Severity.MINOR);

    Finding finding =
        project.comment(7, 7, POINT).thread("ann", OLD, lost(7, 7).build(), POINT).finding();

    assertThat(finding.reviewers()).hasSize(2);
    assertThat(finding.has(Evidence.Kind.RULE)).isFalse();
  }

  @Test
  void filesThatAreCheckedSideBySideEachGetTheirOwnFix() {
    String padding = "// The rest of a long file.\n".repeat(400);
    List<String> paths = IntStream.range(0, 24).mapToObj(n -> "src/Cart" + n + ".java").toList();
    for (int n = 0; n < paths.size(); n++) {
      String path = paths.get(n);
      project
          .file(OLD, path, CART + padding)
          .file(Snapshots.HEAD, path, "\n".repeat(n) + CART.replace(line(7), FIXED) + padding)
          .thread("lint[bot]", OLD, lost(7, 7).path(path).build(), suggesting(POINT, FIXED));
    }

    assertThat(project.run().openFindings())
        .hasSameSizeAs(paths)
        .allSatisfy(
            finding ->
                assertThat(finding.reason())
                    .endsWith("at line " + (7 + paths.indexOf(finding.path())) + "."));
  }

  private static ReviewedProject alsoAtHead(ReviewedProject project) {
    return project.thread("other[bot]", Snapshots.HEAD, Snapshots.anchor(PATH, 7, 7), POINT);
  }
}
