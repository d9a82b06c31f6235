package dev.prtriage.fake.github;

import static dev.prtriage.fake.github.GitHubRoutes.PULL;
import static dev.prtriage.fake.github.GitHubRoutes.REPO;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.fake.Router;
import dev.prtriage.forge.CommitStatus;
import dev.prtriage.internal.fake.FakeComment;
import dev.prtriage.internal.fake.FakePullRequest;
import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.model.PullRequest.Lifecycle;
import dev.prtriage.snapshot.Comment;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** GitHub's routes that list, open, review and edit pull requests. */
record PullRoutes(FakeForge forge) {
  void addTo(Router router) {
    router
        .onOperation("ListPullRequests", this::list)
        .onOperation("MyPullRequests", this::mine)
        .onOperation("SearchPullRequests", this::search)
        .on("PATCH " + PULL, request -> edit(request, pull -> change(pull, request.json())))
        .on(
            "DELETE " + REPO + "/issues/:number/labels/:label",
            request -> edit(request, pull -> forge.viewer().unlabel(pull, request.param("label"))))
        .onOperation("LinkedIssues", this::linkedIssues)
        .on("POST " + REPO + "/statuses/:sha", this::setStatus)
        .on("GET " + REPO + "/commits/:sha/statuses", this::statuses)
        .on("POST " + PULL + "/reviews", this::review)
        .on("POST " + REPO + "/pulls", request -> open(request.json()))
        .on("POST " + PULL + "/comments", this::comment);
  }

  private FakeResponse edit(FakeRequest request, Consumer<FakePullRequest> change) {
    FakePullRequest pull = GitHubRoutes.pullRequest(forge, request);
    return GitHubRoutes.asWriter(
        forge,
        () -> {
          change.accept(pull);
          return FakeResponse.json(RestJson.pullRequest(forge, pull));
        });
  }

  private void change(FakePullRequest pull, Json changes) {
    for (String field : changes.keys()) {
      String value = changes.get(field).text();
      switch (field) {
        case "title" -> forge.viewer().retitle(pull, value);
        case "body" -> forge.viewer().describe(pull, value);
        case "state" -> forge.viewer().setOpen(pull, value.equals("open"));
        default -> throw new IllegalArgumentException(field);
      }
    }
  }

  private FakeResponse review(FakeRequest request) {
    Json body = request.json();
    Comment.ReviewState verdict =
        switch (body.get("event").text()) {
          case "APPROVE" -> Comment.ReviewState.APPROVED;
          case "COMMENT" -> Comment.ReviewState.COMMENTED;
          default -> Comment.ReviewState.CHANGES_REQUESTED;
        };
    body.get("comments").itemsOrEmpty().forEach(comment -> openThread(request, comment));
    FakeComment review =
        forge
            .viewer()
            .review(GitHubRoutes.pullRequest(forge, request), verdict, body.get("body").text(""));
    review.commit = body.get("commit_id").text();
    return FakeResponse.json(Map.of("id", review.id));
  }

  private FakeResponse list(FakeRequest request) {
    Json asked = request.variables();
    JsonObject found =
        page(
            asked,
            pull ->
                pull.state.name().equals(asked.get("state").text())
                    && pull.headBranch.equals(asked.get("head").text(pull.headBranch))
                    && pull.baseBranch.equals(asked.get("base").text(pull.baseBranch)));
    return FakeResponse.data(
        Map.of(
            "repository",
            Map.of(
                "nameWithOwner",
                GitHubRoutes.repository(forge, request).path,
                "pullRequests",
                found)));
  }

  private FakeResponse mine(FakeRequest request) {
    JsonObject found =
        GraphQlJson.connection(
            request.variables(),
            forge
                .repository()
                .pulls()
                .filter(
                    pull ->
                        pull.state == Lifecycle.OPEN && pull.author.equals(forge.viewer().login))
                .toList(),
            pull ->
                GraphQlJson.pullRequest(forge, pull)
                    .put("repository", Map.of("nameWithOwner", forge.repository().path)));
    return FakeResponse.data(Map.of("viewer", Map.of("pullRequests", found)));
  }

