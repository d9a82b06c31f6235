package dev.prtriage.gitlab;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.MergeState;
import dev.prtriage.http.ApiJson;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PullRequest;
import java.util.Set;
import okhttp3.HttpUrl;

/** Reads a merge request's checks, and whether any are still to come. */
record PipelineReader(GitLabApi api, PullRequest pullRequest) {
  /** Returns a state that holds only what concerns checks. */
  MergeState.Builder read(ApiJson mergeRequest) {
    PipelineJobs jobs = new PipelineJobs(api, pullRequest);
    if (!mergeRequest.has("head_pipeline")) {
      requireCiTurnedOff();
      return MergeState.builder().checks(jobs.otherStatuses());
    }
    ApiJson pipeline = mergeRequest.get("head_pipeline");
    if (pipeline.isPresent() && isOfHead(pipeline)) {
      return MergeState.builder().hasCi(true).checks(jobs.withPipeline(pipeline));
    }
    boolean ranBefore =
        pipeline.isPresent()
            ? isCi(pipeline)
            : anyCi(api.mergeRequestUrl(pullRequest, "pipelines"));
    boolean demanded = mergeRequest.get("detailed_merge_status").text("").equals("ci_must_pass");
    return MergeState.builder()
        .checks(jobs.otherStatuses())
        .requiredChecks(demanded ? Set.of(PipelineJobs.PIPELINE) : Set.of())
        .earlierChecks(ranBefore ? Set.of(PipelineJobs.PIPELINE) : Set.of())
        .hasCi(ranBefore || anyCi(api.projectUrlOf(pullRequest, "pipelines")));
  }

  /** GitLab leaves the key out both where there is no CI and where the token may not see it. */
  private void requireCiTurnedOff() {
    if (api.read(
        api.projectUrlOf(pullRequest),
        "the project",
        project ->
            project.get("jobs_enabled").flag(true)
                && !project.get("builds_access_level").text("").equals("disabled"))) {
      throw new ForgeException(
          ErrorCode.FORBIDDEN,
          "GitLab does not show this token the pipeline. Give its account the Reporter role or higher.");
    }
  }

  /** A merged-results pipeline runs on a merge commit, whose parent is the head. */
  private boolean isOfHead(ApiJson pipeline) {
    String sha = pipeline.get("sha").text("");
    return sha.equals(pullRequest.headSha())
        || (pipeline.get("ref").text("").matches("refs/merge-requests/\\d+/(?:merge|train)")
            && (pipeline.get("ref").text().endsWith("/train")
                || api.read(
                        api.projectUrlOf(pullRequest, "repository", "commits", sha),
                        "the pipeline's commit",
                        commit -> commit.get("parent_ids").each(ApiJson::text))
                    .contains(pullRequest.headSha())));
  }

  private boolean anyCi(HttpUrl pipelines) {
    return api.read(
        pipelines, "pipelines", list -> list.items().stream().anyMatch(PipelineReader::isCi));
  }

  /** GitLab makes up a pipeline to hold the statuses of outside services. */
  private static boolean isCi(ApiJson pipeline) {
    return !pipeline.get("source").text("").equals("external");
  }
}
