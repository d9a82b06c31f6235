package dev.prtriage.parser;

import static dev.prtriage.parser.Parsing.conversation;
import static dev.prtriage.parser.Parsing.lines;
import static dev.prtriage.parser.Parsing.points;
import static dev.prtriage.parser.Parsing.reasons;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.model.Finding;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.testing.Snapshots;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FreeTextTest {
  @Test
  void splitsAReviewUnderItsProblemHeadingsOnly() {
    String body =
        """
        **Claude finished @dana's task in 1m** —— [View job](https://x.test)

        ---
        ## Code Review Summary
        - [x] Read the diff

        ### ✅ Strengths
        #### 1. Small methods (`a.py:1`)
        Easy to follow.

        ### 🔴 Critical Issues
        #### 1. Summary field is never saved
        **Location:** `app/io.py:3-5`

        **Fix:**
        - Call save.

        #### 2. Token in the log (Medium)
        See app/log.py line 9.

        ### Minor suggestions
        **1. Sort imports** (`b.py:2`)
        They are mixed.

        **2. Drop the flag**

        ### Security concerns
        None found.

        ### Tests
        - ✅ The cart is covered
        - ❌ Refunds are untested

        ### Conclusion
        1. Save the summary field
        2. Hide the token
        """;

    assertThat(points(conversation("claude[bot]", body)))
        .containsExactlyInAnyOrder(
            "critical app/io.py:3-5 Summary field is never saved",
            "medium app/log.py:9-9 Token in the log",
            "minor b.py:2-2 Sort imports: They are mixed.",
            "minor - Drop the flag",
            "medium - Refunds are untested");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '¤',
      textBlock =
          """
      ## Review¶### Close the file¶It should not stay open.¶### Sort imports first¶Consider the usual order.¶### What looks good¶- Tests
      ## Review¶A few things:¶1. Close the file¶   It should not stay open.¶2. Sort imports first
      | Severity | File | Issue |↵|-|-|-|↵| High | `a.py` | Close the file |↵| Low | b.py | Sort imports first |
      <details><summary><b>High</b>: Close the file</summary>Now.</details>↵<details><summary>[Low] Sort imports first</summary>Soon.</details>
      ## 1. Quality ✅¶Clean.¶## 2. Potential issues¶### Issue 1: Close the file¶Now.¶## 3. Recommendations¶- Close that file¶- Sort imports first
      **Strengths:**↵- Short and clear methods¶**Concerns:**↵- Close the file↵- Sort imports first
      """)
  void splitsTheLayoutsOfABotNeverSeen(String body) {
    assertThat(conversation("never-seen[bot]", lines(body)).findings())
        .extracting(Finding::title)
        .containsExactlyInAnyOrder("Close the file", "Sort imports first");
  }

  @Test
  void splitsAReviewInAnotherLanguage() {
    String body =
        "## 良い点\n### 1. 読みやすい\n短い。\n## 改善点\n### 1. 閉じ忘れ (重要度: 高)\n`a.py:3` です。\n## まとめ\n1. 閉じる";

    assertThat(points(conversation("claude[bot]", body))).containsExactly("major a.py:3-3 閉じ忘れ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '¤',
      textBlock =
          """
      3 § Thanks! A few things:↵1. Close the file↵2. Sort the imports↵3. Add a test
      3 § The cache is never cleared. Also some nits:↵- Close the file↵- Sort the imports
      2 § blocker: the file stays open¶nit: sort the imports
      2 § ## Issues↵- The file stays open↵## Suggestions↵- Sort the imports
      1 § This fails with these steps:↵1. Open an empty cart↵2. Press the pay button
      1 § LGTM, but the file stays open.
      1 § Thanks! The file stays open.
      1 § @coderabbitai is right that the file stays open
      1 § /etc/hosts is read twice
      1 § [nit]: rename
      1 § > <!-- This is an auto-generated comment by CodeRabbit -->↵> Review skipped¶Why?
      """)
  void aPersonsRequestsAreAllKept(int count, String body) {
    assertThat(Parsing.review("dana", lines(body)).findings())
        .hasSize(count)
        .allMatch(Finding::byPerson);
  }

  @Test
  void aRequestForChangesIsMajorUnlessLabelled() {
    Comment review =
        Snapshots.review(1, "dana", "Please:\n- Close the file\n- nit: Sort the imports")
            .toBuilder()
            .reviewState(Comment.ReviewState.CHANGES_REQUESTED)
            .build();

    assertThat(points(Snapshots.triage(Snapshots.snapshot().addReviews(review))))
        .containsExactly("major - Close the file", "nitpick - Sort the imports");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dana", "pr-author", "never-seen[bot]", "gemini-code-assist[bot]"})
  void wordsBeyondTheLimitKeepAFindingOpen(String login) {
    TriageResult result =
        conversation(
            login, "## Code Review\n\n" + "No issues found.\n\n".repeat(5000) + "It leaks.");

    assertThat(result.findings()).anyMatch(finding -> finding.isOpen() && !finding.isRemark());
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("read only up to"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '¤',
      textBlock =
          """
      dana § praise § LGTM, thanks a lot! 🎉
      dana § praise § **praise:** the new cart reads well
      dana § bot command § /gemini review
      dana § bot command § @coderabbitai full review↵bugbot run
      pr-author § author's note § Addressed in 1a2b3c4.
      coderabbitai[bot] § walkthrough § <!-- This is an auto-generated comment: summarize by coderabbit.ai -->↵## Walkthrough↵Shows "Rate limit exceeded".
      coderabbitai[bot] § notice: quota reached § <!-- This is an auto-generated comment: summarize by coderabbit.ai -->↵<!-- This is an auto-generated comment: rate limited by coderabbit.ai -->
      gemini-code-assist[bot] § summary § ## Code Review¶Adds a usage limit. I have no feedback to provide.
      claude[bot] § notice: found nothing § ### Code review¶No issues found. Checked for bugs.
      claude[bot] § notice: review in progress § ### Reviewing¶- [ ] Check for missing tests↵- [ ] Look for what should change¶[View job run](https://x.test)
      amazon-q-developer[bot] § notice: review failed § ## :warning: Review Failed↵Please try again.
      vercel[bot] § status report § [vc]: #abc↵The latest updates
      github-actions[bot] § status report § ## Coverage Report¶| Lines | 80% |
      never-seen[bot] § notice: quota reached § Your monthly usage limit is used up.
      never-seen[bot] § no visible text § <!-- state -->
      """)
  void setsAsideWhatAsksForNothing(String login, String reason, String body) {
    TriageResult result = conversation(login, lines(body));

    assertThat(result.findings()).isEmpty();
    assertThat(reasons(result)).containsExactly(reason);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "P1: the usage limit is not enforced",
        "The usage limit check is wrong.",
        "The deploy script deletes the data.",
        "No issues found in the tests, but the file stays open.",
        "## Summary\nThe file should be closed.",
        "Zorp."
      })
  void anUnknownBotsTextIsAFinding(String body) {
    assertThat(conversation("never-seen[bot]", body).findings())
        .singleElement()
        .extracting(Finding::reviewer)
        .isEqualTo("never-seen[bot]");
  }

  @Test
  void whatIsInDoubtInALongReviewIsOneFindingWhoeverPostsIt() {
    StringBuilder body = new StringBuilder("## Code Review\n\n### Issues\n\n");
    for (int point = 1; point <= 10; point++) {
      body.append("- `cart").append(point).append(".py:3` never checks its input.\n");
    }
    body.append("\n### Export\n\nThe ledger has ten rows.\n\n### Import\n\nThe journal has nine.");

    TriageResult result =
        Snapshots.triage(
            Snapshots.snapshot().addReviews(Snapshots.review(1, "dana", body.toString())));

    assertThat(result.findings()).hasSize(11);
    assertThat(result.findings())
        .filteredOn(finding -> finding.path() == null)
        .singleElement()
        .satisfies(rest -> assertThat(rest.body()).contains("ledger", "journal"));
  }
}
