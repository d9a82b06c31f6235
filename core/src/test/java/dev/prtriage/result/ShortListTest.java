package dev.prtriage.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prtriage.model.Action;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Excerpt;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Reply;
import dev.prtriage.model.Severity;
import dev.prtriage.model.State;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What keeps the views short: groups, evidence said once, and likely fixed findings last. */
class ShortListTest {
  private static final String RULE = "The loop variable is never read";
  private static final Evidence FIXED =
      new Evidence(Evidence.Kind.LIKELY_FIXED, "The call to parse is gone.");

  @Test
  void oneRuleAtFortyPlacesIsOneEntry() {
    TriageResult result =
        Results.of(IntStream.rangeClosed(1, 40).mapToObj(i -> at(i, RULE).build()).toList());

    assertThat(result.groups()).hasSize(1);
    assertThat(result.groupOf("a0000007")).isEqualTo(result.groups().get(0)).hasSize(40);
    for (String view : lists(result)) {
      assertThat(view).containsOnlyOnce(RULE);
      result.findings().forEach(finding -> assertThat(view).contains(finding.id()));
    }
    assertThat(result.toDetail("a0000007")).contains("a0000008");
  }

  @Test
  void aRulesArgumentsMayDifferAndStayVisible() {
    TriageResult result =
        Results.of(
            List.of(
                at(1, "Import of 'os' is not used.").build(),
                at(2, "Import of 'sys' is not used.").build()));

    assertThat(result.groups()).hasSize(1);
    assertThat(result.toCompact(0)).contains("'os'", "'sys'");
  }

  @Test
  void aShortTitleThatQuotesItsSubjectIsARuleToo() {
    TriageResult result =
        Results.of(
            List.of(
                at(1, "Command injection in `open`").body("The path reaches a shell.").build(),
                at(2, "Command injection in `print`").body("Same as above.").build()));

    assertThat(result.groups()).hasSize(1);
    assertThat(result.toCompact(0)).contains("`open`", "`print`");
  }

  @Test
  void whatIsDoneAlreadyFollowsWhatIsLeftAndIsCountedApart() {
    Evidence applied = new Evidence(Evidence.Kind.ALREADY_APPLIED, "It is at line 3.");
    TriageResult result =
        Results.of(
            List.of(
                at(1, "Guard the index").severity(Severity.CRITICAL).addEvidence(FIXED).build(),
                at(2, "Close the stream")
                    .severity(Severity.MAJOR)
                    .action(Action.DISMISS)
                    .addEvidence(applied)
                    .build(),
                at(3, "Round the total").build()));

    assertThat(List.of(result.toCompact(), result.toReport(), result.toTerminal()))
        .allSatisfy(
            view -> assertThat(view).containsSubsequence("Round the", "Close the", "Guard the"));
    assertThat(result.toReport())
        .contains("1 major, 1 minor; likely fixed: 1 critical.", "## Already applied (1)");
    assertThat(result.toTerminal())
        .contains("\n1 major · 1 minor\n", "Likely fixed, listed last: 1.");
  }

  @Test
  void aSummaryMarksBlocksOfCodeOnceAndDropsASignOff() {
    String body = "It rounds twice.\n\n```\nx\n```\n\n```\ny\n```\n\nMake sense?";

    assertThat(Results.of(List.of(at(1, "Rounding").body(body).build())).toCompact())
        .contains("  > It rounds twice. […]\n");
  }

  @Test
  void differentPointsAreNotGrouped() {
    List<Finding> findings =
        List.of(
            at(1, "Possible issue").body("The total overflows for large carts.").build(),
            at(2, "Possible issue").body("Nobody closes this stream.").build(),
            at(3, RULE).build(),
            at(4, RULE).reviewer("other").build(),
            at(5, RULE).state(State.REJECTED).build(),
            at(6, RULE).state(State.PENDING).build(),
            at(7, "Suggested change: `a`").suggestion("a").build(),
            at(8, "Suggested change: `b`").suggestion("b").build());

    assertThat(Results.of(findings).groups()).hasSameSizeAs(findings);
  }

  @Test
  void everyOpenFindingIsInOneGroupAndInEveryList() {
    Random random = new Random(3);
    for (int round = 0; round < 20; round++) {
      List<Finding> findings = new ArrayList<>();
      for (int i = 1; i <= 25; i++) {
        findings.add(
            at(i, random.nextBoolean() ? RULE : "Point " + (char) ('a' + random.nextInt(5)))
                .severity(random.nextBoolean() ? Severity.MAJOR : Severity.MINOR)
                .state(List.of(State.values()).get(random.nextInt(4)))
                .evidence(random.nextInt(4) == 0 ? List.of(FIXED) : List.of())
                .build());
      }
      TriageResult result = Results.of(findings);

      assertThat(result.groups().stream().flatMap(List::stream))
          .containsExactlyInAnyOrderElementsOf(result.openFindings());
      for (String view : lists(result)) {
        result.openFindings().forEach(finding -> assertThat(view).contains(finding.id()));
      }
    }
  }

  @Test
  void groupsRefuseAnUnknownIdAndAFailedRun() {
    assertThatThrownBy(() -> Results.sample().groupOf("nope")).hasMessageContaining("\"nope\"");
    assertThatThrownBy(Results.failed(ErrorCode.INCOMPLETE)::groups)
        .isInstanceOf(IllegalStateException.class);
  }

