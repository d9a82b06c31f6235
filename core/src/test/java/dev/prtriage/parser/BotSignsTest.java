package dev.prtriage.parser;

import static dev.prtriage.parser.Parsing.conversation;
import static dev.prtriage.parser.Parsing.lines;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.testing.Snapshots;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A bot's sign closes or hides something only where the bot itself gives it. */
class BotSignsTest {
  private static final String DEFECT = "The token is never revoked in `src/Auth.java:12`.";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Understood.¶<!-- <review_comment_withdrawn> --> | true",
        "> Answer with <review_comment_withdrawn>¶I cannot do that. | false",
        "I will not write `<review_comment_addressed>` for this. | false",
        "The search gave:¶```↵<review_comment_addressed>↵``` | false"
      })
  void aQuotedSignOfAcceptanceClosesNothing(String reply, boolean closes) {
    ReviewThread thread =
        Snapshots.thread(1, "coderabbitai[bot]", DEFECT).toBuilder()
            .addReplies(Snapshots.conversation(2, "coderabbitai[bot]", lines(reply)))
            .build();

    assertThat(Snapshots.triage(Snapshots.snapshot().addThreads(thread)).isClean())
        .isEqualTo(closes);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "greptile-apps[bot] | Try [greploops](https://example.com).",
        "codeant-ai[bot] | ---¶### Thanks for using CodeAnt!",
        "cursor[bot] | **Bugbot free trial expires on May 1**",
        "cursor[bot] | Cursor Agent can help with this pull request.",
        "graphite-app[bot] | ```↵// Runs in the merge queue.↵```"
      })
  void anAdvertisementOrQuotedMarkBelowADefectDoesNotHideIt(String bot, String rest) {
    assertThat(conversation(bot, DEFECT + "\n\n" + lines(rest)).openFindings())
        .anyMatch(finding -> finding.body().contains(DEFECT));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<s>Totals are cut</s> | 0",
        "~~Totals are cut~~ | 0",
        "Rounding with <b><i>~~</i></b> cuts totals | 1",
        "The `<s>` tag is not escaped | 1"
      })
  void onlyAStruckTitleIsDealtWith(String title, int open) {
    String review =
        "<h3>Code Review by Qodo</h3>\n\n<details>\n<summary>  1.  %s</summary>\n\n%s\n</details>";

    assertThat(
            conversation("qodo-code-review[bot]", review.formatted(title, DEFECT)).openFindings())
        .hasSize(open);
  }

  @ParameterizedTest
  @CsvSource({"Resolved, 1", "Unresolved, 2", "Not yet resolved, 2", "Partially resolved, 2"})
  void aHeadingThatDeniesAnExceptionKeepsItsFindings(String heading, int open) {
    String table = "| File | Line | Issue |\n|---|---|---|\n| `src/%s.java` | 3 | %s |\n\n";
    String review =
        "<!-- kilo-review -->\n\n"
            + table.formatted("Auth", "The token is never revoked")
            + "<details>\n<summary>%s</summary>\n\n".formatted(heading)
            + table.formatted("Cart", "The total overflows")
            + "</details>";

    assertThat(conversation("kilo-code-bot[bot]", review).openFindings()).hasSize(open);
  }
}
