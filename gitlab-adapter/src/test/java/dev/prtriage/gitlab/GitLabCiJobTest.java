package dev.prtriage.gitlab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prtriage.Triage;
import dev.prtriage.model.PrRef;
import java.util.Map;
import org.junit.jupiter.api.Test;

final class GitLabCiJobTest {
  @Test
  void aMergeRequestPipelineNamesTheTargetProjectOnItsOwnSite() {
    PrRef ref =
        current(
            Map.of(
                "CI_SERVER_URL",
                "https://git.test/gl",
                "CI_PROJECT_PATH",
                "dana/fork",
                "CI_MERGE_REQUEST_PROJECT_PATH",
                "org/team/shop",
                "CI_MERGE_REQUEST_IID",
                "12",
                "CI_MERGE_REQUEST_ID",
                "98765"));

    assertThat(ref).hasToString("https://git.test/gl/org/team/shop/-/merge_requests/12");
  }

  @Test
  void aBranchPipelineNamesItsOnlyOpenMergeRequest() {
    assertThat(current(Map.of("CI_OPEN_MERGE_REQUESTS", "org/shop!333")))
        .hasToString("org/shop!333");
  }

  @Test
  void aBranchWithSeveralIsNotGuessedAt() {
    assertThatThrownBy(() -> current(Map.of("CI_OPEN_MERGE_REQUESTS", "org/shop!1,org/shop!2")))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("org/shop!1,org/shop!2");
  }

  @Test
  void variablesThatWereOnlyPartlyPassedOnAreNamed() {
    assertThatThrownBy(() -> current(Map.of("CI_MERGE_REQUEST_IID", "12")))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("CI_MERGE_REQUEST_PROJECT_PATH");
  }

  @Test
  void anyOtherJobHasNone() {
    assertThat(
            new GitLab()
                .currentPullRequest(Map.of("GITLAB_CI", "true", "CI_MERGE_REQUEST_IID", "")))
        .isEmpty();
  }

  private static PrRef current(Map<String, String> environment) {
    return Triage.builder().environment(environment).build().currentPullRequest();
  }
}
