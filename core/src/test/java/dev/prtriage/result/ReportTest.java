package dev.prtriage.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prtriage.model.Answer;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Reply;
import dev.prtriage.model.Severity;
import dev.prtriage.model.State;
import dev.prtriage.model.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReportTest {
  private final TriageResult result = Results.sample();

  @Test
  void eachOpenFindingIsInOneSectionWithItsLinkAndReason() {
    for (Finding finding : result.openFindings()) {
      assertThat(result.toReport())
          .containsOnlyOnce(finding.source().url() + ")")
          // That a critical finding goes to a person is said by its heading and its label.
          .contains(
              finding.severity() == Severity.CRITICAL
                  ? "## Critical (1)\n\n**to decide"
                  : finding.reason());
      assertThat(result.toTerminal()).containsOnlyOnce(finding.id());
    }
  }

  @Test
  void aReviewerThatFoundNothingDiffersFromOneThatDidNotReview() {
    Map<String, String> lists = result.toChecklists();
    assertThat(lists.get("checklist-codex.md")).contains("found nothing");
    assertThat(lists.get("checklist-cursor.md"))
        .contains("did not review (quota reached)")
        .doesNotContain("found nothing");
  }

  @Test
  void aTickedItemSaysWhy() {
    Finding dismissed =
        Results.finding(1, Severity.MINOR, "ann", "Rename it")
            .author("ann")
            .state(State.RESOLVED)
            .answer(Answer.DISMISSED)
            .addReplies(new Reply("dana", "It is generated,\nask @bob."), new Reply("ann", "Fine."))
            .build();
    Finding silent =
        Results.finding(2, Severity.MINOR, "ann", "Add a test").state(State.RESOLVED).build();

    assertThat(Results.of(List.of(dismissed, silent)).toChecklists().get("checklist-ann.md"))
        .contains("Rename it\n  - dismissed: dana wrote: It is generated, ask ")
        .contains("Add a test\n  - resolved with no reply")
        .doesNotContain("@bob", "Fine.");
  }

  @Test
  void reviewersWithSimilarNamesGetChecklistsOfTheirOwn() {
    List<Finding> findings = new ArrayList<>();
    for (String name : List.of("ann", "Ann", "../ann", "a.nn", "")) {
      findings.add(Results.finding(findings.size(), Severity.MINOR, name, "Title").build());
    }
    assertThat(Results.of(findings).toChecklists().keySet())
        .hasSize(6)
        .allMatch(name -> name.matches("checklist[a-z0-9_-]+\\.md"));
  }

  @Test
  void terminalLinesFitEveryWidthWithWideCharactersCountedTwice() {
    Finding wide =
        Results.finding(1, Severity.MAJOR, "長".repeat(40), "😀".repeat(70))
            .path("dir/".repeat(40) + "x".repeat(130))
            .body("漢字 ::a ".repeat(60))
            .build();
    for (TriageResult one : List.of(Results.partial(result), Results.of(List.of(wide)))) {
      for (int width = 40; width <= 125; width++) {
        int limit = width;
        assertThat(one.toTerminal(TerminalOptions.builder().width(width).build()).lines())
            .filteredOn(line -> !line.contains("https://"))
            .allMatch(
                line -> line.codePoints().map(c -> c >= 0x3000 ? 2 : 1).sum() <= limit,
                "fits " + width)
            .noneMatch(line -> line.strip().startsWith("::"));
      }
    }
  }

  @Test
  void colourChangesNothingButTheColour() {
    String painted = result.toTerminal(TerminalOptions.builder().color(true).build());
    assertThat(painted).contains("\u001b[1;31m");
    assertThat(painted.replaceAll("\u001b\\[[0-9;]+m", "")).isEqualTo(result.toTerminal());
  }

  @Test
  void statisticsShowWhatEachReviewerContributed() {
    Statistics all = result.statistics();
    assertThat(List.of(all.findings(), all.open(), all.duplicates())).containsExactly(8, 6, 1);
    assertThat(all.byState()).containsEntry(State.NEW, 4).containsEntry(State.RESOLVED, 1);
    assertThat(all.byReviewer().get("copilot").duplicates()).isEqualTo(1);
    assertThat(all.byReviewer().get("gemini").byVerdict())
        .containsEntry(Verdict.VALID, 1)
        .containsEntry(Verdict.UNCLEAR, 0);
    assertThat(all.byReviewer().get("coderabbit").byEvidence())
        .containsEntry(Evidence.Kind.NOOP_SUGGESTION, 1);
    assertThatThrownBy(Results.failed(ErrorCode.TIMEOUT)::statistics)
        .isInstanceOf(IllegalStateException.class);
  }
}
