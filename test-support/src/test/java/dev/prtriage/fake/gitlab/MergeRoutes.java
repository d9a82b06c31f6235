package dev.prtriage.fake.gitlab;

import static dev.prtriage.fake.gitlab.GitLabRoutes.MR;
import static dev.prtriage.fake.gitlab.GitLabRoutes.PROJECT;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.fake.Router;
import dev.prtriage.forge.CheckRun.Result;
import dev.prtriage.internal.fake.FakeCheck;
import dev.prtriage.internal.fake.FakeGate;
import dev.prtriage.internal.fake.FakePullRequest;
import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.snapshot.Comment;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** GitLab's pipelines, approvals and merging. A pipeline's id is that of its newest job. */
record MergeRoutes(FakeForge forge) {

  void addTo(Router router) {
    router
        .on("GET " + MR, request -> FakeResponse.json(state(gate(request))))
        .on("GET " + MR + "/pipelines", request -> Paging.page(request, List.of()))
        .on(
            "GET " + PROJECT + "/pipelines",
            request ->
                Paging.page(
                    request,
                    forge.pullRequest().gate.baseHasChecks
                        ? List.of(Map.of("source", "push"))
                        : List.of()))
        .on("GET " + PROJECT + "/pipelines/:id/jobs", this::jobs)
        .on(
            "GET " + PROJECT + "/jobs/:id/trace",
            request -> FakeResponse.text(200, forge.repository().check(request.param("id")).log))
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
        .on("PUT " + MR, this::edit)
        .on("POST " + MR + "/approve", this::approve)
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
            request ->
                FakeResponse.json(
                    Map.of(
                        "id",
                        forge
                            .repository()
                            .commit(request.param("sha"))
                            .orElseGet(
                                () -> forge.repository().pullOf(request.param("sha")).gate.tip()))))
        .on("PUT " + MR + "/rebase", this::rebase)
        .on(
            "GET " + PROJECT + "/repository/branches/:branch",
            request ->
                FakeResponse.json(
                    Map.of(
                        "commit",
                        Map.of(
                            "id", forge.repository().pullOf(request.param("branch")).gate.tip()))))
        .on(
            "DELETE " + PROJECT + "/repository/branches/:branch",
            request ->
                FakeResponse.deleted(
                    forge.repository().pullOf(request.param("branch")).gate::deleteBranch));
  }

  private JsonObject state(FakeGate gate) {
    return GitLabJson.mergeRequest(forge, gate.pull)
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
        forge
            .repository()
            .pulls()
            .filter(
                pull -> pull.headSha().equals(forge.repository().check(request.param("id")).commit))
            .findFirst()
            .orElseThrow()
            .gate;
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
                                    gate.dequeuedByHand
                                        ? "removed this merge request from the merge train"
                                        : "removed this merge request from the merge train because the pipeline did not succeed. [Learn more](https://forge.test).",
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

  /** As the real one does, GitLab drops an edit that the account may not make. */
  private FakeResponse edit(FakeRequest request) {
    FakeGate gate = gate(request);
    // An account that may not merge can still tick the squash box of its own merge request.
    if (forge.viewer().mayWrite || request.json().has("squash")) {
      request.json().keys().forEach(field -> change(gate.pull, field, request.json().get(field)));
    }
    return FakeResponse.json(state(gate));
  }

  private void change(FakePullRequest pull, String field, Json value) {
    switch (field) {
      case "squash" -> pull.gate.squashTicked = value.flag();
      case "title" -> retitle(pull, value.text());
      case "description" -> forge.viewer().describe(pull, value.text());
      case "state_event" -> forge.viewer().setOpen(pull, value.text().equals("reopen"));
      case "add_labels" ->
          forge.viewer().label(pull.asIssue(), List.of(value.text().split(",", -1)));
      case "remove_labels" -> forge.viewer().unlabel(pull, value.text());
      default -> throw new IllegalArgumentException(field);
    }
  }

  private void retitle(FakePullRequest pull, String title) {
    if (pull.draft && !title.startsWith("Draft: ")) {
      pull.gate.undraft();
    } else {
      forge.viewer().retitle(pull, title);
    }
    pull.draft = title.startsWith("Draft: ");
    pull.title = title.replaceFirst("^Draft: ", "");
  }

  private FakeResponse approve(FakeRequest request) {
    FakePullRequest pull = gate(request).pull;
    if (!request.json().get("sha").text().equals(pull.headSha())) {
      return FakeResponse.error(409, "SHA does not match HEAD of source branch");
    }
    return FakeResponse.json(
        201, Map.of("id", forge.viewer().review(pull, Comment.ReviewState.APPROVED, "").id));
  }

  private FakeResponse merge(FakeRequest request) {
    FakeGate gate = gate(request);
    if (!forge.viewer().mayWrite) {
      return FakeResponse.error(401, "401 Unauthorized");
    }
    gate.squashTicked |= request.json().get("squash").flag();
    gate.merge(request.json().get("sha").text(), gate.squashes() ? "squash" : "merge");
    return FakeResponse.json(state(gate));
  }

  private FakeResponse rebase(FakeRequest request) {
    gate(request).update();
    return FakeResponse.json(202, Map.of("rebase_in_progress", true));
  }

  private FakeGate gate(FakeRequest request) {
    return GitLabRoutes.pullRequest(forge, request).gate;
  }
}
