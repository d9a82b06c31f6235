package dev.prtriage.internal.steps.state;

import static dev.prtriage.testing.Snapshots.AUTHOR;
import static dev.prtriage.testing.Snapshots.conversation;
import static dev.prtriage.testing.Snapshots.reply;
import static dev.prtriage.testing.Snapshots.review;
import static dev.prtriage.testing.Snapshots.snapshot;
import static dev.prtriage.testing.Snapshots.thread;
import static dev.prtriage.testing.Snapshots.triage;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.model.Severity;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Who wrote a text, and which button they pressed, count for more than its words or its length. */
class WordsAloneTest {
  @ParameterizedTest
  @ValueSource(strings = {"Dropped the security fix in the rebase.", "Removed the auth tests."})
  void aReviewersComplaintIsNoProgressReport(String text) {
    assertThat(triage(snapshot().addConversation(conversation(1, "alice", text))).isClean())
        .isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Rebased.", "Updated in 4f2a9c1."})
  void onlyTheAuthorReportsProgress(String text) {
    assertThat(triage(snapshot().addConversation(conversation(1, "alice", text))).isClean())
        .isFalse();
    assertThat(triage(snapshot().addConversation(conversation(1, AUTHOR, text))).isClean())
        .isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Your call to `commit()` runs outside the lock, so orders are lost.",
        "The socket has to stay non-blocking.",
        "The optional field is never read.",
        "Maybe close the stream here, up to you.",
        "Looks good, thanks!"
      })
  void noPhraseLowersARequestForChanges(String text) {
    Comment request =
        review(1, "alice", text).toBuilder()
            .reviewState(Comment.ReviewState.CHANGES_REQUESTED)
            .build();

    assertThat(triage(snapshot().addReviews(request)).openFindings())
        .anyMatch(finding -> finding.severity().isAtLeast(Severity.MAJOR));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 200, 2000})
  void aPointBesideALogReopensAResolvedThreadHoweverLongTheLog(int lines) {
    String log = "```\n" + "12:00:01 INFO cart loaded in 12 ms\n".repeat(lines) + "```";
    String point = "Separately, `ship` crashes on an empty order. Please fix that too.";

    for (String text : new String[] {point + "\n\n" + log, log + "\n\n" + point}) {
      ReviewThread thread =
          thread(
                  1,
                  "alice",
                  "The count may be negative.",
                  reply(2, AUTHOR, "Fixed."),
                  reply(3, "bob", text))
              .toBuilder()
              .resolution(ReviewThread.Resolution.RESOLVED)
              .build();

      assertThat(triage(snapshot().addThreads(thread)).isClean()).isFalse();
    }
  }
}
