package dev.prtriage.gitlab;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.forge.CheckRun.Result;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.MergeState;
import dev.prtriage.http.Addresses;
import dev.prtriage.internal.json.Json;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PullRequest;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import okhttp3.HttpUrl;

/** Reads a merge request's jobs and outside statuses as checks. A job's handle is "project/job". */
record PipelineReader(GitLabApi api, PullRequest pullRequest) {
  /** Stands for the whole pipeline where no job shows its state. */
  private static final String PIPELINE = "pipeline";

  /** Returns a state that holds only what concerns checks. */
  MergeState.Builder read(Json mergeRequest) {
    if (!mergeRequest.has("head_pipeline")) {
      requireCiTurnedOff();
      return MergeState.builder().checks(statuses());
    }
    Json pipeline = mergeRequest.get("head_pipeline");
    if (pipeline.isPresent() && isOfHead(pipeline)) {
      List<CheckRun> checks = joined(jobs(pipeline), statuses());
      return MergeState.builder()
          .hasCi(true)
          .checks(checks)
          .addAllChecks(unexplained(pipeline, checks).stream().toList());
    }
    boolean ranBefore =
        pipeline.isPresent()
            ? isCi(pipeline)
            : anyCi(api.mergeRequestUrl(pullRequest, "pipelines"));
    boolean demanded = mergeRequest.get("detailed_merge_status").text("").equals("ci_must_pass");
    return MergeState.builder()
        .checks(statuses())
        .requiredChecks(demanded ? Set.of(PIPELINE) : Set.of())
        .earlierChecks(ranBefore ? Set.of(PIPELINE) : Set.of())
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
  private boolean isOfHead(Json pipeline) {
    String sha = pipeline.get("sha").text("");
    return sha.equals(pullRequest.headSha())
        || (pipeline.get("ref").text("").matches("refs/merge-requests/\\d+/(?:merge|train)")
            && (pipeline.get("ref").text().endsWith("/train")
                || api.read(
                        api.projectUrlOf(pullRequest, "repository", "commits", sha),
                        "the pipeline's commit",
                        commit -> commit.get("parent_ids").each(Json::text))
                    .contains(pullRequest.headSha())));
  }

  private List<CheckRun> jobs(Json pipeline) {
    // A fork's pipeline lives in the fork.
    String project = pipeline.get("project_id").text(pullRequest.handle());
    HttpUrl url = api.http().url("projects", project, "pipelines", pipeline.get("id").text());
    boolean halted = pipeline.get("status").text("").equals("manual");
    return Stream.concat(
            api
                .list(
                    Addresses.below(url, "jobs"),
                    "jobs",
                    job -> check(job).handle(project + "/" + job.get("id").text()).build())
                .all()
                .stream(),
            api
                .list(Addresses.below(url, "bridges"), "trigger jobs", job -> check(job).build())
                .allOrNone()
                .stream())
        // Jobs behind a manual one would look pending for ever.
        .filter(job -> !halted || job.result() != Result.PENDING)
        .toList();
  }

  private List<CheckRun> statuses() {
    return api.list(
            api.projectUrlOf(
                pullRequest, "repository", "commits", pullRequest.headSha(), "statuses"),
            "commit statuses",
            status -> check(status).build())
        .allOrNone();
  }

  /**
   * The statuses repeat the jobs, also those of the commit's other pipelines, but only they have a
   * description.
   */
  private static List<CheckRun> joined(List<CheckRun> jobs, List<CheckRun> statuses) {
    Set<String> jobNames = jobs.stream().map(CheckRun::name).collect(Collectors.toSet());
    Map<String, String> descriptions =
        statuses.stream()
            .collect(Collectors.toMap(CheckRun::name, CheckRun::summary, (older, newer) -> newer));
    return Stream.concat(
            jobs.stream()
                .map(
                    job ->
                        job.summary().isEmpty()
                            ? job.toBuilder()
                                .summary(descriptions.getOrDefault(job.name(), ""))
                                .build()
                            : job),
            statuses.stream().filter(status -> !jobNames.contains(status.name())))
        .toList();
  }

  private static Optional<CheckRun> unexplained(Json pipeline, List<CheckRun> checks) {
    CheckRun whole =
        check(pipeline).required(true).summary(pipeline.get("yaml_errors").text("")).build();
    boolean shown =
        checks.stream()
            .anyMatch(
                check ->
                    check.result() != Result.PASSED
                        && (check.required() || whole.result() == Result.PENDING));
    return whole.result() == Result.PASSED || shown ? Optional.empty() : Optional.of(whole);
  }

  private static CheckRun.Builder check(Json job) {
    boolean optional = job.get("allow_failure").flag(false);
    String reason = job.get("failure_reason").text("");
    Result result =
        switch (job.get("status").text("")) {
          case "success", "skipped" -> Result.PASSED;
          case "failed" ->
              reason.matches(
                      "runner_.*|stuck_.*|api_failure|scheduler_failure|job_execution_timeout|ci_quota_exceeded|no_matching_runner")
                  ? Result.ABORTED
                  : Result.FAILED;
          case "canceled" -> Result.ABORTED;
          case "manual" -> optional ? Result.PASSED : Result.ABORTED;
          default -> Result.PENDING;
        };
    return CheckRun.builder()
        .name(job.get("name").text(PIPELINE))
        .result(result)
        .required(!optional)
        .startedAt(job.get("started_at").instantOrNull())
        .summary(job.get("description").text(reason))
        .url(job.get("web_url").text(job.get("target_url").text("")));
  }

  private boolean anyCi(HttpUrl pipelines) {
    return api.read(
        pipelines, "pipelines", list -> list.items().stream().anyMatch(PipelineReader::isCi));
  }

  /** GitLab makes up a pipeline to hold the statuses of outside services. */
  private static boolean isCi(Json pipeline) {
    return !pipeline.get("source").text("").equals("external");
  }
}
