package dev.prtriage.internal.workflow.fix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.fix.CheckoutSession;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PullRequest;
import dev.prtriage.plan.Task;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.Snapshot;
import dev.prtriage.testing.Snapshots;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Pushed commits cannot be rewritten, and a trailer that is no longer understood repeats its fix.
 */
class StoredTrailersTest {
  private static final Comment DOUBT = Snapshots.reply(2, "alice", "Hmm.");
  private static final Comment OBJECTION = Snapshots.reply(3, "alice", "It still overflows.");

  private record Stored(String id, String author, String message, Instant authoredAt)
      implements CheckoutSession.LocalCommit {}

  @Test
  void theFirstReleasesTrailersStillNameTheirFindingAndTask() throws IOException {
    TriageResult result =
        Snapshots.client().build().replay(Snapshot.fromJson(stored("snapshot-1.0.0.json")));
    PullRequest pull = result.pullRequest();
    Stored commit = new Stored("a".repeat(40), "", stored("commit-1.txt"), Instant.EPOCH);

    assertThat(new Trailers(result).commitsByKey(List.of(commit)))
        .containsOnlyKeys(
            Trailers.key(pull, result.finding("13fa1098").orElseThrow()),
            Job.of(Task.of("Write the missing tests"), pull).key());
    assertThat(Trailers.isOurs(commit, pull)).isTrue();
  }

  @Test
  void theThirdReleasesTrailerStillNamesItsFinding() throws IOException {
    Snapshot snapshot = Snapshot.fromJson(stored("release-0.3.0/snapshot-1.2.0.json"));
    TriageResult result = Snapshots.client().build().replay(snapshot);
    Stored commit =
        new Stored("a".repeat(40), "", stored("release-0.3.0/commit-2.txt"), Instant.EPOCH);

    assertThat(new Trailers(result).commitsByKey(List.of(commit)))
        .containsOnlyKeys(
            Trailers.key(result.pullRequest(), result.finding("7a0c14fe").orElseThrow()));
  }

  @Test
  void theRawDigestOutlastsAnotherReadingOfTheReplies() {
    Finding finding = after(DOUBT).findings().get(0);
    String key = finding.id() + "/0badf00d/" + Marker.rawDigestOf(finding);

    assertThat(isFixed(after(DOUBT), key, Instant.EPOCH)).isTrue();
    assertThat(isFixed(after(DOUBT, OBJECTION), key, Instant.MAX)).isFalse();
  }

  @Test
  void aKeyWithoutARawDigestHoldsUntilMoreIsSaid() {
    String key = after(DOUBT).findings().get(0).id() + "/0badf00d";

    assertThat(isFixed(after(DOUBT), key, DOUBT.createdAt())).isTrue();
    assertThat(isFixed(after(DOUBT, OBJECTION), key, DOUBT.createdAt())).isFalse();
  }

  private static TriageResult after(Comment... replies) {
    return Snapshots.triage(
        Snapshots.snapshot()
            .addThreads(Snapshots.thread(1, "alice", "The total overflows.", replies)));
  }

  private static boolean isFixed(TriageResult now, String key, Instant committed) {
    PullRequest pull = now.pullRequest();
    Stored commit =
        new Stored("a".repeat(40), "", "Triage-Fix: " + Trailers.key(pull, key), committed);
    return new Trailers(now)
        .commitsByKey(List.of(commit))
        .containsKey(Trailers.key(pull, now.findings().get(0)));
  }

  private static String stored(String name) throws IOException {
    return Files.readString(Path.of("src/test/resources/formats", name));
  }
}
