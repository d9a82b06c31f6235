package dev.prtriage.github;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prtriage.Triage;
import dev.prtriage.model.PrRef;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ActionsJobTest {
  private final Map<String, String> environment =
      new HashMap<>(Map.of("GITHUB_REPOSITORY", "acme/shop", "GITHUB_REF", "refs/heads/main"));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"refs/pull/12/merge", "refs/heads/gh-readonly-queue/release/1/pr-12-0a1b2c"})
  void theJobsRefNamesItsPullRequest(String ref) {
    environment.put("GITHUB_REF", ref);

    assertThat(current()).isEqualTo(PrRef.parse("acme/shop#12"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'pull_request': {'number': 12}}",
        "{'issue': {'number': 12, 'pull_request': {}}}",
        "{'workflow_run': {'pull_requests': [{'number': 12}]}}"
      })
  void soDoesItsEvent(String event) throws IOException {
    event(event);

    assertThat(current()).isEqualTo(PrRef.parse("acme/shop#12"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'issue': {'number': 12}}",
        "{'check_suite': {'pull_requests': [{'number': 12}, {'number': 13}]}}",
        "{'repository': {'id': 1}, 'workflow_run': {'pull_requests': [{'number': 12, 'base': {'repo': {'id': 2}}}]}}"
      })
  void anIssueSeveralPullRequestsOrOneOfAForkAreNotTheJobs(String event) throws IOException {
    event(event);

    assertThatThrownBy(this::current).hasMessageContaining("names no pull request");
  }

  @Test
  void anEventThatCannotBeReadIsNamed() {
    environment.put("GITHUB_EVENT_PATH", folder.resolve("absent.json").toString());

    assertThatThrownBy(this::current)
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("GITHUB_EVENT_PATH");
  }

  private void event(String json) throws IOException {
    environment.put(
        "GITHUB_EVENT_PATH",
        Files.writeString(folder.resolve("event.json"), json.replace('\'', '"')).toString());
  }

  private PrRef current() {
    return Triage.builder().environment(environment).build().currentPullRequest();
  }
}
