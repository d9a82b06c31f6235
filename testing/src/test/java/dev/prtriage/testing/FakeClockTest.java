package dev.prtriage.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FakeClockTest {
  private final FakeClock clock = new FakeClock();
  private final Instant start = clock.instant();

  @Test
  void runsEachEventAtItsOwnTimeWhileSomeoneSleeps() throws InterruptedException {
    List<Instant> seen = new ArrayList<>();
    for (int seconds : List.of(20, 5, 90)) {
      clock.after(Duration.ofSeconds(seconds), () -> seen.add(clock.instant()));
    }

    clock.sleep(Duration.ofMinutes(1));

    assertThat(seen).containsExactly(start.plusSeconds(5), start.plusSeconds(20));
    assertThat(clock.instant()).isEqualTo(start.plusSeconds(60));
    assertThat(clock.sleeps()).containsExactly(Duration.ofMinutes(1));
  }

  @Test
  void aViewInAnotherZoneMovesWithIt() {
    Clock view = clock.withZone(ZoneOffset.ofHours(9));

    clock.advance(Duration.ofHours(1));

    assertThat(view.instant()).isEqualTo(clock.instant());
    assertThat(view.getZone()).isEqualTo(ZoneOffset.ofHours(9));
  }
}
