package dev.prtriage.backlog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prtriage.forge.IssueKey;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BacklogPlanTest {
  /** As the first release wrote it. Every later one must open it. */
  private static final String STORED =
      """
      # Backlog plan

      Format: 1

      Repository: `acme/shop`

      Edit Labels (with commas between them), Close (yes or no) and Comment, or delete a row to leave its item alone.
      A row such as #7 is an issue, and !7 a pull request. Labels are only ever added.

      | Row | Labels | Close | Comment | About |
      |---|---|---|---|---|
      | type | bug, feature |  |  | The labels of this dimension. |
      | unsure | triage |  |  | For items of no sure type. |
      | create | feature |  |  | **New labels.** No others are created. |
      | #7 | bug | yes | Gone.<br>Tried a \\| b. | Crash |
      | !7 | feature |  |  | Gift cards |
      """;

  @Test
  void readsTheStoredFormatAndWritesItBack() {
    BacklogPlan plan = BacklogPlan.fromMarkdown(STORED);

    assertThat(plan.changes())
        .isEqualTo(
            Map.of(
                IssueKey.issue(7),
                    BacklogChange.builder()
                        .addLabels("bug")
                        .close(true)
                        .comment("Gone.\nTried a | b.")
                        .build(),
                IssueKey.pullRequest(7), BacklogChange.label("feature")));
    assertThat(plan.taxonomy().newLabels()).containsExactly("feature");
    assertThat(plan.toMarkdown()).isEqualTo(STORED);
  }

  @Test
  void readsWhatEditorsSave() {
    String edited =
        "\uFEFF"
            + STORED
                .replace("\n", " \r\n")
                .replace("| yes |", "|  YES\t|")
                .replace("| bug |", "| `bug`, |")
                .replace("|---|", "| :-- |");

    assertThat(BacklogPlan.fromMarkdown(edited.getBytes(StandardCharsets.UTF_16LE)).toMarkdown())
        .isEqualTo(STORED);
  }

  @Test
  void anyLabelAndCommentSurvivesTheTable() {
    List<String> pieces =
        List.of(
            "a", "é", "|", "\\", ",", "`", "<br>", "<!--", "*", "_", "[", "$1", "x y", "::", "🐛");
    Random random = new Random(7);
    Supplier<String> text =
        () -> random.ints(5, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
    for (int i = 0; i < 300; i++) {
      BacklogChange change =
          BacklogChange.builder()
              .addLabels(text.get(), text.get())
              .comment(text.get() + "\n" + text.get())
              .build();
      BacklogPlan plan = BacklogPlan.fromMarkdown(STORED).withChange(IssueKey.issue(8), change);

      assertThat(BacklogPlan.fromMarkdown(plan.toMarkdown()).changes()).isEqualTo(plan.changes());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "| 8 | bug | | | |;names no row",
        "| #7 | bug | | | |;stands twice",
        "| #8 | bug | maybe | Why | |;Close is yes",
        "| #8 | bug | yes | | |;needs a comment",
        "| !8 | | yes | Why | |;can only label",
        "| #8 | bug | About |;5 cells",
        "<!-- | #8 | bug | | | | -->;Only rows"
      })
  void namesTheLineOfAMistake(String row, String message) {
    assertThatThrownBy(() -> BacklogPlan.fromMarkdown(STORED + row))
        .hasMessageStartingWith("Line 17")
        .hasMessageContaining(message);
  }

  @Test
  void refusesOtherTextAndLaterFormats() {
    assertThatThrownBy(() -> BacklogPlan.fromMarkdown(""))
        .hasMessageContaining("not a backlog plan");
    assertThatThrownBy(() -> BacklogPlan.fromMarkdown(STORED.replace("Format: 1", "Format: 2")))
        .hasMessageContaining("reads format 1");
  }
}