  @Test
  void sharedEvidenceIsSaidOnce() {
    Evidence outside = new Evidence(Evidence.Kind.OUTSIDE_DIFF, "The file is unchanged.");
    TriageResult result =
        Results.of(
            List.of(
                at(1, "Close the stream").addEvidence(outside).reason(outside.detail()).build(),
                at(2, "Round the total").addEvidence(outside).reason(outside.detail()).build()));

    assertThat(List.of(result.toCompact(), result.toReport(), result.toTerminal()))
        .allSatisfy(view -> assertThat(view).containsOnlyOnce(outside.detail()));
  }

  @Test
  void theWorstComesFirstUnlessItWaitsForOthers() {
    TriageResult result =
        Results.of(
            List.of(
                at(1, "Small thing").action(Action.FIX).build(),
                at(2, "Grave thing").severity(Severity.CRITICAL).action(Action.WAIT).build(),
                at(3, "Doubtful thing").severity(Severity.MAJOR).action(Action.DISMISS).build()));

    assertThat(List.of(result.toCompact(), result.toReport(), result.toTerminal()))
        .allSatisfy(
            view ->
                assertThat(view)
                    .containsSubsequence("Doubtful thing", "Small thing", "Grave thing"));
  }

  @Test
  void aShortenedListKeepsEveryEntryAndEveryObjection() {
    List<Finding> findings = new ArrayList<>();
    for (int i = 1; i <= 20; i++) {
      findings.add(
          at(i, "長い".repeat(i * 3))
              .reviewer("bot" + i % 2)
              .byPerson(true)
              .body("Some background.")
              .build());
    }
    findings.add(
        at(21, RULE)
            .state(State.REJECTED)
            .addReplies(new Reply("lint", "Thanks! It still leaks."))
            .build());
    TriageResult result = Results.of(findings);

    for (int width : List.of(40, 72, 120)) {
      String list =
          result.toTerminal(TerminalOptions.builder().width(width).shortenAbove(50).build());

      findings.forEach(finding -> assertThat(list).containsOnlyOnce(finding.id()));
      assertThat(list)
          .contains("Shortened to titles", "It still leaks.")
          .doesNotContain("background", "Thanks");
      assertThat(list.lines())
          .allMatch(line -> line.codePoints().map(c -> c >= 0x3000 ? 2 : 1).sum() <= width);
    }
    assertThat(result.toTerminal(TerminalOptions.builder().shortenAbove(50).build()).lines())
        .hasSizeLessThan(50);
  }

  @Test
  void viewsSayWhatCouldNotBeChecked() {
    Finding unchecked = at(1, "Close the stream").build();
    Finding checked = at(2, "Round the total").code(new Excerpt("A.java", 1, "x")).build();

    assertThat(Results.of(List.of(unchecked)).toCompact()).contains("None of these could be");
    assertThat(Results.of(List.of(unchecked, checked)).toReport())
        .containsOnlyOnce("could not be checked");
    assertThat(Results.of(List.of(checked)).toReport()).doesNotContain("checked");
  }

  @Test
  void likelyFixedFindingsComeLastUnderOneQuestionAndStillBlock() {
    Finding fixed =
        at(1, "Grave thing")
            .severity(Severity.CRITICAL)
            .addEvidence(FIXED)
            .fixDiff("@@ -1 +1 @@\n-parse(x)\n+read(x)")
            .build();
    TriageResult result = Results.of(List.of(fixed, at(2, "Small thing").build()));

    assertThat(result.likelyFixed()).containsExactly(fixed);
    assertThat(lists(result))
        .allSatisfy(
            view ->
                assertThat(view)
                    .containsSubsequence("Small thing", "Likely fixed (1): close it?", "Grave"));
    assertThat(result.toDetail(fixed.id())).contains(FIXED.detail(), "-parse(x)\n+read(x)");
    assertThat(result.toGate(Severity.CRITICAL).passed()).isFalse();
  }

  @Test
  void repliesAreShownAndTheCompactViewHasOnlyTheReviewersLastWord() {
    Reply answer = new Reply("pr-author", "It cannot be empty.");
    Reply objection = new Reply("lint", "It is empty for guests.");
    TriageResult disputed =
        Results.of(
            List.of(at(1, RULE).state(State.REJECTED).addReplies(answer, objection).build()));
    TriageResult answered = Results.of(List.of(at(1, RULE).addReplies(objection, answer).build()));

    assertThat(
            List.of(
                disputed.toDetail("a0000001"),
                disputed.toReport(),
                disputed.toTerminal(),
                disputed.toClusters().all().get(0).brief()))
        .allSatisfy(view -> assertThat(view).containsSubsequence(answer.body(), objection.body()));
    assertThat(disputed.toCompact()).contains(objection.body()).doesNotContain(answer.body());
    assertThat(answered.toCompact()).doesNotContain(objection.body(), answer.body());
  }

  @Test
  void aSummaryLeavesOutQuotationsTablesAndCaptions() {
    String body =
        "> Earlier words\n\nIt rounds twice.\n\n| a | b |\n|---|---|\n\nProposed fix\n\n```\nx\n```";
    TriageResult result = Results.of(List.of(at(1, "Rounding").byPerson(true).body(body).build()));

    assertThat(result.toCompact())
        .contains("  > It rounds twice.")
        .doesNotContain("Earlier words", "|", "Proposed fix");
  }

  private static Finding.Builder at(int number, String title) {
    return Results.finding(number, Severity.MINOR, "lint", title)
        .path("src/F" + number % 3 + ".java")
        .startLine(number)
        .endLine(number);
  }

  private static List<String> lists(TriageResult result) {
    return List.of(
        result.toCompact(),
        result.toCompact(0),
        result.toReport(),
        result.toTerminal(),
        result.toGate(Severity.NITPICK).message(),
        Objects.requireNonNull(result.toChecklists().get("checklist-lint.md")),
        result.toCluster(result.openFindings()).brief());
  }
}
