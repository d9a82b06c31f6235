package dev.prtriage.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.Triage;
import dev.prtriage.TriageClient;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.SetAside;
import dev.prtriage.model.Source;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Snapshot;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Reads a real pull request with the environment's token, only on request. It writes nothing. */
@EnabledIfSystemProperty(named = "live.pr", matches = ".+")
class LiveForgeTest {
  private final TriageClient client = Triage.builder().build();
  private final PrRef ref = PrRef.parse(System.getProperty("live.pr"));

  @Test
  void accountsForEveryThreadAndReplaysToTheSameResult() {
    TriageResult result = client.run(ref);

    assertThat(result.error()).isNull();
    assertThat(result.findings()).as("findings; choose a pull request with feedback").isNotEmpty();
    assertThat(
            Stream.concat(
                    result.findings().stream().map(Finding::source),
                    result.setAside().stream().map(SetAside::source))
                .map(Source::commentId))
        .containsAll(
            result.snapshot().threads().stream().map(thread -> thread.root().id()).toList());
    assertThat(client.replay(Snapshot.fromJson(result.snapshot().toJson())).toJson())
        .isEqualTo(result.toJson());
  }

  @Test
  void readsAllThatReadinessNeeds() {
    assertThat(client.readiness(ref).error()).isNull();
  }
}
