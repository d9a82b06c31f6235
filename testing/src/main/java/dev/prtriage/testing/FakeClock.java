package dev.prtriage.testing;

import dev.prtriage.TriageBuilder;
import dev.prtriage.forge.Sleeper;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * A clock that moves only when someone sleeps on it or advances it. It starts at the beginning of
 * 2026, and is safe across threads. Pass it to {@link TriageBuilder#clock} as both arguments.
 *
 * @since 0.2.0
 */
public final class FakeClock extends Clock implements Sleeper {
  private final List<Duration> sleeps = new CopyOnWriteArrayList<>();
  private final TreeMap<Instant, List<Runnable>> events = new TreeMap<>();
  private volatile Instant now = Instant.parse("2026-01-01T00:00:00Z");

  /** Makes a clock. {@link InMemoryForge#clock()} has one already. */
  public FakeClock() {}

  /** Records the wait and advances by it, at once. */
  @Override
  public void sleep(Duration duration) throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    sleeps.add(duration);
    advance(duration);
  }

  /** Moves on, and runs the events that fall due on the way, each at its own time. */
  public synchronized void advance(Duration duration) {
    Instant end = now.plus(duration);
    while (!events.isEmpty() && !events.firstKey().isAfter(end)) {
      Map.Entry<Instant, List<Runnable>> due = events.pollFirstEntry();
      now = Collections.max(List.of(now, due.getKey()));
      due.getValue().forEach(Runnable::run);
    }
    now = Collections.max(List.of(now, end));
  }

  /** Makes something happen later, such as a check that finishes while the client waits. */
  public synchronized void after(Duration delay, Runnable event) {
    events.computeIfAbsent(now.plus(delay), time -> new ArrayList<>()).add(event);
  }

  /** Returns each wait that was asked for so far, in order. */
  public List<Duration> sleeps() {
    return List.copyOf(sleeps);
  }

  @Override
  public Instant instant() {
    return now;
  }

  @Override
  public ZoneId getZone() {
    return ZoneOffset.UTC;
  }

  /** Returns a view in another zone, which moves with this clock. */
  @Override
  public Clock withZone(ZoneId zone) {
    return new Clock() {
      @Override
      public Instant instant() {
        return now;
      }

      @Override
      public ZoneId getZone() {
        return zone;
      }

      @Override
      public Clock withZone(ZoneId other) {
        return FakeClock.this.withZone(other);
      }
    };
  }
}
