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
import dev.prtriage.merge.Blocker.Kind;
import dev.prtriage.merge.FailedCheck;
import dev.prtriage.merge.Readiness;
import dev.prtriage.model.Status;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Answers that only one of the forges gives. */
class ForgeQuirksTest {
  @Test
  void forbiddenBranchRulesAreUnknownUnlessThePlanHasNone() {
    on(
        Dialect.GITHUB,
        scene -> {
          scene
              .forge
              .faults()
              .replace(
                  containing("/rules/"),
                  request -> FakeResponse.error(403, "Resource not accessible"));
          assertThat(kinds(scene.readiness())).containsExactly(Kind.UNKNOWN);
          scene.forge.faults().clear();
          scene
              .forge
              .faults()
              .replace(
                  containing("/rules/"),
                  request ->
                      FakeResponse.error(
                          403,
                          "Upgrade to GitHub Pro or make this repository public to enable this feature."));
          assertThat(scene.readiness().isReady()).isTrue();
        });
  }

  @Test
  void unreadApprovalsAreNeverShownAsNone() {
    on(
        Dialect.GITLAB,
        scene -> {
          scene.forge.faults().always(containing("/approvals"), Fault.SERVER_ERROR);
          assertThat(kinds(scene.readiness())).containsExactly(Kind.UNKNOWN);
          assertThat(scene.client.view(scene.forge.ref()))
              .satisfies(
                  view -> assertThat(view.approvals()).isNull(),
                  view -> assertThat(view.status()).isEqualTo(Status.PARTIAL));
        });
  }

  @Test
  void statusesAndRulesetsCount() {
    on(
        Dialect.GITHUB,
        scene -> {
          answer(
              scene,
              "HeadChecks",
              """
          {"data": {"repository": {"object": {"statusCheckRollup": {"contexts": {"pageInfo": {"hasNextPage": false},
            "nodes": [{"id": "S1", "context": "jenkins", "state": "FAILURE"}]}}}}}}""");
          answer(
              scene,
              "/rules/",
              """
          [{"type": "deletion"}, {"parameters": {"required_status_checks": [{"context": "unit"}]}}, {"parameters": {"required_approving_review_count": 1}}]""");
          assertThat(kinds(scene.readiness()))
              .containsExactly(Kind.CHECKS_FAILING, Kind.CHECKS_PENDING, Kind.APPROVALS_MISSING);
        });
  }

  @Test
  void checksThatTheTokenMayNotSeeAreUnknown() {
    on(
        Dialect.GITHUB,
        scene -> {
          scene
              .forge
              .faults()
              .replace(
                  containing("HeadChecks"),
                  request -> FakeResponse.graphQlError("FORBIDDEN", "Resource not accessible"));
          Readiness readiness = scene.readiness();
          assertThat(readiness.status()).isEqualTo(Status.PARTIAL);
          assertThat(kinds(readiness)).containsExactly(Kind.UNKNOWN);
        });
  }

  @Test
  void aTokenThatIsRefusedEachCheckRunIsToldWhichKindCanSeeThem() {
    on(
        Dialect.GITHUB,
        scene -> {
          answer(
              scene,
              "HeadChecks",
              """
              {"data": {"repository": {"object": {"statusCheckRollup": {"contexts": {"nodes": [null]}}}}},
               "errors": [{"type": "FORBIDDEN", "message": "Resource not accessible by personal access token",
                 "path": ["repository", "object", "statusCheckRollup", "contexts", "nodes", 0]}]}""");

          Readiness readiness = scene.readiness();

          assertThat(kinds(readiness)).containsExactly(Kind.UNKNOWN);
          assertThat(readiness.toJson()).contains("use a classic token");
        });
  }

  @Test
  void aTokenThatIsRefusedTheReactionsOrTheClassicRulesStillGetsAnAnswer() {
    on(
        Dialect.GITHUB,
        scene -> {
          String refusal =
              "{\"errors\":[{\"type\":\"FORBIDDEN\",\"path\":[\"repository\",\"pullRequest\",%s]}],";
          scene
              .forge
              .faults()
              .replace(
                  containing("reactions("),
                  request ->
                      FakeResponse.jsonText(
                          200,
                          refusal.formatted("\"reactions\"")
                              + "\"data\":{\"repository\":{\"pullRequest\":null}}}"));
          scene
              .forge
              .faults()
              .rewrite(
                  containing("query MergeState"),
                  answer ->
                      FakeResponse.jsonText(
                          200,
                          refusal.formatted("\"baseRef\",\"refUpdateRule\"")
                              + answer.body().substring(1)));

          assertThat(scene.readiness().isReady()).isTrue();
        });
  }

