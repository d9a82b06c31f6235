package dev.prtriage.parser;

import static dev.prtriage.parser.Parsing.lines;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.prtriage.TriageClient;
import dev.prtriage.model.Finding;
import dev.prtriage.model.ReviewerStatus;
import dev.prtriage.model.Severity;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Author;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import dev.prtriage.testing.Snapshots;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReviewersTest {
  private static final String MARKED =
      "**Close it**\n\n<!-- This is an auto-generated comment by CodeRabbit -->";

  private static Snapshot by(String login, Author.Kind kind, String body) {
    ReviewThread thread = Snapshots.thread(1, login, body);
    return Snapshots.snapshot()
        .addThreads(
            thread.toBuilder()
                .root(thread.root().toBuilder().author(new Author(login, kind)).build())
                .build())
        .build();
  }

  @ParameterizedTest
  @CsvSource({
    "coderabbitai, BOT, coderabbit, false",
    "CodeRabbitAI[bot], BOT, coderabbit, false",
    "Copilot, BOT, copilot, false",
    "copilot-pull-request-reviewer[bot], BOT, copilot, false",
    "copilot-pull-request-reviewer1, PERSON, copilot-pull-request-reviewer1, true",
    "claude, PERSON, claude, true",
    "claude, UNKNOWN, claude, true",
    "stale, UNKNOWN, stale, true",
    "linear, UNKNOWN, linear, true",
    "greptile, UNKNOWN, greptile, false",
    "GitLabDuo, BOT, gitlab-duo, false",
    "lint-bot, UNKNOWN, lint-bot, false",
    "talbot, UNKNOWN, talbot, true"
  })
  void knowsReviewersByExactLoginAndAccountKind(
      String login, Author.Kind kind, String reviewer, boolean person) {
    assertThat(Snapshots.client().build().replay(by(login, kind, "Close it.")).findings())
        .extracting(Finding::reviewer, Finding::byPerson)
        .containsExactly(tuple(reviewer, person));
  }

  @Test
  void aMarkerNamesTheBotOnAnyAccountUnlessItIsQuoted() {
    TriageClient client = Snapshots.client().build();

    assertThat(
            Stream.of(
                    by("group_7_bot_ab", Author.Kind.BOT, MARKED),
                    by("reviews", Author.Kind.UNKNOWN, MARKED),
                    by("dana", Author.Kind.PERSON, MARKED),
                    by("erin", Author.Kind.UNKNOWN, MARKED.replace("<!--", "> <!--")))
                .map(snapshot -> client.replay(snapshot).findings().get(0).reviewer()))
        .containsExactly("coderabbit", "coderabbit", "coderabbit", "erin");
  }

  private static TriageResult note(Author.Kind kind, String body) {
    Comment note =
        Snapshots.conversation(1, "dana", lines(body)).toBuilder()
            .author(new Author("dana", kind))
            .build();
    return Snapshots.triage(Snapshots.snapshot().addConversation(note));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Claude Code is working on the wrong branch. Revert its last commit.",
        "**Claude encountered an error** and left the branch broken.",
        "[View job run](https://x.test) shows that the ledger test fails.",
        "I agree with the Code Review by Qodo about the rounding.",
        "GitGuardian has uncovered a key that we must rotate.",
        "Please fix what this says:¶<!-- summarize by coderabbit.ai -->¶Adds a cart.",
        "The log has this:¶```↵<!-- kilo-review -->↵```"
      })
  void aPersonWhoNamesABotIsNotThatBot(String body) {
    for (Author.Kind kind : List.of(Author.Kind.PERSON, Author.Kind.UNKNOWN)) {
      TriageResult result = note(kind, body);

      assertThat(result.openFindings()).extracting(Finding::byPerson).containsOnly(true);
      assertThat(result.reviewers()).extracting(ReviewerStatus::reviewer).containsExactly("dana");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      textBlock =
          """
      claude § Claude Code is working… <img src="https://x.test/a.gif" />
      claude § **Claude encountered an error** —— [View job](https://x.test)
      claude § The file is never closed.¶<!-- bhrv:0123456789abcdef -->
      qodo § <h3>Code Review by Qodo</h3>
      """)
  void onGitLabAHeadlineOrAHiddenMarkerNamesTheBot(String bot, String body) {
    assertThat(note(Author.Kind.UNKNOWN, body).reviewers())
        .extracting(ReviewerStatus::reviewer)
        .containsExactly(bot);
  }

  @Test
  void textThatWasNotUnderstoodIsNoSignOfAReview() {
    TriageResult result = Parsing.conversation("claude[bot]", "Zorp.");

    assertThat(result.openFindings()).hasSize(1);
    assertThat(result.reviewers())
        .extracting(ReviewerStatus::kind)
        .containsExactly(ReviewerStatus.Kind.UNKNOWN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"✅ **Resolved**: It is closed now.", "✅ **Resolved**"})
  void bothOfDevinsWaysToAcceptCloseItsFinding(String reply) {
    String devin = "devin-ai-integration[bot]";
    ReviewThread thread =
        Snapshots.thread(1, devin, "🔴 **Close the file**").toBuilder()
            .addReplies(Snapshots.reply(2, devin, reply))
            .build();

    assertThat(Snapshots.triage(Snapshots.snapshot().addThreads(thread)).isClean()).isTrue();
  }

  @Test
  void aLoginCanBeMappedToAReviewer() {
    TriageClient client = Snapshots.client().reviewerLogin("Reviews", "devin").build();

    assertThat(client.replay(by("reviews", Author.Kind.UNKNOWN, "🔴 **Close it**")).findings())
        .extracting(Finding::reviewer, Finding::severity)
        .containsExactly(tuple("devin", Severity.MAJOR));
  }

  @Test
  void aThreadWithNoAnchorIsReadLikeABody() {
    ReviewThread summary =
        ReviewThread.builder()
            .id("T1")
            .root(
                Snapshots.reply(
                    1, "gemini-code-assist[bot]", "## Summary of Changes\nAdds a cart."))
            .build();
    ReviewThread requests =
        ReviewThread.builder()
            .id("T2")
            .root(Snapshots.reply(2, "dana", "Two things:\n- Close the file\n- Sort the imports"))
            .build();

    TriageResult result = Snapshots.triage(Snapshots.snapshot().addThreads(summary, requests));

    assertThat(result.findings())
        .extracting(finding -> finding.source().threadId())
        .containsExactly("T2", "T2");
    assertThat(Parsing.reasons(result))
        .containsExactly("summary", "parts: summary \"Two things:\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '¤',
      textBlock =
          """
      coderabbitai § UNKNOWN § <!-- walkthrough_start -->↵## Walkthrough↵Review skipped files.
      coderabbitai § PENDING § <!-- This is an auto-generated comment: review in progress by coderabbit.ai -->↵No actionable comments were generated
      coderabbitai § FOUND_NOTHING § <!-- walkthrough_start -->↵No actionable comments were generated in the recent review.
      coderabbitai § DID_NOT_REVIEW § > [!WARNING]↵> ## Review limit reached
      copilot § FOUND_NOTHING § ## Pull request overview¶Copilot reviewed 2 files and generated no comments.
      gemini-code-assist § UNKNOWN § ## Summary of Changes¶I'm currently reviewing this.
      chatgpt-codex-connector § FOUND_NOTHING § Codex Review: Didn't find any major issues.
      chatgpt-codex-connector § PENDING § <!-- codex-review-state:v1 {"code_review":{"status":"running"}} -->
      gitlabduo § DID_NOT_REVIEW § I have encountered some problems while I was reviewing.
      """)
  void tellsHowAReviewWent(String bot, ReviewerStatus.Kind kind, String body) {
    TriageResult result = Parsing.conversation(bot + "[bot]", lines(body));

    assertThat(result.findings()).isEmpty();
    assertThat(result.reviewers()).extracting(ReviewerStatus::kind).containsExactly(kind);
  }

  @Test
  void theLatestWordCountsAndAnEditIsAWord() {
    Comment edited =
        Snapshots.conversation(
                1,
                "coderabbitai[bot]",
                "<!-- walkthrough_start -->\nNo actionable comments were generated\n\nbetween "
                    + Snapshots.BASE
                    + " and "
                    + "b".repeat(40))
            .toBuilder()
            .editedAt(Snapshots.NOW)
            .build();
    Comment leftByAReply =
        Snapshots.review(3, "coderabbitai[bot]", "").toBuilder()
            .createdAt(Snapshots.NOW.plusSeconds(1))
            .build();

    TriageResult result =
        Snapshots.triage(
            Snapshots.snapshot()
                .addConversation(edited)
                .addThreads(Snapshots.thread(2, "coderabbitai[bot]", MARKED))
                .addReviews(leftByAReply));

    assertThat(result.reviewers())
        .extracting(ReviewerStatus::kind, ReviewerStatus::commit, ReviewerStatus::at)
        .containsExactly(tuple(ReviewerStatus.Kind.FOUND_NOTHING, "b".repeat(40), Snapshots.NOW));
    assertThat(result.openFindings()).hasSize(1);
  }
}
