package dev.prtriage.github;

import dev.prtriage.forge.CheckOutput;
import dev.prtriage.forge.CheckRun;
import dev.prtriage.forge.MergeState;
import dev.prtriage.forge.MergeState.Gate;
import dev.prtriage.forge.MergeStateReader;
import dev.prtriage.http.ApiJson;
import dev.prtriage.http.ParallelReads;
import dev.prtriage.http.SkippedSources;
import dev.prtriage.model.Approvals;
import dev.prtriage.model.MergeMethod;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.Author;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads whether a pull request can merge. Checks are read apart, because some tokens may not see
 * them.
 */
record GitHubMergeStateReader(GitHubApi api) implements MergeStateReader {

  private static final String REACTIONS =
      " reactions(last:100){nodes{content createdAt user{login}}}";

  // A team's name would need the read:org scope, and without it the whole query fails.
  private static final String QUERY =
      "query MergeState($owner:String!,$name:String!,$number:Int!){repository(owner:$owner,name:$name){nameWithOwner defaultBranchRef{name} pullRequest(number:$number){"
          + PullRequests.FIELDS
          + " createdAt mergeable mergeStateStatus reviewDecision viewerCanUpdateBranch isInMergeQueue autoMergeRequest{enabledAt} labels(first:100){nodes{name}} baseRef{target{oid} associatedPullRequests(states:MERGED,last:10){nodes{number headRefOid isCrossRepository}}} "
          + BranchRules.FIELDS
          + " latestOpinionatedReviews(first:100,writersOnly:true){nodes{state authorCanPushToRepository author{__typename login}}}"
          + " reviewRequests(first:100){nodes{requestedReviewer{__typename ...on User{login} ...on Bot{login}}}}"
          + REACTIONS
          + " timelineItems(last:20,itemTypes:[READY_FOR_REVIEW_EVENT,HEAD_REF_FORCE_PUSHED_EVENT,ADDED_TO_MERGE_QUEUE_EVENT,REMOVED_FROM_MERGE_QUEUE_EVENT]){nodes{__typename"
          + " ...on ReadyForReviewEvent{createdAt} ...on HeadRefForcePushedEvent{createdAt} ...on AddedToMergeQueueEvent{createdAt} ...on RemovedFromMergeQueueEvent{createdAt reason}}}"
          + " commits(last:1){nodes{commit{committedDate}}}}}}";

  @Override
  public MergeState read(int number) {
    // The field cannot be null, so its refusal blanks the whole pull request.
    return read(number, QUERY).or(() -> read(number, QUERY.replace(REACTIONS, ""))).orElseThrow();
  }

  /** Returns empty if the token is refused the reactions that the query asks for. */
  private Optional<MergeState> read(int number, String query) {
    return api.query(
        failures ->
            api.graphQl(
                "read the merge state of " + api.repo().pullRequest(number).shortForm(),
                query,
                api.variables(number)),
        answer ->
            query.contains(REACTIONS)
                    && answer.problems().stream()
                        .anyMatch(problem -> isRefusal(problem, ".reactions"))
                ? Optional.empty()
                : Optional.of(
                    state(
                        answer
                            .data(
                                problem ->
                                    isRefusal(problem, ".requestedReviewer")
                                        || isRefusal(problem, ".refUpdateRule"))
                            .get("repository"))));
  }

  private static boolean isRefusal(GraphQlAnswer.Problem problem, String field) {
    return problem.isForbidden() && problem.path().contains(field);
  }

  private MergeState state(ApiJson repository) {
    PullRequest pull = PullRequests.fromGraphQl(api.repo(), repository);
    ApiJson json = repository.get("pullRequest");
    SkippedSources skipped = new SkippedSources();
    try (ParallelReads reads = new ParallelReads()) {
      Supplier<Optional<List<ApiJson>>> rulesets =
          reads.start(
              () -> skipped.attempt("branch rules", () -> BranchRules.readRulesets(api, pull)));
      // In this order, a workflow that ends between the two reads is still seen as running.
      CheckOutlook outlook =
          skipped
              .attempt("checks", () -> CheckOutlook.read(api, pull, skipped))
              .orElse(CheckOutlook.UNKNOWN);
      List<CheckRun> checks = outlook.addTo(new HeadChecks(api, pull).read(skipped));
      BranchRules rules = BranchRules.of(json, rulesets.get().orElse(List.of()));
      Instant since = reviewableSince(json, outlook);
      boolean queued = json.get("isInMergeQueue").flag(false);
      return MergeState.builder()
          .pullRequest(pull)
          .gate(gate(json))
          .gateDetail(json.get("mergeStateStatus").text())
          .conflict(
              json.get("mergeable").text().equals("CONFLICTING")
                  || json.get("mergeStateStatus").text().equals("DIRTY"))
          .behind(json.get("viewerCanUpdateBranch").flag(false))
          .queued(queued)
          .autoMerge(json.get("autoMergeRequest").isPresent())
          .labels(json.get("labels").get("nodes").each(label -> label.get("name").text()))
          .mergedBase(mergedBase(repository, pull))
          .queueRemoval(queued ? null : queueRemoval(json, since))
          .threadsMustBeResolved(rules.resolvedThreads())
          .reviewableSince(since)
          .checks(checks)
          .requiredChecks(rules.checks())
          .earlierChecks(outlook.earlierChecks())
          .hasCi(outlook.hasCi())
          .approvals(approvals(json, rules))
          .thumbsUp(reactions(json, "THUMBS_UP"))
          .eyes(reactions(json, "EYES"))
          .skippedSources(skipped.list())
          .build();
    }
  }

