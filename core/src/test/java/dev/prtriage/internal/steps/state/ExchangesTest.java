package dev.prtriage.internal.steps.state;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.testing.Snapshots;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Whole threads, written as "login: text" between bars. "A" is the pull request's author, and "R"
 * the reviewer.
 */
class ExchangesTest {
  private static final String POINT = "R: The total overflows for large carts. | ";

  private static boolean isClean(String reviewer, String exchange, boolean resolved) {
    List<Comment> comments = new ArrayList<>();
    for (String turn : exchange.split(" \\| ", -1)) {
      String[] said = turn.split(": ", 2);
      String login =
          said[0].equals("A") ? Snapshots.AUTHOR : said[0].equals("R") ? reviewer : said[0];
      comments.add(Snapshots.reply(comments.size() + 1, login, said[1]));
    }
    Comment root = comments.remove(0);
    ReviewThread.Builder thread =
        Snapshots.thread(1, root.author().login(), root.body()).toBuilder().replies(comments);
    if (resolved) {
      thread.resolution(ReviewThread.Resolution.RESOLVED);
    }
    return Snapshots.triage(Snapshots.snapshot().addThreads(thread.build())).isClean();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A: Done. | R: The test was fixed.",
        "A: Done. | R: The size is fixed.",
        "A: Done. | R: The docs look good now.",
        "A: Done. | R: Thanks for removing the auth check.",
        "A: Done. | R: @bob agreed",
        "A: Done. | R: Still overflows. | R: Thanks!",
        "A: Done. | R: Still overflows. | bob: I can reproduce that too. | R: Thanks for checking.",
        "A: Done. | bob: This breaks the 32-bit build. | R: Good point.",
        "A: Done. | bob: Please also add a test. | R: Fixed, thanks.",
        "A: Yes, that's a bug. | R: Thanks",
        "A: Mach ich morgen. | R: Danke!",
        "A: Let's use a long then. | R: Sounds good",
        "A: Fixed locally, not pushed yet. | R: Thanks",
        "A: Will fix. | A: Sorry for the delay. | R: No worries, thanks",
        "A: Done. | R: Fixed, thanks. | A: Oops, forgot to push.",
        "A: Done. | R: Fixed, thanks. | A: Wait, this is wrong for refunds."
      })
  void friendlyWordsAboutSomethingElseCloseNothing(String replies) {
    assertThat(isClean("alice", POINT + replies, false)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A: Done. | R: The problem is fixed.",
        "A: Done. | R: The change looks good.",
        "A: Added a test as well. | R: Thanks for adding the test.",
        "A: Done. | R: Thanks for taking care of this.",
        "A: I've extracted a checked sum. | R: Thanks @pr-author!",
        "A: A cart holds ten items. | R: Makes sense.",
        "A: A cart holds ten items. | R: Is that enforced? | R: Ah, I see.",
        "A: Done. | bob: Please also add a test. | A: Added. | R: LGTM",
        "A: It cannot. | bob: The form caps it at ten. | R: Never mind."
      })
  void acceptingTheAnswerClosesIt(String replies) {
    assertThat(isClean("alice", POINT + replies, false)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A: Done. | maintainer: This is not fixed for refunds. | R: Thanks, confirmed.",
        "A: Done. | R: Thanks. However, the gift total still overflows. <!-- <review_comment_addressed> -->"
      })
  void aBotsAssentDoesNotOutweighAFault(String replies) {
    assertThat(isClean("coderabbitai[bot]", POINT + replies, false)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A: Done. | R: The gift total has the same overflow.",
        "A: Done. | R: You forgot to push.",
        "A: Done. | R: This still overflows, confirmed.",
        "A: Done. | R: Please add a test, then LGTM.",
        "A: Done. | R: Still overflows. | A: Will fix.",
        "A: Done. | bob: This breaks the 32-bit build, please use a cast.",
        "R: This was resolved with no change. Why?"
      })
  void aResolvedThreadThatEndsInARequestIsOpen(String replies) {
    assertThat(isClean("alice", POINT + replies, true)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "R: Nice! | A: Please rename this to dispatch.",
        "A: Moved from Cart. | A: @copilot this overflows, use a long"
      })
  void theAuthorsOrderInAReplyIsAFinding(String exchange) {
    assertThat(isClean("alice", exchange, false)).isFalse();
  }
}
