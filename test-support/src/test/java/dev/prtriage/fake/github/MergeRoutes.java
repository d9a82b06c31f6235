package dev.prtriage.fake.github;

import static dev.prtriage.fake.github.GitHubRoutes.PULL;
import static dev.prtriage.fake.github.GitHubRoutes.REPO;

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
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** GitHub's checks, branch rules and merging. */
record MergeRoutes(FakeForge forge) {
  void addTo(Router router) {
    router
        .onOperation(
            "MergeState",
            request ->
                repository(
                    GraphQlJson.repository(forge, state(gate(request)))
                        .put("defaultBranchRef", Map.of("name", forge.repository().defaultBranch))))
        .onOperation("HeadChecks", this::checks)
        .onOperation("CheckOutlook", request -> outlook(gate(request)))
        .onOperation(
            "MergeQueue",
            request ->
                repository(
                    Map.of("pullRequest", Map.of("isMergeQueueEnabled", gate(request).hasQueue))))
        .onOperation(
            "Enqueue",
            request -> {
              byNodeId(request).merge(request.variables().get("head").text(), "queue");
              return FakeResponse.data(
                  Map.of("enqueuePullRequest", Map.of("mergeQueueEntry", Map.of("id", "MQE"))));
            })
        .onOperation("MarkReady", this::markReady)
        .onOperation("MergeMethods", request -> methods(gate(request)))
        .onOperation(
            "QueueMethod",
            request ->
                repository(
                    Map.of(
                        "mergeQueue",
                        Map.of(
                            "configuration",
                            Map.of(
                                "mergeMethod",
                                forge
                                    .pullRequest()
                                    .gate
                                    .methods
                                    .iterator()
                                    .next()
                                    .toUpperCase(Locale.ROOT))))))
        .on(
            "GET " + REPO + "/commits/:sha",
            request ->
                FakeResponse.json(
                    Map.of("sha", forge.repository().commit(request.param("sha")).orElseThrow())))
        .on(
            "GET " + REPO + "/check-runs/:id",
            request ->
                FakeResponse.json(
                    Map.of(
                        "output",
                        Map.of("text", forge.repository().check(request.param("id")).text))))
        .on("GET " + REPO + "/check-runs/:id/annotations", this::annotations)
        .on("GET " + REPO + "/rules/branches/:branch", request -> FakeResponse.json(List.of()))
        .on(
            "GET " + REPO + "/actions/jobs/:id/logs",
            request -> FakeResponse.text(200, forge.repository().check(request.param("id")).log))
        .on(
            "PUT " + PULL + "/merge",
            request -> {
              gate(request)
                  .merge(
                      request.json().get("sha").text(), request.json().get("merge_method").text());
              return FakeResponse.json(Map.of("merged", true));
            })
        .on("PUT " + PULL + "/update-branch", this::update)
        .on("POST " + PULL + "/requested_reviewers", this::requestReview)
        .on(
            "GET " + REPO + "/git/ref/heads/*branch",
            request ->
                FakeResponse.json(
                    Map.of(
                        "object",
                        Map.of(
                            "sha", forge.repository().pullOf(request.param("branch")).gate.tip()))))
        .on(
            "DELETE " + REPO + "/git/refs/heads/*branch",
            request ->
                FakeResponse.deleted(
                    forge.repository().pullOf(request.param("branch")).gate::deleteBranch));
  }

  private static FakeResponse methods(FakeGate gate) {
    return repository(
        Map.of(
            "mergeCommitAllowed", gate.methods.contains("merge"),
            "squashMergeAllowed", gate.methods.contains("squash"),
            "rebaseMergeAllowed", gate.methods.contains("rebase"),
            "pullRequest", Map.of("isMergeQueueEnabled", gate.hasQueue)));
  }

  private FakeResponse annotations(FakeRequest request) {
    return FakeResponse.json(
        forge.repository().check(request.param("id")).annotations.stream()
            .map(
                one ->
                    Map.of("path", one.path(), "start_line", one.line(), "message", one.message()))
            .toList());
  }

