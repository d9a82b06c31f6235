package dev.prtriage.github;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.Faults;
import dev.prtriage.forge.CodeRequest;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.internal.fake.FakeComment;
import dev.prtriage.internal.fake.FakeThread;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.SkippedSource;
import dev.prtriage.snapshot.Anchor;
import dev.prtriage.snapshot.Author;
import dev.prtriage.snapshot.Code;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.RepoPath;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import okhttp3.ConnectionSpec;
import okhttp3.OkHttpClient;
import org.junit.jupiter.api.Test;

class GitHubFeedbackTest extends GitHubFixture {
  @Test
  void anAppHasOneLoginAndALookAlikeStaysAPerson() {
    List.of("coderabbitai[bot]", "coderabbitai", "ghost")
        .forEach(login -> pr.thread(login, CART, 1, "A point."));

    assertThat(read().threads())
        .extracting(thread -> thread.root().author())
        .containsExactly(
            new Author("coderabbitai[bot]", Author.Kind.BOT),
            new Author("coderabbitai", Author.Kind.PERSON),
            new Author("ghost", Author.Kind.UNKNOWN));
  }

  @Test
  void anUnsentReviewAndItsCommentsAreHiddenUntilTheyAreSent() {
    pr.thread("alice", CART, 1, "Sent.").reply(forge.viewer().login, "Draft reply.");
    pr.thread(forge.viewer().login, CART, 2, "Draft thread.");
    pr.viewerHasPendingReview = true;
    edit("Feedback", answer -> answer.replaceAll("(\"Draft .*?)SUBMITTED", "$1PENDING"));

    Snapshot drafting = read();
    forge.faults().clear();

    assertThat(drafting.toJson())
        .contains("Sent.")
        .doesNotContainIgnoringCase("Draft reply", "Draft thread", "A draft");
    assertThat(drafting.viewerHasPendingReview()).isTrue();
    assertThat(points(read())).containsExactly("Sent.", "Draft thread.");
  }

  @Test
  void anInlineCommentThatIsInNoThreadIsKeptWithItsResolutionUnknown() {
    FakeComment review = pr.review("alice", Comment.ReviewState.COMMENTED, "Two points.");
    FakeThread listed = pr.thread("alice", CART, 1, "Listed.");
    listed.resolved = true;
    listed.root().review = review;
    assertThat(read().threads()).hasSize(1);
    assertThat(forge.requests()).as("where the counts agree").hasSize(1);

    edit(
        "Feedback",
        answer -> {
          pr.thread("alice", CART, 2, "Unlisted.").outdated = true;
          return answer.replace("{\"totalCount\":1}", "{\"totalCount\":2}");
        });

    assertThat(read().threads())
        .extracting(thread -> thread.root().body(), ReviewThread::resolution)
        .containsExactly(
            tuple("Listed.", ReviewThread.Resolution.RESOLVED),
            tuple("Unlisted.", ReviewThread.Resolution.UNKNOWN));
  }

  @Test
  void ofALongHunkOnlyTheCommentedLinesAndTenAboveAreKept() {
    pr.thread("alice", CART, 40, 55, "Extract this.");
    pr.thread("alice", CART, 2, "Rename this.");

    List<ReviewThread> threads = read().threads();

    assertThat(threads.get(0).root().anchor().diffHunk())
        .startsWith("+line 30\n")
        .endsWith("\n+line 55");
    assertThat(threads.get(1).root().anchor().diffHunk()).isEqualTo("+line 1\n+line 2");
  }

  @Test
  void aRangeThatStartsOnRemovedLinesKeepsOnlyItsLineAtHead() {
    pr.thread("alice", CART, 2, 9, "Compare these.");
    edit(
        "Feedback",
        answer -> answer.replace("\"diffSide\"", "\"startDiffSide\":\"LEFT\",\"diffSide\""));

    assertThat(read().threads().get(0).root().anchor())
        .extracting(Anchor::startLine, Anchor::endLine)
        .containsExactly(9, 9);
  }

  @Test
  void aTokenThatMayNotSeeCommitsStillReadsTheComments() {
    addThreads(1);
    edit(
        "Feedback",
        answer ->
            withError(
                answer,
                "FORBIDDEN",
                "repository.pullRequest.reviewThreads.nodes.0.comments.nodes.0.originalCommit"));

    assertThat(read().threads()).hasSize(1);
    assertThat(forge.requests()).hasSize(1);
  }

