package dev.prtriage.gitlab;

import dev.prtriage.http.ApiJson;
import dev.prtriage.internal.json.JsonException;
import dev.prtriage.model.PullRequest;

/**
 * Maps GitLab's merge requests. Self-managed servers lag by years, so nearly every key is optional.
 */
final class MergeRequests {
  private MergeRequests() {}

  static PullRequest toPullRequest(ApiJson json, Project project) {
    String currentPath = json.get("references").get("full").text("").replaceFirst("!\\d+$", "");
    String target = json.get("target_project_id").text(json.get("project_id").text(""));
    return PullRequest.builder()
        .ref(project.ref(currentPath).pullRequest(number(json)))
        .url(json.get("web_url").text(""))
        .title(json.get("title").text(""))
        .description(json.get("description").text(""))
        .author(Account.of(json.get("author")).username())
        .state(lifecycle(json.get("state").text("")))
        .draft(json.get("draft").flag(json.get("work_in_progress").flag(false)))
        .headSha(headSha(json))
        .headBranch(json.get("source_branch").text(""))
        .baseSha(json.get("diff_refs").get("start_sha").text(""))
        .baseBranch(json.get("target_branch").text(""))
        // A deleted fork leaves the source null.
        .fromFork(
            json.has("source_project_id") && !json.get("source_project_id").text("").equals(target))
        .handle(target)
        .build();
  }

  static String headSha(ApiJson json) {
    return json.get("sha").text(json.get("diff_refs").get("head_sha").text(""));
  }

  private static int number(ApiJson json) {
    int number = json.get("iid").intValue();
    if (number < 1) {
      throw new JsonException(json.get("iid").path() + " must be positive.");
    }
    return number;
  }

  private static PullRequest.Lifecycle lifecycle(String state) {
    return switch (state) {
      case "opened", "reopened", "locked" ->
          PullRequest.Lifecycle.OPEN; // Locked while being merged.
      case "closed" -> PullRequest.Lifecycle.CLOSED;
      case "merged" -> PullRequest.Lifecycle.MERGED;
      default -> PullRequest.Lifecycle.UNKNOWN;
    };
  }
}
