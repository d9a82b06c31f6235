package dev.prtriage.gitlab;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.MergeWriter;
import dev.prtriage.http.ApiFields;
import dev.prtriage.http.ApiJson;
import dev.prtriage.http.ApiRequest;
import dev.prtriage.http.ApiResponse;
import dev.prtriage.http.HeadGuard;
import dev.prtriage.http.MergeRefusals;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.MergeMethod;
import dev.prtriage.model.PullRequest;
import java.util.Optional;
import java.util.regex.Pattern;
import okhttp3.HttpUrl;

/** Merges, rebases and undrafts merge requests. */
record GitLabMergeWriter(GitLabApi api) implements MergeWriter {
  static final Pattern DRAFT_PREFIX =
      Pattern.compile("(?i)^(?:\\s*+(?:draft:|\\[draft]|\\(draft\\)|wip:|\\[wip]))++\\s*+");
  private static final Pattern USERNAME = Pattern.compile("[\\w.-]+");

  @Override
  public boolean merge(PullRequest pullRequest, MergeMethod method) {
    ApiJson project =
        api.read(api.projectUrlOf(pullRequest), "the project's merge settings", json -> json);
    String action = "merge " + pullRequest.ref().shortForm();
    if (method == MergeMethod.REBASE && !project.get("merge_method").text("").equals("ff")) {
      throw new ForgeException(
          ErrorCode.UNSUPPORTED,
          "Could not "
              + action
              + " by rebase: on GitLab that is a setting of the project. Set its merge method to fast-forward, or use merge or squash.");
    }
    boolean train = project.get("merge_trains_enabled").flag(false);
    boolean unticked = method != MergeMethod.SQUASH && untickSquash(pullRequest);
    try {
      return send(pullRequest, method, train, action);
    } catch (ForgeException e) {
      if (unticked && !e.isOutcomeUnknown()) {
        restoreSquash(pullRequest, e);
      }
      throw MergeRefusals.flagged(e);
    }
  }

  /** GitLab ignores {@code squash: false} in a merge. Returns whether the box was ticked. */
  private boolean untickSquash(PullRequest pullRequest) {
    if (!api.read(
        api.mergeRequestUrl(pullRequest),
        pullRequest.ref().shortForm(),
        GitLabMergeWriter::squashes)) {
      return false;
    }
    if (setSquash(pullRequest, false)) {
      ForgeException refusal =
          new ForgeException(
              ErrorCode.UNSUPPORTED,
              "Could not merge "
                  + pullRequest.ref().shortForm()
                  + " without squashing: a setting of the project or the target branch demands it. Approve a squash instead.");
      restoreSquash(pullRequest, refusal);
      throw refusal;
    }
    return true;
  }

  /** A merge that did not happen leaves the merge request as it was. */
  private void restoreSquash(PullRequest pullRequest, ForgeException cause) {
    try {
      setSquash(pullRequest, true);
    } catch (ForgeException e) {
      throw new ForgeException(
          cause.code(),
          cause.failure().message() + " Its squash box was left unticked. " + e.failure().message(),
          e);
    }
  }

  /** Returns whether a merge would squash from now on. */
  private boolean setSquash(PullRequest pullRequest, boolean squash) {
    return api.write(
        "PUT",
        api.mergeRequestUrl(pullRequest),
        new ApiFields().put("squash", squash),
        "set the squash box",
        GitLabMergeWriter::squashes);
  }

  private static boolean squashes(ApiJson mergeRequest) {
    return mergeRequest.get("squash_on_merge").flag(mergeRequest.get("squash").flag(false));
  }

  private boolean send(PullRequest pullRequest, MergeMethod method, boolean train, String action) {
    ApiFields body =
        new ApiFields()
            .put("sha", pullRequest.headSha())
            .put("squash", method == MergeMethod.SQUASH)
            .put("should_remove_source_branch", false);
    ApiRequest request =
        train
            ? ApiRequest.of(
                "POST",
                api.projectUrlOf(
                    pullRequest, "merge_trains", "merge_requests", pullRequest.ref().number()),
                body,
                action)
            : ApiRequest.of("PUT", api.mergeRequestUrl(pullRequest, "merge"), body, action);
    return api.http()
        .write(
            request.tolerating(401, 409),
            response -> {
              if (response.status() == 401) {
                throw new ForgeException(
                    ErrorCode.FORBIDDEN,
                    request.couldNot(
                        "the token's account may not merge into the target branch. Give it that right."));
              }
              if (response.status() == 409) {
                throw HeadGuard.moved(request);
              }
              boolean merged = response.json().get("state").text("").equals("merged");
              if (!merged && !train) {
                throw ForgeException.outcomeUnknown(
                    ErrorCode.BAD_RESPONSE,
                    request.couldNot(
                        "GitLab accepted it, and does not show it as merged. Look at its page."));
              }
              return merged;
            });
  }

  @Override
  public boolean deleteBranch(PullRequest pullRequest) {
    HttpUrl branch =
        api.projectUrlOf(pullRequest, "repository", "branches", pullRequest.headBranch());
    Optional<String> tip =
        api.http().find(branch, "read the branch", json -> json.get("commit").get("id").text());
    tip.ifPresent(sha -> HeadGuard.requireMerged(sha, pullRequest));
    return tip.isPresent()
        && api.http()
            .write(
                ApiRequest.of("DELETE", branch, null, "delete the branch").tolerating(404),
                ApiResponse::isSuccessful);
  }

  /** GitLab takes no expected head here, so it is compared just before. */
  @Override
  public boolean updateBranch(PullRequest pullRequest) {
    ApiJson now =
        api.read(
            GitLabMergeStateReader.withDivergence(api, pullRequest.ref().number()),
            pullRequest.ref().shortForm(),
            json -> json);
    if (now.get("rebase_in_progress").flag(false)) {
      return true;
    }
    if (!MergeRequests.headSha(now).equals(pullRequest.headSha())) {
      throw new ForgeException(
          ErrorCode.HEAD_MOVED, "The branch was not updated, because its head has moved.");
    }
    return now.get("diverged_commits_count").intValue(1) > 0
        && api.write(
            "PUT",
            api.mergeRequestUrl(pullRequest, "rebase"),
            new ApiFields(),
            "rebase " + pullRequest.ref().shortForm(),
            json -> true);
  }

  @Override
  public void markReady(PullRequest pullRequest) {
    String action = "mark " + pullRequest.ref().shortForm() + " as ready";
    ApiFields title =
        new ApiFields().put("title", DRAFT_PREFIX.matcher(pullRequest.title()).replaceFirst(""));
    if (api.write("PUT", api.mergeRequestUrl(pullRequest), title, action, api::toPullRequest)
        .draft()) {
      throw new ForgeException(
          ErrorCode.REFUSED,
          "Could not "
              + action
              + ": GitLab still takes it for a draft. Change its title on the site.");
    }
  }

  /** Only this quick action asks again of someone who is a reviewer already. It leaves no note. */
  @Override
  public void requestReview(PullRequest pullRequest, String login) {
    if (!USERNAME.matcher(login).matches()) {
      throw new ForgeException(
          ErrorCode.REFUSED, "Could not ask for a review: that is no GitLab username.");
    }
    api.write(
        "POST",
        api.mergeRequestUrl(pullRequest, "notes"),
        new ApiFields().put("body", "/request_review @" + login),
        "ask " + login + " for a review",
        json -> true);
  }
}