  private JsonObject state(FakeGate gate) {
    String status =
        switch (gate.status()) {
          case "mergeable" -> "CLEAN";
          case "not_open", "checking" -> "UNKNOWN";
          case "conflict" -> "DIRTY";
          case "need_rebase" -> "BEHIND";
          default -> "BLOCKED";
        };
    List<FakePullRequest.Push> pushes = gate.pull.pushes;
    List<FakePullRequest> below = forge.repository().mergedFrom(gate.pull.baseBranch);
    return GraphQlJson.pullRequest(forge, gate.pull)
        .put("createdAt", pushes.get(0).at())
        .put("mergeable", gate.computing ? "UNKNOWN" : gate.conflict ? "CONFLICTING" : "MERGEABLE")
        .put("mergeStateStatus", status)
        .put("viewerCanUpdateBranch", gate.behind)
        .put("isInMergeQueue", gate.queued)
        .put("autoMergeRequest", gate.autoMerge ? Map.of() : null)
        .put("labels", nodes(gate.pull.labels.stream().map(name -> Map.of("name", name))))
        .put(
            "baseRef",
            Map.of(
                "target",
                Map.of("oid", below.isEmpty() ? gate.pull.baseSha : below.get(0).gate.tip()),
                "associatedPullRequests",
                nodes(below.stream().map(pull -> GraphQlJson.pullRequest(forge, pull))),
                "refUpdateRule",
                Map.of(
                    "requiredStatusCheckContexts",
                    gate.requiredChecks,
                    "requiredApprovingReviewCount",
                    gate.requiredApprovals,
                    "requiresConversationResolution",
                    gate.threadsMustBeResolved)))
        .put(
            "latestOpinionatedReviews",
            nodes(
                Stream.of(Comment.ReviewState.APPROVED, Comment.ReviewState.CHANGES_REQUESTED)
                    .flatMap(
                        verdict ->
                            gate.allReviewers(verdict).stream()
                                .map(
                                    login ->
                                        Map.of(
                                            "state",
                                            verdict.name(),
                                            "authorCanPushToRepository",
                                            !gate.outsiders.contains(login),
                                            "author",
                                            GraphQlJson.author(login))))))
        .put(
            "reviewRequests",
            nodes(
                gate.awaited.stream()
                    .map(login -> Map.of("requestedReviewer", GraphQlJson.author(login)))))
        .put(
            "reactions",
            nodes(
                gate.reactions.stream()
                    .map(
                        one ->
                            Map.of(
                                "content",
                                one.content(),
                                "createdAt",
                                one.at(),
                                "user",
                                Map.of("login", one.login())))))
        .put(
            "timelineItems",
            nodes(
                Stream.concat(
                    Stream.ofNullable(gate.undraftedAt).map(at -> Map.of("createdAt", at)),
                    Stream.ofNullable(gate.dequeuedAt)
                        .map(
                            at ->
                                Map.of(
                                    "__typename",
                                    "RemovedFromMergeQueueEvent",
                                    "createdAt",
                                    at,
                                    "reason",
                                    gate.dequeuedByHand ? "manual" : "failed_checks")))))
        .put(
            "commits",
            nodes(
                Stream.of(
                    Map.of(
                        "commit", Map.of("committedDate", pushes.get(pushes.size() - 1).at())))));
  }

  private FakeResponse checks(FakeRequest request) {
    List<FakeCheck> checks = gate(request).checksOf(request.variables().get("head").text());
    return repository(
        Map.of(
            "object",
            new JsonObject()
                .put(
                    "statusCheckRollup",
                    checks.isEmpty()
                        ? null
                        : Map.of(
                            "contexts",
                            GraphQlJson.connection(
                                request.variables(), checks, MergeRoutes::run)))));
  }

  private static JsonObject run(FakeCheck check) {
    return new JsonObject()
        .put("id", "CR_" + check.id)
        .put("databaseId", check.id)
        .put("name", check.name)
        .put("status", check.result == Result.PENDING ? "IN_PROGRESS" : "COMPLETED")
        .put(
            "conclusion",
            Map.of(
                    Result.PASSED,
                    check.skipped ? "SKIPPED" : "SUCCESS",
                    Result.FAILED,
                    "FAILURE",
                    Result.ABORTED,
                    "CANCELLED")
                .get(check.result))
        .put("startedAt", check.startedAt)
        .put("summary", check.summary)
        .put(
            "checkSuite",
            Map.of(
                "id",
                "CS_" + check.run,
                "databaseId",
                check.run,
                "workflowRun",
                Map.of("event", "pull_request", "workflow", Map.of("name", check.workflow))));
  }

  private static FakeResponse outlook(FakeGate gate) {
    Stream<?> commits =
        gate.pull.pushes.stream()
            .map(
                push ->
                    Map.of(
                        "commit",
                        Map.of(
                            "oid",
                            push.sha(),
                            "statusCheckRollup",
                            Map.of(
                                "contexts",
                                nodes(
                                    gate.checksOf(push.sha()).stream()
                                        .map(check -> Map.of("name", check.name)))))));
    JsonObject base =
        new JsonObject()
            .put("statusCheckRollup", gate.baseHasChecks ? Map.of("state", "SUCCESS") : null);
    return repository(
        Map.of(
            "object",
            Map.of(
                "checkSuites",
                Map.of("nodes", List.of(), "pageInfo", Map.of("hasNextPage", false))),
            "pullRequest",
            Map.of("baseRef", Map.of("target", base), "commits", nodes(commits))));
  }

  private FakeResponse update(FakeRequest request) {
    FakeGate gate = gate(request);
    if (!request.json().get("expected_head_sha").text().equals(gate.pull.headSha())) {
      return FakeResponse.error(422, "expected head sha didn't match current head ref.");
    }
    if (!gate.behind) {
      return FakeResponse.error(422, "There are no new commits on the base branch.");
    }
    gate.update();
    return FakeResponse.json(202, Map.of("message", "Updating pull request branch."));
  }

  private FakeResponse markReady(FakeRequest request) {
    byNodeId(request).undraft();
    return FakeResponse.data(
        Map.of("markPullRequestReadyForReview", Map.of("pullRequest", Map.of("id", "PR"))));
  }

  private FakeResponse requestReview(FakeRequest request) {
    FakeGate gate = gate(request);
    request.json().get("reviewers").each(Json::text).forEach(gate::request);
    return FakeResponse.json(
        201, new JsonObject().put("requested_reviewers", gate.awaited, RestJson::user));
  }

  private FakeGate gate(FakeRequest request) {
    return GitHubRoutes.pullRequest(forge, request).gate;
  }

  private FakeGate byNodeId(FakeRequest request) {
    return forge
        .repository()
        .pulls()
        .filter(pull -> GraphQlJson.nodeId(pull).equals(request.variables().get("id").text()))
        .findFirst()
        .orElseThrow()
        .gate;
  }

  private static FakeResponse repository(Object repository) {
    return FakeResponse.data(Map.of("repository", repository));
  }

  private static Map<String, ?> nodes(Stream<?> nodes) {
    return Map.of("nodes", nodes.toList());
  }
}
