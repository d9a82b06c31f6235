package dev.prtriage.fake.gitlab;

import static dev.prtriage.fake.gitlab.GitLabRoutes.MR;
import static dev.prtriage.fake.gitlab.GitLabRoutes.PROJECT;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.fake.Router;
import dev.prtriage.forge.CommitStatus;
import dev.prtriage.internal.json.Json;
import java.util.List;
import java.util.Map;

/** GitLab's listing and opening. */
record PullRoutes(FakeForge forge) {
  void addTo(Router router) {
    router
        .on("GET " + PROJECT + "/merge_requests", this::list)
        .on("GET /api/v4/merge_requests", request -> list(request, forge.viewer().login))
        .on("POST " + PROJECT + "/merge_requests", request -> open(request.json()))
        .on("GET " + MR + "/closes_issues", this::linkedIssues)
        .on("POST " + PROJECT + "/statuses/:sha", this::setStatus)
        .on("GET " + PROJECT + "/repository/commits/:sha/statuses", this::statuses)
        .on("POST " + MR + "/discussions", this::comment);
  }

  private FakeResponse list(FakeRequest request) {
    GitLabRoutes.repository(forge, request);
    return list(request, request.query("author_username", ""));
  }

  private FakeResponse list(FakeRequest request, String author) {
    return Paging.page(
        request,
        forge
            .repository()
            .pulls()
            .filter(pull -> request.query("state", "").startsWith(pull.state.toString()))
            .filter(pull -> pull.headBranch.equals(request.query("source_branch", pull.headBranch)))
            .filter(pull -> pull.baseBranch.equals(request.query("target_branch", pull.baseBranch)))
            .filter(pull -> author.isEmpty() || pull.author.equals(author))
            .filter(pull -> pull.title.contains(request.query("search", "")))
            .map(pull -> GitLabJson.mergeRequest(forge, pull))
            .toList());
  }

  private FakeResponse open(Json body) {
    String title = body.get("title").text();
    return FakeResponse.json(
        201,
        GitLabJson.mergeRequest(
            forge,
            forge
                .viewer()
                .open(
                    body.get("source_branch").text(),
                    body.get("target_branch").text(),
                    title.replaceFirst("^Draft: ", ""),
                    body.get("description").text(),
                    title.startsWith("Draft: "))));
  }

  private FakeResponse comment(FakeRequest request) {
    Json position = request.json().get("position");
    int line = position.get("new_line").intValue();
    long id =
        forge
            .viewer()
            .thread(
                GitLabRoutes.pullRequest(forge, request),
                position.get("new_path").text(),
                position.get("line_range").get("start").get("new_line").intValue(line),
                line,
                request.json().get("body").text())
            .root()
            .id;
    return FakeResponse.json(201, Map.of("notes", List.of(Map.of("id", id))));
  }

  private FakeResponse setStatus(FakeRequest request) {
    Json body = request.json();
    CommitStatus.State state =
        body.get("state").text().equals("success")
            ? CommitStatus.State.SUCCESS
            : CommitStatus.State.FAILURE;
    forge
        .viewer()
        .setStatus(
            request.param("sha"),
            new CommitStatus(
                body.get("name").text(),
                state,
                body.get("description").text(),
                body.get("target_url").text("")));
    return FakeResponse.json(201, Map.of("id", forge.repository().nextId()));
  }

  private FakeResponse statuses(FakeRequest request) {
    return Paging.page(
        request,
        forge
            .repository()
            .statusesOf(request.param("sha"))
            .map(
                status ->
                    Map.of(
                        "id",
                        1,
                        "name",
                        status.name(),
                        "status",
                        status.state() == CommitStatus.State.SUCCESS ? "success" : "failed",
                        "description",
                        status.description(),
                        "target_url",
                        status.url()))
            .toList());
  }

  private FakeResponse linkedIssues(FakeRequest request) {
    return Paging.page(
        request,
        forge.repository().closedBy(GitLabRoutes.pullRequest(forge, request)).stream()
            .map(
                issue ->
                    Map.of(
                        "iid",
                        issue.key.number(),
                        "title",
                        issue.title,
                        "created_at",
                        issue.createdAt,
                        "state",
                        issue.open ? "opened" : "closed"))
            .toList());
  }
}
