package dev.prtriage.fake.github;

import static dev.prtriage.fake.github.GitHubRoutes.PULL;
import static dev.prtriage.fake.github.GitHubRoutes.REPO;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.fake.Router;
import dev.prtriage.internal.fake.FakePullRequest;
import dev.prtriage.internal.json.JsonObject;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The REST routes that read a pull request, its feedback and people's access. */
record RestReads(FakeForge forge) {
  void addTo(Router router) {
    router
        .on(
            "GET " + PULL,
            request ->
                FakeResponse.json(
                    RestJson.pullRequest(forge, GitHubRoutes.pullRequest(forge, request))))
        .on("GET " + PULL + "/comments", list(this::inline))
        .on("GET " + PULL + "/reviews", list(this::reviews))
        .on(
            "GET " + PULL + "/commits",
            list(pull -> pull.pushes.stream().limit(250).map(push -> Map.of("sha", push.sha()))))
        .on(
            "GET " + REPO + "/issues/:number/comments",
            list(
                pull ->
                    pull.conversation.stream()
                        .map(comment -> RestJson.conversation(forge, pull, comment))))
        .on(
            "GET " + REPO + "/collaborators/:login/permission",
            request ->
                FakeResponse.json(
                    Map.of(
                        "permission",
                        forge.viewer().hasWriteAccess(request.param("login")) ? "write" : "read")));
  }

  private Stream<JsonObject> inline(FakePullRequest pull) {
    return pull.threads.stream()
        .flatMap(
            thread ->
                thread.comments.stream()
                    .map(comment -> RestJson.inline(forge, pull, thread, comment)));
  }

  private Stream<JsonObject> reviews(FakePullRequest pull) {
    JsonObject draft =
        new JsonObject()
            .put("id", 1)
            .put("node_id", "C_1")
            .put("body", "A draft.")
            .put("state", "PENDING");
    return Stream.concat(
        pull.reviews.stream().map(review -> RestJson.review(forge, pull, review)),
        Stream.of(draft).filter(review -> pull.viewerHasPendingReview));
  }

  private Function<FakeRequest, FakeResponse> list(Function<FakePullRequest, Stream<?>> items) {
    return request ->
        GitHubRoutes.page(request, items.apply(GitHubRoutes.pullRequest(forge, request)).toList());
  }
}