  @Test
  void withoutATokenRestGivesTheSameCommentsAndCodeAndSaysWhatItCannotKnow() {
    pr.thread("coderabbitai[bot]", CART, 20, 22, "Can be null.").reply("dana", "Why?");
    pr.thread("ghost", CART, null, null, "Split this file.");
    pr.review("alice", Comment.ReviewState.APPROVED, "Fine.");
    IntStream.range(0, 201).forEach(i -> pr.comment("bob", "Note " + i));
    Snapshot withToken = read();
    CodeRequest request =
        CodeRequest.builder()
            .addFiles(atHead(CART), atHead("gone"), atHead("src"))
            .addFolders(atHead("src"), atHead(""))
            .diff(true)
            .build();
    Code code = session().code().read(withToken.pullRequest(), request);

    Snapshot anonymous = anonymousSession().feedback().read(pr.number);

    assertThat(anonymous.skippedSources())
        .extracting(SkippedSource::source)
        .containsExactly("resolved state");
    assertThat(anonymous.threads())
        .isEqualTo(
            withToken.threads().stream()
                .map(
                    thread ->
                        thread.toBuilder()
                            .id("")
                            .resolution(ReviewThread.Resolution.UNKNOWN)
                            .build())
                .toList());
    assertThat(List.of(anonymous.pullRequest(), anonymous.reviews(), anonymous.conversation()))
        .containsExactly(withToken.pullRequest(), withToken.reviews(), withToken.conversation());
    assertThat(anonymousSession().code().read(anonymous.pullRequest(), request)).isEqualTo(code);
    assertThatThrownBy(() -> anonymousSession().writer().comment(anonymous.pullRequest(), "Hello."))
        .hasMessageContaining("needs a token");
  }

  @Test
  void aLinkHeaderCannotLeadToAnotherHost() {
    try (FakeForge other = FakeForge.start(forge.dialect())) {
      PullRequest pullRequest = read().pullRequest();
      forge
          .faults()
          .rewrite(
              Faults.containing("/files"),
              answer ->
                  answer.header("Link", "<" + other.origin() + "/next?page=2>; rel=\"next\""));

      Code code = session().code().read(pullRequest, CodeRequest.builder().diff(true).build());

      assertThat(other.requests()).isEmpty();
      assertThat(code.skippedSources().get(0).reason()).contains("do not advance");
    }
  }

  @Test
  void aProxyThatDropsTheLinkHeaderCutsNoListShort() {
    IntStream.range(0, 200).forEach(i -> pr.comment("bob", "Note " + i));
    forge.faults().rewrite(request -> true, answer -> answer.withoutHeader("Link"));

    assertThat(anonymousSession().feedback().read(pr.number).conversation()).hasSize(200);
  }

  /** The fake wants a token, so the client adds one where the adapter cannot see it. */
  private ForgeSession anonymousSession() {
    OkHttpClient client =
        new OkHttpClient.Builder()
            .connectionSpecs(List.of(ConnectionSpec.CLEARTEXT))
            .addInterceptor(
                chain ->
                    chain.proceed(
                        chain
                            .request()
                            .newBuilder()
                            .header("Authorization", "Bearer " + FakeForge.TOKEN)
                            .build()))
            .build();
    return GitHub.builder()
        .httpClient(client)
        .build()
        .open(
            forge.repoRef(),
            forge.callContext().toBuilder()
                .environment(Map.of("GITHUB_API_URL", forge.origin()))
                .build());
  }

  private RepoPath atHead(String path) {
    return new RepoPath(pr.headSha(), path);
  }

  @Test
  void afterAPushAnOldCommentIsNotTakenForAReviewOfTheNewHead() {
    pr.thread("alice", CART, 20, 22, "Can be null.");
    String reviewed = pr.headSha();
    pr.push(Map.of("README.md", "A cart.\n"));

    assertThat(List.of(read(), anonymousSession().feedback().read(pr.number)))
        .extracting(snapshot -> snapshot.threads().get(0).root().commit())
        .containsOnly(reviewed)
        .doesNotContain(pr.headSha());
  }
}
