package dev.prtriage.it.merge;

import static dev.prtriage.fake.Faults.containing;
import static dev.prtriage.it.merge.Scene.kinds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.fake.Dialect;
import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.fake.Fault;
import dev.prtriage.fake.gitlab.GitLabJson;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.merge.Blocker;
import dev.prtriage.merge.ReadinessOptions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which of GitLab's jobs and pipelines count. A job is written as "name=status". */
class PipelinesTest {
  private static final int HEAD = 50;
  private static final String MERGE_REQUEST = "refs/merge-requests/12/head";
  private final FakeForge forge = FakeForge.start(Dialect.GITLAB);
  private final Scene scene = new Scene(forge);
  private final List<JsonObject> statuses = new ArrayList<>();
  private final Map<Integer, List<JsonObject>> triggers = new HashMap<>();

  @BeforeEach
  void serveStatuses() {
    scene.answer("/statuses", statuses);
  }

  @AfterEach
  void close() {
    forge.close();
  }

  @ParameterizedTest
  @CsvSource({
    "success,failed,Not passed: deep.",
    "failed,failed,Not passed: deep.",
    "success,running,Not finished: deep.",
    "running,running,Not finished: deep."
  })
  void aDownstreamPipelineCountsAtAnyDepth(String trigger, String status, String detail) {
    head(trigger, "build=success");
    trigger(HEAD, trigger, pipeline(51, MERGE_REQUEST, trigger, "unit=success"));
    trigger(51, trigger, pipeline(52, "main", status, "deep=" + status));
    assertThat(scene.details()).containsExactly(detail);
  }

  @Test
  void aDownstreamPipelineWhoseJobsAreHiddenCountsByItsStatus() {
    head("success", "build=success");
    forge
        .faults()
        .replace(containing("/pipelines/51/"), request -> FakeResponse.error(403, "403 Forbidden"));
    JsonObject downstream =
        new JsonObject().put("id", 51).put("project_id", 9).put("status", "failed");
    trigger(HEAD, "success", downstream);
    assertThat(scene.details()).containsExactly("Not passed: trigger.");
    downstream.put("status", "success");
    assertThat(scene.details()).isEmpty();
  }

  @Test
  void aDownstreamPipelineThatCannotBeReadIsUnknown() {
    head("success", "build=success");
    forge.faults().always(containing("/pipelines/51/jobs"), Fault.SERVER_ERROR);
    trigger(HEAD, "success", new JsonObject().put("id", 51).put("status", "success"));
    assertThat(kinds(scene.readiness())).containsExactly(Blocker.Kind.UNKNOWN);
  }

  @Test
  void aGateInAChildPipelineDoesNotWaitForItsTrigger() {
    head("running", "build=success");
    trigger(HEAD, "running", pipeline(51, MERGE_REQUEST, "running", "gate=running"));
    assertThat(scene.details(ReadinessOptions.builder().addIgnoredChecks("gate"))).isEmpty();
  }

  @Test
  void jobsBehindAManualOneAreNotAwaited() {
    head("manual", "build=success approve=manual deploy=created");
    assertThat(scene.details()).containsExactly("Not passed: approve.");
    assertThat(scene.details(ReadinessOptions.builder().addIgnoredChecks("approve"))).isEmpty();
  }

  @Test
  void anotherPipelinesDeployDoesNotBlockButItsTestsDo() {
    head("success", "unit=success");
    pipeline(40, "develop", "manual", "deploy=manual smoke=created");
    assertThat(scene.details()).isEmpty();
    pipeline(41, "feature", "failed", "unit=failed");
    assertThat(scene.details()).containsExactly("Not passed: unit.");
  }

  @Test
  void aLaterPipelineOfTheMergeRequestReplacesOnlyWhatItRan() {
    pipeline(40, "refs/merge-requests/12/merge", "failed", "unit=failed lint=failed");
    head("success", "unit=success lint=skipped");
    assertThat(scene.details()).containsExactly("Not passed: lint.");
  }

  private void head(String status, String jobs) {
    scene.answer(
        "include_diverged",
        GitLabJson.mergeRequest(forge, scene.pull)
            .put("detailed_merge_status", "mergeable")
            .put("head_pipeline", pipeline(HEAD, MERGE_REQUEST, status, jobs)));
  }

  private JsonObject pipeline(int id, String ref, String status, String itsJobs) {
    List<JsonObject> jobs = new ArrayList<>();
    for (String job : itsJobs.split(" ", -1)) {
      String[] parts = job.split("=", -1);
      jobs.add(
          new JsonObject()
              .put("id", id * 100 + jobs.size())
              .put("name", parts[0])
              .put("status", parts[1])
              .put("pipeline_id", id)
              .put("ref", ref));
    }
    // A pipeline of main stands for one in another project.
    statuses.addAll(ref.equals("main") ? List.of() : jobs);
    triggers.put(id, new ArrayList<>());
    scene.answer("/pipelines/" + id + "/jobs", jobs);
    scene.answer("/pipelines/" + id + "/bridges", triggers.get(id));
    return new JsonObject()
        .put("id", id)
        .put("sha", scene.pull.headSha())
        .put("ref", ref)
        .put("status", status);
  }

  private void trigger(int parent, String status, JsonObject downstream) {
    triggers
        .get(parent)
        .add(
            new JsonObject()
                .put("id", parent)
                .put("name", "trigger")
                .put("status", status)
                .put("downstream_pipeline", downstream));
  }
}
