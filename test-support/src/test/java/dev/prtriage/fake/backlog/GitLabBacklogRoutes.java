package dev.prtriage.fake.backlog;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.fake.Router;
import dev.prtriage.fake.Routes;
import dev.prtriage.fake.gitlab.Paging;
import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * GitLab's two lists, numbered apart. An edit that the account may not make is dropped in silence.
 */
record GitLabBacklogRoutes(FakeBacklog backlog) implements Routes {
  private static final String PROJECT = " /api/v4/projects/:project";
  private static final String ISSUE = PROJECT + "/issues/:number";

  @Override
  public void addTo(Router router, FakeForge forge) {
    addList(router, "/issues", item -> !item.isPull());
    addList(router, "/merge_requests", FakeIssue::isPull);
    router
        .on(
            "GET" + PROJECT,
            request ->
                FakeResponse.json(
                    Map.of(
                        "path_with_namespace",
                        forge.repository().path,
                        "issues_access_level",
                        backlog.hasIssues ? "enabled" : "disabled")))
        .on(
            "GET" + PROJECT + "/labels",
            request -> page(request, backlog.labels.stream().map(name -> Map.of("name", name))))
        .on("DELETE" + ISSUE + "/notes/:id", backlog::delete)
        .on("POST" + PROJECT + "/labels", backlog::create)
        .on(
            "GET" + ISSUE + "/notes",
            request ->
                page(request, issue(request).comments.stream().map(GitLabBacklogRoutes::note)))
        .on("POST" + ISSUE + "/notes", request -> backlog.post(issue(request), request))
        .on(
            "GET" + ISSUE + "/resource_state_events",
            request ->
                page(
                    request,
                    Stream.ofNullable(issue(request).reopenedAt)
                        .map(at -> Map.of("state", "reopened", "created_at", at))))
        .on(
            "GET" + PROJECT + "/repository/tree",
            request ->
                backlog.template.isEmpty()
                    ? FakeResponse.error(404, "404 Tree Not Found")
                    : page(
                        request,
                        Stream.of(Map.of("path", ".gitlab/merge_request_templates/Default.md"))))
        .on(
            "GET" + PROJECT + "/repository/files/:path/raw",
            request -> FakeResponse.text(200, backlog.template))
        .on(
            "GET" + PROJECT + "/repository/commits",
            request -> page(request, Stream.of(Map.of("committed_date", backlog.templateSince))));
  }

  private void addList(Router router, String list, Predicate<FakeIssue> kind) {
    router
        .on(
            "GET" + PROJECT + list,
            request ->
                list.equals("/issues") && !backlog.hasIssues
                    ? FakeResponse.error(403, "403 Forbidden")
                    : page(
                        request,
                        backlog
                            .list(request)
                            .filter(kind)
                            .filter(
                                item ->
                                    !item.labels.isEmpty()
                                        || !request.query("labels", "").equals("Any"))
                            .map(this::json)))
        .on(
            "GET" + PROJECT + list + "/:number",
            request -> FakeResponse.json(json(backlog.find(request, kind))))
        .on(
            "PUT" + PROJECT + list + "/:number",
            request -> edit(backlog.find(request, kind), request.json()));
  }

  private FakeIssue issue(FakeRequest request) {
    return backlog.find(request, item -> !item.isPull());
  }

  private FakeResponse edit(FakeIssue item, Json change) {
    if (backlog.forge.viewer().mayWrite) {
      if (change.has("add_labels")) {
        backlog.label(item, List.of(change.get("add_labels").text().split(",", -1)));
      } else if (change.get("state_event").text().equals("close")) {
        backlog.close(item);
      }
    }
    return FakeResponse.json(json(item));
  }

  private JsonObject json(FakeIssue item) {
    return new JsonObject()
        .put("iid", item.key.number())
        .put("title", item.title)
        .put("description", item.body.isEmpty() ? null : item.body)
        .put("author", Map.of("username", item.author))
        .put("created_at", item.createdAt)
        .put("state", item.open ? "opened" : "closed")
        .put("labels", item.labels)
        .put("user_notes_count", item.comments.size())
        .put("web_url", backlog.forge.origin() + "/acme/shop/-/issues/" + item.key.number());
  }

  private static JsonObject note(FakeIssue.Remark remark) {
    return new JsonObject()
        .put("id", remark.id())
        .put("author", Map.of("username", remark.author()))
        .put("body", remark.body())
        .put("created_at", remark.at());
  }

  private static FakeResponse page(FakeRequest request, Stream<?> items) {
    return Paging.page(request, items.toList());
  }
}