  private FakeResponse search(FakeRequest request) {
    List<String> terms = List.of(request.variables().get("search").text().split(" ", -1));
    JsonObject found =
        page(
            request.variables(),
            pull ->
                terms.contains("is:" + pull.state)
                    && terms.stream().allMatch(term -> matches(pull, term)));
    return FakeResponse.data(
        Map.of("repository", Map.of("nameWithOwner", forge.repository().path), "search", found));
  }

  private boolean matches(FakePullRequest pull, String term) {
    if (term.startsWith("\"")) {
      return pull.title.contains(term.replace("\"", ""));
    }
    if (term.startsWith("repo:")) {
      return term.equalsIgnoreCase("repo:" + forge.repository().path);
    }
    if (term.startsWith("author:")) {
      return term.equals("author:\"" + pull.author + "\"");
    }
    return !term.equals("review-requested:@me") || pull.gate.awaited.contains(forge.viewer().login);
  }

  private JsonObject page(Json variables, Predicate<FakePullRequest> wanted) {
    return GraphQlJson.connection(
        variables,
        forge.repository().pulls().filter(wanted).toList(),
        pull -> GraphQlJson.pullRequest(forge, pull));
  }

  private FakeResponse open(Json body) {
    return FakeResponse.json(
        201,
        RestJson.pullRequest(
            forge,
            forge
                .viewer()
                .open(
                    body.get("head").text(),
                    body.get("base").text(),
                    body.get("title").text(),
                    body.get("body").text(),
                    body.get("draft").flag())));
  }

  private long openThread(FakeRequest request, Json comment) {
    int line = comment.get("line").intValue();
    return forge
        .viewer()
        .thread(
            GitHubRoutes.pullRequest(forge, request),
            comment.get("path").text(),
            comment.get("start_line").intValue(line),
            line,
            comment.get("body").text())
        .root()
        .id;
  }

  private FakeResponse comment(FakeRequest request) {
    long id = openThread(request, request.json());
    return FakeResponse.json(
        201,
        Map.of(
            "html_url",
            GraphQlJson.url(forge, GitHubRoutes.pullRequest(forge, request))
                + "#discussion_r"
                + id));
  }

  private FakeResponse setStatus(FakeRequest request) {
    Json body = request.json();
    forge
        .viewer()
        .setStatus(
            request.param("sha"),
            new CommitStatus(
                body.get("context").text(),
                body.get("state").constant(CommitStatus.State.ERROR),
                body.get("description").text(),
                body.get("target_url").text("")));
    return FakeResponse.json(201, Map.of("id", forge.repository().nextId()));
  }

  private FakeResponse statuses(FakeRequest request) {
    return GitHubRoutes.page(
        request,
        forge
            .repository()
            .statusesOf(request.param("sha"))
            .map(
                status ->
                    new JsonObject()
                        .put("context", status.name())
                        .put("state", status.state())
                        .put("description", status.description())
                        .put("target_url", status.url()))
            .toList());
  }

  private FakeResponse linkedIssues(FakeRequest request) {
    FakePullRequest pull =
        forge.repository().pullRequests.get(request.variables().get("number").intValue());
    JsonObject issues =
        new JsonObject()
            .put(
                "nodes",
                forge.repository().closedBy(pull),
                issue ->
                    Map.of(
                        "number",
                        issue.key.number(),
                        "title",
                        issue.title,
                        "createdAt",
                        issue.createdAt,
                        "state",
                        issue.open ? "OPEN" : "CLOSED"));
    return FakeResponse.data(
        Map.of("repository", Map.of("pullRequest", Map.of("closingIssuesReferences", issues))));
  }
}
