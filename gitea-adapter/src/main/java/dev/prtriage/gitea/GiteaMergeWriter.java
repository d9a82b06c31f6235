package dev.prtriage.gitea;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.MergeWriter;
import dev.prtriage.http.Addresses;
import dev.prtriage.http.ApiFields;
import dev.prtriage.http.ApiJson;
import dev.prtriage.http.ApiRequest;
import dev.prtriage.http.HeadGuard;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.MergeMethod;
import dev.prtriage.model.PullRequest;
import java.util.List;
import java.util.Optional;
import okhttp3.HttpUrl;

/** Merges, and takes the steps around a merge. It never forces a merge, nor schedules one. */
record GiteaMergeWriter(GiteaApi api) implements MergeWriter {
  private static final int CONFLICT = 409;

  @Override
  public boolean merge(PullRequest pullRequest, MergeMethod method) {
    ApiRequest request =
        ApiRequest.of(
            "POST",
            api.pullUrl(pullRequest, "merge"),
            new ApiFields()
                .put("Do", method)
                .put("head_commit_id", pullRequest.headSha())
                .put("delete_branch_after_merge", false),
            "merge " + pullRequest.ref().shortForm());
    try {
      sendUnlessConflict(request);
      return true;
    } catch (ForgeException e) {
      // Every refusal is a 405, and only its text tells that Gitea is still checking.
      String message = e.failure().message();
      throw e.code() == ErrorCode.REFUSED && message.contains("Please try again later")
          ? ForgeException.refusedForNow(message)
          : e;
    }
  }

  /** The call takes no guard, and answers the same for a branch that is gone. */
  @Override
  public boolean deleteBranch(PullRequest pullRequest) {
    String name = pullRequest.headBranch();
    HttpUrl url = api.repoUrlOf(pullRequest, "branches", name);
    Optional<String> tip =
        api.http()
            .find(url, "read the branch " + name, branch -> branch.get("commit").get("id").text());
    if (tip.isEmpty()) {
      return false;
    }
    HeadGuard.requireMerged(tip.get(), api.asMerged(pullRequest));
    api.send("DELETE", url, "delete the branch " + name, 404);
    return true;
  }

  /** The call takes no guard, and is a server error for a branch that is up to date. */
  @Override
  public boolean updateBranch(PullRequest pullRequest) {
    ApiRequest request =
        ApiRequest.of(
            "POST",
            Addresses.withQuery(api.pullUrl(pullRequest, "update"), "style", "merge"),
            null,
            "update the branch of " + pullRequest.ref().shortForm());
    GiteaMergeStateReader.Standing now =
        GiteaMergeStateReader.Standing.read(api, pullRequest.ref().number());
    if (!now.pull().headSha().equals(pullRequest.headSha())) {
      throw HeadGuard.moved(request);
    }
    if (now.behind()) {
      sendUnlessConflict(request);
    }
    return now.behind();
  }

  @Override
  public void markReady(PullRequest pullRequest) {
    String title = GiteaPullRequestWriter.DRAFT.matcher(pullRequest.title()).replaceFirst("");
    if (api.edit(pullRequest, new ApiFields().put("title", title), "mark it ready").draft()) {
      throw new ForgeException(
          ErrorCode.REFUSED,
          "It is still a draft: this server has a mark of its own for one. Take that out of the title.");
    }
  }

  @Override
  public void requestReview(PullRequest pullRequest, String login) {
    if (Reviews.read(api, api.pullUrl(pullRequest)).objectors().stream()
        .anyMatch(login::equalsIgnoreCase)) {
      throw new ForgeException(
          ErrorCode.REFUSED,
          login
              + " was not asked again, because Gitea would then let the merge pass their request for changes. Mention them in a comment.");
    }
    api.write(
        "POST",
        api.pullUrl(pullRequest, "requested_reviewers"),
        new ApiFields().put("reviewers", List.of(login)),
        "ask " + login + " for a review",
        ApiJson::isArray);
  }

  private void sendUnlessConflict(ApiRequest request) {
    api.http()
        .write(
            request.tolerating(CONFLICT),
            response -> {
              if (response.status() != CONFLICT) {
                return GiteaApi.requireNoPage(response);
              }
              String said = response.explanation();
              throw said.contains("out of date")
                  ? HeadGuard.moved(request)
                  : new ForgeException(
                      ErrorCode.CONFLICT,
                      request.couldNot(
                          "Gitea found a conflict (" + said + "). Merge the base by hand."));
            });
  }
}
