package dev.prtriage.fake.merge;

import static dev.prtriage.fake.github.GitHubRoutes.PULL;
import static dev.prtriage.fake.github.GitHubRoutes.REPO;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakePullRequest;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.fake.Router;
import dev.prtriage.fake.Routes;
import dev.prtriage.fake.github.GitHubRoutes;
import dev.prtriage.fake.github.GraphQlJson;
import dev.prtriage.fake.github.RestJson;
import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** GitHub's listing and opening. */
record GitHubPullRoutes(FakeMerging merging) implements Routes {
  @Override
  public void addTo(Router router, FakeForge forge) {
    router
        .onOperation("ListPullRequests", this::list)
        .onOperation("SearchPullRequests", this::search)
        .onOperation(
            "RecentIssues",
            request ->
                FakeResponse.data(
                    Map.of(
                        "repository",
                        Map.of(
                            "issues",
                            GraphQlJson.connection(
                                request.variables(),
                                merging.issues,
                                issue ->
                                    Map.of(
                                        "id",
                                        issue.url(),
                                        "url",
                                        issue.url(),
                                        "body",
                                        issue.body(),
                                        "viewerDidAuthor",
                                        true))))))
        .on("GET " + REPO, request -> FakeResponse.json(Map.of("default_branch", "main")))
        .on("POST " + REPO + "/pulls", request -> open(request.json()))
        .on("POST " + PULL + "/comments", this::comment)
        .on(
            "POST " + REPO + "/issues",
            request ->
                FakeResponse.json(
                    201,
                    Map.of(
                        "html_url",
                        merging.openIssue(
                            request.json().get("title").text(),
                            request.json().get("body").text()))));
  }

  private FakeResponse list(FakeRequest request) {
    Json asked = request.variables();
    JsonObject found =
        page(
            asked,
            pull ->
                pull.state.name().equals(asked.get("state").text())
                    && pull.headBranch.equals(asked.get("head").text(pull.headBranch)));
    return FakeResponse.data(
        Map.of(
            "repository",
            Map.of(
                "nameWithOwner",
                GitHubRoutes.repository(merging.forge, request).path,
                "pullRequests",
                found)));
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
        Map.of(
            "repository",
            Map.of("nameWithOwner", merging.forge.repository().path),
            "search",
            found));
  }

  private boolean matches(FakePullRequest pull, String term) {
    if (term.startsWith("\"")) {
      return pull.title.contains(term.replace("\"", ""));
    }
    if (term.startsWith("repo:")) {
      return term.equalsIgnoreCase("repo:" + merging.forge.repository().path);
    }
    if (term.startsWith("author:")) {
      return term.equals("author:\"" + pull.author + "\"");
    }
    return !term.equals("review-requested:@me")
        || merging.gate(pull).awaited.contains(merging.forge.viewer().login);
  }

  private JsonObject page(Json variables, Predicate<FakePullRequest> wanted) {
    return GraphQlJson.connection(
        variables,
        merging.pulls().filter(wanted).toList(),
        pull -> GraphQlJson.pullRequest(merging.forge, pull));
  }

  private FakeResponse open(Json body) {
    return FakeResponse.json(
        201,
        RestJson.pullRequest(
            merging.forge,
            merging.open(
                body.get("head").text(),
                body.get("base").text(),
                body.get("title").text(),
                body.get("body").text(),
                body.get("draft").flag())));
  }

  private FakeResponse comment(FakeRequest request) {
    Json body = request.json();
    int line = body.get("line").intValue();
    long id =
        merging.comment(
            GitHubRoutes.pullRequest(merging.forge, request),
            body.get("path").text(),
            body.get("start_line").intValue(line),
            line,
            body.get("body").text());
    return FakeResponse.json(
        201,
        Map.of(
            "html_url",
            GraphQlJson.url(merging.forge, GitHubRoutes.pullRequest(merging.forge, request))
                + "#discussion_r"
                + id));
  }
}
