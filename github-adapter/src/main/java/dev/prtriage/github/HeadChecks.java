package dev.prtriage.github;

import dev.prtriage.forge.CheckOutput;
import dev.prtriage.forge.CheckOutput.CheckAnnotation;
import dev.prtriage.forge.CheckRun;
import dev.prtriage.forge.CheckRun.Result;
import dev.prtriage.http.Addresses;
import dev.prtriage.http.ApiJson;
import dev.prtriage.http.SkippedSources;
import dev.prtriage.internal.json.JsonException;
import dev.prtriage.model.PullRequest;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/**
 * Reads the check runs and statuses of a pull request's head. The handle of a check run is its id,
 * with a prefix where it is no Actions job and so has no log.
 */
record HeadChecks(GitHubApi api, PullRequest pullRequest) {
  private static final String QUERY =
      "query HeadChecks($owner:String!,$name:String!,$number:Int!,$head:GitObjectID!,"
          + ConnectionPages.PARAMETERS
          + "){repository(owner:$owner,name:$name){object(oid:$head){...on Commit{oid "
          + "statusCheckRollup{contexts("
          + ConnectionPages.ARGUMENTS
          + "){"
          + ConnectionPages.FIELDS
          + " nodes{"
          + "...on CheckRun{id databaseId name status conclusion startedAt completedAt title summary detailsUrl isRequired(pullRequestNumber:$number) checkSuite{"
          + WorkflowRun.FIELDS
          + "}} "
          + "...on StatusContext{id context state createdAt description targetUrl isRequired(pullRequestNumber:$number)}}}}}}}}";
  private static final String NO_CHECKS =
      "{\"nodes\":[],\"pageInfo\":{\"hasNextPage\":false,\"hasPreviousPage\":false}}";
  private static final String NO_LOG = "app/";

  /** A check with the suite that it is in, which is empty for a status. */
  record Job(CheckRun check, WorkflowRun run, @Nullable Instant completedAt) {
    /**
     * Within one workflow run, jobs may share a name. Only the run's success shows that a failure
     * was an earlier attempt.
     */
    boolean isRetryOf(Job other) {
      Instant start = check.startedAt();
      Instant otherStart = other.check.startedAt();
      if (check.skipped() || start == null || otherStart == null || !start.isAfter(otherStart)) {
        return false;
      }
      boolean runPassed = run.conclusion().equals("SUCCESS");
      return other.completedAt == null
          ? runPassed
          : !start.isBefore(other.completedAt)
              && (runPassed || run.isOtherApp() || check.result() == Result.PENDING);
    }
  }

  /** Leaves out the earlier attempts within a run. Those of earlier runs stay. */
  List<Job> read(SkippedSources skipped) {
    ConnectionPages.Query<Job> query =
        new ConnectionPages.Query<>(
            "checks",
            QUERY,
            () -> api.variables(pullRequest.ref().number()).put("head", pullRequest.headSha()),
            HeadChecks::contexts,
            HeadChecks::job);
    List<Job> jobs = new ConnectionPages<>(api, query).read(null, skipped);
    Function<Job, List<String>> key = job -> List.of(job.run().id(), job.check().name());
    Map<List<String>, List<Job>> namesakes = jobs.stream().collect(Collectors.groupingBy(key));
    return jobs.stream()
        .filter(
            job ->
                namesakes.getOrDefault(key.apply(job), List.of()).stream()
                    .noneMatch(other -> other.isRetryOf(job)))
        .toList();
  }

  Optional<String> log(CheckRun check) {
    return check.handle().isEmpty() || check.handle().startsWith(NO_LOG)
        ? Optional.empty()
        : api.rest().log(api.urlFor(pullRequest, "actions", "jobs", check.handle(), "logs"));
  }

  CheckOutput output(CheckRun check) {
    String id = check.handle().replace(NO_LOG, "");
    if (id.isEmpty()) {
      return CheckOutput.NONE;
    }
    HttpUrl url = api.urlFor(pullRequest, "check-runs", id);
    ApiJson output = api.get("read the check's text", url, run -> run.get("output"));
    return new CheckOutput(
        output.get("text").text(""),
        output.get("annotations_count").intValue(1) == 0
            ? List.of()
            : api
                .list(
                    "check's annotations",
                    Addresses.below(url, "annotations"),
                    HeadChecks::annotation)
                .stream()
                // The runner files its own remarks, such as deprecations, under this path.
                .filter(annotation -> !annotation.path().equals(".github"))
                .toList());
  }

  private static CheckAnnotation annotation(ApiJson json) {
    String title = json.get("title").text("");
    return new CheckAnnotation(
        json.get("path").text(""),
        json.get("start_line").intValue(0),
        title.isBlank()
            ? json.get("message").text("")
            : title + ": " + json.get("message").text(""));
  }

  private static ApiJson contexts(GraphQlAnswer answer) {
    ApiJson commit = answer.data(WorkflowRun::isHidden).get("repository").get("object");
    if (!commit.has("statusCheckRollup")) {
      throw new JsonException(commit.path() + " is no commit.");
    }
    return commit.get("statusCheckRollup").isPresent()
        ? commit.get("statusCheckRollup").get("contexts")
        : ApiJson.parse(NO_CHECKS);
  }

  private static Job job(ApiJson node) {
    WorkflowRun run = new WorkflowRun(node.get("checkSuite"));
    return new Job(
        node.has("context") ? status(node) : checkRun(node, run),
        run,
        node.get("completedAt").instantOrNull());
  }

  private static CheckRun checkRun(ApiJson node, WorkflowRun run) {
    CheckRun.Builder check = run.check();
    if (run.event().equals("dynamic") && node.get("name").text().equals(WorkflowRun.COPILOT)) {
      check.reviewer(WorkflowRun.COPILOT + "[bot]");
    }
    return check
        .name(node.get("name").text())
        .result(WorkflowRun.resultOf(node))
        .skipped(node.get("conclusion").text("").equals("SKIPPED"))
        .required(node.get("isRequired").flag(false))
        .startedAt(node.get("startedAt").instantOrNull())
        .summary((node.get("title").text("") + "\n" + node.get("summary").text("")).strip())
        .url(node.get("detailsUrl").text(""))
        .handle((run.isOtherApp() ? NO_LOG : "") + node.get("databaseId").text(""))
        .build();
  }

  private static CheckRun status(ApiJson node) {
    Result result =
        switch (node.get("state").text()) {
          case "SUCCESS" -> Result.PASSED;
          case "PENDING", "EXPECTED" -> Result.PENDING;
          case "FAILURE" -> Result.FAILED;
          default -> Result.ABORTED;
        };
    return CheckRun.builder()
        .name(node.get("context").text())
        .result(result)
        .required(node.get("isRequired").flag(false))
        .startedAt(node.get("createdAt").instantOrNull())
        .summary(node.get("description").text(""))
        .url(node.get("targetUrl").text(""))
        .build();
  }
}
