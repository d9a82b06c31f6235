package dev.prtriage.fake.backlog;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.fake.Router;
import dev.prtriage.fake.Routes;
import dev.prtriage.fake.github.RestJson;
import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonObject;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** GitHub's issues, whose list holds the pull requests too. */
record GitHubBacklogRoutes(FakeBacklog backlog) implements Routes {
  private static final String REPO = " /repos/:owner/:name";
  private static final String ISSUE = REPO + "/issues/:number";
  private static final String TEMPLATE = ".github/PULL_REQUEST_TEMPLATE.md";

  @Override
  public void addTo(Router router, FakeForge forge) {
    router
        .onOperation(
            "Viewer",
            request -> FakeResponse.data(Map.of("viewer", Map.of("login", forge.viewer().login))))
        .on(
            "GET" + REPO,
            request ->
                FakeResponse.json(
                    Map.of("full_name", forge.repository().path, "has_issues", backlog.hasIssues)))
        .on(
            "GET" + REPO + "/labels",
            request -> page(request, backlog.labels.stream().map(name -> Map.of("name", name))))
        .on("DELETE" + REPO + "/issues/comments/:id", backlog::delete)
        .on("POST" + REPO + "/labels", backlog::create)
        .on(
            "GET" + REPO + "/issues",
            request ->
                backlog.hasIssues
                    ? page(request, backlog.list(request).map(this::issue))
                    : FakeResponse.error(410, "Issues are disabled for this repo"))
        .on(
            "GET" + REPO + "/pulls",
            request ->
                page(request, backlog.list(request).filter(FakeIssue::isPull).map(this::pull)))
        .on(
            "GET" + REPO + "/pulls/:number",
            request -> FakeResponse.json(pull(backlog.find(request, FakeIssue::isPull))))
        .on("GET" + ISSUE, request -> FakeResponse.json(issue(item(request))))
        .on("PATCH" + ISSUE, request -> edit(request, backlog::close))
        .on(
            "POST" + ISSUE + "/labels",
            request ->
                edit(
                    request,
                    item -> backlog.label(item, request.json().get("labels").each(Json::text))))
        .on(
            "GET" + ISSUE + "/comments",
            request ->
                page(request, item(request).comments.stream().map(GitHubBacklogRoutes::comment)))
        .on("POST" + ISSUE + "/comments", request -> backlog.post(item(request), request))
        .on(
            "GET" + ISSUE + "/events",
            request ->
                page(
                    request,
                    Stream.ofNullable(item(request).reopenedAt)
                        .map(at -> Map.of("event", "reopened", "created_at", at))))
        .on(
            "GET" + REPO + "/contents/.github",
            request ->
                page(
                    request,
                    backlog.template.isEmpty()
                        ? Stream.of()
                        : Stream.of(Map.of("path", TEMPLATE, "type", "file"))))
        .on(
            "GET" + REPO + "/contents/" + TEMPLATE,
            request ->
                FakeResponse.json(
                    Map.of(
                        "content",
                        Base64.getMimeEncoder()
                            .encodeToString(backlog.template.getBytes(StandardCharsets.UTF_8)))))
        .on(
            "GET" + REPO + "/commits",
            request ->
                page(
                    request,
                    Stream.of(
                        Map.of(
                            "commit",
                            Map.of("committer", Map.of("date", backlog.templateSince))))));
  }

  private FakeIssue item(FakeRequest request) {
    return backlog.find(request, item -> true);
  }

  private FakeResponse edit(FakeRequest request, Consumer<FakeIssue> change) {
    if (!backlog.forge.viewer().mayWrite) {
      return FakeResponse.error(403, "Resource not accessible by integration");
    }
    change.accept(item(request));
    return FakeResponse.json(issue(item(request)));
  }

  private JsonObject issue(FakeIssue item) {
    return common(item)
        .put("comments", item.comments.size())
        .putIfPresent("pull_request", item.isPull() ? Map.of() : null);
  }

  private JsonObject pull(FakeIssue item) {
    return common(item).put("head", Map.of());
  }

  private JsonObject common(FakeIssue item) {
    return new JsonObject()
        .put("number", item.key.number())
        .put("title", item.title)
        .put("body", item.body.isEmpty() ? null : item.body)
        .put("user", RestJson.user(item.author))
        .put("created_at", item.createdAt)
        .put("state", item.open ? "open" : "closed")
        .put("labels", item.labels, name -> Map.of("name", name))
        .put("html_url", backlog.forge.origin() + "/acme/shop/issues/" + item.key.number());
  }

  private static JsonObject comment(FakeIssue.Remark remark) {
    return new JsonObject()
        .put("id", remark.id())
        .put("user", RestJson.user(remark.author()))
        .put("body", remark.body())
        .put("created_at", remark.at());
  }

  private static FakeResponse page(FakeRequest request, Stream<?> items) {
    List<?> all = items.toList();
    int size = Integer.parseInt(request.query("per_page", "30"));
    int page = Integer.parseInt(request.query("page", "1"));
    FakeResponse answer =
        FakeResponse.json(all.stream().skip((page - 1L) * size).limit(size).toList());
    return page * size < all.size()
        ? answer.header("Link", "<?page=" + (page + 1) + ">; rel=\"next\"")
        : answer;
  }
}
