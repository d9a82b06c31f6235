package dev.prtriage.parser;

import static dev.prtriage.parser.Parsing.inline;
import static dev.prtriage.parser.Parsing.lines;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.model.Finding;
import dev.prtriage.model.State;
import dev.prtriage.snapshot.Anchor;
import dev.prtriage.testing.Snapshots;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InlineFormatsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '¤',
      textBlock =
          """
      coderabbitai § medium § **Total is stale**¶It is cached.
      coderabbitai § major § _⚠️ Potential issue_¶**Total is stale**¶It is cached.
      coderabbitai § nitpick § _🧹 Nitpick_¶_🛠️ Refactor suggestion_¶**Total is stale**¶It is cached.
      coderabbitai § medium § _🏗️ Heavy lift_¶**Total is stale**¶It is cached.
      devin-ai-integration § minor § <!-- devin-review-comment {} -->¶*(Refers to line 4)*¶🚩 **Total is stale**¶It is cached.
      coderabbitai § minor § _🛠️ Refactor suggestion_¶**Total is stale**¶It is cached.
      coderabbitai § nitpick § _🧹 Nitpick (assertive)_¶**Total is stale**¶It is cached.
      coderabbitai § nitpick § _⚠️ Potential issue_ | _🔵 Trivial_¶**Total is stale**¶It is cached.
      coderabbitai § medium § _⚠️ Potential issue_ | _⚪ Faint_¶**Total is stale**¶It is cached.
      coderabbitai § critical § _⚠️ 潜在的な問題_ | _🔴 重大_¶**Total is stale**¶It is cached.
      coderabbitai § minor § _🎯 Functional Correctness_ | _🟡 Minor_ | _⚡ Quick win_¶**Total is stale**¶It is cached.
      coderabbitai § major § **🎯 Functional Correctness** | **🟠 Major** | **🏗️ Heavy lift**¶**Total is stale**¶It is cached.
      coderabbitai § major § <!-- coderabbit-ai-generated:v1 -->↵**<picture><img alt="" src="a.png"></picture> Major** · **Functional Correctness** · **Quick win**¶**Total is stale**¶It is cached.
      chatgpt-codex-connector § major § **<sub><sub>![P1 Badge](https://img.shields.io/badge/P1-orange?style=flat)</sub></sub>  Total is stale**¶It is cached.¶Useful? React with 👍 / 👎.
      devin-ai-integration § major § <!-- devin-review-comment {"id": "BUG-0001"} -->¶🔴 **Total is stale**¶It is cached.¶<a href="x"><picture><img src="o.svg" alt="Open in Devin Review"></picture></a>¶---↵*Was this helpful? React with 👍*
      devin-ai-integration § nitpick § <!-- devin-review-comment {broken -->¶📝 **Info: Total is stale**¶It is cached.
      greptile-apps § critical § <a href="#"><img alt="P0" src="https://x.test/badges/p0.svg" align="top"></a> **Total is stale** It is cached.¶<sub>Note: If this suggestion doesn't match your style, say so.</sub>
      cursor § major § ### Total is stale¶**High Severity**¶<!-- DESCRIPTION START -->↵It is cached.↵<!-- DESCRIPTION END -->¶<!-- LOCATIONS START↵a.py#L1-L2↵LOCATIONS END -->
      cursor § minor § ### Bug: Total is stale¶<!-- **Low Severity** -->¶It is cached.
      codespect-io § nitpick § **Nitpick: Total is stale**¶It is cached.
      codespect-io § minor § **Total is stale**¶It is cached.
      qodo-code-review § major § <img src="https://x.test/a.png" height="20" alt="Action required">¶1\\. Total is stale <code>🐞 Bug</code> <code>✓ Correctness</code>¶<pre>↵It is cached.↵</pre>
      deepsource-io § major § <!-- DeepSource: id=QQ== -->↵<h3><picture><img src="https://x.test/severity_major.svg"/></picture>Total is stale</h3>↵<div><picture><img src="https://x.test/category_bug_risk.svg"/></picture></div>¶It is cached.
      deepsource-io § nitpick § <h3><picture><img src="https://x.test/severity_minor.svg"/></picture>Total is stale</h3>↵<div><picture><img src="https://x.test/category_style.svg"/></picture></div>¶It is cached.
      gitar-bot § medium § <details>↵<summary>⚠️ <b>Bug:</b> Total is stale</summary>¶It is cached.¶- [ ] Apply fix¶</details>
      factory-droid § minor § **[P3] Total is stale**¶It is cached.
      github-advanced-security § major § ## Total is stale¶It is [cached](1).¶[Show more details](https://x.test/security/code-scanning/3)
      github-code-quality § minor § ## Total is stale¶It is cached.¶---
      never-seen § critical § ### 🚨 [CRITICAL] Total is stale¶It is cached.
      never-seen § minor § **Total is stale**¶It is cached.¶**Severity:** Low
      """)
  void readsSeverityTitleAndBody(String bot, String severity, String body) {
    Finding finding = inline(bot + "[bot]", lines(body));

    assertThat(List.of(finding.severity().toString(), finding.title(), finding.body()))
        .containsExactly(severity, "Total is stale", "It is cached.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '¤',
      textBlock =
          """
      Copilot[bot] § medium § %s
      Copilot[bot] § nitpick § [nitpick] %s
      gemini-code-assist[bot] § major § ![high](https://www.gstatic.com/codereviewagent/high-priority.svg)¶%s
      greptile-apps[bot] § nitpick § **style:** %s
      claude[bot] § major § 🔴 %s
      claude[bot] § nitpick § 🟡 nit (optional): %s
      claude[bot] § minor § 🟣 %s
      sourcery-ai[bot] § medium § **issue (bug_risk):** %s
      sourcery-ai[bot] § major § **🚨 issue (security):** %s
      sourcery-ai[bot] § nitpick § **suggestion (typo):** %s
      qodo-merge-pro[bot] § major § **Suggestion:** %s [possible issue, importance: 9]
      cubic-dev-ai[bot] § major § <!-- metadata:{"confidence":8} -->↵P1: %s
      sentry[bot] § major § **Bug:** %s↵<sub>Severity: HIGH | Confidence: 0.9</sub>↵<!-- BUG_PREDICTION -->
      seer-by-sentry[bot] § medium § **Bug:** %s¶<sub>Severity: 0.6</sub>
      ellipsis-dev[bot] § medium § %s
      graphite-app[bot] § medium § %s¶*Spotted by [Graphite](https://x.test)*<i class='graphite__hidden'><br /><a href="x"><picture><img src="f.svg"></picture></a></i>
      amazon-q-developer[bot] § major § :stop_sign: **Logic Error**: %s
      augmentcode[bot] § minor § %s¶**Severity: low**¶<h2></h2>¶<sub>🤖 Was this useful? React with 👍 or 👎</sub>
      codacy-production[bot] § medium § <sub>:yellow_circle: MEDIUM RISK</sub>¶Suggestion: %s
      codacy-production[bot] § nitpick § <sub>:white_circle: LOW RISK</sub>¶Nitpick: %s
      codeant-ai[bot] § major § **🟠 Architect Review — HIGH**¶%s
      kilo-code-bot[bot] § medium § **WARNING:** %s
      macroscopeapp[bot] § medium § 🟡 **Medium** `src/Cart.java:10`¶%s
      kody-ai[bot] § major § ![Bug](https://img.shields.io/badge/Bug-B71C1C) ![high](https://img.shields.io/badge/severity_level-high-FF3D3D)¶%s↵<!-- kody-codereview -->
      github-actions[bot] § major § 🚫 <sub>reported by [reviewdog](https://x.test) :dog:</sub><br>%s↵<!-- __reviewdog__:QQ== -->
      github-actions[bot] § minor § <!--↵ DangerID: danger-id-1;↵-->¶- :warning: %s
      dana § nitpick § nit: %s
      dana § nitpick § Nit - %s
      dana § major § **issue (blocking):** %s
      dana § minor § issue (non-blocking): %s
      dana § critical § blocker: %s
      dana § medium § [P2] %s
      """)
  void readsALabelBeforeProse(String login, String severity, String format) {
    String prose = "The total is never refreshed. It is cached.";

    Finding finding = inline(login, lines(format).replace("%s", prose));

    assertThat(List.of(finding.severity().toString(), finding.title(), finding.body()))
        .containsExactly(severity, "The total is never refreshed.", prose);
  }

  @Test
  void liftsOutSuggestionAndPromptAndDropsTranscripts() {
    Finding finding =
        inline(
            "coderabbitai[bot]",
            """
        _⚠️ Potential issue_ | _🟠 Major_

        <details>
        <summary>🧩 Analysis chain</summary>

        **Not the title**
        </details>

        **Total is stale**

        Use `<details>` and `List<Item>` here.

        <details><summary>📝 Committable suggestion</summary><dl><dd>

        > ‼️ **IMPORTANT**

        ```suggestion
          refresh();
        ```
        </dd></dl></details>
        <details><summary>🤖 Prompt for AI Agents</summary>
        `````
        Refresh it.
        ```suggestion
        other();
        ```
        `````
        </details>
        """
                .replace("\n", "\r\n"));

    assertThat(finding.title()).isEqualTo("Total is stale");
    assertThat(finding.body()).isEqualTo("Use `<details>` and `List<Item>` here.");
    assertThat(finding.suggestion()).isEqualTo("  refresh();");
    assertThat(finding.fixPrompt()).isEqualTo("Refresh it.\n```suggestion\nother();\n```");
  }

  @Test
  void anEmptySuggestionDeletesTheLines() {
    Finding finding = inline("dana", "```suggestion\n```");

    assertThat(finding.suggestion()).isEmpty();
    assertThat(finding.title()).isEqualTo("Suggests deleting these lines");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "No P1 issues here, but rename it.",
        "This is not critical.",
        "See:\n```\n_🔴 Critical_\nSeverity: high\n```",
        "High traffic will slow this."
      })
  void takesNoSeverityFromProseOrCode(String body) {
    assertThat(inline("coderabbitai[bot]", body).reviewerSeverity()).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      textBlock =
          """
      style § Remove the debug output.
      bug § This throws when the cart is empty.
      security § This is slow, and open to SQL injection.
      performance § The loop is quadratic.
      tests § Add tests for the empty cart.
      accessibility § The button has no aria label.
      style § Rename this field.
      docs § The Javadoc names an old parameter.
      question § Why is this here?
      other § Call `security` first.
      security § ![security-high](https://x.test/security-high-priority.svg) ![high](https://x.test/high-priority.svg) Check it.
      """)
  void derivesTheCategoryFromWholeWords(String category, String body) {
    assertThat(inline("Copilot[bot]", body).category()).hasToString(category);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      textBlock =
          """
      coderabbitai § %s¶✅ Addressed in commits 1a2b3c4 to 5d6e7f8
      coderabbitai § %s¶✅ Confirmed as addressed by @dana
      sourcery-ai § %s¶✅ Addressed in 1a2b3c4d: it is refreshed now.
      sentry § *Resolved in [`1a2b3c4`](https://x.test)*¶%s
      macroscopeapp § %s¶No longer relevant as of 1a2b3c4
      """)
  void aBotsOwnMarkResolvesItsFindingAndChangesNothingElse(String bot, String format) {
    Finding before = inline(bot + "[bot]", "**Total is stale**");
    Finding after = inline(bot + "[bot]", lines(format).replace("%s", "**Total is stale**"));

    assertThat(before.state()).isEqualTo(State.NEW);
    assertThat(after.state()).isEqualTo(State.RESOLVED);
    assertThat(List.of(after.id(), after.fingerprint()))
        .containsExactly(before.id(), before.fingerprint());
  }

  @Test
  void aMarkThatIsQuotedOrAPersonsResolvesNothing() {
    assertThat(inline("dana", "✅ Addressed in commit 1a2b3c4, you said. It is not.").state())
        .isEqualTo(State.NEW);
    assertThat(
            inline("coderabbitai[bot]", "Still stale.\n\n> ✅ Addressed in commit 1a2b3c4").state())
        .isEqualTo(State.NEW);
  }

  @Test
  void anOutdatedThreadKeepsItsOriginalLinesAndCode() {
    Anchor anchor =
        Anchor.builder()
            .path("A.java")
            .originalStartLine(2)
            .originalEndLine(3)
            .outdated(true)
            .diffHunk("@@ -1,3 +1,3 @@\n a\n b\n-old\n+c")
            .build();

    Finding finding =
        Snapshots.triage(
                Snapshots.snapshot().addThreads(Snapshots.thread(1, "dana", anchor, "Wrong.")))
            .findings()
            .get(0);

    assertThat(finding)
        .extracting(
            Finding::startLine,
            Finding::endLine,
            Finding::outdated,
            Finding::reviewedCode,
            Finding::reviewedCommit)
        .containsExactly(2, 3, true, "b\nc", Snapshots.HEAD);
  }

  @Test
  void aSuggestionWithARangeSetsTheLines() {
    Finding finding = inline("dana", "Shorter:\n```suggestion:-1+2\nx\n```");

    assertThat(finding)
        .extracting(Finding::startLine, Finding::endLine, Finding::suggestion)
        .containsExactly(11, 14, "x");
  }
}
