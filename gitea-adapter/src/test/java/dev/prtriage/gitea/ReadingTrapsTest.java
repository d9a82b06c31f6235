package dev.prtriage.gitea;

import static dev.prtriage.real.GiteaPullRequest.onLine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.prtriage.forge.CodeRequest;
import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Status;
import dev.prtriage.real.GiteaServer;
import dev.prtriage.real.NeedsGitea;
import dev.prtriage.snapshot.Author;
import dev.prtriage.snapshot.ChangedFile;
import dev.prtriage.snapshot.Code;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.FileContent;
import dev.prtriage.snapshot.RepoPath;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Answers of the real server that look right, and would give a wrong result if believed. */
@NeedsGitea
class ReadingTrapsTest extends RealServerTestBase {
  @Test
  void aShortOrUnknownCommitNeverGivesTheDefaultBranchsFile() {
    String head = pull.push(Map.of("README.md", "Of the branch.\n"));
    RepoPath abbreviated = new RepoPath(head.substring(0, 8), "README.md");
    RepoPath unknown = new RepoPath("deadbeef", "README.md");

    Code code = code(CodeRequest.builder().addFiles(abbreviated, unknown));

    assertThat(code.files().values())
        .extracting(FileContent::kind)
        .containsExactly(FileContent.Kind.MISSING, FileContent.Kind.MISSING);
  }

  @Test
  void aCommentThatIsDeletedDuringTheReadIsNoGap() {
    pull.push(Map.of("a.txt", "one\n"));
    String id = pull.thread("alice", "a.txt", 1, 1, "Please spell it out.");
    pull.disturbances.intercept(
        request -> request.url().encodedPath().matches(".*/reviews/\\d+/comments"),
        chain -> {
          pull.server
              .admin()
              .send("DELETE", pull.repo + "/issues/comments/" + id, new JsonObject());
          return chain.proceed(chain.request());
        });

    Snapshot snapshot = read();

    assertThat(snapshot.threads()).isEmpty();
    assertThat(snapshot.skippedSources()).isEmpty();
  }

  @Test
  void aBatchThatIsCutInSilenceIsAskedForAgainAndAnEmptyPathDoesNotSpoilIt() {
    Map<String, String> files = new TreeMap<>();
    IntStream.range(0, 2 * GiteaServer.PAGE + 1).forEach(i -> files.put("größe " + i, i + "\n"));
    String head = pull.push(files);
    CodeRequest.Builder request = CodeRequest.builder().diff(true).addFiles(new RepoPath(head, ""));
    files.keySet().forEach(path -> request.addFiles(new RepoPath(head, path)));

    Code code = code(request);

    assertThat(code.skippedSources()).isEmpty();
    files.forEach(
        (path, text) ->
            assertThat(code.files().get(new RepoPath(head, path)).text()).isEqualTo(text));
    assertThat(code.diff().files()).extracting(ChangedFile::path).containsAll(files.keySet());
  }

  @Test
  void aPageOfOtherPeoplesUnsentReviewsIsNotTheEndAndIsShownToNoOne() {
    List.of("alice", "bob", "carol", "dana")
        .forEach(
            login -> pull.submit(login, "PENDING", "Unsent.", List.of(onLine(CART, 2, "Unsent."))));
    pull.review("erin", Comment.ReviewState.COMMENTED, "Please add a test.");

    for (String token : List.of(environment.get("GITEA_TOKEN"), pull.server.admin().token())) {
      environment.put("GITEA_TOKEN", token);
      Snapshot snapshot = read();

      assertThat(snapshot.reviews())
          .extracting(Comment::body)
          .containsExactly("Please add a test.");
      assertThat(snapshot.threads()).isEmpty();
      assertThat(snapshot.viewerHasPendingReview()).isFalse();
      assertThat(snapshot.skippedSources()).isEmpty();
    }
  }

  @Test
  void anEditedReviewIsReadAsItNowIsAndTakesItsReactionThere() {
    pull.comment("bob", "So that comments and reviews have other numbers.");
    Json review = pull.submit("alice", "COMMENT", "Looks good.", List.of());
    String event =
        pull.repo + "/issues/comments/" + review.get("html_url").text().replaceAll(".*-", "");
    pull.server.writer("alice").send("PATCH", event, new JsonObject().put("body", "It leaks."));

    Comment edited = read().reviews().get(0);
    session().writer().react(pullRequest(), edited, true);

    assertThat(edited.body()).isEqualTo("It leaks.");
    assertThat(pull.server.admin().get(event + "/reactions").items()).hasSize(1);
  }

