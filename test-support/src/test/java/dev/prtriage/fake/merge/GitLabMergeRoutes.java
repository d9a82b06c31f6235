package dev.prtriage.fake.merge;

import static dev.prtriage.fake.gitlab.GitLabRoutes.MR;
import static dev.prtriage.fake.gitlab.GitLabRoutes.PROJECT;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.fake.Router;
import dev.prtriage.fake.Routes;
import dev.prtriage.fake.gitlab.GitLabJson;
import dev.prtriage.fake.gitlab.GitLabRoutes;
import dev.prtriage.fake.gitlab.Paging;
import dev.prtriage.forge.CheckRun.Result;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.snapshot.Comment;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** GitLab's pipelines, approvals and merging. A pipeline's id is that of its newest job. */
record GitLabMergeRoutes(FakeMerging merging) implements Routes {
  private static final String REQUEST_REVIEW = "/request_review @";

  @Override
  public void addTo(Router router, FakeForge forge) {
    router
        .on(
            "GET " + PROJECT,
            request ->
                FakeResponse.json(
                    Map.of(
                        "id",
                        GitLabJson.PROJECT_ID,
                        "default_branch",
                        "main",
                        "merge_method",
                        "merge",
                        "squash_option",
                        squashOption(merging.gate()),
                        "merge_trains_enabled",
                        merging.gate().hasQueue,
                        "path_with_namespace",
                        "fork/shop")))
        .on("GET " + MR, request -> FakeResponse.json(state(gate(request))))
        .on("GET " + MR + "/pipelines", request -> Paging.page(request, List.of()))
        .on(
            "GET " + PROJECT + "/pipelines",
            request ->
                Paging.page(
                    request,
                    merging.gate().baseHasChecks ? List.of(Map.of("source", "push")) : List.of()))
        .on("GET " + PROJECT + "/pipelines/:id/jobs", this::jobs)
        .on("GET " + PROJECT + "/jobs/:id/trace", request -> merging.log(request.param("id")))
        .on("GET " + MR + "/approvals", request -> approvals(gate(request)))
        .on(
            "GET " + MR + "/reviewers",
            request ->
                Paging.page(
                    request,
                    gate(request).awaited.stream()
                        .map(login -> Map.of("user", GitLabJson.user(login), "state", "unreviewed"))
                        .toList()))
        .on("GET " + MR + "/notes", request -> Paging.page(request, events(gate(request))))
        .on("PUT " + MR, this::retitle)
        .on("PUT " + MR + "/merge", this::merge)
        .on("POST " + PROJECT + "/merge_trains/merge_requests/:iid", this::merge)
        .on(
            "GET " + PROJECT + "/merge_trains/merge_requests/:iid",
            request ->
                gate(request).queued
                    ? FakeResponse.json(Map.of("status", "fresh"))
                    : FakeResponse.error(404, "404 Not found"))
        .on(
            "GET " + PROJECT + "/repository/commits/:sha",
            request -> FakeResponse.json(Map.of("id", merging.commit(request.param("sha")))))
        .on("PUT " + MR + "/rebase", this::rebase)
        .on(
            "GET " + PROJECT + "/repository/branches/:branch",
            request ->
                FakeResponse.json(
                    Map.of(
                        "commit",
                        Map.of("id", merging.gateOfBranch(request.param("branch")).tip()))))
        .on(
            "DELETE " + PROJECT + "/repository/branches/:branch",
            request -> merging.gateOfBranch(request.param("branch")).deleteBranch());
    forge
        .faults()
        .replace(
            request -> request.body().startsWith("{\"body\":\"" + REQUEST_REVIEW),
            this::requestReview);
  }

  private JsonObject state(FakeGate gate) {
    return GitLabJson.mergeRequest(merging.forge, gate.pull)
        .put("detailed_merge_status", gate.status())
        .put("has_conflicts", gate.conflict)
        .put("diverged_commits_count", gate.behind ? 1 : 0)
        .put("merge_when_pipeline_succeeds", gate.queued || gate.autoMerge)
        .put("squash", gate.squashTicked)
        .put("squash_on_merge", gate.squashes())
        .put("squash_commit_sha", gate.squashed ? "5".repeat(40) : null)
        .put("blocking_discussions_resolved", !gate.blockedByThreads())
        .put("head_pipeline", gate.checks.isEmpty() ? null : pipeline(gate));
  }

  private static String squashOption(FakeGate gate) {
    return !gate.methods.contains("merge")
        ? "always"
        : gate.methods.contains("squash") ? "default_off" : "never";
  }

