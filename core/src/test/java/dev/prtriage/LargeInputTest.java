package dev.prtriage;

import static dev.prtriage.testing.Snapshots.client;
import static dev.prtriage.testing.Snapshots.snapshot;
import static dev.prtriage.testing.Snapshots.thread;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prtriage.model.ErrorCode;
import dev.prtriage.policy.Rules;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Snapshot;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The limits that do not depend on the heap, and writing what is large. */
class LargeInputTest {
  private static Snapshot threads(int count) {
    Snapshot.Builder snapshot = snapshot();
    for (int id = 1; id <= count; id++) {
      String body =
          "Guard `é" + id + "` against \u202E null 🐛 ##[error]. " + "It fails. ".repeat(40);
      snapshot.addThreads(thread(id, "lint[bot]", body));
    }
    return snapshot.build();
  }

  @Test
  void nestingHasALimit() {
    String deep = "[".repeat(100_000);

    assertThatThrownBy(() -> Snapshot.fromJson(deep)).hasMessageContaining("limit of 64 levels");
    assertThatThrownBy(() -> Rules.fromJson(deep)).hasMessageContaining("limit of 64 levels");
  }

  @Test
  void aNumberHasALimit() {
    assertThatThrownBy(() -> TriageResult.fromJson("{\"n\": 1." + "3".repeat(500_000) + "}"))
        .hasMessageContainingAll("$.n", "limit of 100 digits");
  }

  @Test
  void rulesHaveLimits() {
    assertThatThrownBy(() -> Rules.fromJson(" ".repeat(5 << 20)))
        .hasMessageContaining("limit of 4194304 characters");
    assertThatThrownBy(() -> Rules.fromJson("[" + "[],".repeat(200_000) + "]"))
        .hasMessageContaining("limit of 100000 values");
  }

  @Test
  void theTimeoutEndsTheLibrarysOwnWork() {
    TriageResult result =
        client()
            .clock(new RunningClock(), pause -> {})
            .timeout(Duration.ofSeconds(30))
            .build()
            .replay(threads(100));

    assertThat(result.isClean()).isFalse();
    assertThat(result.error().code()).isEqualTo(ErrorCode.TIMEOUT);
  }

  @Test
  void streamedJsonIsTheSameTextInSmallPieces() throws IOException {
    TriageResult result = client().build().replay(threads(600));
    List<Integer> pieces = new ArrayList<>();
    StringWriter envelope =
        new StringWriter() {
          @Override
          public void write(String piece) {
            pieces.add(piece.length());
            super.write(piece);
          }
        };
    StringWriter saved = new StringWriter();

    result.writeJson(envelope);
    result.snapshot().writeJson(saved);

    assertThat(envelope.toString()).isEqualTo(result.toJson());
    assertThat(pieces).hasSizeGreaterThan(5).allMatch(length -> length < 100_000);
    assertThat(saved.toString()).isEqualTo(result.snapshot().toJson());
  }

  /** A second passes each time that it is read. */
  private static final class RunningClock extends Clock {
    private Instant now = Instant.EPOCH;

    @Override
    public Instant instant() {
      now = now.plusSeconds(1);
      return now;
    }

    @Override
    public ZoneId getZone() {
      return ZoneOffset.UTC;
    }

    @Override
    public Clock withZone(ZoneId zone) {
      return this;
    }
  }
}
