package dev.prtriage.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class GitHubActionTest extends RecipeTestBase {
  private static final JsonNode ACTION = yaml("action.yml");
  private static final Pattern INPUT =
      Pattern.compile("\\$\\{\\{ (?:inputs|github)\\.([\\w-]+) }}");
  private static final String API = "/repos/acme/shop/";
  private static final byte[] JAR = {1, 2, 3};

  private final Map<String, String> inputs = new HashMap<>();

  @BeforeEach
  void startAJob() throws IOException {
    ACTION.get("inputs").forEachEntry((name, it) -> inputs.put(name, it.get("default").asString()));
    inputs.putAll(Map.of("token", "secret", "job-name", "review-gate"));
    inputs.putAll(
        Map.of("server_url", origin, "action_repository", "acme/tool", "action_ref", "a"));
    environment.putAll(
        Map.of(
            "GITHUB_ACTION_PATH", tool.toString(),
            "GITHUB_API_URL", origin,
            "GITHUB_REPOSITORY", "acme/shop",
            "GITHUB_RUN_ID", "9",
            "GITHUB_EVENT_PATH", job.resolve("event.json").toString(),
            "GITHUB_OUTPUT", job.resolve("output").toString(),
            "GITHUB_STEP_SUMMARY", job.resolve("summary").toString(),
            "RUNNER_TEMP", job.toString()));
    event("pull_request", 1);
    answer(API + "pulls/12", 200, "{\"head\": {\"sha\": \"abc\"}}");
    answer(API + "actions/runs/9", 200, "{\"workflow_id\": 5}");
    earlierRuns("failure", "cancelled");
  }

  @ParameterizedTest
  @CsvSource({
    "pull_request, 0, 0",
    "pull_request, 1, 1",
    "pull_request_review, 1, 1",
    "merge_group, 2, 2",
    "issue_comment, 1, 0",
    "issue_comment, 2, 2"
  })
  void endsAsTheGateDoesButAnOpenFindingSparesTheDefaultBranch(String name, String gate, int code)
      throws Exception {
    event(name, 1);
    environment.put("EXIT_gate", gate);

    assertThat(step("gate").code()).isEqualTo(code);
    assertThat(commands()).singleElement().asString().endsWith("--severity major --trust-writers");
  }

  @Test
  void waitsAsLongAsAskedAndFailsIfNotReady() throws Exception {
    inputs.putAll(Map.of("ready", "true", "wait-limit", "45m"));
    environment.put("EXIT_ready", "1");

    assertThat(step("gate").code()).isEqualTo(1);
    assertThat(commands().get(0))
        .startsWith("ready --wait --wait-limit 45m --ignore-check review-gate");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ready", "trust-writers", "publish", "publish-status"})
  void refusesAMisspeltSwitch(String input) throws Exception {
    inputs.put(input, "ture");

    assertThat(step("gate"))
        .matches(run -> run.code() == 2 && run.log().contains(input + " must be true or false"));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void aSummaryThatIsNotWrittenWarnsAndLeavesTheResult(int gate) throws Exception {
    inputs.putAll(Map.of("publish", "true", "publish-status", "true"));
    environment.putAll(Map.of("EXIT_publish", "2", "EXIT_gate", String.valueOf(gate)));

    assertThat(step("gate"))
        .matches(run -> run.code() == gate && run.log().contains("::warning::The summary"));
    assertThat(commands()).endsWith("publish --yes --severity major --trust-writers --status");
  }

  @ParameterizedTest
  @CsvSource({
    "pull_request, 1, 1, true",
    "pull_request, 2, 1, false",
    "pull_request, 1, 2, false",
    "pull_request_target, 2, 1, true",
    "issue_comment, 2, 1, true",
    "merge_group, 1, 1, false"
  })
  void publishesOnlyWhereItCanWriteAndHasItsTurn(
      String name, int headRepository, String attempt, boolean publishes) throws Exception {
    inputs.put("publish", "true");
    event(name, headRepository);
    environment.put("GITHUB_RUN_ATTEMPT", attempt);

    assertThat(step("gate").code()).isZero();
    assertThat(commands().stream().anyMatch(line -> line.startsWith("publish")))
        .isEqualTo(publishes);
  }

  @Test
  void aRefusedRerunIsQuotedAndTheOthersStillStart() throws Exception {
    event("issue_comment", 1);
    answer(API + "actions/runs/1/rerun", 403, "{\"message\": \"Resource not accessible\"}");
    answer(API + "actions/runs/2/rerun", 403, "{\"message\": \"This one is already running\"}");

    Run run = step("gate");

    assertThat(run.code()).isZero();
    assertThat(run.log())
        .containsPattern("::warning::Run 1 .*Resource not accessible.*actions: write")
        .contains("Run 2 runs again");
    assertThat(posted).hasSize(2);
  }

  @Test
  void rerunsAGreenRunAfterANewFindingButNoneThatAwaitsApproval() throws Exception {
    event("issue_comment", 1);
    earlierRuns("success", "action_required");
    step("gate");
    assertThat(posted).isEmpty();

    environment.put("EXIT_gate", "1");
    step("gate");
    assertThat(posted).containsExactly(API + "actions/runs/1/rerun");
  }

  @Test
  void buildsOnceUntilASourceChanges() throws Exception {
    step("build");
    step("build");
    assertThat(Files.readAllLines(folder.resolve("calls.builds"))).hasSize(1);

    script(tool.resolve("core/src/main/Main.java"), "changed");
    assertThat(step("build").code()).isZero();
    assertThat(Files.readAllLines(folder.resolve("calls.builds"))).hasSize(2);
  }

  @Test
  void takesAReleasedJarOnlyIfItHasItsChecksum() throws Exception {
    inputs.put("version", "0.3.0");
    release("pr-triage-0.3.0.jar", JAR, sha256(JAR));
    assertThat(step("released").code()).isZero();
    assertThat(job.resolve("output")).content().endsWith("pr-triage-release/pr-triage.jar\n");

    inputs.put("sha256", "1234");
    assertThat(step("released")).matches(run -> run.code() == 2 && run.log().contains("not 1234"));
  }

  @Test
  void aJarOfYourOwnNeedsAChecksum() throws Exception {
    inputs.put("jar", Files.write(job.resolve("mine.jar"), JAR).toString());
    assertThat(step("released").code()).isEqualTo(2);

    inputs.put("sha256", sha256(JAR));
    assertThat(step("released").code()).isZero();
  }

  @Test
  void fallsBackToTheSourceWhereThereIsNoRelease() throws Exception {
    inputs.put("version", "9.9.9");

    assertThat(step("released").log()).contains("built from its source");
    assertThat(job.resolve("output")).hasContent("jar=");
  }

  @Test
  void pinsEveryActionToACommit() {
    assertThat(ACTION.findValuesAsString("uses"))
        .isNotEmpty()
        .allMatch(uses -> uses.matches(".+@\\p{XDigit}{40}"));
  }

  @Test
  void theManualShowsTheWorkflowFile() throws IOException {
    assertThat(ROOT.resolve("docs/ci.md"))
        .content()
        .contains(Files.readString(ROOT.resolve("gate/review-gate.yml")));
  }

  private void event(String name, int headRepository) throws IOException {
    environment.put("GITHUB_EVENT_NAME", name);
    Files.writeString(
        job.resolve("event.json"),
        name.equals("issue_comment")
            ? "{\"issue\": {\"number\": 12, \"pull_request\": {}}}"
            : """
            {"pull_request": {"number": 12, "head": {"repo": {"id": %d}}, "base": {"repo": {"id": 1}}}}
            """
                .formatted(headRepository));
  }

  private void earlierRuns(String ofPush, String ofReview) {
    answer(
        API + "actions/workflows/5/runs",
        200,
        """
        {"workflow_runs": [
          {"id": 1, "event": "pull_request", "status": "completed", "conclusion": "%s"},
          {"id": 2, "event": "pull_request_review", "status": "completed", "conclusion": "%s"}]}
        """
            .formatted(ofPush, ofReview));
  }

  /** Runs a step of the action with the variables that it fills from the inputs. */
  private Run step(String id) throws IOException, InterruptedException {
    JsonNode step =
        ACTION
            .at("/runs/steps")
            .valueStream()
            .filter(each -> each.path("id").asString("").equals(id))
            .findFirst()
            .orElseThrow();
    step.path("env")
        .forEachEntry(
            (name, value) ->
                environment.put(
                    name,
                    INPUT.matcher(value.asString()).replaceAll(it -> inputs.get(it.group(1)))));
    return bash(step.get("run").asString());
  }
}
