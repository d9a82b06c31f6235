package dev.prtriage.fake.github;

import static dev.prtriage.fake.github.GitHubRoutes.PULL;
import static dev.prtriage.fake.github.GitHubRoutes.REPO;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.fake.Router;
import dev.prtriage.internal.fake.FakeComment;
import dev.prtriage.internal.fake.FakePullRequest;
import dev.prtriage.internal.fake.FakeThread;
import dev.prtriage.internal.json.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** The routes that reply, comment, react, resolve and minimise. */
record WriteRoutes(FakeForge forge) {
  private static final int LONGEST_BODY = 65_536;

  void addTo(Router router) {
    router
        .on("POST " + PULL + "/comments/:id/replies", this::reply)
        .on("POST " + REPO + "/issues/:number/comments", this::comment)
        .on(
            "POST " + REPO + "/pulls/comments/:id/reactions",
            request -> react(request, threads().flatMap(thread -> thread.comments.stream())))
        .on(
            "POST " + REPO + "/issues/comments/:id/reactions",
            request -> react(request, pulls().flatMap(pull -> pull.conversation.stream())))
        .on(
            "DELETE " + REPO + "/pulls/comments/:id",
            request -> FakeResponse.deleted(() -> forge.viewer().delete(request.param("id"))))
        .on(
            "DELETE " + REPO + "/issues/comments/:id",
            request -> FakeResponse.deleted(() -> forge.viewer().delete(request.param("id"))))
        .on("PATCH " + REPO + "/pulls/comments/:id", this::edit)
        .on("PATCH " + REPO + "/issues/comments/:id", this::edit)
        .onOperation("React", this::reactToNode)
        .onOperation("Minimize", this::minimize)
        .onOperation("Resolve", request -> change(request, forge.viewer()::resolve))
        .onOperation("Unresolve", request -> change(request, forge.viewer()::unresolve));
  }

  private FakeResponse reply(FakeRequest request) {
    FakePullRequest pull = GitHubRoutes.pullRequest(forge, request);
    FakeThread thread =
        pull.threads.stream()
            .filter(each -> each.root().id == Long.parseLong(request.param("id")))
            .findFirst()
            .orElseThrow();
    if (pull.viewerHasPendingReview) {
      return invalid("user_id can only have one pending review per pull request");
    }
    return post(
        request, text -> RestJson.inline(forge, pull, thread, forge.viewer().reply(thread, text)));
  }

  private FakeResponse comment(FakeRequest request) {
    FakePullRequest pull = GitHubRoutes.pullRequest(forge, request);
    return post(
        request, text -> RestJson.conversation(forge, pull, forge.viewer().comment(pull, text)));
  }

  private FakeResponse edit(FakeRequest request) {
    return FakeResponse.json(
        Map.of(
            "id", forge.viewer().edit(request.param("id"), request.json().get("body").text()).id));
  }

  private static FakeResponse post(FakeRequest request, Function<String, JsonObject> write) {
    String text = request.json().get("body").text();
    return text.length() > LONGEST_BODY
        ? invalid("Body is too long (maximum is 65536 characters)")
        : FakeResponse.json(201, write.apply(text));
  }

  private static FakeResponse invalid(String message) {
    return FakeResponse.json(
        422, Map.of("message", "Validation Failed", "errors", List.of(Map.of("message", message))));
  }

  private FakeResponse react(FakeRequest request, Stream<FakeComment> among) {
    FakeComment comment =
        among
            .filter(each -> each.id == Long.parseLong(request.param("id")))
            .findFirst()
            .orElseThrow();
    String content = request.json().get("content").text();
    return FakeResponse.json(
        forge.viewer().react(comment, content) ? 201 : 200, Map.of("content", content));
  }

  private FakeResponse reactToNode(FakeRequest request) {
    String content = request.variables().get("content").text();
    forge.viewer().react(subject(request), content.equals("THUMBS_UP") ? "+1" : "-1");
    return FakeResponse.data(Map.of("addReaction", Map.of("reaction", Map.of("content", content))));
  }

  private FakeResponse minimize(FakeRequest request) {
    if (!forge.viewer().mayWrite) {
      return FakeResponse.graphQlError("FORBIDDEN", "Resource not accessible by integration");
    }
    forge.viewer().minimize(subject(request));
    return FakeResponse.data(
        Map.of("minimizeComment", Map.of("minimizedComment", Map.of("isMinimized", true))));
  }

  private FakeResponse change(FakeRequest request, Consumer<FakeThread> change) {
    JsonObject data = new JsonObject();
    List<Map<String, Object>> errors = new ArrayList<>();
    for (String alias : request.variables().keys()) {
      String id = request.variables().get(alias).text();
      Optional<FakeThread> thread =
          threads().filter(each -> GraphQlJson.nodeId(each).equals(id)).findFirst();
      if (thread.isPresent() && forge.viewer().mayWrite) {
        change.accept(thread.get());
        data.put(alias, Map.of("thread", Map.of("isResolved", thread.get().resolved)));
      } else {
        data.put(alias, null);
        errors.add(
            Map.of(
                "type",
                thread.isPresent() ? "FORBIDDEN" : "NOT_FOUND",
                "path",
                List.of(alias),
                "message",
                thread.isPresent()
                    ? "Resource not accessible by integration"
                    : "Could not resolve to a node."));
      }
    }
    return FakeResponse.json(
        new JsonObject()
            .put("data", data)
            .putIfPresent("errors", errors.isEmpty() ? null : errors));
  }

  private FakeComment subject(FakeRequest request) {
    String id = request.variables().get("subject").text();
    return pulls()
        .flatMap(FakePullRequest::allComments)
        .filter(comment -> GraphQlJson.nodeId(comment).equals(id))
        .findFirst()
        .orElseThrow();
  }

  private Stream<FakePullRequest> pulls() {
    return forge.repository().pullRequests.values().stream();
  }

  private Stream<FakeThread> threads() {
    return pulls().flatMap(pull -> pull.threads.stream());
  }
}
