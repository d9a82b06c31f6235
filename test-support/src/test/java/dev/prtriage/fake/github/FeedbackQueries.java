package dev.prtriage.fake.github;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.fake.Router;
import dev.prtriage.internal.fake.FakeComment;
import dev.prtriage.internal.fake.FakePullRequest;
import dev.prtriage.internal.fake.FakeThread;
import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** The GraphQL queries that read feedback. */
record FeedbackQueries(FakeForge forge) {
  void addTo(Router router) {
    router
        .onOperation("Feedback", this::feedback)
        .onOperation("Threads", request -> page(request, "reviewThreads", this::threads))
        .onOperation("Reviews", request -> page(request, "reviews", this::reviews))
        .onOperation("Conversation", request -> page(request, "comments", this::conversation))
        .onOperation("CommitComments", request -> page(request, "timelineItems", this::onCommits))
        .onOperation("ReviewsById", this::reviewsById)
        .onOperation("Replies", this::replies);
  }

  private FakeResponse feedback(FakeRequest request) {
    FakePullRequest pull = GitHubRoutes.pullRequest(forge, request);
    JsonObject node =
        GraphQlJson.pullRequest(forge, pull)
            .put("reviewThreads", threads(pull, request.variables()))
            .put("reviews", reviews(pull, request.variables()))
            .put("comments", conversation(pull, request.variables()))
            .put("timelineItems", onCommits(pull, Json.parse("{\"first\":20}")));
    return FakeResponse.data(
        Map.of(
            "viewer",
            Map.of("login", forge.viewer().login),
            "repository",
            GraphQlJson.repository(forge, node)));
  }

  private FakeResponse page(
      FakeRequest request, String field, BiFunction<FakePullRequest, Json, JsonObject> list) {
    JsonObject page = list.apply(GitHubRoutes.pullRequest(forge, request), request.variables());
    return FakeResponse.data(Map.of("repository", Map.of("pullRequest", Map.of(field, page))));
  }

  private JsonObject threads(FakePullRequest pull, Json variables) {
    return GraphQlJson.connection(
        variables,
        pull.threads,
        thread ->
            GraphQlJson.thread(thread).put("comments", comments(pull, thread, Json.parse("{}"))));
  }

  private JsonObject comments(FakePullRequest pull, FakeThread thread, Json variables) {
    String hunk = GraphQlJson.hunk(forge, pull, thread);
    return GraphQlJson.connection(
        variables,
        thread.comments,
        comment ->
            GraphQlJson.comment(forge, comment, GraphQlJson.url(forge, pull) + "#discussion_r")
                .put("state", "SUBMITTED")
                .put("diffHunk", hunk)
                .put("originalCommit", Map.of("oid", thread.originalCommit))
                .put(
                    "pullRequestReview",
                    comment.review == null
                        ? null
                        : Map.of("fullDatabaseId", Long.toString(comment.review.id))));
  }

  private JsonObject reviews(FakePullRequest pull, Json variables) {
    List<Supplier<JsonObject>> nodes = new ArrayList<>();
    pull.reviews.forEach(review -> nodes.add(() -> review(pull, review)));
    if (pull.viewerHasPendingReview) {
      nodes.add(
          () ->
              new JsonObject()
                  .put("id", "C_1")
                  .put("fullDatabaseId", "1")
                  .put("body", "A draft.")
                  .put("state", "PENDING"));
    }
    return GraphQlJson.connection(variables, nodes, Supplier::get);
  }

  private JsonObject review(FakePullRequest pull, FakeComment review) {
    return GraphQlJson.comment(forge, review, GraphQlJson.url(forge, pull) + "#pullrequestreview-")
        .put("state", review.verdict.name())
        .put("submittedAt", review.createdAt)
        .put(
            "comments",
            Map.of(
                "totalCount",
                pull.allComments().filter(comment -> review.equals(comment.review)).count()))
        .put("commit", new JsonObject().put("oid", review.commit));
  }

  private FakeResponse reviewsById(FakeRequest request) {
    Map<String, JsonObject> nodes = new HashMap<>();
    forge
        .repository()
        .pullRequests
        .values()
        .forEach(
            pull ->
                pull.reviews.forEach(
                    review -> nodes.put(GraphQlJson.nodeId(review), review(pull, review))));
    return FakeResponse.data(
        Map.of("nodes", request.variables().get("ids").each(id -> nodes.get(id.text()))));
  }

  private JsonObject conversation(FakePullRequest pull, Json variables) {
    return GraphQlJson.connection(
        variables,
        pull.conversation,
        comment ->
            GraphQlJson.comment(forge, comment, GraphQlJson.url(forge, pull) + "#issuecomment-"));
  }

  private JsonObject onCommits(FakePullRequest pull, Json variables) {
    return GraphQlJson.connection(
        variables,
        pull.commitComments,
        comment ->
            new JsonObject()
                .put("id", "PRCCT_" + comment.id)
                .put("commit", Map.of("oid", comment.commit))
                .put(
                    "comments",
                    Map.of(
                        "nodes",
                        List.of(
                            GraphQlJson.comment(
                                forge,
                                comment,
                                forge.origin()
                                    + "/commit/"
                                    + comment.commit
                                    + "#commitcomment-")))));
  }

  private FakeResponse replies(FakeRequest request) {
    String id = request.variables().get("thread").text();
    JsonObject page =
        forge.repository().pullRequests.values().stream()
            .flatMap(
                pull ->
                    pull.threads.stream()
                        .filter(thread -> GraphQlJson.nodeId(thread).equals(id))
                        .map(thread -> comments(pull, thread, request.variables())))
            .findFirst()
            .orElseThrow();
    return FakeResponse.data(Map.of("node", Map.of("comments", page)));
  }
}
