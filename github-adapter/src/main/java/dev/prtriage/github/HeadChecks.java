package dev.prtriage.github;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.forge.CheckRun.Result;
import dev.prtriage.http.SkippedSources;
import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonException;
import dev.prtriage.model.PullRequest;
import java.util.List;

/**
 * Reads the check runs and statuses of a pull request's head. The handle of an Actions job is its
 * id.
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
          + "...on CheckRun{id databaseId name status conclusion startedAt title summary detailsUrl isRequired(pullRequestNumber:$number) checkSuite{id app{slug} workflowRun{event workflow{name}}}} "
          + "...on StatusContext{id context state createdAt description targetUrl isRequired(pullRequestNumber:$number)}}}}}}}}";
  private static final String NO_CHECKS =
      "{\"nodes\":[],\"pageInfo\":{\"hasNextPage\":false,\"hasPreviousPage\":false}}";
  private static final String ACTIONS = "github-actions";

  List<CheckRun> read(SkippedSources gaps) {
    ConnectionPages.Query<CheckRun> query =
        new ConnectionPages.Query<>(
            "checks",
            QUERY,
            () -> api.variables(pullRequest.ref().number()).put("head", pullRequest.headSha()),
            HeadChecks::contexts,
            node -> node.has("context") ? status(node) : run(node));
    return new ConnectionPages<>(api, query).read(null, gaps);
  }

  /** A token that may read checks and not workflows gets everything but the workflow's name. */
  static boolean isHiddenWorkflow(GraphQlAnswer.Problem problem) {
    return problem.isForbidden() && problem.path().contains(".workflowRun");
  }

  /**
   * Where the workflow is hidden, its suite stands for it, so that jobs of one name in two
   * workflows stay apart.
   */
  static String workflowOf(Json suite) {
    Json run = suite.get("workflowRun");
    String app = suite.get("app").get("slug").text(ACTIONS);
    if (run.isPresent()) {
      return run.get("workflow").get("name").text("") + " on " + run.get("event").text("");
    }
    return app.equals(ACTIONS) ? suite.get("id").text("") : app;
  }

  private static Json contexts(GraphQlAnswer answer) {
    Json commit = answer.data(HeadChecks::isHiddenWorkflow).get("repository").get("object");
    if (!commit.has("statusCheckRollup")) {
      throw new JsonException(commit.path() + " is no commit.");
    }
    return commit.get("statusCheckRollup").isPresent()
        ? commit.get("statusCheckRollup").get("contexts")
        : Json.parse(NO_CHECKS);
  }

  private static CheckRun run(Json node) {
    Json suite = node.get("checkSuite");
    return CheckRun.builder()
        .name(node.get("name").text())
        .workflow(workflowOf(suite))
        .result(result(node))
        .required(node.get("isRequired").flag(false))
        .startedAt(node.get("startedAt").instantOrNull())
        .summary((node.get("title").text("") + "\n" + node.get("summary").text("")).strip())
        .url(node.get("detailsUrl").text(""))
        .handle(
            suite.get("app").get("slug").text(ACTIONS).equals(ACTIONS)
                ? node.get("databaseId").text("")
                : "")
        .build();
  }

  private static Result result(Json run) {
    if (!run.get("status").text().equals("COMPLETED")) {
      return Result.PENDING;
    }
    return switch (run.get("conclusion").text("")) {
      case "SUCCESS", "NEUTRAL", "SKIPPED" -> Result.PASSED;
      case "FAILURE" -> Result.FAILED;
      default -> Result.ABORTED;
    };
  }

  private static CheckRun status(Json node) {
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
