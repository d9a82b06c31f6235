package dev.prtriage.github;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.fake.FakeResponse;
import dev.prtriage.fake.Fault;
import dev.prtriage.fake.Faults;
import dev.prtriage.forge.CodeRequest;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.SkippedSource;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Code;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.RepoPath;
import dev.prtriage.snapshot.Snapshot;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GitHubPagingTest extends GitHubFixture {
  @Test
  void aTypicalPullRequestTakesOneRequest() {
    addThreads(30);
    pr.threads.get(0).reply("dana", "Why?");
    pr.review("alice", Comment.ReviewState.COMMENTED, "Some points.");
    pr.comment("bob", "Does it scale?");

    assertThat(read().threads()).hasSize(30);
    assertThat(forge.requests()).hasSize(1);
  }

  @Test
  void aFullLastPageOfChangedFilesCostsNoFurtherRequest() {
    pr.files().clear();
    IntStream.range(0, 100).forEach(i -> pr.file("src/File" + i + ".java", "class File {}\n"));
    pr.thread("alice", "src/File0.java", 1, "This can be null.");

    assertThat(forge.triage().build().run(forge.ref()).snapshot().code().diff().files())
        .hasSize(100);
    assertThat(forge.requests()).filteredOn(request -> !request.isGraphQl()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"100,0", "101,1", "200,1", "300,2", "1000,5"})
  void aLongListIsReadFromBothEnds(int threads, int furtherRounds) {
    List<String> points = addThreads(threads);

    assertThat(points(read())).isEqualTo(points);
    assertThat(forge.requests())
        .filteredOn(request -> request.variables().has("after"))
        .hasSize(furtherRounds);
  }

  @Test
  void aListWithCursorsIsFollowedByThemAndNeverToAnotherAddress() {
    PullRequest pull = read().pullRequest();
    forge
        .faults()
        .replace(
            Faults.containing("/commits"),
            request -> {
              int page = Integer.parseInt(request.query("page", "1"));
              if (page > 1 && !request.query("after", "").equals("c+" + (page - 1) + "=")) {
                return FakeResponse.error(422, "Use cursor based pagination.");
              }
              String link =
                  "<https://elsewhere.test/x?after=c%2B"
                      + page
                      + "%3D&page="
                      + (page + 1)
                      + ">; rel=\"next\", <https://elsewhere.test/x?page=4>; rel=\"last\"";
              return FakeResponse.json(List.of(Map.of("sha", "commit" + page)))
                  .header(
                      "Link", page < 4 ? link : "<https://elsewhere.test/x?page=1>; rel=\"first\"");
            });

    assertThat(session().pullRequests().commits(pull))
        .extracting(commit -> commit.sha())
        .containsExactly("commit1", "commit2", "commit3", "commit4");
  }

  @Test
  void aDiffThatIsTooHeavyIsNotBlamedOnAProxy() {
    addThreads(1);
    forge
        .faults()
        .replace(
            Faults.containing("/files"),
            request -> FakeResponse.error(422, "Sorry, this diff is taking too long to generate."));

    assertThat(forge.triage().build().run(forge.ref()).envelope().skippedSources())
        .extracting(SkippedSource::reason)
        .singleElement()
        .asString()
        .contains("The diff is too large")
        .doesNotContain("proxy");
  }

  @Test
  void aThreadThatArrivesWhilePagingHidesNoOther() {
    List<String> points = addThreads(300);
    forge.faults().before(Faults.containing("\"last\""), () -> pr.thread("bob", CART, 1, "Late"));

    assertThat(points(read())).containsAll(points).doesNotHaveDuplicates();
  }

  @Test
  void theManyEmptyReviewsOfRepliesAreReadSideBySide() {
    IntStream.range(0, 800)
        .forEach(
            i ->
                pr.review(
                    i == 0 ? forge.viewer().login : "dana", Comment.ReviewState.COMMENTED, ""));
    pr.review("alice", Comment.ReviewState.CHANGES_REQUESTED, "Add a test.").editedAt =
        Instant.parse("2026-02-01T00:00:00Z");
    pr.viewerHasPendingReview = true;

    Snapshot quick = read();
    assertThat(forge.requests()).noneMatch(operation("Reviews"));
    forge
        .faults()
        .replace(Faults.containing("/reviews"), request -> FakeResponse.error(403, "No."));
    Snapshot byCursor = read();

    assertThat(quick.reviews()).hasSize(801);
    assertThat(quick).isEqualTo(byCursor);
  }

  @Test
  void aPageThatIsTooHeavyIsAskedForAgainSmaller() {
    List<String> points = addThreads(120);
    forge
        .faults()
        .always(
            request ->
                request
                        .variables()
                        .get("first")
                        .intValue(request.variables().get("last").intValue(0))
                    > 25,
            Fault.HTML_502);

    Snapshot snapshot = read();

    assertThat(points(snapshot)).isEqualTo(points);
    assertThat(snapshot.skippedSources()).isEmpty();
  }

  @Test
  void aListWithHolesIsReadAgainAndNeverTakenAsItIs() {
    List<String> points = addThreads(2);
    edit(
        "Feedback",
        answer ->
            withError(
                answer.replace("Point 1", ""),
                "RESOURCE_LIMITS_EXCEEDED",
                "repository.pullRequest.reviewThreads.nodes.1"));

    assertThat(points(read())).isEqualTo(points);
  }

  @Test
  void aListThatIsRefusedIsNamedAndTheOthersStay() {
    addThreads(1);
    edit("Feedback", answer -> withError(answer, "FORBIDDEN", "repository.pullRequest.comments"));
    edit(
        "Conversation",
        answer -> withError(answer, "FORBIDDEN", "repository.pullRequest.comments"));

    Snapshot snapshot = read();

    assertThat(snapshot.threads()).hasSize(1);
    assertThat(snapshot.skippedSources())
        .extracting(SkippedSource::source)
        .containsExactly("conversation comments");
  }

  @Test
  void aMissingListIsNotAnEmptyOne() {
    edit("Feedback", answer -> answer.replace("reviewThreads", "other"));
    edit("Threads", answer -> answer.replace("reviewThreads", "other"));

    TriageResult result = forge.triage().build().run(forge.ref());

    assertThat(result.isClean()).isFalse();
    assertThat(result.envelope().skippedSources())
        .extracting(SkippedSource::source)
        .containsExactly("review threads");
  }

  @Test
  void aCursorThatDoesNotAdvanceEndsTheListAndKeepsWhatWasRead() {
    addThreads(150);
    edit(
        "Threads",
        answer ->
            answer.replace(
                "\"hasNextPage\":false,\"endCursor\":\"149\"",
                "\"hasNextPage\":true,\"endCursor\":\"99\""));

    Snapshot snapshot = read();

    assertThat(snapshot.threads()).hasSize(150);
    assertThat(snapshot.skippedSources())
        .singleElement()
        .extracting(SkippedSource::reason)
        .asString()
        .contains("do not advance");
  }

  @Test
  void anEndlessChainOfPagesEnds() {
    addThreads(101);
    String page =
        "{\"data\":{\"repository\":{\"pullRequest\":{\"reviewThreads\":{\"nodes\":[],\"pageInfo\":{\"hasNextPage\":true,\"endCursor\":\"c%d\"}}}}}}";
    forge
        .faults()
        .replace(
            operation("Threads"),
            request -> FakeResponse.jsonText(200, page.formatted(forge.requests().size())));

    assertThat(read().skippedSources().get(0).reason()).contains("more than 1000 pages");
  }

  @Test
  void anAbsurdTotalIsRefusedWithoutPaging() {
    addThreads(101);
    edit("Feedback", answer -> answer.replace("\"totalCount\":101", "\"totalCount\":5000000"));

    assertThat(read().skippedSources().get(0).reason()).contains("more than 100000 items");
    assertThat(forge.requests()).hasSize(1);
  }

  @Test
  void manyFilesTakeFewQueriesAndAHeavyOneIsSplit() {
    CodeRequest.Builder files = CodeRequest.builder();
    for (int i = 0; i < 60; i++) {
      pr.file("gen/" + i, "text " + i);
      files.addFiles(new RepoPath(pr.headSha(), "gen/" + i));
    }
    PullRequest pullRequest = read().pullRequest();

    Code code = session().code().read(pullRequest, files.build());
    assertThat(forge.requests()).filteredOn(operation("Objects")).hasSize(2);
    forge.faults().always(request -> request.variables().has("o12"), Fault.HTML_502);

    assertThat(code.files()).hasSize(60);
    assertThat(session().code().read(pullRequest, files.build())).isEqualTo(code);
  }
}