  private static @Nullable PrRef mergedBase(ApiJson repository, PullRequest pull) {
    ApiJson base = repository.get("pullRequest").get("baseRef");
    List<ApiJson> merged =
        base.get("associatedPullRequests").get("nodes").itemsOrEmpty().stream()
            .filter(other -> !other.get("isCrossRepository").flag(false))
            .toList();
    return merged.size() == 1
            && merged.get(0).get("headRefOid").text().equals(base.get("target").get("oid").text(""))
            && !pull.baseBranch().equals(repository.get("defaultBranchRef").get("name").text(""))
        ? pull.ref().repo().pullRequest(merged.get(0).get("number").intValue())
        : null;
  }

  private static Gate gate(ApiJson pull) {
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
  private static Instant reviewableSince(ApiJson pull, CheckOutlook outlook) {
    List<Instant> times = new ArrayList<>(List.of(pull.get("createdAt").instant()));
    pull.get("timelineItems").get("nodes").itemsOrEmpty().stream()
        .filter(event -> !event.get("__typename").text("").endsWith("MergeQueueEvent"))
        .forEach(event -> times.add(event.get("createdAt").instant()));
    outlook
        .pushedAt()
        .ifPresentOrElse(
            times::add,
            () ->
                times.addAll(
                    pull.get("commits")
                        .get("nodes")
                        .each(node -> node.get("commit").get("committedDate").instant())));
    return Collections.max(times);
  }

  /**
   * The event names the queue's own commit, not the head, so its time must tell. A push removes the
   * entry too, and so it is the time of entering that counts.
   */
  private static @Nullable String queueRemoval(ApiJson pull, Instant since) {
    String reason = null;
    Instant entered = null;
    for (ApiJson event : pull.get("timelineItems").get("nodes").itemsOrEmpty()) {
      String type = event.get("__typename").text("");
      Instant at = event.get("createdAt").instant();
      if (type.equals("AddedToMergeQueueEvent")) {
        entered = at;
      } else if (type.equals("RemovedFromMergeQueueEvent")
          && !Objects.requireNonNullElse(entered, at).isBefore(since)) {
        reason = event.get("reason").text("");
      }
    }
    return "manual".equalsIgnoreCase(reason) ? null : reason;
  }

  private static Approvals approvals(ApiJson pull, BranchRules rules) {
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
        .missing(
            decision.equals("REVIEW_REQUIRED")
                || (!decision.equals("APPROVED") && approvers.size() < rules.approvals()))
        .build();
  }

  /** Anyone may review a public repository, but only writers and installed apps have a say. */
  private static List<String> reviewers(ApiJson pull, String verdict) {
    return pull.get("latestOpinionatedReviews").get("nodes").items().stream()
        .filter(review -> review.get("state").text().equals(verdict))
        .filter(
            review ->
                review.get("authorCanPushToRepository").flag(true)
                    || Authors.fromGraphQl(review.get("author")).kind() == Author.Kind.BOT)
        .map(review -> Authors.fromGraphQl(review.get("author")).login())
        .toList();
  }

  private static Map<String, Instant> reactions(ApiJson pull, String content) {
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
    return new HeadChecks(api, pullRequest).log(check);
  }

  @Override
  public CheckOutput output(PullRequest pullRequest, CheckRun check) {
    return new HeadChecks(api, pullRequest).output(check);
  }

  @Override
  public List<MergeMethod> mergeMethods(PullRequest pullRequest) {
    return new MergeMethods(api, pullRequest).read();
  }
}
