package dev.prtriage.fake.merge;

import dev.prtriage.fake.FakeComment;
import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakePullRequest;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.fake.Router;
import dev.prtriage.fake.Routes;
import dev.prtriage.fake.github.GitHubRoutes;
import dev.prtriage.fake.github.RestJson;
import dev.prtriage.fake.gitlab.GitLabJson;
import dev.prtriage.fake.gitlab.GitLabRoutes;
import dev.prtriage.fake.gitlab.Paging;
import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.model.PullRequest.Lifecycle;
import dev.prtriage.snapshot.Comment.ReviewState;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Reviewing, editing and labelling the first pull request, in either dialect. Install it after
 * {@link FakeMerging}. As the real one does, GitLab drops an edit that the account may not make.
 */
public final class FakeEditing implements Routes {
  public final List<String> repositoryLabels = new ArrayList<>();
  public final List<String> labels = new ArrayList<>();

  private final FakeForge forge;
  private final FakePullRequest pull;

  public FakeEditing(FakeForge forge) {
    this.forge = forge;
    this.pull = forge.pullRequest();
  }

  @Override
  public void addTo(Router router, FakeForge unused) {
    String labelling = GitHubRoutes.REPO + "/issues/:number/labels";
    router
        .on(
            "GET " + GitHubRoutes.REPO + "/labels",
            r -> GitHubRoutes.page(r, named(repositoryLabels)))
        .on("GET " + GitHubRoutes.PULL, request -> gitHubPull())
        .on("PATCH " + GitHubRoutes.PULL, request -> onGitHub(() -> edit(request.json())))
        .on("POST " + GitHubRoutes.PULL + "/reviews", this::gitHubReview)
        .on(
            "POST " + labelling,
            r -> onGitHub(() -> r.json().get("labels").items().forEach(name -> label(name.text()))))
        .on("DELETE " + labelling + "/:label", r -> onGitHub(() -> unlabel(r.param("label"))))
        .on("GET " + GitLabRoutes.PROJECT + "/labels", r -> Paging.page(r, named(repositoryLabels)))
        .on(
            "GET " + GitLabRoutes.MR,
            request -> {
              GitLabRoutes.pullRequest(forge, request);
              return mergeRequest();
            })
        .on("PUT " + GitLabRoutes.MR, this::gitLabEdit)
        .on("POST " + GitLabRoutes.MR + "/approve", this::gitLabApprove);
  }

  private static List<?> named(List<String> names) {
    return names.stream().map(name -> Map.of("name", name)).toList();
  }

  private FakeResponse gitHubPull() {
    return FakeResponse.json(dated(RestJson.pullRequest(forge, pull)).put("labels", named(labels)));
  }

  private FakeResponse mergeRequest() {
    return FakeResponse.json(dated(GitLabJson.mergeRequest(forge, pull)).put("labels", labels));
  }

  private static JsonObject dated(JsonObject json) {
    return json.put("created_at", Instant.EPOCH);
  }

  private FakeResponse onGitHub(Runnable write) {
    if (!forge.viewer().mayWrite) {
      return FakeResponse.error(403, "Resource not accessible by integration");
    }
    write.run();
    return gitHubPull();
  }

  private FakeResponse gitLabEdit(FakeRequest request) {
    if (forge.viewer().mayWrite) {
      edit(request.json());
    }
    return mergeRequest();
  }

  private void edit(Json changes) {
    for (String field : changes.keys()) {
      String value = changes.get(field).text();
      switch (field) {
        case "title" -> retitle(value);
        case "body", "description" -> {
          log("describe", value);
          pull.description = value;
        }
        case "state", "state_event" -> {
          pull.state = value.startsWith("close") ? Lifecycle.CLOSED : Lifecycle.OPEN;
          log(pull.state == Lifecycle.OPEN ? "reopen" : "close", "");
        }
        case "add_labels" -> label(value);
        case "remove_labels" -> unlabel(value);
        default -> throw new IllegalArgumentException(field);
      }
    }
  }

  private void retitle(String title) {
    log("retitle", title);
    pull.title = title;
    if (forge.dialect().name().equals("gitlab")) {
      pull.draft = title.startsWith("Draft: ");
      pull.title = title.replaceFirst("^Draft: ", "");
    }
  }

  private void label(String name) {
    log("label", name);
    labels.add(name);
  }

  private void unlabel(String name) {
    log("unlabel", name);
    labels.remove(name);
  }

  private FakeResponse gitHubReview(FakeRequest request) {
    Json body = request.json();
    boolean approves = body.get("event").text().equals("APPROVE");
    FakeComment review = review(approves, body.get("body").text(""));
    review.commit = body.get("commit_id").text();
    return FakeResponse.json(Map.of("id", review.id));
  }

  private FakeResponse gitLabApprove(FakeRequest request) {
    if (!request.json().get("sha").text().equals(pull.headSha())) {
      return FakeResponse.error(409, "SHA does not match HEAD of source branch");
    }
    return FakeResponse.json(201, Map.of("id", review(true, "").id));
  }

  private FakeComment review(boolean approves, String text) {
    log(approves ? "approve" : "request-changes", text);
    return pull.review(
        forge.viewer().login,
        approves ? ReviewState.APPROVED : ReviewState.CHANGES_REQUESTED,
        text);
  }

  private void log(String kind, String text) {
    forge.viewer().log(kind, pull.number, text);
  }
}
