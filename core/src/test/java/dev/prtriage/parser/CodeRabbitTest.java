package dev.prtriage.parser;

import static dev.prtriage.parser.Parsing.points;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.model.Finding;
import dev.prtriage.model.ReviewerStatus;
import dev.prtriage.model.SkippedSource;
import dev.prtriage.model.Status;
import dev.prtriage.result.TriageResult;
import dev.prtriage.testing.Snapshots;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CodeRabbitTest {
  private static final String BOT = "coderabbitai[bot]";
  private static final String FILE =
      """
      <details>
      <summary>app/__init__.py (2)</summary><blockquote>

      `3-5`: _⚠️ Potential issue_ | _🟠 Major_

      **Close the file.**

      It leaks.

      <details>
      <summary>🤖 Prompt for AI Agents</summary>

      ```
      Close it.
      ```

      </details>

      ---

      `9`: **Sort the imports.**

      ```diff
      -```
      +```text
       ```
      ```

      </blockquote></details>
      """;

  private static String section(String title, String content) {
    return "<details>\n<summary>"
        + title
        + "</summary><blockquote>\n\n"
        + content
        + "\n</blockquote></details>\n";
  }

  @ParameterizedTest
  @CsvSource({
    "🧹 Nitpick comments (2), nitpick",
    "Nitpick comments: 2, nitpick",
    "🟡 Minor comments (2), minor",
    "⚠️ Outside diff range comments (2), medium",
    "♻️ Duplicate comments (2), medium",
    "🛑 Comments failed to post (2), medium",
    "🆕 Never seen before (2), medium"
  })
  void everyEntryOfASectionIsAFinding(String title, String severity) {
    TriageResult result =
        Parsing.review(BOT, "**Actionable comments posted: 0**\n\n" + section(title, FILE));

    assertThat(points(result))
        .containsExactly(
            "major app/__init__.py:3-5 Close the file.",
            severity + " app/__init__.py:9-9 Sort the imports.");
    assertThat(result.envelope().status()).isEqualTo(Status.OK);
    assertThat(result.reviewers())
        .extracting(ReviewerStatus::kind)
        .containsExactly(ReviewerStatus.Kind.REVIEWED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"> ", "> > "})
  void quotedAndUnquotedBodiesGiveEqualFindings(String quote) {
    String body = section("⚠️ Outside diff range comments (2)", FILE);
    String quoted =
        ("[!CAUTION]\nSome are outside.\n" + body)
            .lines()
            .map(line -> quote + line)
            .collect(Collectors.joining("\n"));

    List<Finding> findings = Parsing.review(BOT, quoted).findings();

    // The raw fingerprint rests on the comment's own text, which does differ.
    assertThat(findings)
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("rawFingerprint")
        .isEqualTo(Parsing.review(BOT, body).findings());
    assertThat(findings.get(0))
        .extracting(Finding::body, Finding::fixPrompt)
        .containsExactly("It leaks.", "Close it.");
  }

  @Test
  void fewerEntriesThanStatedMakeTheResultPartial() {
    TriageResult result =
        Parsing.review(
            BOT, section("🧹 Nitpick comments (3)", FILE) + section("🟡 Minor comments (1)", FILE));

    assertThat(result.envelope().status()).isEqualTo(Status.PARTIAL);
    assertThat(result.envelope().skippedSources())
        .extracting(SkippedSource::source)
        .containsExactly("review 50");
    assertThat(result.findings()).hasSize(4).extracting(Finding::id).doesNotHaveDuplicates();
  }

  @Test
  void aSectionInAnUnknownShapeIsKeptWhole() {
    TriageResult result =
        Parsing.review(BOT, section("🧹 Nitpick comments (2)", "Rename it, and sort them."));

    assertThat(result.findings())
        .extracting(Finding::body)
        .containsExactly("Rename it, and sort them.");
    assertThat(result.envelope().status()).isEqualTo(Status.PARTIAL);
  }

  @Test
  void missingInlineCommentsAreOnlyAWarning() {
    TriageResult result =
        Parsing.review(
            BOT, "**Actionable comments posted: 2**", Snapshots.thread(1, BOT, "**Close it**"));

    assertThat(result.envelope().status()).isEqualTo(Status.OK);
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("2 inline comments", "shows 1");
  }

  @Test
  void praiseAmongAdditionalCommentsIsNoFinding() {
    String items = "`1-2`: **LGTM!**\n\n---\n\n`7-8`: **The retry may never end.**\n";
    String body =
        section(
            "📜 Review details",
            section("📒 Files selected for processing (1)", "* `a.py`")
                + section("🔇 Additional comments (2)", section("a.py (2)", items)));

    assertThat(points(Parsing.review(BOT, body)))
        .containsExactly("nitpick a.py:7-8 The retry may never end.");
  }

  @Test
  void aFenceLeftOpenDoesNotSwallowTheNextEntry() {
    String items =
        "`1-2`: **First.**\n\n```js\nopen(\n\n---\n\n`7-8`: **Second.**\n\n```js\nopen(\n";
    String body =
        section(
            "🟠 Major comments (3)",
            section("a.js-1-2 (2)", items) + section("Makefile (1)", "4-6: **Third.**\n"));

    assertThat(points(Parsing.review(BOT, body)))
        .containsExactlyInAnyOrder(
            "major a.js:1-2 First.", "major a.js:7-8 Second.", "major Makefile:4-6 Third.");
  }

  @Test
  void readsEntriesUnderABoldHeading() {
    String body =
        """
        > [!CAUTION]
        > Some comments are outside the diff.
        >
        > **⚠️ Outside diff range comments (1)**
        >
        > <details>
        > <summary><em>🟠 Major</em> · Close the file. · <code>io.py:3-5</code></summary><blockquote>
        >
        > `app/io.py:3-5`
        > _🎯 Functional Correctness_ | _🟠 Major_ | _⚡ Quick win_
        >
        > **Close the file.** It leaks. <!-- cr-comment:v1:0a -->
        >
        > </blockquote></details>
        """;

    assertThat(points(Parsing.review(BOT, body)))
        .containsExactly("major app/io.py:3-5 Close the file.");
    assertThat(Parsing.review(BOT, body.replace("(1)", "(2)")).envelope().status())
        .isEqualTo(Status.PARTIAL);
  }

  @Test
  void readsFollowUpsWhosePathIsOnlyInALink() {
    String item =
        """
        `3-5`: **🎯 Functional Correctness** | **🟡 Minor** | **⚡ Quick win**

        **Close the file.**

        As in `other.py:1`.

        [Open the source location](https://github.com/acme/shop/blob/c0ffee0/my%20app/io.py#L3-L5)
        """;

    TriageResult result =
        Parsing.review(
            BOT,
            "## Follow-up Comments\n\n"
                + section(
                    "<sub><picture><img alt=\"Outside diff\"></picture></sub> Close the file.",
                    item));

    assertThat(points(result)).containsExactly("minor my app/io.py:3-5 Close the file.");
  }

  @Test
  void oneThreadCanHoldTwoFindings() {
    String body =
        "_⚠️ Potential issue_ | _🟡 Minor_\n\n**Sort imports**\n\n---\n\n_⚠️ Potential issue_ | _🔴 Critical_\n\n**Close the file**";

    assertThat(
            points(
                Snapshots.triage(Snapshots.snapshot().addThreads(Snapshots.thread(1, BOT, body)))))
        .containsExactly(
            "critical src/Cart.java:10-12 Close the file",
            "minor src/Cart.java:10-12 Sort imports");
  }

  @Test
  void anEditedBodyKeepsTheIdsOfItsOldEntries() {
    String added = section("a.py (1)", "`1`: **New here.**\n");
    List<String> before =
        Parsing.review(BOT, section("🧹 Nitpick comments (2)", FILE)).findings().stream()
            .map(Finding::id)
            .toList();

    assertThat(Parsing.review(BOT, section("🧹 Nitpick comments (3)", added + FILE)).findings())
        .extracting(Finding::id)
        .hasSize(3)
        .containsAll(before);
  }
}
