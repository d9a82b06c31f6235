package dev.prtriage.fake;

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

/** A clock that moves only when someone sleeps on it or advances it. */
public final class FakeClock extends Clock implements Sleeper {
  private final List<Duration> sleeps = new CopyOnWriteArrayList<>();
  private final TreeMap<Instant, List<Runnable>> events = new TreeMap<>();
  private volatile Instant now = Instant.parse("2026-01-01T00:00:00Z");

  @Override
  public void sleep(Duration duration) throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    sleeps.add(duration);
    advance(duration);
  }

  /** Moves on, and runs the events that fall due on the way. */
  public synchronized void advance(Duration duration) {
    Instant end = now.plus(duration);
    while (!events.isEmpty() && !events.firstKey().isAfter(end)) {
      Map.Entry<Instant, List<Runnable>> due = events.pollFirstEntry();
      now = Collections.max(List.of(now, due.getKey()));
      due.getValue().forEach(Runnable::run);
    }
    now = Collections.max(List.of(now, end));
  }

  /** Makes something happen later, such as a check that finishes. */
  public synchronized void after(Duration delay, Runnable event) {
    events.computeIfAbsent(now.plus(delay), time -> new ArrayList<>()).add(event);
  }

  /** Returns each wait that the library asked for. */
  public List<Duration> sleeps() {
    return sleeps;
  }

  @Override
  public Instant instant() {
    return now;
  }

  @Override
  public ZoneId getZone() {
    return ZoneOffset.UTC;
  }

  @Override
  public Clock withZone(ZoneId zone) {
    throw new UnsupportedOperationException();
  }
}
