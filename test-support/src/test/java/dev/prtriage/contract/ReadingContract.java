package dev.prtriage.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.prtriage.forge.FeedbackReader;
import dev.prtriage.internal.fake.FakeThread;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Source;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Anchor;
import dev.prtriage.snapshot.Author;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Reading a pull request's feedback. */
abstract class ReadingContract extends ContractPart {
  ReadingContract(HttpForgeContract contract) {
    super(contract);
  }

  @Test
  void readsThePullRequest() {
    pr.description = "Adds a cart. ✨";
    pr.draft = true;
    pr.fromFork = true;

    Snapshot snapshot = read();

    PullRequest read = snapshot.pullRequest();
    assertThat(read.ref().shortForm()).isEqualTo(forge.ref().shortForm());
    assertThat(read.title()).endsWith(pr.title);
    assertThat(
            List.of(
                read.description(),
                read.author(),
                read.headSha(),
                read.headBranch(),
                read.baseSha(),
                read.baseBranch()))
        .containsExactly(
            pr.description, pr.author, pr.headSha(), pr.headBranch, pr.baseSha, pr.baseBranch);
    assertThat(List.of(read.draft(), read.fromFork())).containsOnly(true);
    assertThat(snapshot.readAt()).isEqualTo(forge.clock().instant());
    assertThat(snapshot.threads()).isEmpty();
    assertThat(snapshot.conversation()).isEmpty();
    assertThat(snapshot.skippedSources()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"OPEN", "CLOSED", "MERGED"})
  void readsItInAnyState(PullRequest.Lifecycle state) {
    pr.state = state;

    assertThat(read().pullRequest().state()).isEqualTo(state);
  }

  @Test
  void givesAReferenceWithItsHostThatLeadsBack() {
    PrRef ref = read().pullRequest().ref();

    TriageResult again = run(PrRef.parse(ref.toString()));

    assertThat(ref.repo().origin()).isNotNull();
    assertThat(again.pullRequest().headSha()).isEqualTo(pr.headSha());
    assertThat(again.pullRequest().ref()).isEqualTo(ref);
  }

  @Test
  void readsThreadsWithTheirPlacesRepliesAndResolution() {
    FakeThread open = pr.thread("alice", CART, 2, 3, "Make these private.");
    open.reply("dana", "Why?");
    open.reply("alice", "Callers change them.");
    pr.thread("bob", CART, 4, "Name the argument.").resolved = true;

    List<ReviewThread> threads = read().threads();

    assertThat(threads)
        .extracting(ReviewThread::resolution)
        .containsExactly(ReviewThread.Resolution.UNRESOLVED, ReviewThread.Resolution.RESOLVED);
    assertThat(threads.get(0).replies())
        .extracting(Comment::body)
        .containsExactly("Why?", "Callers change them.");
    Comment root = threads.get(0).root();
    assertThat(List.of(root.id(), root.author().login(), root.body(), root.commit()))
        .containsExactly(
            Long.toString(open.root().id), "alice", "Make these private.", pr.headSha());
    assertThat(root.kind()).isEqualTo(Source.Kind.THREAD);
    assertThat(root.createdAt()).isEqualTo(open.root().createdAt);
    assertThat(root.url()).endsWith(root.id());
    assertThat(root.anchor())
        .extracting(Anchor::path, Anchor::startLine, Anchor::endLine, Anchor::outdated)
        .containsExactly(CART, 2, 3, false);
  }

  @Test
  void theServerAndTheInMemoryAdapterShowOneState() {
    pr.thread("alice", CART, 2, "The total overflows. Use a long.").reply("dana", "Why?");
    pr.comment("bob", "Please add a test for refunds.");

    TriageResult inMemory = forge.inMemory().triage().build().run(forge.ref());

    assertThat(run(forge.ref()).findings())
        .extracting(Finding::id, Finding::state, Finding::title)
        .hasSize(2)
        .isEqualTo(
            inMemory.findings().stream()
                .map(one -> tuple(one.id(), one.state(), one.title()))
                .toList());
  }

  @Test
  void knowsWhatItsOwnAccountWrote() {
    pr.thread("alice", CART, 2, "Make it private.").reply(forge.viewer().login, "Done.");

    Snapshot snapshot = read();

    assertThat(snapshot.viewer()).isEqualTo(forge.viewer().login);
    assertThat(snapshot.threads().get(0).root().byViewer()).isFalse();
    assertThat(snapshot.threads().get(0).replies().get(0).byViewer()).isTrue();
  }

  @Test
  void neverTakesABotForAPerson() {
    pr.thread("coderabbitai[bot]", CART, 2, "Make it private.");

    assertThat(read().threads().get(0).root().author().kind()).isNotEqualTo(Author.Kind.PERSON);
  }

  @Test
  void anOutdatedThreadsLinesCountInItsCommit() {
    pr.thread("alice", CART, 2, "Use a long.");
    pr.push(Map.of(CART, "// A cart.\n" + CART_TEXT));
    pr.push(Map.of(CART, CART_TEXT.replace("int total", "long total")));

    ReviewThread thread = read().threads().get(0);

    Anchor anchor = thread.root().anchor();
    List<String> lines =
        forge.repository().file(thread.root().commit(), CART).orElseThrow().lines().toList();
    assertThat(lines.get(anchor.originalEndLine() - 1)).isEqualTo("  int total;");
    assertThat(anchor).extracting(Anchor::outdated, Anchor::endLine).containsExactly(true, null);
    assertThat(thread.resolution()).isEqualTo(ReviewThread.Resolution.UNRESOLVED);
    assertThat(thread.replies()).isEmpty();
  }

  @Test
  void threadsOnAWholeFileOrOnRemovedLinesHaveNoLineAtHead() {
    pr.thread("alice", CART, null, null, "Split this file.");
    pr.thread("alice", CART, 7, "Why was this removed?").oldSide = true;

    assertThat(read().threads())
        .extracting(thread -> thread.root().anchor())
        .extracting(
            Anchor::path,
            Anchor::endLine,
            Anchor::originalEndLine,
            Anchor::oldSide,
            Anchor::outdated)
        .containsExactly(tuple(CART, null, null, false, false), tuple(CART, null, 7, true, false));
  }

  @Test
  void tellsWhoMayPush() {
    forge.repository().writers.add("alice");
    FeedbackReader reader = session().feedback();

    assertThat(reader.hasWriteAccess(new Author("alice", Author.Kind.UNKNOWN))).isTrue();
    assertThat(reader.hasWriteAccess(new Author("ali", Author.Kind.UNKNOWN))).isFalse();
  }
}
