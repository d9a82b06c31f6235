package dev.prtriage.internal.workflow.fix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.fix.CheckoutSession;
import dev.prtriage.model.PullRequest;
import dev.prtriage.plan.Task;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Snapshot;
import dev.prtriage.testing.Snapshots;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Pushed commits cannot be rewritten, and a trailer that is no longer understood repeats its fix.
 */
class StoredTrailersTest {
  private record Stored(String id, String author, String message)
      implements CheckoutSession.LocalCommit {}

  @Test
  void theFirstReleasesTrailersStillNameTheirFindingAndTask() throws IOException {
    TriageResult result =
        Snapshots.client().build().replay(Snapshot.fromJson(stored("snapshot-1.0.0.json")));
    PullRequest pull = result.pullRequest();
    Stored commit = new Stored("a".repeat(40), "", stored("commit-1.txt"));

    assertThat(Trailers.commitsByKey(List.of(commit)))
        .containsOnlyKeys(
            Trailers.key(pull, result.finding("13fa1098").orElseThrow()),
            Job.of(Task.of("Write the missing tests"), pull).key());
    assertThat(Trailers.isOurs(commit, pull)).isTrue();
  }

  private static String stored(String name) throws IOException {
    return Files.readString(Path.of("src/test/resources/formats", name));
  }
}
