package dev.prtriage.parser;

import static dev.prtriage.parser.Parsing.conversation;
import static dev.prtriage.parser.Parsing.lines;
import static dev.prtriage.parser.Parsing.points;
import static dev.prtriage.parser.Parsing.review;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.prtriage.internal.text.Hashes;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import dev.prtriage.model.State;
import dev.prtriage.model.Status;
import dev.prtriage.result.TriageResult;
import dev.prtriage.testing.Snapshots;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuriedFindingsTest {
  private static final String COPILOT = "copilot-pull-request-reviewer[bot]";

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '¤',
      textBlock =
          """
      copilot § minor § ## Pull request overview¶Copilot reviewed 1 file and generated no new comments.¶<details>↵<summary>Comments suppressed due to low confidence (1)</summary>¶**app/io.py:3**↵* Close the file↵</details>
      copilot § minor § <details><summary>Review details</summary>¶### Suppressed comments (1)¶**app/io.py:3**↵* Close the file¶</details>
      copilot § major § <!-- ccr-overview-v2 -->↵**0 open findings**¶<details><summary><strong>Previously missed (1)</strong></summary>¶<details><summary><picture><img alt="High severity" src="h.png"></picture> Close the file</summary>¶`app/\u200bio.py:3`¶It leaks.↵</details></details>
      chatgpt-codex-connector § major § ### 💡 Codex Review¶https://github.com/acme/shop/blob/c0ffee0/app/io.py#L3↵**<sub><sub>![P1 Badge](https://img.shields.io/badge/P1-orange)</sub></sub>  Close the file**¶It leaks.¶<details> <summary>ℹ️ About Codex in GitHub</summary>Hello</details>
      greptile-apps § medium § <details>↵<summary>Additional Comments (1)</summary>¶**`app/io.py`**↵Close the file¶<details><summary>Prompt To Fix With AI</summary>¶`````markdown↵Path: app/io.py↵Line: 3:3↵`````↵</details>↵</details>
      greptile-apps § medium § <h3>Greptile Summary</h3>¶- Adds a cart¶<!-- greptile_failed_comments -->↵<details><summary><h3>Comments Outside Diff (1)</h3></summary>¶1. `app/io.py`, line 3 ([link](https://x.test)) ¶   **Close the file**¶   It leaks.¶</details>
      greptile-apps § major § <!-- greptile_outside_diff -->↵<h3>Comments Outside Diff</h3>¶- <img alt="P1" src="https://x.test/p1.svg">&nbsp;**Close the file** `app/io.py:3` <a href="https://x.test">▶</a>¶  It leaks.
      cursor § medium § <details open><summary><h3>Bug: Close the file</h3></summary>¶It leaks.¶<p><code>app/io.py#L3-L3</code></p>↵</details>
      cursor § minor § ### Close the file¶**Low Severity**¶It leaks, unlike `b.py:9`.¶<!-- LOCATIONS START↵app/io.py#L3-L3↵LOCATIONS END -->
      devin-ai-integration § medium § <!-- devin-review-comment {"file_path": "app/io.py", "start_line": 3, "end_line": 3} -->↵🟡 **Close the file**
      claude § medium § ### Code review¶Found 1 issue:¶1. Close the file¶https://github.com/acme/shop/blob/c0ffee0/app/io.py#L3-L3¶🤖 Generated with [Claude Code](https://x.test)
      claude § medium § Found 1 issue:¶### 1. Close the file¶- It is at `app/io.py:3`↵- It leaks
      cubic-dev-ai § major § **1 issue found** across 1 file¶<details><summary>Prompt for AI agents (unresolved issues)</summary>¶```text↵<violation number="1" location="app/io.py:3">↵P1: Close the file</violation>↵```↵</details>
      codacy-production § major § ### Pull Request Overview¶<details>↵<summary><b><code>1</code> comment outside of the diff</b></summary>¶<details>↵<summary><code>app/io.py</code></summary>¶> <sub>`line 3` :red_circle: HIGH RISK</sub>↵> Close the file¶</details>↵</details>
      kilo-code-bot § critical § <!-- kilo-review -->↵#### CRITICAL¶| File | Line | Issue |↵|---|---|---|↵| `app/io.py` | 3 | Close the file |¶<!-- kilo-review-history -->↵| File | Line | Issue |↵|---|---|---|↵| `b.py` | 1 | Old |
      gitar-bot § minor § <details><summary><b>Code Review</b></summary>¶<details><summary>💡 <b>Quality:</b> Close the file</summary>¶<kbd>📄 <a href="https://x.test">app/io.py:3</a></kbd>¶It leaks.↵</details></details>
      github-actions § medium § ## PR Code Suggestions ✨¶<table><tr><td>General</td><td>¶<details><summary>Close the file</summary>¶___¶**It leaks.**¶[app/io.py [3-3]](https://x.test)¶<details><summary>Suggestion importance[1-10]: 7</summary>¶Why: leak¶</details></details></td></tr></table>¶#### Previous suggestions¶<details><summary>Old</summary>¶[b.py [1-1]](https://x.test)¶</details>
      github-actions § medium § ## PR Compliance Guide 🔍¶<table><tr><td>🟢</td><td><details><summary>Names are clear</summary>Yes</details></td></tr>↵<tr><td>🔴</td><td><details><summary><strong>Close the file</strong></summary>¶See `app/io.py:3`.↵</details></td></tr></table>
      github-actions § minor § Remaining comments which cannot be posted as a review comment¶<details>↵<summary>lint</summary>¶⚠️ <sub>reported by [reviewdog](https://x.test) :dog:</sub><br>Close the file¶https://github.com/acme/shop/blob/c0ffee0/app/io.py#L3¶</details>
      never-seen § major § ## Review¶### Findings¶- **[High]** Close the file¶  See `app/io.py:3`.
      """)
  void findsAPointThatHasNoThread(String bot, String severity, String body) {
    TriageResult result = review(bot + "[bot]", lines(body));

    assertThat(points(result)).containsExactly(severity + " app/io.py:3-3 Close the file");
    assertThat(result.envelope().status()).isEqualTo(Status.OK);
  }

  @Test
  void everySuppressedCommentCountsWhateverTheOverviewSays() {
    String body =
        "Copilot reviewed 2 files and generated no new comments.\n<details>\n<summary>Suppressed comments (2)</summary>\n\n**a.py:1**\n* Close it.\n**b.py:2**\n* Sort them.\n</details>";

    assertThat(points(review(COPILOT, body)))
        .containsExactlyInAnyOrder("minor a.py:1-1 Close it.", "minor b.py:2-2 Sort them.");
    assertThat(review(COPILOT, body.replace("(2)", "(3)")).envelope().status())
        .isEqualTo(Status.PARTIAL);
  }

  @Test
  void anOverviewLendsItsThreadATitleAndSeverity() {
    String body =
        "<!-- ccr-overview-v2 -->\n<details open><summary><strong>1 open issue</strong></summary>\n\n- <picture><img alt=\"High severity\" src=\"h.png\"></picture> [Stale total](#discussion_r7) · New\n</details>";

    TriageResult result =
        review(COPILOT, body, Snapshots.thread(7, "Copilot[bot]", "The total is cached."));

    assertThat(points(result)).containsExactly("major src/Cart.java:10-12 Stale total");
    assertThat(Parsing.reasons(result)).containsExactly("summary");
  }

  @Test
  void aSummaryAddsOnlyWhatHasNoThread() {
    String item =
        """
        <details>
        <summary>  %s <code>🐞 Bug</code></summary>

        > <details open>
        ><summary>Description</summary>
        ><pre>
        >It is &quot;wrong&quot;.
        ></pre>
        ></details>

        > <details open>
        ><summary>Code</summary>
        >
        ><code>[src/Cart.java[R10-12]](https://x.test)</code>
        ></details>
        </details>
        """;
    String body =
        "<h3>Code Review by Qodo</h3>\n<code>🐞 Bugs (2)</code>\n\n<img src=\"a.png\" height=\"20\" alt=\"Action required\">\n\n"
            + item.replace("%s", "1.  Stale TOTAL")
            + item.replace("%s", "2.  Lock held forever")
            + item.replace("%s", "3.  <s>Unsorted imports</s>");

    TriageResult result =
        conversation(
            "qodo-code-review[bot]",
            body,
            Snapshots.thread(7, "qodo-code-review[bot]", "**Stale total**"));

    assertThat(result.findings())
        .extracting(
            Finding::title,
            Finding::reviewerSeverity,
            Finding::endLine,
            Finding::body,
            Finding::state)
        .containsExactlyInAnyOrder(
            tuple("Stale total", Severity.MAJOR, 12, "", State.NEW),
            tuple("Lock held forever", Severity.MAJOR, 12, "It is \"wrong\".", State.NEW),
            tuple("Unsorted imports", Severity.MAJOR, 12, "It is \"wrong\".", State.RESOLVED));
  }

  @Test
  void aLinkIntoTheDiffNamesItsFileByDigest() {
    String link = "https://x.test/files#diff-" + Hashes.hex(64, "src/Cart.java") + "R40-R41";
    String body =
        "## PR Reviewer Guide 🔍\n\n<table><tr><td>\n\n<details><summary><a href='"
            + link
            + "'><strong>Leak</strong></a>\n\nClose the file\n</summary>\n\n```py\nopen()\n```\n</details></td></tr></table>";

    assertThat(
            points(
                conversation("github-actions[bot]", body, Snapshots.thread(7, "dana", "Rename."))))
        .contains("minor src/Cart.java:40-41 Leak: Close the file");
    assertThat(
            points(
                conversation(
                    "codeant-ai[bot]",
                    "## Nitpicks 🔍\n\n- [ ] <a href='"
                        + link
                        + "'><strong>Leak</strong></a><br>Close the file<br>")))
        .containsExactly("minor - Leak: Close the file");
  }

  @Test
  void generalRemarksCountOnceThoughThePromptRepeatsThem() {
    String body =
        "Hey - I've left some high level feedback:\n\n- Close the file\n- Sort imports\n\n<details>\n<summary>Prompt for AI Agents</summary>\n\n~~~markdown\n- Close the file\n~~~\n</details>";

    assertThat(points(review("sourcery-ai[bot]", body)))
        .containsExactlyInAnyOrder("minor - Close the file", "minor - Sort imports");
    assertThat(
            points(
                review(
                    "codacy-production[bot]",
                    "#### About this PR\n- Close the file\n\n#### Test suggestions\n- [ ] Empty cart")))
        .containsExactly("minor - Close the file");
  }

  @Test
  void eachRowOfATableIsAFinding() {
    String danger =
        "<table><tbody><tr><td>:no_entry_sign:</td>\n<td>Add a changelog</td></tr><tr><td>:book:</td><td>Hello</td></tr>"
            + "<tr><td>:warning:</td><td><del>Too big</del></td></tr></tbody></table>\n<p data-meta=\"generated_by_danger\">Danger</p>";
    String secrets =
        "#### GitGuardian has uncovered 1 secret\n\n| Id | Secret | Filename | |\n|-|-|-|-|\n| 7 | Password | app/io.py | [View](https://x.test/c#diff-"
            + "a".repeat(64)
            + "R3) |";

    assertThat(conversation("github-actions[bot]", danger).findings())
        .extracting(Finding::title, Finding::severity, Finding::state)
        .containsExactly(
            tuple("Add a changelog", Severity.MAJOR, State.NEW),
            tuple("Too big", Severity.MINOR, State.RESOLVED));
    assertThat(points(conversation("gitguardian[bot]", secrets)))
        .containsExactly("critical app/io.py:3-3 Hardcoded secret: Password");
  }

  @Test
  void findsWhatGreptileWroteIntoTheDescription() {
    String description =
        "Adds a cart.\n\n<!-- greptile_comment -->\n<details><summary><h3>Comments Outside Diff (1)</h3></summary>\n\n1. `a.py`, line 3\n\n   **Close the file**\n</details>";

    TriageResult result =
        Snapshots.triage(
            Snapshots.snapshot()
                .pullRequest(Snapshots.pullRequest().toBuilder().description(description).build()));

    assertThat(points(result)).containsExactly("medium a.py:3-3 Close the file");
  }
}
