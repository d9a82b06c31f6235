package dev.prtriage.gitlab;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.forge.CheckRun.Result;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.http.Addresses;
import dev.prtriage.http.ApiJson;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PullRequest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import okhttp3.HttpUrl;

/**
 * Collects the checks of one commit: the jobs of a pipeline and of those that it triggers, and the
 * commit's other statuses. A job's handle is "project/job". Not thread-safe.
 */
final class PipelineJobs {
  /** Stands for the whole pipeline where no job shows its state. */
  static final String PIPELINE = "pipeline";

  private static final String DOWNSTREAM = " > ";
  private static final int MAX_PIPELINES = 100;
  private static final Set<String> AT_REST =
      Set.of("success", "failed", "canceled", "skipped", "manual");
  private static final Pattern RUNNER_FAULT =
      Pattern.compile(
          "runner_.*|stuck_.*|api_failure|scheduler_failure|job_execution_timeout|ci_quota_exceeded|no_matching_runner");
  private static final Pattern MERGE_REQUEST_REF =
      Pattern.compile("(refs/merge-requests/\\d+)/\\w+");

  private final GitLabApi api;
  private final PullRequest pullRequest;
  private final List<ApiJson> statuses;

  /** The names of the jobs of each pipeline that was read, by the pipeline's id. */
  private final Map<String, Set<String>> jobNames = new HashMap<>();

  /** Reads the commit's statuses. */
  PipelineJobs(GitLabApi api, PullRequest pullRequest) {
    this.api = api;
    this.pullRequest = pullRequest;
    this.statuses =
        list(
                api.projectUrlOf(
                    pullRequest, "repository", "commits", pullRequest.headSha(), "statuses"),
                "commit statuses")
            .allOrNone();
  }

  /** Returns the checks of a commit whose head pipeline this is. */
  List<CheckRun> withPipeline(ApiJson pipeline) {
    CheckRun whole =
        check(pipeline, workflowOf(pipeline), pipeline.get("id"))
            .summary(pipeline.get("yaml_errors").text(""))
            .wholeRun(true)
            .build();
    List<CheckRun> checks = new ArrayList<>(jobsOf(pipeline, whole));
    checks.addAll(otherStatuses());
    // An outside service's status counts towards the pipeline that it was put in.
    if (!isExplained(whole, checks)) {
      checks.add(whole);
    }
    return checks;
  }

  /**
   * Returns the statuses that are no jobs of the pipelines that were read. Another pipeline's
   * manual job, such as a branch's deploy, is none of this merge request's business, and neither
   * are the jobs behind it.
   */
  List<CheckRun> otherStatuses() {
    Set<String> halted =
        statuses.stream()
            .filter(status -> is(status, "manual"))
            .map(status -> status.get("pipeline_id").text(""))
            .collect(Collectors.toSet());
    return statuses.stream()
        .filter(status -> !isKnownJob(status) && !is(status, "manual"))
        .filter(
            status ->
                !is(status, "created") || !halted.contains(status.get("pipeline_id").text("")))
        .<CheckRun>map(
            status -> check(status, workflowOf(status), status.get("pipeline_id")).build())
        .toList();
  }

  private boolean isKnownJob(ApiJson status) {
    String name = status.get("name").text("");
    String pipeline = status.get("pipeline_id").textOrNull();
    return pipeline == null
        ? jobNames.values().stream().anyMatch(names -> names.contains(name))
        : jobNames.getOrDefault(pipeline, Set.of()).contains(name);
  }

  /** Takes what the jobs share from {@code whole}, the pipeline as one check. */
  private List<CheckRun> jobsOf(ApiJson pipeline, CheckRun whole) {
    if (jobNames.size() == MAX_PIPELINES) {
      throw new ForgeException(
          ErrorCode.TOO_LARGE,
          "The pipeline triggers more than " + MAX_PIPELINES + " others, which were not all read.");
    }
    // A fork's pipeline lives in the fork, and a downstream one may live anywhere.
    String project = pipeline.get("project_id").text(pullRequest.handle());
    String id = pipeline.get("id").text("");
    HttpUrl url = api.http().url("projects", project, "pipelines", id);
    List<ApiJson> jobs = list(Addresses.below(url, "jobs"), "jobs").all();
    List<ApiJson> triggers = list(Addresses.below(url, "bridges"), "trigger jobs").allOrNone();
    jobNames.put(
        id,
        Stream.concat(jobs.stream(), triggers.stream())
            .map(job -> job.get("name").text(""))
            .collect(Collectors.toSet()));

    Function<ApiJson, CheckRun.Builder> inPipeline =
        job ->
            check(job, whole.workflow(), pipeline.get("id"))
                .workflowName(whole.workflowName())
                .required(whole.required() && !job.get("allow_failure").flag(false));
    // Once a pipeline is at rest, a job that has not begun waits behind a manual one.
    Predicate<ApiJson> canRun =
        job ->
            !AT_REST.contains(pipeline.get("status").text(""))
                || !(is(job, "created") || (is(pipeline, "manual") && is(job, "pending")));
    List<CheckRun> checks = new ArrayList<>();
    for (ApiJson job : jobs.stream().filter(canRun).toList()) {
      checks.add(
          inPipeline
              .apply(job)
              .summary(summaryOf(job))
              .handle(project + "/" + job.get("id").text(""))
              .build());
    }
    for (ApiJson trigger : triggers.stream().filter(canRun).toList()) {
      checks.addAll(
          triggered(inPipeline.apply(trigger).build(), trigger.get("downstream_pipeline")));
    }
    return checks;
  }

