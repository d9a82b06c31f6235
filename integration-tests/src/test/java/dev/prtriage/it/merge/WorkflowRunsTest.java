package dev.prtriage.it.merge;

import static dev.prtriage.fake.Faults.containing;
import static dev.prtriage.it.merge.Scene.kinds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.fake.Dialect;
import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.fake.github.GraphQlJson;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.merge.Blocker;
import dev.prtriage.merge.NextAction;
import dev.prtriage.merge.ReadinessOptions;
import dev.prtriage.snapshot.Comment;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which of GitHub's jobs and workflow runs count. A job is written as "name=CONCLUSION". */
class WorkflowRunsTest {
  private static final String RUNNING = "RUNNING";
  private final FakeForge forge = FakeForge.start(Dialect.GITHUB);
  private final Scene scene = new Scene(forge);
  private final List<JsonObject> suites = new ArrayList<>();
  private final List<JsonObject> jobs = new ArrayList<>();
  private Instant time = forge.clock().instant().minusSeconds(3000);

  @BeforeEach
  void serveRuns() {
    forge
        .faults()
        .replace(
            containing("HeadChecks"),
            request ->
                repository(
                    Map.of(
                        "object",
                        Map.of(
                            "statusCheckRollup",
                            Map.of(
                                "contexts",
                                GraphQlJson.connection(request.variables(), jobs, job -> job))))));
    forge
        .faults()
        .replace(
            containing("checkSuites"),
            request ->
                repository(
                    Map.of(
                        "pullRequest",
                        Map.of("commits", Map.of("nodes", List.of())),
                        "object",
                        Map.of(
                            "checkSuites",
                            GraphQlJson.connection(request.variables(), suites, suite -> suite)))));
  }