  @Test
  void onlyAPersonsDismissalSetsAReviewAside() {
    pull.review("alice", Comment.ReviewState.CHANGES_REQUESTED, "Add a test.");
    pull.review("alice", Comment.ReviewState.CHANGES_REQUESTED, "Use a long.");
    String bobs = pull.submit("bob", "REQUEST_CHANGES", "Rename it.", List.of()).get("id").text();
    pull.server
        .admin()
        .send(
            "POST",
            pull.repo + "/pulls/1/reviews/" + bobs + "/dismissals",
            new JsonObject().put("message", "Agreed otherwise."));

    assertThat(read().reviews())
        .extracting(Comment::reviewState)
        .containsExactly(
            Comment.ReviewState.CHANGES_REQUESTED,
            Comment.ReviewState.CHANGES_REQUESTED,
            Comment.ReviewState.DISMISSED);
  }

  @Test
  void aLineIsFollowedFromTheReviewedCommitAndNotFromTheOneThatWroteIt() {
    String reviewed = pull.push(Map.of(CART, "// A cart.\n" + CART_TEXT));
    pull.thread("alice", CART, 3, 3, "Use a long.");
    pull.push(Map.of(CART, "// A cart.\n// Not a basket.\n" + CART_TEXT));

    Comment root = read().threads().get(0).root();

    assertThat(root.commit()).isEqualTo(reviewed);
    assertThat(root.anchor().endLine()).isEqualTo(4);
    assertThat(root.editedAt()).isNull();
  }

  @Test
  void aCommentThatWasDraftedBeforeAPushIsNotPutOnOtherCode() {
    pull.submit("alice", "PENDING", "Begun.", List.of(onLine(CART, 2, "Use a long.")));
    pull.push(Map.of(CART, "// A cart.\n" + CART_TEXT));
    pull.review("alice", Comment.ReviewState.COMMENTED, "Sent.");

    Comment root = read().threads().get(0).root();

    assertThat(root.anchor().endLine()).isNull();
    assertThat(root.anchor().diffHunk()).endsWith("int total;");
    assertThat(root.commit()).isNull();
  }

  @Test
  void theOldSideAndPlacesThatDoNotExistAreStillFindings() {
    pull.push(Map.of("README.md", "New.\n"));
    JsonObject removed =
        new JsonObject()
            .put("path", "README.md")
            .put("old_position", 1)
            .put("body", "Keep the heading.");
    pull.submit(
        "alice",
        "COMMENT",
        "",
        List.of(
            removed,
            onLine(CART, 999, "Close the stream."),
            onLine("Gone.java", 1, "Add a test.")));

    assertThat(read().threads())
        .map(thread -> thread.root().anchor())
        .extracting(at -> at.oldSide(), at -> at.originalEndLine(), at -> at.endLine())
        .containsExactly(tuple(true, 1, null), tuple(false, 999, null), tuple(false, 1, null));
    assertThat(client().run(pull.ref()).openFindings()).hasSize(3);
  }

  @Test
  void twoPointsOfOneReviewOnOneLineAreTwoFindingsThatAreResolvedTogether() {
    pull.submit(
        "alice",
        "COMMENT",
        "",
        List.of(
            onLine(CART, 2, "The total overflows."), onLine(CART, 2, "Make this field private.")));
    pull.thread("bob", CART, 2, 2, "Please document the currency.");

    assertThat(client().run(pull.ref()).openFindings())
        .extracting(Finding::author)
        .containsExactlyInAnyOrder("alice", "alice", "bob");

    pull.resolve(read().threads().get(0).root().id());

    assertThat(read().threads())
        .extracting(ReviewThread::resolution)
        .containsExactly(
            ReviewThread.Resolution.RESOLVED,
            ReviewThread.Resolution.RESOLVED,
            ReviewThread.Resolution.UNRESOLVED);
  }

  @Test
  void aTokenThatMayOnlyReadIsEnoughAndNoneIsForAPublicRepository() {
    pull.thread("alice", CART, 2, 2, "The total overflows.");
    environment.put(
        "GITEA_TOKEN",
        pull.server.reader("rita").newToken("read:user", "read:repository", "read:issue"));

    assertThat(client().run(pull.ref()).status()).isEqualTo(Status.OK);
    assertThat(mergeState().skippedSources()).isEmpty();
    assertThat(List.of("alice", "rita"))
        .map(login -> session().feedback().hasWriteAccess(new Author(login, Author.Kind.UNKNOWN)))
        .containsExactly(true, false);

    environment.put(
        "GITEA_TOKEN", pull.server.reader("rita").newToken("read:user", "read:repository"));
    assertThat(client().run(pull.ref()).error().message()).isNotEmpty();
    assertThat(client().run(pull.ref()).toJson()).contains("read:issue");

    environment.clear();
    assertThat(client().run(pull.ref()).openFindings()).hasSize(1);
  }

  private Code code(CodeRequest.Builder request) {
    return session().code().read(pullRequest(), request.build());
  }
}
