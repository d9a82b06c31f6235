package dev.prtriage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PrRef;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Receipt;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Anchor;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import dev.prtriage.testing.Snapshots;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * The samples of results, plans, rules and markers are opened beside those formats' other tests.
 */
class StoredFormatsTest {
  private static String stored(String name) throws IOException {
    return Files.readString(Path.of("src/test/resources/formats", name));
  }

  @Test
  void theFirstSnapshotFormatOpensWhole() throws IOException {
    Snapshot snapshot = Snapshot.fromJson(stored("snapshot-1.0.0.json"));

    assertThat(snapshot.pullRequest().ref())
        .isEqualTo(PrRef.parse("https://github.com/acme/shop/pull/12"));
    assertThat(List.of(snapshot.threads(), snapshot.reviews(), snapshot.conversation()))
        .extracting(List::size)
        .containsExactly(8, 1, 1);
    assertThat(snapshot.threads().get(5).root().anchor())
        .extracting(Anchor::originalEndLine, Anchor::outdated)
        .containsExactly(13, true);
    assertThat(snapshot.threads().get(7).resolution()).isEqualTo(ReviewThread.Resolution.RESOLVED);
    assertThat(snapshot.threads().get(7).replies())
        .extracting(Comment::body)
        .containsExactly("Renamed.");
    assertThat(snapshot.code().files()).hasSize(3);
    assertThat(snapshot.code().diff().files()).hasSize(3);
    assertThat(snapshot.writers()).containsExactly("sample-reviewer");
  }

  /** Stored plans and posted markers hold these, so changing how they are made orphans both. */
  @Test
  void findingsKeepTheIdsAndFingerprintsOfTheFirstRelease() throws IOException {
    TriageResult result =
        Snapshots.client().build().replay(Snapshot.fromJson(stored("snapshot-1.0.0.json")));
    assertThat(result.findings())
        .extracting(finding -> finding.id() + ":" + finding.fingerprint())
        .containsExactlyInAnyOrder(
            "13fa1098:e3c8f6a7e885c794",
            "3aba2fbc:fc5ea1f45a1c8fc3",
            "44a12fb0:055f549684c88909",
            "4cf342bf:93c808140f1315ce",
            "5458d569:214724df00464a1c",
            "5c290848:0f759edd31ca6a2a",
            "6e9cad38:8d6eb0228ce285f6",
            "d96acfed:cd1dc4238226d2ab",
            "f62b40fc:d7dbda5ae7a56a51");
  }

  @Test
  void theSecondSnapshotAndReceiptFormatsOpenWhole() throws IOException {
    Snapshot snapshot = Snapshot.fromJson(stored("snapshot-1.1.0.json"));
    Snapshot first = Snapshot.fromJson(stored("snapshot-1.0.0.json"));

    assertThat(snapshot.threads().get(0).root().updatedAt()).isEqualTo("2026-03-02T09:30:00Z");
    assertThat(snapshot)
        .usingRecursiveComparison()
        .ignoringFields("threads.root.updatedAt")
        .isEqualTo(first);
    assertThat(Receipt.fromJson(stored("receipt-1.1.0.json")))
        .isEqualTo(Receipt.fromJson(stored("receipt-1.0.0.json")));
  }

  @Test
  void aStoredMarkerWithARawDigestHoldsWhateverTheParserMakesOfItsComment() throws IOException {
    String otherParse = stored("marker-1-raw.md").replace("seen=14348d06", "seen=00000000");
    Comment ours =
        Snapshots.conversation(900, "ci-account", otherParse).toBuilder().byViewer(true).build();
    Snapshot snapshot = Snapshot.fromJson(stored("snapshot-1.1.0.json"));

    assertThat(Snapshots.triage(snapshot.toBuilder().addConversation(ours)).finding("44a12fb0"))
        .hasValueSatisfying(finding -> assertThat(finding.isOpen()).isFalse());
  }

  @Test
  void theFirstReceiptFormatOpensWhole() throws IOException {
    Receipt receipt = Receipt.fromJson(stored("receipt-1.0.0.json"));

    assertThat(receipt.error().code()).isEqualTo(ErrorCode.STEP_FAILED);
    assertThat(receipt.outcomes())
        .extracting(Outcome::step, Outcome::result)
        .containsExactly(
            tuple("reply", Outcome.Result.DONE), tuple("resolve", Outcome.Result.FAILED));
    assertThat(receipt.stillOpen()).containsExactly("d96acfed");
  }
}
