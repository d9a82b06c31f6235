package dev.prtriage.internal.fake;

import dev.prtriage.model.RepoRef;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A forge's repositories, and the ids, times and accounts that they share. */
public final class FakeSite {
  /** The accounts that may push, apart from the viewer. */
  public final Set<String> writers = new HashSet<>();

  private final Map<RepoRef, FakeRepository> repositories = new LinkedHashMap<>();
  private final Clock clock;
  private @Nullable Consumer<Duration> advance;
  private long lastId = 1000;
  private Instant lastEvent = Instant.EPOCH;

  /** The in-memory adapter, through which another front reaches the same state. */
  public interface Front {
    FakeSite site();
  }

  public FakeSite(Clock clock) {
    this.clock = clock;
  }

  /**
   * Behaves as an API shows it: ids do not fit in an int, and times are whole seconds. A push, a
   * check or an issue then advances the clock by a second, so that their order shows.
   */
  public void useServerIdsAndTimes(Consumer<Duration> advanceClock) {
    advance = advanceClock;
    lastId = 3_000_000_000L;
  }

  /** Returns a repository, and creates it if it is new. The host is ignored. */
  public FakeRepository repository(RepoRef repo) {
    return repositories.computeIfAbsent(
        RepoRef.of(repo.forge(), null, repo.path()), ref -> new FakeRepository(this, ref.path()));
  }

  public List<RepoRef> repositories() {
    return List.copyOf(repositories.keySet());
  }

  public long nextId() {
    return ++lastId;
  }

  /** Made-up ids must differ in their first digits, which is how replies abbreviate them. */
  String nextSha() {
    byte[] id = new byte[20];
    new Random(nextId()).nextBytes(id);
    return HexFormat.of().formatHex(id);
  }

  /** Returns the time of a new event. Where the clock stands still, no two share one. */
  Instant now() {
    if (advance != null) {
      return clock.instant();
    }
    lastEvent = Collections.max(List.of(clock.instant(), lastEvent.plusMillis(1)));
    return lastEvent;
  }

  /** Returns a time after that of every earlier event. */
  public Instant tick() {
    if (advance != null) {
      advance.accept(Duration.ofSeconds(1));
    }
    return now();
  }
}
