package dev.prtriage.github;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.forge.MergeState;
import dev.prtriage.forge.MergeState.Gate;
import dev.prtriage.forge.MergeStateReader;
import dev.prtriage.http.ParallelReads;
import dev.prtriage.http.SkippedSources;
import dev.prtriage.internal.json.Json;
import dev.prtriage.model.Approvals;
import dev.prtriage.model.PullRequest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * Reads whether a pull request can merge. Checks are read apart, because some tokens may not see
 * them.
 */
record GitHubMergeStateReader(GitHubApi api) implements MergeStateReader {

  // A team's name would need the read:org scope, and without it the whole query fails.
  private static final String QUERY =
      "query MergeState($owner:String!,$name:String!,$number:Int!){repository(owner:$owner,name:$name){nameWithOwner pullRequest(number:$number){"
          + PullRequests.FIELDS
          + " createdAt mergeable mergeStateStatus reviewDecision viewerCanUpdateBranch isInMergeQueue autoMergeRequest{enabledAt} "
          + BranchRules.FIELDS
          + " latestOpinionatedReviews(first:100){nodes{state author{__typename login}}}"
          + " reviewRequests(first:100){nodes{requestedReviewer{__typename ...on User{login} ...on Bot{login}}}}"
          + " reactions(last:100){nodes{content createdAt user{login}}}"
          + " timelineItems(last:1,itemTypes:[READY_FOR_REVIEW_EVENT,HEAD_REF_FORCE_PUSHED_EVENT]){nodes{...on ReadyForReviewEvent{createdAt} ...on HeadRefForcePushedEvent{createdAt}}}"
          + " commits(last:1){nodes{commit{committedDate}}}}}}";

  @Override
  public MergeState read(int number) {
    return api.query(
        failures ->
            api.graphQl(
                "read the merge state of " + api.repo().pullRequest(number).shortForm(),
                QUERY,
                api.variables(number)),
        answer ->
            state(
                answer
                    .data(
                        problem ->
                            problem.isForbidden() && problem.path().contains(".requestedReviewer"))
                    .get("repository")));
  }

  private MergeState state(Json repository) {
    PullRequest pull = PullRequests.fromGraphQl(api.repo(), repository);
    Json json = repository.get("pullRequest");
    SkippedSources gaps = new SkippedSources();
    try (ParallelReads reads = new ParallelReads()) {
      Supplier<Optional<List<Json>>> rulesets =
          reads.start(
              () -> gaps.attempt("branch rules", () -> BranchRules.readRulesets(api, pull)));
      // In this order, a workflow that ends between the two reads is still seen as running.
      CheckOutlook outlook =
          gaps.attempt("checks", () -> CheckOutlook.read(api, pull)).orElse(CheckOutlook.UNKNOWN);
      List<CheckRun> checks = outlook.addTo(new HeadChecks(api, pull).read(gaps));
      BranchRules rules = BranchRules.of(json, rulesets.get().orElse(List.of()));
      return MergeState.builder()
          .pullRequest(pull)
          .gate(gate(json))
          .gateDetail(json.get("mergeStateStatus").text())
          .conflict(
              json.get("mergeable").text().equals("CONFLICTING")
                  || json.get("mergeStateStatus").text().equals("DIRTY"))
          .behind(json.get("viewerCanUpdateBranch").flag(false))
          .queued(
              json.get("isInMergeQueue").flag(false) || json.get("autoMergeRequest").isPresent())
          .threadsMustBeResolved(rules.resolvedThreads())
          .reviewableSince(reviewableSince(json, outlook))
          .checks(checks)
          .requiredChecks(rules.checks())
          .earlierChecks(outlook.earlierChecks())
          .hasCi(outlook.hasCi())
          .approvals(approvals(json, rules))
          .thumbsUp(reactions(json, "THUMBS_UP"))
          .eyes(reactions(json, "EYES"))
          .skippedSources(gaps.list())
          .build();
    }
  }

  private static Gate gate(Json pull) {
    return switch (pull.get("mergeable").text().equals("UNKNOWN")
        ? "UNKNOWN"
        : pull.get("mergeStateStatus").text()) {
      case "CLEAN", "HAS_HOOKS", "UNSTABLE" -> Gate.OPEN;
      case "BEHIND" -> Gate.BEHIND;
      case "UNKNOWN" -> Gate.COMPUTING;
      default -> Gate.BLOCKED;
    };
  }

  /**
   * GitHub tells no time of a push, so this takes the latest of the times that cannot be after it.
   */
  private static Instant reviewableSince(Json pull, CheckOutlook outlook) {
    List<Instant> times =
        new ArrayList<>(List.of(pull.get("createdAt").instant(), outlook.pushedAt()));
    times.addAll(
        pull.get("timelineItems").get("nodes").each(event -> event.get("createdAt").instant()));
    if (outlook.pushedAt().equals(Instant.EPOCH)) {
      times.addAll(
          pull.get("commits")
              .get("nodes")
              .each(node -> node.get("commit").get("committedDate").instant()));
    }
    return Collections.max(times);
  }

  private static Approvals approvals(Json pull, BranchRules rules) {
    String decision = pull.get("reviewDecision").text("");
    List<String> approvers = reviewers(pull, "APPROVED");
    List<String> objectors = reviewers(pull, "CHANGES_REQUESTED");
    return Approvals.builder()
        .approvedBy(approvers)
        .changesRequestedBy(
            objectors.isEmpty() && decision.equals("CHANGES_REQUESTED")
                ? List.of("a reviewer")
                : objectors)
        .awaited(
            pull.get("reviewRequests")
                .get("nodes")
                .each(
                    request ->
                        request.get("requestedReviewer").has("login")
                            ? Authors.fromGraphQl(request.get("requestedReviewer")).login()
                            : "a team"))
        .missing(decision.equals("REVIEW_REQUIRED") || approvers.size() < rules.approvals())
        .build();
  }

  private static List<String> reviewers(Json pull, String verdict) {
    return pull.get("latestOpinionatedReviews").get("nodes").items().stream()
        .filter(review -> review.get("state").text().equals(verdict))
        .map(review -> Authors.fromGraphQl(review.get("author")).login())
        .toList();
  }

  private static Map<String, Instant> reactions(Json pull, String content) {
    Map<String, Instant> byLogin = new TreeMap<>();
    pull.get("reactions").get("nodes").itemsOrEmpty().stream()
        .filter(
            reaction ->
                reaction.get("content").text().equals(content) && reaction.get("user").isPresent())
        .forEach(
            reaction ->
                byLogin.put(
                    reaction.get("user").get("login").text(), reaction.get("createdAt").instant()));
    return byLogin;
  }

  @Override
  public Optional<String> log(PullRequest pullRequest, CheckRun check) {
    if (check.handle().isEmpty()) {
      return Optional.empty();
    }
    return api.rest().log(api.urlFor(pullRequest, "actions", "jobs", check.handle(), "logs"));
  }
}