  @AfterEach
  void close() {
    forge.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "unit=FAILURE unit=SKIPPED",
        "unit=SKIPPED unit=FAILURE",
        "unit=FAILURE unit=SUCCESS"
      })
  void jobsOfOneRunThatShareANameAreSeparate(String twins) {
    run("CI", "FAILURE", twins);
    assertThat(scene.details()).containsExactly("Not passed: unit.");
  }

  @Test
  void aRetryWithinARunThatPassedReplacesTheFailure() {
    run("CI", "SUCCESS", "unit=FAILURE unit=SUCCESS");
    assertThat(scene.details()).isEmpty();
  }

  @Test
  void onlyALaterRunThatRanTheJobReplacesIt() {
    run("CI", "FAILURE", "unit=FAILURE");
    run("CI", "SKIPPED", "unit=SKIPPED");
    run("Nightly", "SUCCESS", "unit=SUCCESS");
    run("CI", "push", "SUCCESS", "unit=SUCCESS");
    run("CI", "SUCCESS", "unit=SUCCESS")
        .put(
            "workflowRun",
            Map.of("event", "pull_request", "workflow", Map.of("name", "CI", "databaseId", 2)));
    assertThat(scene.details()).containsExactly("Not passed: unit.");
    run("CI", "SUCCESS", "unit=SUCCESS");
    assertThat(scene.details()).isEmpty();
  }

  @Test
  void oneOfTwoNamesakesDoesNotReplaceBoth() {
    run("CI", "FAILURE", "unit=FAILURE unit=SUCCESS");
    run("CI", "SUCCESS", "unit=SKIPPED unit=SUCCESS");
    assertThat(scene.details()).containsExactly("Not passed: unit.");
  }

  @Test
  void anEarlierRunThatIsStillGoingCounts() {
    run("CI", RUNNING, "unit=RUNNING");
    run("CI", "SUCCESS", "unit=SUCCESS");
    assertThat(scene.details()).containsExactly("Not finished: unit.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"FAILURE", "STARTUP_FAILURE", "CANCELLED", "TIMED_OUT"})
  void aRunThatEndedBadlyWithNoJobBlocksUntilItRunsAgain(String conclusion) {
    run("Tests", conclusion, "");
    run("Tests", "SKIPPED", "unit=SKIPPED");
    assertThat(scene.details()).containsExactly("Not passed: Tests.");
    run("Tests", "SUCCESS", "unit=SUCCESS");
    assertThat(scene.details()).isEmpty();
  }

  @Test
  void aRunBetweenJobsIsPendingAndAnAppsIdleSuiteIsNot() {
    run("CI", RUNNING, "build=SUCCESS");
    run("", RUNNING, "").put("app", Map.of("slug", "idle-app"));
    assertThat(scene.details()).containsExactly("Not finished: CI.");
    assertThat(scene.details(ReadinessOptions.builder().addIgnoredChecks("build")))
        .containsExactly("Not finished: CI.");
  }

  @Test
  void aRunCountsAlsoWhenTheTokenCannotSeeItsWorkflow() {
    run("", RUNNING, "build=SUCCESS");
    run("", "STARTUP_FAILURE", "");
    assertThat(kinds(scene.readiness()))
        .containsExactly(Blocker.Kind.CHECKS_FAILING, Blocker.Kind.CHECKS_PENDING);
    assertThat(scene.details()).allMatch(detail -> detail.contains("actions: read"));
  }

  @Test
  void noPageOfRunsIsLeftOut() {
    for (int i = 0; i < 250; i++) {
      run("Flow " + i, i == 120 ? "FAILURE" : "SUCCESS", "");
    }
    assertThat(scene.details()).containsExactly("Not passed: Flow 120.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"review-gate", "Review gate"})
  void aGateWaitsForNoRunOfItsOwnWorkflow(String ignored) {
    run("Review gate", "pull_request_target", "ACTION_REQUIRED", "");
    run("Review gate", "CANCELLED", "review-gate=CANCELLED");
    run("Review gate", RUNNING, "review-gate=RUNNING");
    run("Review gate", "pull_request_review", RUNNING, "");
    assertThat(scene.details(ReadinessOptions.builder().addIgnoredChecks(ignored))).isEmpty();
  }

  @Test
  void aRunThatAReviewCouldNotStartDoesNotCount() {
    run("Labels", "pull_request_review", "ACTION_REQUIRED", "");
    run("Replies", "pull_request_review_comment", "FAILURE", "");
    assertThat(scene.details()).isEmpty();
  }

  @Test
  void aPasserBysReviewNeitherBlocksNorApproves() {
    scene.pull.review("visitor", Comment.ReviewState.CHANGES_REQUESTED, "");
    scene.pull.review("friend", Comment.ReviewState.APPROVED, "");
    scene.gate.outsiders.addAll(List.of("visitor", "friend"));
    assertThat(scene.details()).isEmpty();
    scene.gate.requiredApprovals = 1;
    assertThat(kinds(scene.readiness())).containsExactly(Blocker.Kind.APPROVALS_MISSING);
  }

  @ParameterizedTest
  @ValueSource(strings = {"schedule", "workflow_dispatch", "dynamic", "workflow_run"})
  void aRunThatIsNoPartOfThePullRequestCountsOnlyByItsListedJobs(String event) {
    run("Nightly", event, "FAILURE", "");
    run("Deploy", event, RUNNING, "");
    assertThat(scene.details()).isEmpty();
    run("CodeQL", event, "FAILURE", "analyze=FAILURE");
    assertThat(scene.details()).containsExactly("Not passed: analyze.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "copilot-pull-request-reviewer=FAILURE"})
  void copilotsFailedRunBlocksOnlyWhereItsReviewIsRequired(String itsJobs) {
    run("Copilot code review", "dynamic", "FAILURE", itsJobs);
    assertThat(scene.details()).isEmpty();
    assertThat(scene.details(ReadinessOptions.builder().addRequiredReviewers("copilot")))
        .singleElement()
        .asString()
        .startsWith("Required, and did not review: copilot");
  }

  @Test
  void copilotsRunIsAwaitedAsItsReview() {
    run("Copilot code review", "dynamic", RUNNING, "");
    assertThat(Scene.kinds(scene.readiness())).containsExactly(Blocker.Kind.REVIEW_PENDING);
    assertThat(scene.details(ReadinessOptions.builder().addIgnoredReviewers("copilot"))).isEmpty();
  }

  @Test
  void aForksWorkflowIsAMaintainersToApprove() {
    scene.gate.requiredChecks.add("unit");
    run("Tests", "ACTION_REQUIRED", "");
    assertThat(scene.details())
        .containsExactly("A maintainer must approve these workflows on the forge: Tests.");
    assertThat(scene.readiness(ReadinessOptions.builder().requiredChecksOnly(true)).nextAction())
        .isEqualTo(NextAction.APPROVE_WORKFLOWS);
  }

  @Test
  void aRunThatStaysWithoutAJobIsSaidNeverToHaveStarted() {
    run("Tests", RUNNING, "");
    assertThat(scene.details()).last().asString().startsWith("Never started: Tests.");
    assertThat(scene.details(ReadinessOptions.builder().waitLimit(Duration.ofHours(2))))
        .containsExactly("Not finished: Tests.");
  }

  private JsonObject run(String workflow, String conclusion, String itsJobs) {
    return run(workflow, "pull_request", conclusion, itsJobs);
  }

  /** Adds a run whose jobs go one after another. With no name, its workflow is hidden. */
  private JsonObject run(String workflow, String event, String conclusion, String itsJobs) {
    JsonObject suite =
        node(suites.size(), conclusion)
            .put("createdAt", time)
            .put("app", Map.of("slug", "github-actions"))
            .put(
                "workflowRun",
                workflow.isEmpty()
                    ? null
                    : Map.of("event", event, "workflow", Map.of("name", workflow)));
    suites.add(suite);
    for (String job : itsJobs.isEmpty() ? new String[0] : itsJobs.split(" ", -1)) {
      String[] parts = job.split("=", -1);
      time = time.plusSeconds(10);
      jobs.add(
          node(jobs.size(), parts[1])
              .put("name", parts[0])
              .put("startedAt", time)
              .put("completedAt", parts[1].equals(RUNNING) ? null : time.plusSeconds(5))
              .put("checkSuite", suite));
    }
    return suite;
  }

  private static JsonObject node(int index, String conclusion) {
    boolean running = conclusion.equals(RUNNING);
    return new JsonObject()
        .put("id", "N" + index)
        .put("databaseId", index + 1)
        .put("status", running ? "IN_PROGRESS" : "COMPLETED")
        .put("conclusion", running ? null : conclusion);
  }

  private static FakeResponse repository(Object repository) {
    return FakeResponse.data(Map.of("repository", repository));
  }
}
