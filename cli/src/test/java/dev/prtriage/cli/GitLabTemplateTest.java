package dev.prtriage.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class GitLabTemplateTest extends RecipeTestBase {
  private static final JsonNode GATE = yaml("gate/review-gate.gitlab-ci.yml");
  private static final JsonNode TRIGGER = yaml("gate/rerun-gate.gitlab-ci.yml");
  private static final String API = "/api/v4/projects/7/";

  @BeforeEach
  void commitTheTool() throws Exception {
    environment.putAll(
        Map.of(
            "PR_TRIAGE_URL",
            tool.toString(),
            "PR_TRIAGE_REF",
            "HEAD",
            "GITLAB_TOKEN",
            "secret",
            "CI_API_V4_URL",
            origin + "/api/v4",
            "TRIGGER_PAYLOAD",
            job.resolve("payload.json").toString()));
    Run commit =
        bash(
            "cd \"$PR_TRIAGE_URL\" && git init -q && git add ."
                + " && git -c user.name=Test -c user.email=test@localhost commit -qm Tool");
    assertThat(commit.code()).as(commit.log()).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void theJobEndsAsTheGateDoesAndWritesNothing(int code) throws Exception {
    environment.put("EXIT_gate", String.valueOf(code));

    assertThat(run(GATE, "review-gate").code()).isEqualTo(code);
    assertThat(commands()).singleElement().asString().startsWith("gate --trust-writers");
  }

  @Test
  void findsTheToolOnAServerWithAPortAndAPath() throws Exception {
    environment.remove("PR_TRIAGE_URL");
    environment.putAll(
        Map.of(
            "CI_SERVER_URL",
            origin + "/gitlab",
            "CI_JOB_TOKEN",
            "job",
            "PR_TRIAGE_PROJECT",
            "acme/tool",
            "GIT_CONFIG_COUNT",
            "1",
            "GIT_CONFIG_KEY_0",
            "url." + tool + ".insteadOf",
            "GIT_CONFIG_VALUE_0",
            origin.replace("//", "//gitlab-ci-token:job@") + "/gitlab/acme/tool.git"));

    assertThat(run(GATE, "review-gate").code()).isZero();
  }

  @Test
  void runsAReleasedJarWithoutABuildAndADamagedOneNotAtAll() throws Exception {
    byte[] jar = {1, 2, 3};
    environment.put("PR_TRIAGE_RELEASE", release("pr-triage-0.3.0.jar", jar, "1234"));
    assertThat(run(GATE, "review-gate").code()).isEqualTo(2);
    assertThat(commands()).isEmpty();

    release("pr-triage-0.3.0.jar", jar, sha256(jar));
    assertThat(run(GATE, "review-gate").code()).isZero();
    assertThat(folder.resolve("calls.builds")).doesNotExist();
  }

  @Test
  void refusesARunnerThatCheckedTheMergeRequestOut() throws Exception {
    Files.createDirectory(job.resolve(".git"));

    assertThat(run(GATE, "review-gate").code()).isEqualTo(2);
    assertThat(commands()).isEmpty();
  }

  @Test
  void keepsTheSecurityScansAndGivesTheReportABaseline() throws Exception {
    assertThat(GATE.at("/variables/AST_ENABLE_MR_PIPELINES").asString()).isEqualTo("true");

    run(GATE, "review-gate-baseline");
    assertThat(job.resolve("gl-code-quality-report.json")).hasContent("[]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"note\", \"object_attributes\": {\"id\": 3}, \"merge_request\"",
        "\"merge_request\", \"object_attributes\""
      })
  void theTriggerRetriesTheGateAndPublishes(String kind) throws Exception {
    String url = origin + "/acme/shop/-/merge_requests/12";
    payload(kind, "opened");
    answer(
        API + "merge_requests/12",
        200,
        "{\"web_url\": \"%s\", \"head_pipeline\": {\"id\": 4}}".formatted(url));
    answer(
        API + "pipelines/4/jobs",
        200,
        "[{\"id\": 1, \"name\": \"deploy\"}, {\"id\": 2, \"name\": \"review-gate\"}]");

    assertThat(run(TRIGGER, "rerun-review-gate").code()).isZero();
    assertThat(run(TRIGGER, "publish-review-summary").code()).isZero();

    assertThat(posted).containsExactly(API + "jobs/2/retry");
    assertThat(commands())
        .containsExactly("publish " + url + " --yes --trust-writers --severity major");
  }

  @Test
  void theTriggerLeavesAMergedRequestAlone() throws Exception {
    payload("\"note\", \"merge_request\"", "merged");

    assertThat(run(TRIGGER, "rerun-review-gate").code()).isZero();
    assertThat(run(TRIGGER, "publish-review-summary").code()).isZero();

    assertThat(posted).isEmpty();
    assertThat(commands()).isEmpty();
  }

  private void payload(String kind, String state) throws IOException {
    Files.writeString(
        job.resolve("payload.json"),
        "{\"project\": {\"id\": 7}, \"object_kind\": %s: {\"iid\": 12, \"state\": \"%s\"}}"
            .formatted(kind, state));
  }

  private Run run(JsonNode template, String name) throws IOException, InterruptedException {
    return bash(
        template
            .get(name)
            .get("script")
            .valueStream()
            .map(JsonNode::asString)
            .collect(joining("\n")));
  }
}
