package dev.prtriage.fake.gitlab;

import static dev.prtriage.fake.gitlab.GitLabRoutes.MR;
import static dev.prtriage.fake.gitlab.GitLabRoutes.PROJECT;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.fake.Router;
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
}
