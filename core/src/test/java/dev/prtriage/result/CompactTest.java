package dev.prtriage.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class CompactTest {
  private final TriageResult result = Results.sample();

  @Test
  void everyBudgetKeepsEveryFindingAndIsMetWhereTitlesFit() {
    int titles = bytes(result.toCompact(0));
    for (int budget = 0; budget < bytes(result.toCompact()) + 10; budget += 7) {
      String compact = result.toCompact(budget);
      assertThat(bytes(compact)).isLessThanOrEqualTo(Math.max(budget, titles));
      result
          .openFindings()
          .forEach(finding -> assertThat(compact).contains(finding.id(), finding.title()));
    }
  }

  @Test
  void theLeastSevereAreShortenedFirstAndTheViewSaysSo() {
    assertThat(result.toCompact(bytes(result.toCompact()) - 1))
        .contains("a shopper can read any table", "Shortened to titles")
        .doesNotContain("noop_suggestion");
    assertThat(result.toCompact(bytes(result.toCompact()))).isEqualTo(result.toCompact());
  }

  @Test
  void aDuplicatesTitleShowsOnlyWhereItDiffers() {
    Finding primary = Results.finding(1, Severity.MAJOR, "a", "Close the file").build();
    Finding same =
        Results.finding(2, Severity.MAJOR, "b", "close the file.")
            .duplicateOf(primary.id())
            .build();
    Finding other =
        Results.finding(3, Severity.MAJOR, "c", "Check for null").duplicateOf(primary.id()).build();
    TriageResult merged = Results.of(List.of(primary, same, other));
    assertThat(
            List.of(merged.toCompact(0), merged.toReport(), merged.toTerminal(), merged.toSarif()))
        .allSatisfy(
            view -> assertThat(view).contains("Check for null").doesNotContain("close the file."));
  }

  @Test
  void thePointSkipsARepeatOfTheTitleButNeverHalfASentence() {
    assertThat(compact("Close it", "**Close it.** It leaks.")).endsWith("\n  > It leaks.\n");
    assertThat(compact("Close it", "Close it when done.")).endsWith("\n  > Close it when done.\n");
    assertThat(compact("Close it", "Like so:\n```\nx\n```")).endsWith("\n  > Like so: […]\n");
  }

  @Test
  void theWholeOfAFindingCanBeHadById() {
    assertThat(result.toDetail(" A0000004 ")).contains("A fixed clock keeps both stable.");
    assertThatThrownBy(() -> result.toDetail("nope"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("no finding \"nope\"");
  }

  @Test
  void aNegativeBudgetIsRefused() {
    assertThatThrownBy(() -> result.toCompact(-1)).hasMessageContaining("0 or more");
  }

  private static String compact(String title, String body) {
    return Results.of(List.of(Results.finding(1, Severity.MINOR, "a", title).body(body).build()))
        .toCompact();
  }

  private static int bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8).length;
  }
}
