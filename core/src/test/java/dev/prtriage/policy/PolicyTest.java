package dev.prtriage.policy;

import static dev.prtriage.policy.ReviewedProject.BOT;
import static dev.prtriage.policy.ReviewedProject.PATH;
import static dev.prtriage.policy.ReviewedProject.line;
import static dev.prtriage.policy.ReviewedProject.suggesting;
import static dev.prtriage.testing.Snapshots.HEAD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.model.Action;
import dev.prtriage.model.Category;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import dev.prtriage.model.Source;
import dev.prtriage.model.State;
import dev.prtriage.model.Verdict;
import dev.prtriage.result.TriageResult;
import dev.prtriage.testing.Snapshots;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolicyTest {
  private static Finding.Builder finding(Severity severity) {
    return Finding.builder()
        .id("a1b2c3d4")
        .reviewer("lint")
        .author(BOT)
        .title("Rename it.")
        .path(PATH)
        .severity(severity)
        .source(Source.builder().kind(Source.Kind.THREAD).commentId("1").build());
  }

  @ParameterizedTest
  @CsvSource({
    "RESOLVED, CRITICAL, SECURITY, , , , NONE",
    "PENDING, CRITICAL, BUG, VALID, 90, , WAIT",
    "REJECTED, MINOR, BUG, FALSE_POSITIVE, 90, , ASK",
    "NEW, CRITICAL, BUG, FALSE_POSITIVE, 99, NOOP_SUGGESTION, ASK",
    "NEW, MINOR, SECURITY, VALID, 99, , ASK",
    "NEW, MINOR, QUESTION, VALID, 99, , ASK",
    "NEW, MAJOR, BUG, VALID, 70, NOOP_SUGGESTION, FIX",
    "NEW, MAJOR, BUG, VALID, 69, , ASK",
    "NEW, MINOR, BUG, FALSE_POSITIVE, 69, NOOP_SUGGESTION, ASK",
    "NEW, MINOR, BUG, FALSE_POSITIVE, 70, , DISMISS",
    "NEW, MINOR, BUG, ALREADY_FIXED, 70, CODE_GONE, DISMISS",
    "NEW, MINOR, BUG, STYLE_CHOICE, 70, , DISMISS",
    "NEW, MINOR, BUG, OUT_OF_SCOPE, 99, , ASK",
    "NEW, MINOR, BUG, DEFERRED, 99, , ASK",
    "NEW, MINOR, BUG, UNCLEAR, 99, , ASK",
    "NEW, MAJOR, BUG, , , NOOP_SUGGESTION, DISMISS",
    "NEW, MAJOR, BUG, , , ALREADY_APPLIED, DISMISS",
    "NEW, MAJOR, BUG, , , QUOTE_FROM_DESCRIPTION, DISMISS",
    "NEW, MINOR, BUG, , , CONTRADICTED, ASK",
    "NEW, MINOR, BUG, , , CODE_GONE, ASK",
    "NEW, MINOR, BUG, , , FILE_REMOVED, ASK",
    "NEW, MINOR, BUG, , , OUTSIDE_DIFF, ASK",
    "NEW, MINOR, BUG, , , ACKNOWLEDGED_IN_CODE, ASK",
    "NEW, MAJOR, BUG, , , , ASK",
    "NEW, MEDIUM, BUG, , , NEEDS_VERIFICATION, FIX",
    "NEW, NITPICK, STYLE, , , OUTDATED, FIX"
  })
  void theFirstRowThatAppliesDecides(
      State state,
      Severity severity,
      Category category,
      Verdict verdict,
      Integer confidence,
      Evidence.Kind evidence,
      Action action) {
    Finding finding =
        finding(severity)
            .state(state)
            .category(category)
            .verdict(verdict)
            .confidence(confidence == null ? 70 : confidence)
            .evidence(evidence == null ? List.of() : List.of(new Evidence(evidence, "A fact.")))
            .build();

    assertThat(Policy.standard().propose(finding).action()).isEqualTo(action);
  }

  @Test
  void automaticModeFixesMajorFindingsButNotCriticalOnes() {
    assertThat(Policy.automatic().propose(finding(Severity.MAJOR).build()).action())
        .isEqualTo(Action.FIX);
    assertThat(Policy.automatic().propose(finding(Severity.CRITICAL).build()).action())
        .isEqualTo(Action.ASK);
  }

  @ParameterizedTest
  @CsvSource({
    "web/package-lock.json, NITPICK, false, true",
    "Cargo.lock, NITPICK, false, true",
    "shop/migrations/0002_cart.py, NITPICK, false, true",
    "api/cart.pb.go, NITPICK, false, true",
    "AGENTS.md, NITPICK, false, true",
    ".claude/hooks/check.sh, NITPICK, false, false",
    "Cargo.lock, NITPICK, true, false",
    "src/Lock.java, NITPICK, false, false",
    "docs/migrations.md, NITPICK, false, false"
  })
  void aBotsNitpickOnAFileThatNobodyPolishesIsACandidateForDismissal(
      String path, Severity severity, boolean byPerson, boolean candidate) {
    Proposal proposal =
        Policy.standard().propose(finding(severity).path(path).byPerson(byPerson).build());

    assertThat(proposal.reason().contains("candidate for dismissal")).isEqualTo(candidate);
    assertThat(proposal.action()).isEqualTo(candidate ? Action.ASK : Action.FIX);
  }

  @Test
  void aBotsRemarkOnAGeneratedFileGoesToAPersonAtAnySeverity() {
    Proposal proposal =
        Policy.automatic().propose(finding(Severity.MAJOR).path("api/cart.pb.go").build());

    assertThat(proposal.action()).isEqualTo(Action.ASK);
    assertThat(proposal.reason()).contains("a generated file");
  }

  @ParameterizedTest
  @CsvSource({"NEW,", "PENDING,", "NEW, VALID"})
  void aLikelyFixedFindingGoesToAPerson(State state, @Nullable Verdict verdict) {
    Evidence fixed = new Evidence(Evidence.Kind.LIKELY_FIXED, "The guard was added.");
    Finding finding =
        finding(Severity.NITPICK).state(state).verdict(verdict).addEvidence(fixed).build();

    assertThat(Policy.automatic().acknowledgingNitpicks().propose(finding))
        .isEqualTo(new Proposal(Action.ASK, fixed.detail()));
  }

  @ParameterizedTest
  @CsvSource({
    "NITPICK, STYLE, Rename it., DISMISS",
    "MINOR, STYLE, Optional: rename it., DISMISS",
    "MEDIUM, STYLE, (non-blocking) Rename it., DISMISS",
    "MINOR, BUG, Optional chaining hides the error., FIX",
    "MINOR, BUG, Unchecked Optional: get() throws., FIX",
    "NITPICK, SECURITY, Escape it., ASK",
    "MAJOR, BUG, Optional: lock it., ASK"
  })
  void nitpicksAndOptionalRemarksCanBeAcknowledgedUnfixed(
      Severity severity, Category category, String title, Action action) {
    Finding finding = finding(severity).category(category).title(title).build();

    assertThat(Policy.standard().acknowledgingNitpicks().propose(finding).action())
        .isEqualTo(action);
  }

  @Test
  void aPersonsCommentIsTrustedMoreAndNeverDismissed() {
    ReviewedProject project =
        new ReviewedProject()
            .thread("reviewer", HEAD, Snapshots.anchor(PATH, 6, 6), "The amount can be negative.");
    project.client.policy(finding -> new Proposal(Action.DISMISS, "We dismiss everything."));

    Finding finding = project.finding();

    assertThat(finding.action()).isEqualTo(Action.ASK);
    assertThat(finding.reason()).contains("We dismiss everything.");
    assertThat(finding.confidence()).isEqualTo(77);
  }

  @Test
  void aPersonsPointIsNotDismissedThroughABotsDuplicate() {
    String point = "The total can go below zero when the discount exceeds the sum.";
    ReviewedProject project =
        new ReviewedProject()
            .comment(7, 7, suggesting(point, line(7)))
            .thread("reviewer", HEAD, Snapshots.anchor(PATH, 7, 7), point);

    assertThat(project.run().findings())
        .extracting(Finding::action)
        .hasSize(2)
        .endsWith(Action.NONE)
        .doesNotContain(Action.DISMISS);
  }

  @Test
  void aPolicyThatThrowsLosesNoFinding() {
    ReviewedProject project = new ReviewedProject().comment(6, 6, "The amount can be negative.");
    project.client.policy(
        finding -> {
          throw new IllegalStateException("no table");
        });

    TriageResult result = project.run();

    assertThat(result.openFindings()).extracting(Finding::action).containsExactly(Action.ASK);
    assertThat(result.warnings()).singleElement().asString().contains("no table");
  }
}
