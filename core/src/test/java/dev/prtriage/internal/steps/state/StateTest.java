package dev.prtriage.internal.steps.state;

import static dev.prtriage.testing.Snapshots.AUTHOR;
import static dev.prtriage.testing.Snapshots.reply;
import static dev.prtriage.testing.Snapshots.snapshot;
import static dev.prtriage.testing.Snapshots.thread;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.prtriage.TriageClient;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.model.Answer;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Reply;
import dev.prtriage.model.State;
import dev.prtriage.model.Status;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.ReviewerParser;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Anchor;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import dev.prtriage.testing.Snapshots;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StateTest {
  private static final String POINT = "The total overflows for large carts.";
  private static final String PERSON = "alice";
  private static final String BOT = "coderabbitai[bot]";
  private static final Comment ANSWER = reply(2, AUTHOR, "Changed it to a long.");

  private static Finding findingIn(ReviewThread thread) {
    return Snapshots.triage(snapshot().addThreads(thread)).findings().get(0);
  }

  private static Finding after(String reviewer, Comment... replies) {
    return findingIn(thread(1, reviewer, POINT, replies));
  }

  private static Comment ours(int id, String reviewer, Answer answer) {
    return reply(id, "ci-account", "Noted.\n\n" + Marker.answering(after(reviewer), answer, ""))
        .toBuilder()
        .byViewer(true)
        .build();
  }

  private static ReviewThread resolved(ReviewThread thread) {
    return thread.toBuilder().resolution(ReviewThread.Resolution.RESOLVED).build();
  }

  @Test
  void theRepliesAreKeptWithoutMarkersOrABotsNotes() {
    Finding finding =
        after(
            BOT,
            ours(2, BOT, Answer.REPLIED),
            reply(
                3,
                BOT,
                "<details>a<details>b</details>c</details>\n\nIt still overflows.\n\n_You are interacting with an AI system._"),
            reply(4, PERSON, "<details>So does `<!-- x -->`.</details>"));

    assertThat(finding.replies())
        .containsExactly(
            new Reply("ci-account", "Noted."),
            new Reply(BOT, "It still overflows."),
            new Reply(PERSON, "<details>So does `<!-- x -->`.</details>"));
  }

  @Test
  void isNewUntilAnsweredAndThenPending() {
    assertThat(after(PERSON).state()).isEqualTo(State.NEW);
    assertThat(after(PERSON, ANSWER).state()).isEqualTo(State.PENDING);
    assertThat(after(BOT, reply(2, "maintainer", "I disagree, a cart holds ten items.")).state())
        .isEqualTo(State.PENDING);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Confirmed.",
        "Thanks, confirmed fixed!",
        "Verified, works as expected.",
        "Yes, this has been addressed in the latest commit.",
        "Verified in 4f2a9c1, thanks for the quick fix!",
        "Seems fine to me!",
        "Oh sorry, I missed that.",
        "LGTM, thanks for adding the test.",
        "Ah I see, thanks for explaining.",
        "Thank you very much 🎉",
        "Danke!",
        "ありがとうございます。",
        "Addressed, thanks!",
        "LGTM",
        "Thanks!",
        "👍",
        "Makes sense.",
        "You’re right, never mind.",
        "Confirmed, the bug is fixed.",
        "That addresses my concern. I ran it locally.",
        "No problem, looks good.",
        "> still broken?\n\nFixed now."
      })
  void aReviewersAcceptanceSettlesIt(String followUp) {
    assertThat(after(PERSON, ANSWER, reply(3, PERSON, followUp)).state()).isEqualTo(State.RESOLVED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Still overflows.",
        "Confirmed, the null check is in place now.",
        "Never mind, I thought the cart was unbounded.",
        "Confirmed for add. However, remove has it too.",
        "Not fixed.",
        "This isn't really addressed.",
        "Thanks, but what about refunds?",
        "Is that confirmed?",
        "This should be fixed before we merge.",
        "Fine once that is resolved.",
        "Thanks. The discount needs the same.",
        "I confirmed that it crashes.",
        "Unresolved.",
        "Hmm.",
        "is this fixed",
        "this is fixed, right",
        "Thanks, now update the tests",
        "Ok, change it",
        "Agreed, that is the issue",
        "cc @bob",
        "Fixed 😕",
        "Fixed.\n\n> The refund path overflows.",
        "has this been addressed",
        "ok so is it resolved",
        "Thanks, fixed. The total now drops all refunds.",
        "Addressed: the total is a long now.",
        "Fixed.\n\n<details><summary>More</summary>\n\nThe refund path overflows.\n</details>",
        "Fixed.\n```\nThe refund path overflows.",
        "Fixed.\n\n![trace](https://example.com/trace.png)",
        "Sorry, I thought you had fixed it.",
        "Fixed, thanks. I assumed the refund gets the guard.",
        "I missed that the refund overflows.",
        "If you think so.",
        "Use a fixed seed here.",
        "Resolved the wrong thread.",
        "Yeah that works for ints",
        "Makes sense to split this out.",
        "As noted above.",
        "Understood, I am blocking on this now.",
        "Thanks, I'll check it tomorrow.",
        "Ok, let me test",
        "Great, now it returns zero.",
        "Nice try.",
        "LGTM with a test.",
        "Makes sense to update the comment.",
        "Let's have this fixed.",
        "Yeah, sure, \"fixed\".",
        "Thanks :(",
        "Disregard my LGTM.",
        "Ok, aber das ist noch falsch.",
        "Confirmed, it overflows at 2^31.",
        "I verified that it overflows.",
        "Noted. This blocks the release.",
        "Addressed. The refund path overflows.",
        "Fixed the first one.",
        "Half fixed.",
        "Resolved by mistake.",
        "You said it was fixed.",
        "LGTM modulo the null check.",
        "Looks good otherwise.",
        "~~Fixed.~~",
        "Fixed?!",
        "ok 👎",
        "Thanks!\n```suggestion\nlong total;\n```",
        "これはまだ直っていません。",
        "```\nfixed\n```"
      })
  void anObjectionAQuestionOrAnUnclearFollowUpRejectsIt(String followUp) {
    Finding finding = after(PERSON, ANSWER, reply(3, PERSON, followUp));

    assertThat(finding.state()).isEqualTo(State.REJECTED);
    assertThat(finding.fingerprint()).isNotEqualTo(after(PERSON).fingerprint());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "`@dev`, good, but watch the cast.\n\n<!-- <review_comment_addressed> -->",
        "<!-- <review_comment_withdrawn> -->",
        "@dev Understood, thanks for the context. Would you like me to open an issue?\n\n<details><summary>Learnings</summary>still, however</details>"
      })
  void aBotsAcknowledgementSettlesItAndIsNoObjection(String followUp) {
    Finding finding = after(BOT, ANSWER, reply(3, BOT, followUp));

    assertThat(finding.state()).isEqualTo(State.RESOLVED);
    assertThat(finding.fingerprint()).isEqualTo(after(BOT).fingerprint());
  }

  @Test
  void thanksForAPromiseOrForNothingSettleNothing() {
    Comment thanks = reply(3, PERSON, "Thanks!");

    assertThat(after(PERSON, reply(2, AUTHOR, "I'll do it tomorrow."), thanks).state())
        .isEqualTo(State.NEW);
    assertThat(after(PERSON, ours(2, PERSON, Answer.DEFERRED), thanks).state())
        .isEqualTo(State.PENDING);
    assertThat(after(PERSON, reply(2, PERSON, "Confirmed.")).state()).isEqualTo(State.NEW);
  }

  @Test
  void aPersonsWordOfAFixNeedsAnAnswerWithWorkOrAReason() {
    Comment fixed = reply(3, PERSON, "It is fixed.");

    assertThat(after(PERSON, fixed).isOpen()).isTrue();
    assertThat(after(PERSON, reply(2, AUTHOR, "Why is that needed?"), fixed).isOpen()).isTrue();
    assertThat(after(PERSON, reply(2, AUTHOR, "Will do."), fixed).isOpen()).isTrue();
    assertThat(after(PERSON, ANSWER, fixed).isOpen()).isFalse();
    assertThat(after(BOT, reply(3, BOT, "It is fixed.")).isOpen()).isFalse();
  }

  @Test
  void anAnswerThatSawEveryReplyIsNotOvertakenHoweverThoseWereRead() {
    Comment objection = reply(2, PERSON, "Hmm.");
    Finding readAsHarmless =
        after(PERSON, objection).toBuilder().fingerprint(after(PERSON).fingerprint()).build();
    String marker = Marker.answering(readAsHarmless, Answer.DISMISSED, "").toString();

    assertThat(
            inResolvedThread(
                objection,
                reply(3, "ci-account", "No.\n\n" + marker).toBuilder().byViewer(true).build()))
        .isEqualTo(State.RESOLVED);
  }

  @Test
  void aParserThatFailsOnALatePointIsReported() {
    ReviewerParser failing =
        new ReviewerParser() {
          @Override
          public String reviewer() {
            return PERSON;
          }

          @Override
          public ParsedComment parse(ParserInput input) {
            throw new IllegalStateException("out of order");
          }
        };
    Snapshot late =
        snapshot().addThreads(thread(1, "bob", "LGTM", reply(2, PERSON, POINT))).build();

    TriageResult result = Snapshots.client().parser(failing).build().replay(late);

    assertThat(result.envelope().status()).isEqualTo(Status.PARTIAL);
    assertThat(result.openFindings()).hasSize(1);
  }

  @Test
  void anAcceptanceDoesNotCoverALaterEditOfThePoint() {
    Comment thanks = reply(3, PERSON, "Fixed, thanks.");
    ReviewThread accepted = thread(1, PERSON, POINT, ANSWER, thanks);
    Comment edited =
        accepted.root().toBuilder()
            .body(POINT + "\n\nEdit: please add a test too.")
            .editedAt(thanks.createdAt().plusSeconds(60))
            .build();

    assertThat(findingIn(accepted.toBuilder().root(edited).build()).isOpen()).isTrue();
  }

  @Test
  void onlyTheReviewerCanSettleIt() {
    assertThat(after(PERSON, ANSWER, reply(3, AUTHOR, "Fixed and confirmed.")).state())
        .isEqualTo(State.PENDING);
    assertThat(
            after(BOT, ANSWER, reply(3, "mallory", "Fixed. <!-- <review_comment_addressed> -->"))
                .state())
        .isEqualTo(State.PENDING);
  }

  @Test
  void someoneWhoSidesWithTheReviewerHasNotAnswered() {
    assertThat(after(BOT, reply(2, "maintainer", "+1, please fix")).state()).isEqualTo(State.NEW);
    assertThat(after(BOT, ANSWER, reply(3, "maintainer", "It still overflows.")).state())
        .isEqualTo(State.REJECTED);
  }

  @Test
  void theLastWordCounts() {
    Comment objection = reply(3, PERSON, "Still wrong.");

    assertThat(
            after(PERSON, ANSWER, objection, reply(4, AUTHOR, "Now it is a BigDecimal.")).state())
        .isEqualTo(State.PENDING);
    assertThat(
            after(
                    PERSON,
                    ANSWER,
                    reply(3, PERSON, "Confirmed."),
                    reply(4, PERSON, "Wait, it still overflows."))
                .state())
        .isEqualTo(State.REJECTED);
    assertThat(
            after(PERSON, ANSWER, reply(3, PERSON, "Confirmed."), reply(4, AUTHOR, "Thanks"))
                .state())
        .isEqualTo(State.RESOLVED);
  }

  @Test
  void anOutdatedThreadStaysOpenAndHearsANewObjection() {
    Anchor lost = Snapshots.anchor("src/Cart.java", 10, 12).toBuilder().outdated(true).build();

    assertThat(findingIn(thread(1, PERSON, lost, POINT)).isOpen()).isTrue();
    assertThat(
            findingIn(thread(1, PERSON, lost, POINT, ANSWER, reply(3, PERSON, "Not fixed.")))
                .state())
        .isEqualTo(State.REJECTED);
  }

  @Test
  void anObjectionAsTheLastWordReopensAThreadWhoeverResolvedIt() {
    Comment objection = reply(3, PERSON, "Still wrong.");

    assertThat(inResolvedThread(ANSWER, objection)).isEqualTo(State.REJECTED);
    assertThat(inResolvedThread(ANSWER, reply(3, PERSON, "I still prefer mine, but fine by me.")))
        .isEqualTo(State.RESOLVED);
    assertThat(inResolvedThread(objection)).isEqualTo(State.REJECTED);
    assertThat(inResolvedThread(ANSWER, objection, reply(4, AUTHOR, "A cart holds ten items.")))
        .isEqualTo(State.RESOLVED);
    assertThat(inResolvedThread(ANSWER, reply(3, PERSON, "The new output reads like a poem.")))
        .isEqualTo(State.RESOLVED);
    assertThat(inResolvedThread(reply(2, PERSON, "Or maybe use a BigDecimal?")))
        .isEqualTo(State.RESOLVED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          Good point, will do.                     | NEW
          Fixed the sum. I'll add the test later.  | NEW
          Let me look.                             | NEW
          Good catch!                              | NEW
          Sure thing 👍                            | NEW
          Good catch, done.                        | PENDING
          Ok, it is in the last commit.            | PENDING
          Otherwise we'll get a deadlock.          | PENDING
          I'll leave it as it is.                  | PENDING
          I'll do that in a separate PR.           | PENDING
          I will change it if you prefer.          | PENDING
          That will never happen, carts are small. | PENDING
          """)
  void aPromiseLeavesTheMoveWithTheAuthor(String answer, State state) {
    assertThat(after(PERSON, reply(2, AUTHOR, answer)).state()).isEqualTo(state);
  }

  @Test
  void aPromiseThatWePostIsAPromiseToo() {
    Comment answer = ours(2, PERSON, Answer.REPLIED);
    Comment promise = answer.toBuilder().body("I'll change it. " + answer.body()).build();

    assertThat(after(PERSON, answer).state()).isEqualTo(State.PENDING);
    assertThat(after(PERSON, promise).state()).isEqualTo(State.NEW);
  }

  @Test
  void aMarkerWithNoRawDigestIsOvertakenOnlyByAnObjectionJustBeforeIt() {
    Comment objection = reply(2, PERSON, "It still overflows.");
    Finding asSeenThen = after(PERSON).toBuilder().rawFingerprint("").build();
    Comment dismissal =
        reply(3, "ci-account", "No.\n\n" + Marker.answering(asSeenThen, Answer.DISMISSED, ""))
            .toBuilder()
            .byViewer(true)
            .build();
    Comment nextDay =
        dismissal.toBuilder().createdAt(objection.createdAt().plusSeconds(86_400)).build();

    assertThat(inResolvedThread(objection, dismissal)).isEqualTo(State.REJECTED);
    assertThat(inResolvedThread(objection, nextDay)).isEqualTo(State.RESOLVED);
  }

  @Test
  void twoReviewersTalkingIsNoAnswer() {
    Comment aside = reply(2, "bob", "That check was added for the old client.");

    assertThat(after(PERSON, aside).state()).isEqualTo(State.NEW);
    assertThat(after(PERSON, aside, reply(3, PERSON, "Makes sense.")).state()).isEqualTo(State.NEW);
    assertThat(after(PERSON, reply(2, "bob", "Changed in 4f2a9c1.")).state())
        .isEqualTo(State.PENDING);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Understood, generated code stays as it is.",
        "Confirmed. The total now drops all refunds.",
        "I couldn't resolve this thread on the repository platform. Please resolve it manually."
      })
  void aBotThatGoesOnAfterItsAssentNeitherClosesNorObjects(String followUp) {
    assertThat(after(BOT, ANSWER, reply(3, BOT, followUp)).state()).isEqualTo(State.PENDING);
    assertThat(findingIn(resolved(thread(1, BOT, POINT, ANSWER, reply(3, BOT, followUp)))).isOpen())
        .isFalse();
  }

  @Test
  void onRequestNoWordsCloseWhatTheForgeShowsAsOpen() {
    ReviewThread accepted = thread(1, PERSON, POINT, ANSWER, reply(3, PERSON, "Confirmed."));
    ReviewThread marked = thread(4, BOT, "It leaks.\n\n✅ Addressed in commit 4f2a9c1");
    TriageClient strict = Snapshots.client().requireResolvedThreads(true).build();

    assertThat(strict.replay(snapshot().addThreads(accepted, marked).build()).findings())
        .extracting(Finding::state)
        .containsExactly(State.PENDING, State.PENDING);
    assertThat(strict.replay(snapshot().addThreads(resolved(accepted)).build()).isClean()).isTrue();
  }

  @Test
  void anObjectionToOurReplyReopensTheThreadThatWeResolved() {
    Comment dismissal = ours(2, BOT, Answer.DISMISSED);

    assertThat(
            findingIn(
                    resolved(
                        thread(
                            1,
                            BOT,
                            POINT,
                            dismissal,
                            reply(3, BOT, "However, it still overflows."))))
                .state())
        .isEqualTo(State.REJECTED);
    assertThat(
            findingIn(
                    resolved(
                        thread(1, BOT, POINT, dismissal, reply(3, BOT, "I have stored that."))))
                .state())
        .isEqualTo(State.RESOLVED);
  }

  @Test
  void aBotsOwnMarkClosesItUntilALaterObjection() {
    String marked = POINT + "\n\n✅ Addressed in commit 4f2a9c1";

    assertThat(findingIn(thread(1, BOT, marked)).state()).isEqualTo(State.RESOLVED);
    assertThat(
            findingIn(thread(1, BOT, marked, ANSWER, reply(3, "maintainer", "It still overflows.")))
                .state())
        .isEqualTo(State.REJECTED);
  }

  @Test
  void anUnmarkedReplyFromOurOwnAccountIsAPersons() {
    Comment objection =
        reply(3, "ci-account", "It still overflows.").toBuilder().byViewer(true).build();

    assertThat(after(BOT, ours(2, BOT, Answer.FIXED)).answer()).isEqualTo(Answer.FIXED);
    assertThat(after(BOT, ours(2, BOT, Answer.FIXED), objection).state()).isEqualTo(State.REJECTED);
  }

  @Test
  void aPointMadeInReplyToPraiseIsAFinding() {
    String note = "praise: Nice and clear.";
    Comment point = reply(2, PERSON, POINT);
    TriageResult raised =
        Snapshots.triage(
            snapshot().addThreads(thread(1, "bob", note, point, reply(3, AUTHOR, "It cannot."))));

    assertThat(raised.findings())
        .extracting(
            Finding::author,
            Finding::title,
            Finding::state,
            finding -> finding.source().commentId())
        .containsExactly(
            tuple(PERSON, findingIn(thread(1, PERSON, POINT)).title(), State.PENDING, "1"));
    assertThat(raised.setAside()).isEmpty();
    assertThat(
            Snapshots.triage(
                    snapshot().addThreads(thread(1, "bob", note, reply(2, PERSON, "Thanks!"))))
                .isClean())
        .isTrue();
  }

  @Test
  void ourCommentStillCountsOnceAReplyHasMadeItAThread() {
    Snapshot.Builder feedback =
        snapshot().addConversation(Snapshots.conversation(1, PERSON, POINT));
    Marker dismissal =
        Marker.answering(Snapshots.triage(feedback).findings().get(0), Answer.DISMISSED, "");
    Comment ours =
        reply(2, "ci-account", "Not changed.\n\n" + dismissal).toBuilder().byViewer(true).build();

    TriageResult result =
        Snapshots.triage(
            feedback.addThreads(
                ReviewThread.builder()
                    .id("T2")
                    .root(ours)
                    .addReplies(reply(3, PERSON, "But refunds need it."))
                    .build()));

    assertThat(result.openFindings())
        .extracting(Finding::author, finding -> finding.source().threadId())
        .containsExactly(tuple(PERSON, "T2"));
  }

  @Test
  void theAuthorCannotSettleAPointRaisedInTheirOwnThread() {
    Comment point = reply(2, PERSON, "That needs a null check.");

    assertThat(after(AUTHOR, point).state()).isEqualTo(State.NEW);
    assertThat(after(AUTHOR, point, reply(3, AUTHOR, "Fixed.")).state()).isEqualTo(State.PENDING);
  }

  @Test
  void aHugeReplyIsUnclear() {
    String huge = "Fixed. " + "not <details <!-- ` ".repeat(50_000);

    assertThat(after(PERSON, ANSWER, reply(3, PERSON, huge)).state()).isEqualTo(State.REJECTED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Thanks for the update! I'll verify once it is pushed.",
        "Acknowledged. I'll leave this thread open.",
        "Understood. The finding remains applicable.",
        "Thanks for the context. I recommend a checked addition.",
        "Thanks for asking. The sum wraps around at 2^31.",
        "✅ Actions performed\n\nReview triggered.",
        "✅ 修正はまだ反映されていません。"
      })
  void aBotsPolitenessIsNoAcceptance(String followUp) {
    assertThat(after(BOT, ANSWER, reply(3, BOT, followUp)).state()).isEqualTo(State.REJECTED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Good catch!",
        "You're right, that is a real bug.",
        "Is that really so?",
        "Ok",
        "Let me look."
      })
  void agreeingWithAQuestionOrAConcessionSettlesNothing(String answer) {
    assertThat(after(BOT, reply(2, AUTHOR, answer), reply(3, BOT, "Confirmed.")).state())
        .isIn(State.NEW, State.PENDING);
    assertThat(after(BOT, reply(2, "maintainer", answer), reply(3, BOT, "Confirmed.")).isOpen())
        .isTrue();
  }

  @Test
  void thanksForAConcessionWithAFixSettleIt() {
    assertThat(
            after(PERSON, reply(2, AUTHOR, "Good catch, done."), reply(3, PERSON, "Thanks!"))
                .state())
        .isEqualTo(State.RESOLVED);
  }

  @Test
  void theAuthorCanTakeBackAnAcceptedAnswer() {
    assertThat(
            after(PERSON, ANSWER, reply(3, PERSON, "Thanks!"), reply(4, AUTHOR, "I reverted that."))
                .state())
        .isEqualTo(State.REJECTED);
  }

  private static State inResolvedThread(Comment... replies) {
    return findingIn(resolved(thread(1, PERSON, POINT, replies))).state();
  }

  @Test
  void aPersonsUnclearReplyToOurDismissalReopensTheThread() {
    Comment dismissal = ours(2, PERSON, Answer.DISMISSED);

    assertThat(inResolvedThread(dismissal, reply(3, PERSON, "Das stimmt so nicht.")))
        .isEqualTo(State.REJECTED);
    assertThat(inResolvedThread(dismissal, reply(3, AUTHOR, "Sorry, that is a real bug.")))
        .isEqualTo(State.REJECTED);
    assertThat(
            inResolvedThread(
                dismissal,
                reply(3, AUTHOR, "See the design note."),
                reply(4, PERSON, "Still wrong.")))
        .isEqualTo(State.REJECTED);
    assertThat(inResolvedThread(dismissal, reply(3, PERSON, "Fair enough.")))
        .isEqualTo(State.RESOLVED);
    assertThat(
            inResolvedThread(
                ours(2, PERSON, Answer.FIXED),
                reply(3, AUTHOR, "That was a real bug."),
                reply(4, "bob", "Nice catch!")))
        .isEqualTo(State.RESOLVED);
  }

  @Test
  void aReopenedThreadClosesOnlyOnAFixOrAnAcceptance() {
    Comment dismissal = ours(2, PERSON, Answer.DISMISSED);
    Comment objection = reply(3, PERSON, "Still wrong.");

    assertThat(inResolvedThread(dismissal, objection, reply(4, AUTHOR, "Hm, I'll look.")))
        .isEqualTo(State.REJECTED);
    assertThat(inResolvedThread(dismissal, objection, reply(4, AUTHOR, "Fixed.")))
        .isEqualTo(State.RESOLVED);
    assertThat(inResolvedThread(dismissal, objection, reply(4, PERSON, "Never mind.")))
        .isEqualTo(State.RESOLVED);
  }

  @Test
  void aThreadThatWeLeftOpenIsClosedByWhoeverResolvesIt() {
    assertThat(inResolvedThread(ours(2, PERSON, Answer.REPLIED))).isEqualTo(State.RESOLVED);
    assertThat(inResolvedThread(ours(2, PERSON, Answer.REPLIED), reply(3, PERSON, "But why?")))
        .isEqualTo(State.REJECTED);
  }

  @Test
  void acceptingOurAnswerToAnotherFindingOfTheThreadSettlesNothingHere() {
    Finding other = after(BOT).toBuilder().id("0c0ffee0").build();
    Comment answer =
        reply(2, "ci-account", "Fixed.\n\n" + Marker.answering(other, Answer.FIXED, "")).toBuilder()
            .byViewer(true)
            .build();

    assertThat(after(BOT, answer, reply(3, BOT, "Confirmed as addressed.")).state())
        .isEqualTo(State.NEW);
  }

  private static Comment verdict(int id, String login, String body, Comment.ReviewState state) {
    return Snapshots.review(id, login, body).toBuilder().reviewState(state).build();
  }

  private static Comment approval(int id, String login, String body) {
    return verdict(id, login, body, Comment.ReviewState.APPROVED);
  }

  private static List<String> openAfter(String reviewer, Comment... verdicts) {
    return Snapshots.triage(
            snapshot()
                .addThreads(thread(1, reviewer, POINT))
                .addReviews(Snapshots.review(5, reviewer, "Please add a migration for old orders."))
                .addReviews(verdicts))
        .openFindings()
        .stream()
        .map(finding -> finding.source().commentId())
        .toList();
  }

  @Test
  void aPersonsLaterApprovalSettlesTheirOwnRequestsWithoutAThread() {
    assertThat(openAfter(PERSON, approval(6, PERSON, "LGTM"))).containsExactly("1");
  }

  @Test
  void aBotsApprovalSettlesAReviewThatWasDismissedAndHidden() {
    Comment old = verdict(1, "house[bot]", POINT, Comment.ReviewState.DISMISSED);
    Comment hidden = old.toBuilder().minimized(true).build();
    Comment approval = approval(2, "house[bot]", "");

    assertThat(Snapshots.triage(snapshot().addReviews(hidden, approval)).isClean()).isTrue();
    assertThat(Snapshots.triage(snapshot().addReviews(old, approval)).isClean()).isFalse();
    assertThat(Snapshots.triage(snapshot().addReviews(hidden)).isClean()).isFalse();
  }

  @Test
  void noOtherApprovalSettlesARequest() {
    Comment later = approval(6, PERSON, "");

    assertThat(openAfter(PERSON, approval(6, "bob", ""))).contains("5");
    assertThat(openAfter(BOT, approval(6, BOT, ""))).contains("5");
    assertThat(openAfter(PERSON, approval(4, PERSON, ""), later)).contains("5");
    assertThat(openAfter(PERSON, approval(6, PERSON, "LGTM once that is in."))).contains("5");
    assertThat(
            openAfter(PERSON, later, verdict(7, PERSON, "", Comment.ReviewState.CHANGES_REQUESTED)))
        .contains("5");
    assertThat(openAfter(PERSON, approval(6, PERSON, "LGTM with that change."))).contains("5");
  }
}
