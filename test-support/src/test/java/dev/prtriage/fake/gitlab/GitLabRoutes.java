package dev.prtriage.fake.gitlab;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.fake.Router;
import dev.prtriage.fake.Routes;
import dev.prtriage.internal.fake.FakePullRequest;
import dev.prtriage.internal.fake.FakeRepository;
import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Function;
import java.util.stream.Stream;
import okio.ByteString;

/** GitLab's routes for reading a merge request and its code. It adds all the others too. */
public final class GitLabRoutes implements Routes {
  public static final String PROJECT = "/api/v4/projects/:project";
  public static final String MR = PROJECT + "/merge_requests/:iid";

  @Override
  public void addTo(Router router, FakeForge forge) {
    router
        .on("GET /api/v4/user", request -> FakeResponse.json(GitLabJson.user(forge.viewer().login)))
        .on(
            "GET " + MR + "/discussions",
            request -> Paging.page(request, DiscussionJson.all(pullRequest(forge, request))))
        .on("GET " + MR + "/versions", request -> newestFirst(forge, request, GitLabJson::version))
        .on(
            "GET " + MR + "/commits",
            request -> newestFirst(forge, request, push -> Map.of("id", push.sha())))
        .on(
            "GET " + MR + "/diffs",
            request ->
                Paging.page(
                    request,
                    pullRequest(forge, request).changedFiles().stream()
                        .map(GitLabJson::diff)
                        .toList()))
        .on("GET " + PROJECT + "/repository/files/:path", request -> file(forge, request))
        .on("GET " + PROJECT, request -> FakeResponse.json(GitLabJson.project(forge)))
        .on(
            "GET /api/v4/projects/" + GitLabJson.FORK_ID,
            request ->
                FakeResponse.json(Map.of("path_with_namespace", forge.pullRequest().forkPath)))
        .onOperation("Blobs", request -> blobs(forge, request))
        .on("GET " + PROJECT + "/repository/tree", request -> tree(forge, request))
        .on("GET " + PROJECT + "/members/all/:id", request -> member(forge, request))
        .on(
            "GET /api/v4/users",
            request ->
                Paging.page(request, List.of(GitLabJson.user(request.query("username", "")))));
    new NoteRoutes(forge).addTo(router);
    new MergeRoutes(forge).addTo(router);
    new PullRoutes(forge).addTo(router);
    new BacklogRoutes(forge).addTo(router);
  }

  /** Returns the repository that a route's project names, or answers 404. */
  public static FakeRepository repository(FakeForge forge, FakeRequest request) {
    String project = request.param("project");
    if (!project.equalsIgnoreCase(forge.repository().path)
        && !project.equals(Integer.toString(GitLabJson.PROJECT_ID))) {
      throw new NoSuchElementException(project);
    }
    return forge.repository();
  }

  /** Returns the merge request that a route names, or answers 404. */
  public static FakePullRequest pullRequest(FakeForge forge, FakeRequest request) {
    return repository(forge, request)
        .pullRequest(Integer.parseInt(request.param("iid")))
        .orElseThrow();
  }

  private static FakeResponse newestFirst(
      FakeForge forge, FakeRequest request, Function<FakePullRequest.Push, ?> toJson) {
    List<FakePullRequest.Push> pushes = new ArrayList<>(pullRequest(forge, request).pushes);
    Collections.reverse(pushes);
    return Paging.page(request, pushes.stream().map(toJson).toList());
  }

  private static FakeResponse file(FakeForge forge, FakeRequest request) {
    return repository(forge, request)
        .file(request.query("ref", ""), request.param("path"))
        .map(text -> FakeResponse.json(Map.of("content", ByteString.encodeUtf8(text).base64())))
        .orElseGet(() -> FakeResponse.error(404, "404 File Not Found"));
  }

  /**
   * As on GitLab, a missing file is left out, a binary one has no text, and complexity is limited.
   */
  private static FakeResponse blobs(FakeForge forge, FakeRequest request) {
    Json variables = request.variables();
    if (!variables.get("project").text().equalsIgnoreCase(forge.repository().path)) {
      return FakeResponse.data(new JsonObject().put("project", null));
    }
    JsonObject repository = new JsonObject();
    int complexity = 2;
    for (int number = 0; variables.has("ref" + number); number++) {
      String commit = variables.get("ref" + number).text();
      List<String> paths = variables.get("paths" + number).each(Json::text);
      complexity += (7 + paths.size()) * (100 + paths.size()) / 100;
      List<JsonObject> nodes =
          paths.stream()
              .flatMap(
                  path ->
                      forge.repository().file(commit, path).map(text -> blob(path, text)).stream())
              .toList();
      repository.put("at" + number, Map.of("nodes", nodes));
    }
    return complexity > 250
        ? FakeResponse.graphQlError(
            "", "Query has complexity of " + complexity + ", which exceeds max complexity of 250")
        : FakeResponse.data(Map.of("project", Map.of("repository", repository)));
  }

  private static JsonObject blob(String path, String text) {
    return new JsonObject()
        .put("path", path)
        .put("size", Integer.toString(ByteString.encodeUtf8(text).size()))
        .put("rawTextBlob", text.contains("\0") ? null : text);
  }

  private static FakeResponse tree(FakeForge forge, FakeRequest request) {
    List<String> entries =
        repository(forge, request).list(request.query("ref", ""), request.query("path", ""));
    return entries.isEmpty()
        ? FakeResponse.error(404, "404 invalid revision or path Not Found")
        : Paging.page(request, entries.stream().map(GitLabJson::treeEntry).toList());
  }

  private static FakeResponse member(FakeForge forge, FakeRequest request) {
    return Stream.concat(
            repository(forge, request).writers.stream(), Stream.of(forge.viewer().login))
        .filter(login -> request.param("id").equals(String.valueOf(GitLabJson.userId(login))))
        .findFirst()
        .map(
            login ->
                FakeResponse.json(
                    GitLabJson.user(login)
                        .put("access_level", forge.viewer().hasWriteAccess(login) ? 30 : 20)))
        .orElseGet(() -> FakeResponse.error(404, "404 Not found"));
  }
}
