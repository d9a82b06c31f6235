package dev.prtriage.fake.gitlab;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.fake.Router;
import dev.prtriage.internal.fake.FakeIssue;
import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonObject;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * GitLab's two lists, numbered apart. An edit that the account may not make is dropped in silence.
 */
record BacklogRoutes(FakeForge forge) {
  private static final String PROJECT = " /api/v4/projects/:project";
  private static final String ISSUE = PROJECT + "/issues/:number";

  void addTo(Router router) {
    addList(router, "/issues", item -> !item.isPull());
    addList(router, "/merge_requests", FakeIssue::isPull);
    router
        .on("POST" + PROJECT + "/issues", this::open)
        .on(
            "GET" + PROJECT + "/labels",
            request ->
                page(request, forge.repository().labels.stream().map(name -> Map.of("name", name))))
        .on(
            "DELETE" + ISSUE + "/notes/:id",
            request -> FakeResponse.deleted(() -> forge.viewer().delete(request.param("id"))))
        .on("POST" + PROJECT + "/labels", this::createLabel)
        .on(
            "GET" + ISSUE + "/notes",
            request -> page(request, issue(request).comments.stream().map(BacklogRoutes::note)))
        .on(
            "POST" + ISSUE + "/notes",
            request ->
                FakeResponse.json(
                    201,
                    note(
                        forge.viewer().comment(issue(request), request.json().get("body").text()))))
        .on(
            "GET" + ISSUE + "/resource_state_events",
            request ->
                page(
                    request,
                    Stream.ofNullable(issue(request).reopenedAt)
                        .map(at -> Map.of("state", "reopened", "created_at", at))));
  }

  private void addList(Router router, String list, Predicate<FakeIssue> kind) {
    router
        .on(
            "GET" + PROJECT + list,
            request ->
                list.equals("/issues") && !forge.repository().hasIssues
                    ? FakeResponse.error(403, "403 Forbidden")
                    : page(
                        request,
                        list(request, list)
                            .filter(kind)
                            .filter(
                                item ->
                                    !item.labels.isEmpty()
                                        || !request.query("labels", "").equals("Any"))
                            .map(this::json)))
        .on(
            "GET" + PROJECT + list + "/:number",
            request -> FakeResponse.json(json(find(request, kind))))
        .on(
            "PUT" + PROJECT + list + "/:number",
            request -> edit(find(request, kind), request.json()));
  }

  /** A whole merge request is not found here, so its own routes answer. */
  private FakeIssue find(FakeRequest request, Predicate<FakeIssue> kind) {
    return forge.repository().issues.stream()
        .filter(kind)
        .filter(item -> item.key.number() == request.number("number"))
        .findFirst()
        .orElseThrow();
  }

  /** Only the backlog orders merge requests. Any other list of them has a route of its own. */
  private Stream<FakeIssue> list(FakeRequest request, String list) {
    if (list.equals("/merge_requests") && !request.query("order_by", "").equals("created_at")) {
      throw new NoSuchElementException(list);
    }
    String state = request.query("state", "all");
    Comparator<FakeIssue> age = Comparator.comparing(item -> item.createdAt);
    return forge
        .repository()
        .backlog()
        .filter(item -> state.equals("all") || item.open == state.equals("opened"))
        .filter(
            item ->
                !request.query("scope", "").equals("created_by_me")
                    || item.author.equals(forge.viewer().login))
        .sorted(request.query("sort", "desc").equals("asc") ? age : age.reversed());
  }

  private FakeResponse open(FakeRequest request) {
    Json body = request.json();
    return FakeResponse.json(
        201,
        json(forge.viewer().openIssue(body.get("title").text(), body.get("description").text())));
  }

  private FakeResponse createLabel(FakeRequest request) {
    String name = request.json().get("name").text();
    if (!forge.viewer().mayWrite) {
      return FakeResponse.error(403, "Forbidden");
    }
    return forge.viewer().createLabel(name)
        ? FakeResponse.json(201, Map.of("id", forge.repository().nextId(), "name", name))
        : FakeResponse.error(422, "Label already exists");
  }

  private FakeIssue issue(FakeRequest request) {
    return find(request, item -> !item.isPull());
  }

  private FakeResponse edit(FakeIssue item, Json change) {
    if (forge.viewer().mayWrite) {
      if (change.has("add_labels")) {
        forge.viewer().label(item, List.of(change.get("add_labels").text().split(",", -1)));
      } else if (change.get("state_event").text().equals("close")) {
        forge.viewer().close(item);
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
        .put("web_url", forge.origin() + "/acme/shop/-/issues/" + item.key.number());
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