  /** After a push, the head pipeline is still the one before. */
  private static Map<String, ?> pipeline(FakeGate gate) {
    FakeCheck last = gate.checks.get(gate.checks.size() - 1);
    Result worst =
        gate.newestChecks().stream()
            .filter(check -> check.result == Result.PENDING || !mayFail(gate, check))
            .map(check -> check.result)
            .max(Comparator.naturalOrder())
            .orElse(Result.PASSED);
    return Map.of("id", last.id, "sha", last.commit, "status", word(worst));
  }

  private FakeResponse jobs(FakeRequest request) {
    FakeGate gate =
        merging.gate(
            merging
                .pulls()
                .filter(pull -> pull.headSha().equals(merging.check(request.param("id")).commit))
                .findFirst()
                .orElseThrow());
    return Paging.page(
        request,
        gate.newestChecks().stream()
            .map(
                check ->
                    Map.of(
                        "id",
                        check.id,
                        "name",
                        check.name,
                        "status",
                        word(check.result),
                        "started_at",
                        check.startedAt,
                        "description",
                        check.summary,
                        "allow_failure",
                        mayFail(gate, check)))
            .toList());
  }

  private static boolean mayFail(FakeGate gate, FakeCheck check) {
    return !gate.requiredChecks.isEmpty() && !gate.requiredChecks.contains(check.name);
  }

  private static String word(Result result) {
    return Map.of(
            Result.PASSED,
            "success",
            Result.FAILED,
            "failed",
            Result.ABORTED,
            "canceled",
            Result.PENDING,
            "running")
        .get(result);
  }

  private static FakeResponse approvals(FakeGate gate) {
    return FakeResponse.json(
        new JsonObject()
            .put("approvals_left", gate.approvalsLeft())
            .put(
                "approved_by",
                gate.reviewers(Comment.ReviewState.APPROVED),
                login -> Map.of("user", GitLabJson.user(login))));
  }

  private static List<?> events(FakeGate gate) {
    Map<Comment.ReviewState, String> words =
        Map.of(
            Comment.ReviewState.APPROVED,
            "approved this merge request",
            Comment.ReviewState.CHANGES_REQUESTED,
            "requested changes");
    return Stream.concat(
            gate.pull.reviews.stream()
                .filter(review -> words.containsKey(review.verdict))
                .map(
                    review ->
                        event(review.author, words.get(review.verdict), review.createdAt)
                            .put("id", review.id)),
            Stream.concat(
                Stream.ofNullable(gate.undraftedAt)
                    .map(
                        at ->
                            event(gate.pull.author, "marked this merge request as **ready**", at)
                                .put("id", 1)),
                Stream.ofNullable(gate.dequeuedAt)
                    .map(
                        at ->
                            event(
                                    gate.pull.author,
                                    "removed this merge request from the merge train because the pipeline did not succeed. [Learn more](https://forge.test).",
                                    at)
                                .put("id", 2))))
        .toList();
  }

  private static JsonObject event(String login, String text, Instant at) {
    return new JsonObject()
        .put("system", true)
        .put("author", GitLabJson.user(login))
        .put("body", text)
        .put("created_at", at);
  }

  private FakeResponse retitle(FakeRequest request) {
    FakeGate gate = gate(request);
    if (request.json().has("squash")) {
      gate.squashTicked = request.json().get("squash").flag();
      return FakeResponse.json(state(gate));
    }
    gate.pull.title = request.json().get("title").text();
    if (!gate.pull.title.startsWith("Draft:")) {
      gate.undraft();
    }
    return FakeResponse.json(state(gate));
  }

  private FakeResponse merge(FakeRequest request) {
    FakeGate gate = gate(request);
    if (!merging.forge.viewer().mayWrite) {
      return FakeResponse.error(401, "401 Unauthorized");
    }
    gate.squashTicked |= request.json().get("squash").flag();
    return gate.merge(request.json().get("sha").text(), gate.squashes() ? "squash" : "merge")
        .orElseGet(() -> FakeResponse.json(state(gate)));
  }

  private FakeResponse rebase(FakeRequest request) {
    gate(request).update();
    return FakeResponse.json(202, Map.of("rebase_in_progress", true));
  }

  private FakeResponse requestReview(FakeRequest request) {
    merging.gate().request(request.json().get("body").text().substring(REQUEST_REVIEW.length()));
    return FakeResponse.json(202, Map.of("commands_changes", Map.of()));
  }

  private FakeGate gate(FakeRequest request) {
    return merging.gate(GitLabRoutes.pullRequest(merging.forge, request));
  }
}
