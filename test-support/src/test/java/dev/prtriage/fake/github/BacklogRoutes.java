package dev.prtriage.fake.github;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.fake.Router;
import dev.prtriage.internal.fake.FakeIssue;
import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonObject;
import java.util.Comparator;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** GitHub's issues, whose list holds the pull requests too. */
record BacklogRoutes(FakeForge forge) {
  private static final String REPO = " /repos/:owner/:name";
  private static final String ISSUE = REPO + "/issues/:number";

  void addTo(Router router) {
    router
        .onOperation(
            "Viewer",
            request -> FakeResponse.data(Map.of("viewer", Map.of("login", forge.viewer().login))))
        .on(
            "GET" + REPO,
            request ->
                FakeResponse.json(
                    Map.of(
                        "default_branch",
                        forge.repository().defaultBranch,
                        "full_name",
                        forge.repository().path,
                        "has_issues",
                        forge.repository().hasIssues)))
        .on(
            "GET" + REPO + "/labels",
            request ->
                page(request, forge.repository().labels.stream().map(name -> Map.of("name", name))))
        .onOperation("RecentIssues", this::recent)
        .on("POST" + REPO + "/issues", this::open)
        .on(
            "POST" + REPO + "/labels",
            request -> GitHubRoutes.asWriter(forge, () -> createLabel(request)))
        .on(
            "GET" + REPO + "/issues",
            request ->
                forge.repository().hasIssues
                    ? page(request, list(request).map(this::issue))
                    : FakeResponse.error(410, "Issues are disabled for this repo"))
        .on(
            "GET" + REPO + "/pulls",
            request -> page(request, list(request).filter(FakeIssue::isPull).map(this::pull)))
        .on(
            "GET" + REPO + "/pulls/:number",
            request ->
                FakeResponse.json(
                    pull(
                        find(
                            request,
                            forge.repository().issues.stream().filter(FakeIssue::isPull)))))
        .on("GET" + ISSUE, request -> FakeResponse.json(issue(item(request))))
        .on("PATCH" + ISSUE, request -> edit(request, forge.viewer()::close))
        .on(
            "POST" + ISSUE + "/labels",
            request ->
                edit(
                    request,
                    item ->
                        forge.viewer().label(item, request.json().get("labels").each(Json::text))))
        .on(
            "GET" + ISSUE + "/comments",
            request -> page(request, stored(request).comments.stream().map(BacklogRoutes::comment)))
        .on(
            "POST" + ISSUE + "/comments",
            request ->
                FakeResponse.json(
                    201,
                    comment(
                        forge
                            .viewer()
                            .comment(stored(request), request.json().get("body").text()))))
        .on(
            "GET" + ISSUE + "/events",
            request ->
                page(
                    request,
                    Stream.ofNullable(item(request).reopenedAt)
                        .map(at -> Map.of("event", "reopened", "created_at", at))));
  }

  private FakeIssue item(FakeRequest request) {
    return find(request, forge.repository().backlog());
  }

  /** A whole pull request is not found here, so its own routes answer. */
  private FakeIssue stored(FakeRequest request) {
    return find(request, forge.repository().issues.stream());
  }

  private static FakeIssue find(FakeRequest request, Stream<FakeIssue> items) {
    return items
        .filter(item -> item.key.number() == request.number("number"))
        .findFirst()
        .orElseThrow();
  }

  private Stream<FakeIssue> list(FakeRequest request) {
    Comparator<FakeIssue> age = Comparator.comparing(item -> item.createdAt);
    return forge
        .repository()
        .backlog()
        .filter(item -> item.open == request.query("state", "").equals("open"))
        .sorted(request.query("direction", "desc").equals("asc") ? age : age.reversed());
  }

  private FakeResponse recent(FakeRequest request) {
    JsonObject issues =
        GraphQlJson.connection(
            request.variables(),
            forge.repository().issues,
            issue ->
                Map.of(
                    "id",
                    url(issue),
                    "url",
                    url(issue),
                    "body",
                    issue.body,
                    "viewerDidAuthor",
                    issue.author.equals(forge.viewer().login)));
    return FakeResponse.data(Map.of("repository", Map.of("issues", issues)));
  }

  private FakeResponse open(FakeRequest request) {
    Json body = request.json();
    return FakeResponse.json(
        201, issue(forge.viewer().openIssue(body.get("title").text(), body.get("body").text())));
  }

  private FakeResponse createLabel(FakeRequest request) {
    String name = request.json().get("name").text();
    return forge.viewer().createLabel(name)
        ? FakeResponse.json(201, Map.of("name", name))
        : FakeResponse.error(422, "Label already exists");
  }

  private String url(FakeIssue item) {
    return forge.origin() + "/acme/shop/issues/" + item.key.number();
  }

  private FakeResponse edit(FakeRequest request, Consumer<FakeIssue> change) {
    return GitHubRoutes.asWriter(
        forge,
        () -> {
          change.accept(item(request));
          return FakeResponse.json(issue(item(request)));
        });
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
        .put("html_url", url(item));
  }

  private static JsonObject comment(FakeIssue.Remark remark) {
    return new JsonObject()
        .put("id", remark.id())
        .put("user", RestJson.user(remark.author()))
        .put("body", remark.body())
        .put("created_at", remark.at());
  }

  private static FakeResponse page(FakeRequest request, Stream<?> items) {
    return GitHubRoutes.page(request, items.toList());
  }
}