  /** By default a trigger job passes as soon as it has created its pipeline. */
  private List<CheckRun> triggered(CheckRun trigger, ApiJson pipeline) {
    if (!pipeline.isPresent() || jobNames.containsKey(pipeline.get("id").text(""))) {
      return List.of(trigger);
    }
    CheckRun whole =
        check(pipeline, trigger.workflow() + DOWNSTREAM + trigger.name(), pipeline.get("id"))
            .name(trigger.name())
            .workflowName(trigger.name())
            .required(trigger.required())
            .wholeRun(true)
            .build();
    List<CheckRun> checks = new ArrayList<>();
    try {
      checks.addAll(jobsOf(pipeline, whole));
    } catch (ForgeException e) {
      // The token may not see another project's jobs. The pipeline's status then speaks for them.
      if (e.code() != ErrorCode.FORBIDDEN && e.code() != ErrorCode.NOT_FOUND) {
        throw e;
      }
    }
    if (!isExplained(whole, checks)) {
      checks.add(whole);
    }
    if (trigger.result() == Result.PASSED || !isExplained(trigger, checks)) {
      checks.add(trigger);
    }
    return checks;
  }

  /** Returns whether the checks of a pipeline show all that its own state tells. */
  private static boolean isExplained(CheckRun whole, List<CheckRun> checks) {
    Stream<CheckRun> own =
        checks.stream()
            .filter(
                check ->
                    check.run() == 0
                        || check.run() == whole.run()
                        || check.workflow().startsWith(whole.workflow() + DOWNSTREAM));
    return switch (whole.result()) {
      case PASSED -> true;
      case PENDING -> own.anyMatch(check -> check.result() == Result.PENDING);
      case FAILED, ABORTED ->
          own.anyMatch(
              check -> check.result() != Result.PASSED && (check.required() || !whole.required()));
    };
  }

  /** Only the list of statuses has a job's description. */
  private String summaryOf(ApiJson job) {
    return Stream.concat(
            Stream.of(job),
            statuses.stream()
                .filter(status -> status.get("id").text("").equals(job.get("id").text(""))))
        .map(json -> json.get("description").text(""))
        .filter(description -> !description.isEmpty())
        .findFirst()
        .orElse(job.get("failure_reason").text(""));
  }

  /** A later pipeline replaces an earlier one only for the same branch or merge request. */
  private static String workflowOf(ApiJson pipelineOrStatus) {
    return MERGE_REQUEST_REF.matcher(pipelineOrStatus.get("ref").text("")).replaceFirst("$1");
  }

  private static CheckRun.Builder check(ApiJson job, String workflow, ApiJson pipelineId) {
    boolean optional = job.get("allow_failure").flag(false);
    String reason = job.get("failure_reason").text("");
    Result result =
        switch (job.get("status").text("")) {
          case "success", "skipped" -> Result.PASSED;
          case "failed" -> RUNNER_FAULT.matcher(reason).matches() ? Result.ABORTED : Result.FAILED;
          case "canceled" -> Result.ABORTED;
          case "manual" -> optional ? Result.PASSED : Result.ABORTED;
          default -> Result.PENDING;
        };
    return CheckRun.builder()
        .name(job.get("name").text(PIPELINE))
        .workflow(workflow)
        .run(pipelineId.isPresent() ? pipelineId.longValue() : 0)
        .result(result)
        .skipped(result == Result.PASSED && !is(job, "success"))
        .required(!optional)
        .startedAt(job.get("started_at").instantOrNull())
        .summary(job.get("description").text(reason))
        .url(job.get("web_url").text(job.get("target_url").text("")));
  }

  private static boolean is(ApiJson job, String status) {
    return job.get("status").text("").equals(status);
  }

  /** Keeps each item as JSON, once it is known to map. */
  private Pages<ApiJson> list(HttpUrl url, String what) {
    return api.list(
        url,
        what,
        job -> {
          check(job, "", job.get("pipeline_id")).build();
          return job;
        });
  }
}
