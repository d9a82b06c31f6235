package dev.prtriage.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.model.Finding;
import dev.prtriage.model.Verdict;
import dev.prtriage.result.TriageResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import mockwebserver3.Dispatcher;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import mockwebserver3.RecordedRequest;
import org.junit.jupiter.api.Test;

class ModelReviewTest {
  private static final Path SAMPLE =
      Path.of("src/main/resources/dev/prtriage/examples/sample-snapshot.json");
  private static final Pattern ID = Pattern.compile("\\\\\"id\\\\\":\\\\\"(\\w+)");

  private static TriageResult replayWith(Function<String, MockResponse> api) throws IOException {
    try (MockWebServer server = new MockWebServer()) {
      server.setDispatcher(
          new Dispatcher() {
            @Override
            public MockResponse dispatch(RecordedRequest request) {
              return api.apply(request.getBody().utf8());
            }
          });
      server.start();
      return ModelReview.client(server.url("/v1").toString(), "small").replay(SAMPLE);
    }
  }

  private static MockResponse allValid(String request) {
    String judgements =
        ID.matcher(request)
            .results()
            .map(
                id ->
                    "{'id':'%s','verdict':'valid','confidence':90,'reason':'It does.','approach':'Guard it.'}"
                        .formatted(id.group(1))
                        .replace("'", "\\\""))
            .collect(Collectors.joining(",", "Here you are:\\n```json\\n[", "]\\n```"));
    return new MockResponse.Builder()
        .addHeader("Content-Type", "application/json")
        .body(
            """
            {"id": "1", "model": "small", "choices": [
              {"index": 0, "finish_reason": "stop", "message": {"role": "assistant", "content": "%s"}}]}
            """
                .formatted(judgements))
        .build();
  }

  @Test
  void theModelsJudgementsReachTheFindings() throws IOException {
    TriageResult result = replayWith(ModelReviewTest::allValid);

    assertThat(result.warnings()).isEmpty();
    assertThat(result.openFindings())
        .filteredOn(finding -> finding.verdict() == Verdict.VALID)
        .isNotEmpty()
        .extracting(Finding::approach)
        .containsOnly("Guard it.");
  }

  @Test
  void aRefusedKeyLeavesTheFindingsOpenAndSaysWhy() throws IOException {
    TriageResult result =
        replayWith(request -> new MockResponse.Builder().code(401).body("Wrong key").build());

    assertThat(result.openFindings()).isNotEmpty().allMatch(finding -> finding.verdict() == null);
    assertThat(result.warnings()).singleElement().asString().contains("Wrong key");
  }
}