  @Test
  void gitHubsWordThatItIsApprovedOutranksOurOwnCount() {
    on(
        Dialect.GITHUB,
        scene -> {
          scene.answer(
              "rules/branches",
              List.of(Map.of("parameters", Map.of("required_approving_review_count", 1))));
          assertThat(kinds(scene.readiness())).containsExactly(Kind.APPROVALS_MISSING);
          scene
              .forge
              .faults()
              .rewrite(
                  containing("query MergeState"),
                  answer ->
                      FakeResponse.jsonText(
                          200,
                          answer
                              .body()
                              .replace(
                                  "\"isDraft\"", "\"reviewDecision\":\"APPROVED\",\"isDraft\"")));

          assertThat(scene.readiness().isReady()).isTrue();
        });
  }

  @Test
  void anEnterpriseServerThatHasTheMergeStateOnlyAsAPreviewIsRead() {
    on(
        Dialect.GITHUB,
        scene -> {
          scene
              .forge
              .faults()
              .replace(
                  containing("mergeStateStatus")
                      .and(request -> !request.header("Accept").contains("merge-info-preview")),
                  request ->
                      FakeResponse.graphQlError("", "Field 'mergeStateStatus' doesn't exist"));

          assertThat(scene.readiness().blockers()).isEmpty();
        });
  }

  @Test
  void aMergedResultsPipelineCountsOnlyForTheHeadThatItMerged() {
    on(
        Dialect.GITLAB,
        scene -> {
          mergeRequest(
              scene,
              json ->
                  json.put(
                      "head_pipeline",
                      Map.of(
                          "id",
                          5,
                          "sha",
                          "abc",
                          "ref",
                          "refs/merge-requests/12/merge",
                          "status",
                          "success")));
          answer(scene, "/commits/abc", "{\"parent_ids\": [\"" + scene.pull.headSha() + "\"]}");
          assertThat(scene.readiness().blockers()).isEmpty();
          scene.push();
          assertThat(kinds(scene.readiness())).containsExactly(Kind.CHECKS_PENDING);
        });
  }

  @Test
  void aPipelineThatFailedWithNoJobBlocksAlthoughGitLabWouldMerge() {
    on(
        Dialect.GITLAB,
        scene -> {
          mergeRequest(
              scene,
              json ->
                  json.put(
                      "head_pipeline",
                      Map.of(
                          "id",
                          5,
                          "sha",
                          scene.pull.headSha(),
                          "status",
                          "failed",
                          "yaml_errors",
                          "jobs config is invalid")));
          assertThat(scene.readiness().failedChecks())
              .extracting(FailedCheck::log)
              .containsExactly("jobs config is invalid");
        });
  }

  @Test
  void aHiddenPipelineIsUnknownUnlessCiIsTurnedOff() {
    on(
        Dialect.GITLAB,
        scene -> {
          mergeRequest(scene, json -> json);
          assertThat(kinds(scene.readiness())).containsExactly(Kind.UNKNOWN);
          answer(scene, "/projects/4711 ", "{\"builds_access_level\": \"disabled\"}");
          assertThat(scene.readiness().blockers()).isEmpty();
        });
  }

  private static void mergeRequest(Scene scene, UnaryOperator<JsonObject> change) {
    answer(scene, "/pipelines/5/jobs", "[]");
    scene
        .forge
        .faults()
        .replace(
            containing("include_diverged"),
            request ->
                FakeResponse.json(
                    change.apply(
                        GitLabJson.mergeRequest(scene.forge, scene.pull)
                            .put("detailed_merge_status", "mergeable"))));
  }

  private static void answer(Scene scene, String request, String json) {
    scene.forge.faults().replace(containing(request), unused -> FakeResponse.jsonText(200, json));
  }

  private static void on(Dialect dialect, Consumer<Scene> test) {
    try (FakeForge forge = FakeForge.start(dialect)) {
      test.accept(new Scene(forge));
    }
  }
}
