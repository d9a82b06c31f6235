package dev.prtriage.github;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.fake.Fault;
import dev.prtriage.fake.Faults;
import dev.prtriage.forge.FeedbackWriter;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.fake.FakeWrite;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.Snapshot;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GitHubWritesTest extends GitHubFixture {
  private Snapshot snapshot;

  @BeforeEach
  void readThreads() {
    addThreads(7);
    pr.review("alice", Comment.ReviewState.COMMENTED, "Some points.");
    snapshot = read();
  }

  @Test
  void anUnsentReviewStopsAReplyAndIsLeftAlone() {
    pr.viewerHasPendingReview = true;

    assertThat(failedReply().code()).isEqualTo(ErrorCode.PENDING_REVIEW);
    assertThat(forge.writes()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"errors\":[{\"code\":\"abuse\"}]}",
        "{\"errors\":[{\"message\":\"was submitted too quickly\"}]}"
      })
  void a422ThatMeansTooQuickIsARateLimit(String answer) {
    forge.faults().replace(FakeRequest::isWrite, request -> FakeResponse.jsonText(422, answer));

    assertThat(failedReply())
        .extracting(ForgeException::retryAt, ForgeException::isOutcomeUnknown)
        .containsExactly(forge.clock().instant().plusSeconds(60), false);
  }

  @Test
  void aRefusalNamesThePermissionThatGitHubAsksFor() {
    forge
        .faults()
        .replace(
            FakeRequest::isWrite,
            request ->
                FakeResponse.error(403, "Not accessible")
                    .header("X-Accepted-GitHub-Permissions", "pull_requests=write"));

    assertThat(failedReply()).hasMessageContaining("pull_requests=write");
  }

  @Test
  void aForbiddenResolveNamesTheContentsPermissionAndIsNotRetried() {
    forge.viewer().mayWrite = false;

    assertThat(
            session()
                .writer()
                .resolve(snapshot.pullRequest(), snapshot.threads().subList(0, 1))
                .values())
        .singleElement()
        .asString()
        .contains("contents: write");
    assertThat(forge.requests()).filteredOn(FakeRequest::isWrite).hasSize(1);
  }

  @Test
  void resolvesGoInBatchesAndALostBatchStopsNoOther() {
    forge.faults().atWrite(1, Fault.DROP_BEFORE);

    assertThat(session().writer().resolve(snapshot.pullRequest(), snapshot.threads()).values())
        .hasSize(5)
        .allMatch(ForgeException::isOutcomeUnknown);
    assertThat(pr.threads)
        .extracting(thread -> thread.resolved)
        .containsExactly(false, false, false, false, false, true, true);
  }

  @Test
  void aReviewCanBeReactedTo() {
    session().writer().react(snapshot.pullRequest(), snapshot.reviews().get(0), false);

    assertThat(forge.writes())
        .containsExactly(new FakeWrite("react", snapshot.reviews().get(0).id(), "-1"));
  }

  @Test
  void writesGoToTheRepositorysPresentName() {
    forge
        .faults()
        .rewrite(
            operation("Feedback"),
            answer -> FakeResponse.jsonText(200, answer.body().replace("acme/shop", "acme/store")));
    Snapshot renamed = read();
    FeedbackWriter writer = session().writer();
    forge.repository().path = "acme/store";

    writer.reply(renamed.pullRequest(), renamed.threads().get(0), "Done.");

    assertThat(forge.writes()).hasSize(1);
  }

  @Test
  void aCommitBeyondThe250ThatGitHubListsIsFoundByComparing() {
    IntStream.range(0, 251).forEach(i -> pr.push(Map.of()));
    forge
        .faults()
        .replace(
            Faults.containing("/compare/"),
            request ->
                FakeResponse.json(
                    Map.of(
                        "status",
                        request.toString().contains(pr.headSha() + "..." + pr.baseSha)
                            ? "behind"
                            : "ahead")));
    PullRequest pullRequest = read().pullRequest();

    assertThat(session().writer().containsCommit(pullRequest, pr.headSha())).isTrue();
    assertThat(session().writer().containsCommit(pullRequest, pr.baseSha)).isFalse();
  }

  private ForgeException failedReply() {
    return assertThrows(
        ForgeException.class,
        () -> session().writer().reply(snapshot.pullRequest(), snapshot.threads().get(0), "Done."));
  }
}
