package dev.prtriage.github;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.MergeWriter;
import dev.prtriage.http.Addresses;
import dev.prtriage.http.ApiFields;
import dev.prtriage.http.ApiRequest;
import dev.prtriage.http.ApiResponse;
import dev.prtriage.http.HeadGuard;
import dev.prtriage.http.MergeRefusals;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.MergeMethod;
import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.Author;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import okhttp3.HttpUrl;

/** Merges, updates and undrafts pull requests. */
record GitHubMergeWriter(GitHubApi api) implements MergeWriter {
  private static final String HAS_QUEUE =
      "query MergeQueue($owner:String!,$name:String!,$number:Int!){repository(owner:$owner,name:$name){pullRequest(number:$number){isMergeQueueEnabled}}}";
  private static final Pattern STACKED =
      Pattern.compile("(?i)stacked (?:PR|pull)|(?:part of|in) a stack|merge-async");
  private static final String ENQUEUE =
      "mutation Enqueue($id:ID!,$head:GitObjectID!){enqueuePullRequest(input:{pullRequestId:$id,expectedHeadOid:$head}){mergeQueueEntry{id}}}";
  private static final String MARK_READY =
      "mutation MarkReady($id:ID!){markPullRequestReadyForReview(input:{pullRequestId:$id}){pullRequest{id}}}";

  @Override
  public boolean merge(PullRequest pullRequest, MergeMethod method) {
    try {
      return mergeOrEnqueue(pullRequest, method);
    } catch (ForgeException e) {
      // GitHub refuses a stack as if the token lacked a permission.
      if (!e.isOutcomeUnknown() && STACKED.matcher(e.failure().message()).find()) {
        throw MergeMethods.stacked(pullRequest);
      }
      throw MergeRefusals.flagged(e);
    }
  }

  private boolean mergeOrEnqueue(PullRequest pullRequest, MergeMethod method) {
    String action = "merge " + pullRequest.ref().shortForm();
    if (api.query(
        action,
        HAS_QUEUE,
        api.variables(pullRequest.ref().number()),
        data -> data.get("repository").get("pullRequest").get("isMergeQueueEnabled").flag())) {
      api.mutate(
          action,
          ENQUEUE,
          id(pullRequest).put("head", pullRequest.headSha()),
          answer ->
              answer.data().get("enqueuePullRequest").get("mergeQueueEntry").get("id").text());
      return false;
    }
    ApiRequest request =
        ApiRequest.of(
            "PUT",
            url(pullRequest, "merge"),
            new ApiFields().put("sha", pullRequest.headSha()).put("merge_method", method),
            action);
    return api.write(
        request.tolerating(409),
        response -> {
          if (!response.isSuccessful()) {
            throw HeadGuard.moved(request);
          }
          if (!response.json().get("merged").flag()) {
            throw refused(response);
          }
          return true;
        });
  }

  @Override
  public boolean deleteBranch(PullRequest pullRequest) {
    Object[] branch = pullRequest.headBranch().split("/", -1);
    Optional<String> tip =
        api.rest()
            .find(
                Addresses.below(api.urlFor(pullRequest, "git", "ref", "heads"), branch),
                "read the branch",
                ref -> ref.get("object").get("sha").text());
    tip.ifPresent(sha -> HeadGuard.requireMerged(sha, pullRequest));
    ApiRequest delete =
        ApiRequest.of(
            "DELETE",
            Addresses.below(api.urlFor(pullRequest, "git", "refs", "heads"), branch),
            null,
            "delete the branch");
    return tip.isPresent()
        && api.write(delete.tolerating(422), response -> wasNeeded(response, "does not exist"));
  }

  @Override
  public boolean updateBranch(PullRequest pullRequest) {
    ApiRequest request =
        ApiRequest.of(
            "PUT",
            url(pullRequest, "update-branch"),
            new ApiFields().put("expected_head_sha", pullRequest.headSha()),
            "update the branch");
    return api.write(request.tolerating(422), response -> wasNeeded(response, "no new commits"));
  }

  @Override
  public void markReady(PullRequest pullRequest) {
    api.mutate(
        "mark " + pullRequest.ref().shortForm() + " as ready",
        MARK_READY,
        id(pullRequest),
        answer ->
            answer.data().get("markPullRequestReadyForReview").get("pullRequest").get("id").text());
  }

  /**
   * GitHub may accept a bot's name and ask nobody. It lists Copilot under another login than it
   * takes.
   */
  @Override
  public void requestReview(PullRequest pullRequest, String login) {
    List<Author> asked =
        api.send(
            "ask " + login + " for a review",
            "POST",
            url(pullRequest, "requested_reviewers"),
            new ApiFields().put("reviewers", List.of(login)),
            response -> response.json().get("requested_reviewers").each(Authors::fromRest));
    if (asked.stream()
        .noneMatch(
            one ->
                one.login().equalsIgnoreCase(login)
                    || (one.kind() == Author.Kind.BOT && login.endsWith("[bot]")))) {
      throw new ForgeException(
          ErrorCode.REFUSED,
          "GitHub accepted the request, and does not list "
              + login
              + " as a reviewer. Ask on the site.");
    }
  }

  /** Only the words of a 422 tell "nothing to do" from a refusal. */
  private static boolean wasNeeded(ApiResponse response, String needless) {
    if (!response.isSuccessful() && !response.explanation().contains(needless)) {
      throw refused(response);
    }
    return response.isSuccessful();
  }

  private static ForgeException refused(ApiResponse response) {
    String said = response.explanation();
    ErrorCode code =
        said.contains("conflict")
            ? ErrorCode.CONFLICT
            : said.contains("head sha") ? ErrorCode.HEAD_MOVED : ErrorCode.REFUSED;
    return new ForgeException(
        code, response.request().couldNot("GitHub answered \"" + said + "\"."));
  }

  private HttpUrl url(PullRequest pullRequest, String route) {
    return api.pullUrl(pullRequest, route);
  }

  private static ApiFields id(PullRequest pullRequest) {
    return new ApiFields().put("id", PullRequests.nodeId(pullRequest));
  }
}
