package dev.prtriage.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.model.PullRequest;
import java.io.IOException;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Someone at the command line can use no advice about Java. */
class RemediesTest extends CommandTestBase {
  private static final Pattern JAVA =
      Pattern.compile(
          "\\w\\(\\)|\\wOptions|client\\.|builder|dependency|\\b(?:max|min|trust|validator|command)[a-z]*[A-Z]");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "apply notes.md",
        "backlog --apply notes.md",
        "list --from notes.md",
        "list --from other.json",
        "list house:https://git.example.com/acme/shop#12",
        "list " + REF + " --format compact --max-bytes -1",
        "fix " + REF + " --max-files 0",
        "fix " + REF + " --jobs 0",
        "fix " + REF + " --trust-commit abc",
        "drive " + REF + " --rounds 0 -y",
        "backlog acme/shop --min-confidence 101"
      })
  void aMistakeIsExplainedWithoutJava(String line) throws IOException {
    reviewInAClone();
    write("notes.md", "Some notes.\n");
    write("other.json", "{\"a\": 1}");

    Run run = run(line.split(" "));

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out() + run.err()).doesNotContainPattern(JAVA);
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "json"})
  void applyNamesTheCommandThatMakesAPlansFixes(String format) throws IOException {
    review();
    write("plan.md", run("plan", REF).out());

    Run run = run("apply", "plan.md", "-y", "--format", format);

    assertThat(run.err()).contains("pr-triage fix --plan plan.md");
    assertThat(run.out()).contains("not made yet").doesNotContainPattern(JAVA);
  }

  @Test
  void aReceiptInJsonNamesTheFlagToo() {
    review();
    String id = id(overflow);
    pull.edit(details -> details.state(PullRequest.Lifecycle.CLOSED));

    Run run = run("reply", id, "Which case?", "--pr", REF, "-y", "--format", "json");

    assertThat(run.out()).contains("Add --allow-closed").doesNotContainPattern(JAVA);
  }

  @Test
  void aTextThatWouldBePostedIsNotReworded() {
    review();
    String advice = "Set allowClosed in ApplyOptions.";

    assertThat(
            run("reply", id(overflow), advice, "--pr", REF, "--dry-run", "--format", "json").out())
        .contains(advice);
  }
}
