package dev.prtriage.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Failure;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Source;
import dev.prtriage.model.Status;
import dev.prtriage.snapshot.Anchor;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Reading a pull request's feedback. */
abstract class ReadingContract extends ContractPart {
  ReadingContract(ForgeContract.Fixture fixture) {
    super(fixture);
  }

  @Test
  void readsAPullRequestWithNoFeedback() {
    Snapshot snapshot = read();

    assertEquals(fixture.ref().shortForm(), snapshot.pullRequest().ref().shortForm());
    assertEquals(PullRequest.Lifecycle.OPEN, snapshot.pullRequest().state());
    assertEquals(firstCommit, snapshot.pullRequest().headSha());
    assertEquals(List.of(), snapshot.threads());
    assertEquals(List.of(), snapshot.conversation());
    assertEquals(List.of(), snapshot.skippedSources());
  }

  @Test
  void givesAReferenceThatLeadsBack() {
    PrRef ref = read().pullRequest().ref();

    PullRequest again = client().run(PrRef.parse(ref.toString())).pullRequest();

    assertEquals(ref, again.ref());
    assertEquals(firstCommit, again.headSha());
  }

  @Test
  void readsThreadsWithTheirPlacesRepliesAndResolution() {
    String open = fixture.thread("alice", CART, 2, 3, "Make these private. ✨");
    fixture.reply(open, "dana", "Why?");
    fixture.reply(open, "alice", "Callers change them.");
    fixture.resolve(fixture.thread("bob", CART, 4, 4, "Name the argument."));

    List<ReviewThread> threads = read().threads();

    assertEquals(
        List.of(ReviewThread.Resolution.UNRESOLVED, ReviewThread.Resolution.RESOLVED),
        threads.stream().map(ReviewThread::resolution).toList());
    assertEquals(List.of("Why?", "Callers change them."), bodies(threads.get(0).replies()));
    Comment root = threads.get(0).root();
    assertEquals(open, root.id());
    assertEquals(Source.Kind.THREAD, root.kind());
    assertEquals("alice", root.author().login());
    assertEquals("Make these private. ✨", root.body());
    assertFalse(root.byViewer(), "another account's comment is not the viewer's");
    assertEquals(firstCommit, root.commit());
    assertEquals(CART, anchor(root).path());
    assertEquals(startOf(2, 3), anchor(root).startLine());
    assertEquals(3, anchor(root).endLine());
    assertFalse(anchor(root).outdated(), "a thread on the head is not outdated");
  }

  @Test
  void aThreadThatMovedHasItsNewLinesAndKeepsTheCommitThatWasReviewed() {
    skipIf(ServerLimit.NO_FOLLOWING_LINES);
    fixture.thread("alice", CART, 2, 3, "Make these private.");
    fixture.push(Map.of(CART, "// A cart.\n" + CART_TEXT));

    Comment root = read().threads().get(0).root();

    assertEquals(firstCommit, root.commit());
    Anchor anchor = anchor(root);
    assertEquals(
        Arrays.asList(startOf(3, 4), 4, startOf(2, 3), 3),
        Arrays.asList(
            anchor.startLine(),
            anchor.endLine(),
            anchor.originalStartLine(),
            anchor.originalEndLine()));
  }

  @Test
  void aThreadWhoseLinesChangedIsOutdatedAndStillOpen() {
    skipIf(ServerLimit.NO_FOLLOWING_LINES);
    fixture.thread("alice", CART, 2, 2, "Use a long.");
    fixture.push(Map.of(CART, CART_TEXT.replace("int total", "long total")));

    ReviewThread thread = read().threads().get(0);

    assertTrue(anchor(thread.root()).outdated(), "the thread is outdated");
    assertNull(anchor(thread.root()).endLine());
    assertEquals(2, anchor(thread.root()).originalEndLine());
    assertEquals(ReviewThread.Resolution.UNRESOLVED, thread.resolution());
    assertEquals(List.of(), thread.replies());
  }

  @Test
  void readsEveryListToItsEndInOrder() {
    List<String> points = IntStream.range(0, longList()).mapToObj(i -> "Point " + i).toList();
    List<String> ids =
        points.stream().map(point -> fixture.thread("alice", CART, 2, 2, point)).toList();
    int late = points.size() * 3 / 4;
    points.forEach(point -> fixture.reply(ids.get(late), "bob", point));
    points.forEach(point -> fixture.comment("carol", point));

    Snapshot snapshot = read();

    assertEquals(points, bodies(snapshot.threads().stream().map(ReviewThread::root).toList()));
    assertEquals(points, bodies(snapshot.threads().get(late).replies()));
    assertEquals(points, bodies(snapshot.conversation()));
    assertEquals(List.of(), snapshot.skippedSources());
  }

  @Test
  void aPullRequestThatDoesNotExistIsNotFound() {
    PrRef missing = fixture.ref().repo().pullRequest(fixture.ref().number() + 100_000);

    Failure error = client().run(missing).error();

    assertEquals(ErrorCode.NOT_FOUND, error == null ? null : error.code());
  }

  @Test
  void aForgeThatFailsNeverLooksClean() {
    fixture.failReads();

    assertNotEquals(Status.OK, client().run(fixture.ref()).status());
  }

  private static Anchor anchor(Comment root) {
    return Objects.requireNonNull(root.anchor(), "a thread on lines has an anchor");
  }
}
