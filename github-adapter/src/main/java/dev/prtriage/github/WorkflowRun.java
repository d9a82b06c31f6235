package dev.prtriage.github;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.forge.CheckRun.Result;
import dev.prtriage.http.ApiJson;
import java.util.Locale;
import java.util.Set;

/**
 * A check suite. Each run of an Actions workflow has one, and so has each app that is installed.
 *
 * @param suite its node, with at least {@link #FIELDS}
 */
record WorkflowRun(ApiJson suite) {
  static final String FIELDS =
      "id databaseId status conclusion app{slug} workflowRun{url event workflow{databaseId name}}";
  private static final String ACTIONS = "github-actions";
  static final String COPILOT = "copilot-pull-request-reviewer";

  /**
   * GitHub counts the runs of these events for a pull request. "" is one that the token cannot see.
   */
  private static final Set<String> COUNTED_EVENTS =
      Set.of(
          "",
          "push",
          "pull_request",
          "pull_request_review",
          "pull_request_target",
          "deployment",
          "deployment_status");

  private static final Set<String> PASSING = Set.of("SUCCESS", "NEUTRAL", "SKIPPED");

  /** A token that may read checks and not Actions gets everything but the workflow. */
  static boolean isHidden(GraphQlAnswer.Problem problem) {
    return problem.isForbidden()
        && (problem.path().contains(".workflowRun") || problem.path().endsWith(".app"));
  }

  /** Maps the status and conclusion of a suite or of a check run. */
  static Result resultOf(ApiJson node) {
    if (!node.get("status").text().equals("COMPLETED")) {
      return Result.PENDING;
    }
    String conclusion = node.get("conclusion").text("");
    if (PASSING.contains(conclusion)) {
      return Result.PASSED;
    }
    return conclusion.equals("FAILURE") ? Result.FAILED : Result.ABORTED;
  }

  String id() {
    return suite.get("id").text("");
  }

  long number() {
    return suite.get("databaseId").isPresent() ? suite.get("databaseId").longValue() : 0;
  }

  /** Returns whether it is known to be a run of Actions. */
  boolean isActions() {
    return isVisible() || suite.get("app").get("slug").text("").equals(ACTIONS);
  }

  /** Returns whether it is known to belong to another app. */
  boolean isOtherApp() {
    return !isActions() && suite.get("app").get("slug").isPresent();
  }

  boolean isVisible() {
    return suite.get("workflowRun").isPresent();
  }

  String name() {
    return suite.get("workflowRun").get("workflow").get("name").text("");
  }

  String event() {
    return suite.get("workflowRun").get("event").text("");
  }

  /** A nightly or manual run stands on the same commit, and is no part of the pull request. */
  boolean isOfPullRequest() {
    return COUNTED_EVENTS.contains(event());
  }

  /** No workflow file can have the event "dynamic", so none can pass for the review. */
  boolean isCopilotReview() {
    return event().equals("dynamic")
        && name().toLowerCase(Locale.ROOT).contains("copilot code review");
  }

  String conclusion() {
    return suite.get("conclusion").text("");
  }

  /** Two workflow files may have one name. A hidden workflow is never taken for another. */
  String workflow() {
    if (isVisible()) {
      return name() + " " + suite.get("workflowRun").get("workflow").get("databaseId").text("");
    }
    return isOtherApp() ? suite.get("app").get("slug").text() : id();
  }

  /** Returns a builder with what all the checks of this run share. */
  CheckRun.Builder check() {
    return CheckRun.builder()
        .workflow(workflow() + " on " + event())
        .workflowName(name())
        .reviewer(isCopilotReview() ? COPILOT + "[bot]" : "")
        .run(number());
  }

  /** Returns the run as one check. */
  CheckRun asCheck() {
    Result result = resultOf(suite);
    return check()
        .name(
            name().isEmpty()
                ? "a workflow that the token cannot see (it lacks actions: read)"
                : name())
        .wholeRun(true)
        .awaitsApproval(conclusion().equals("ACTION_REQUIRED"))
        .result(result == Result.FAILED ? Result.ABORTED : result)
        .summary(
            result == Result.PENDING
                ? ""
                : "The workflow ended as " + conclusion() + ", and none of its jobs shows why.")
        .url(suite.get("workflowRun").get("url").text(""))
        .build();
  }
}
