package dev.prtriage.gitlab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.fake.Fault;
import dev.prtriage.forge.CodeRequest;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.ChangedFile;
import dev.prtriage.snapshot.Code;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.RepoPath;
import dev.prtriage.snapshot.ReviewThread;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class GitLabCodeAndNotesTest extends GitLabFixture {
  private final PullRequest pullRequest = read().pullRequest();

  @Test
  void readsRenamesAndPatchesThatWereLeftOut() {
    serve(
        "/diffs",
        """
        [{"diff": "", "old_path": "a/Old.java", "new_path": "b/New.java", "renamed_file": true, "generated_file": null},
         {"diff": "", "old_path": "big.sql", "new_path": "big.sql", "too_large": true},
         {"diff": "Binary files a/x.png and b/x.png differ\\n", "old_path": "x.png", "new_path": "x.png"}]
        """);

    assertThat(diff().diff().files())
        .extracting(
            ChangedFile::path, ChangedFile::previousPath, ChangedFile::kind, ChangedFile::patch)
        .containsExactly(
            tuple("b/New.java", "a/Old.java", ChangedFile.Kind.RENAMED, null),
            tuple("big.sql", null, ChangedFile.Kind.MODIFIED, null),
            tuple("x.png", null, ChangedFile.Kind.MODIFIED, null));
  }

  @ParameterizedTest
  @CsvSource({"'\"1\"', true", "'\"1+\"', false", "'\"2\"', false", "null, false"})
  void aDiffIsCompleteOnlyIfItHasAllTheFilesThatGitLabCounts(String count, boolean complete) {
    pr.file("A.java", "a\n");
    serve("/merge_requests/12", "{\"sha\": \"HEAD\", \"changes_count\": " + count + "}");

    assertThat(diff().diff().complete()).isEqualTo(complete);
  }

  @Test
  void fallsBackOnTheOlderRouteForTheDiff() {
    forge
        .faults()
        .replace(
            endingIn("/diffs"),
            request -> FakeResponse.json(404, Map.of("error", "404 Not Found")));
    serve(
        "/changes",
        """
        {"changes": [{"old_path": "a", "new_path": "a", "new_file": true, "diff": "--- /dev/null\\n+++ b/a\\n@@ -0,0 +1 @@\\n+a\\n"}]}
        """);

    assertThat(diff().diff().files())
        .extracting(ChangedFile::patch)
        .containsExactly("@@ -0,0 +1 @@\n+a\n");
  }

  @Test
  void aServerThatFailsOnLargePagesIsAskedForSmallOnes() {
    IntStream.range(0, 70).forEach(i -> pr.file(i + ".txt", "new\n"));
    forge
        .faults()
        .always(
            endingIn("/diffs")
                .and(request -> Integer.parseInt(request.query("per_page", "20")) > 30),
            Fault.SERVER_ERROR);

    assertThat(diff().diff().files()).hasSize(70);
    assertThat(diff().diff().complete()).isTrue();
  }

  @Test
  void aBadRequestThatDoesNotNameThePathIsNoMissingFile() {
    forge.faults().replace(endingIn("/files/a"), request -> FakeResponse.html(400, "Bad Request"));
    forge
        .faults()
        .replace(
            endingIn("/files/b"),
            request ->
                FakeResponse.json(400, Map.of("error", "file_path should be a valid file path")));
    RepoPath invalid = new RepoPath(pr.headSha(), "b");

    Code code =
        session()
            .code()
            .read(
                pullRequest,
                CodeRequest.builder().addFiles(new RepoPath(pr.headSha(), "a"), invalid).build());

    assertThat(code.files()).containsOnlyKeys(invalid);
    assertThat(code.skippedSources()).hasSize(1);
  }

  @Test
  void theDiffOfALaterHeadIsNotPassedOffAsThisOnes() {
    pr.push(Map.of("A.java", "a\n"));

    Code code = diff();

    assertThat(code.diff()).isNull();
    assertThat(code.skippedSources())
        .singleElement()
        .satisfies(gap -> assertThat(gap.reason()).contains("pushed during the run"));
  }

  @Test
  void neitherALoginPageNorAHiddenProjectSaysAnythingOfAFile() {
    forge.faults().replace(endingIn("/files/a"), request -> FakeResponse.html(200, "Sign in"));
    forge
        .faults()
        .replace(endingIn("/files/b"), request -> FakeResponse.error(404, "404 Project Not Found"));

    Code code =
        session()
            .code()
            .read(
                pullRequest,
                CodeRequest.builder()
                    .addFiles(new RepoPath(pr.headSha(), "a"), new RepoPath(pr.headSha(), "b"))
                    .build());

    assertThat(code.files()).isEmpty();
    assertThat(code.skippedSources()).hasSize(2);
  }

  @Test
  void writesByTheProjectsIdSoThatAMoveDoesNotStopIt() {
    forge.repository().path = "acme/moved";

    session().writer().comment(pullRequest, "Still here.");

    assertThat(forge.requests())
        .filteredOn(FakeRequest::isWrite)
        .map(FakeRequest::toString)
        .containsExactly("POST /api/v4/projects/4711/merge_requests/12/notes");
    assertThat(pr.conversation).hasSize(1);
  }

  @Test
  void textThatWasOnlyCommandsIsNotReportedAsPosted() {
    assertThatThrownBy(() -> session().writer().comment(pullRequest, "/label bug"))
        .isInstanceOf(ForgeException.class)
        .hasMessageContaining("quick actions");
  }

  @Test
  void aReactionToADeletedNoteIsNotTakenForARepeat() {
    pr.comment("alice", "Soon gone.");
    Comment note = read().conversation().get(0);
    pr.conversation.clear();

    assertThatThrownBy(() -> session().writer().react(pullRequest, note, true))
        .isInstanceOf(ForgeException.class)
        .hasMessageContaining("deleted");
  }

  @Test
  void aThreadThatGitLabLeavesOpenIsNotReportedAsResolved() {
    pr.thread("alice", "A.java", 1, "Rename it.");
    List<ReviewThread> threads = read().threads();
    serve(
        threads.get(0).id(),
        "{\"id\": \"a\", \"notes\": [{\"id\": 1, \"resolvable\": true, \"resolved\": false}]}");

    assertThat(session().writer().resolve(pullRequest, threads).values())
        .extracting(ForgeException::code)
        .containsExactly(ErrorCode.REFUSED);
  }

  private Code diff() {
    return session().code().read(pullRequest, CodeRequest.builder().diff(true).build());
  }
}
