package dev.prtriage.http;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One client's view of the rate limits: what one call learns, the others wait for. */
final class RateLimits {
  private static final Duration SHORTEST = Duration.ofSeconds(1);
  private static final Duration UNSTATED = Duration.ofSeconds(60);

  private final Map<Limit, Instant> blockedUntil = new ConcurrentHashMap<>();

  /**
   * One rate limit.
   *
   * @param account the host and a digest of the token
   * @param scope a quota's name, or one of the two below
   */
  record Limit(String account, String scope) {
    static final String EVERYTHING = "*";
    static final String WRITES = "*writes";
  }

  void block(Limit limit, Instant until, Instant now) {
    blockedUntil.values().removeIf(now::isAfter);
    blockedUntil.merge(limit, until, (one, other) -> one.isAfter(other) ? one : other);
  }

  /** Returns when the last of these limits lifts, or now if none is in force. */
  Instant liftsAt(String account, List<String> scopes, Instant now) {
    Instant latest = now;
    if (!blockedUntil.isEmpty()) {
      for (String scope : scopes) {
        Instant until = blockedUntil.getOrDefault(new Limit(account, scope), now);
        latest = until.isAfter(latest) ? until : latest;
      }
    }
    return latest;
  }

  /**
   * Returns how long to wait after a refusal: as asked, else until the reset, else a minute,
   * doubling.
   */
  static Duration waitAfter(ApiResponse response, int earlierRefusals, Instant now) {
    Duration asked = retryAfter(response, now);
    Duration wait = asked != null ? asked : untilReset(response, now);
    if (wait == null) {
      return UNSTATED.multipliedBy(1L << earlierRefusals);
    }
    return Collections.max(List.of(wait, SHORTEST.multipliedBy(1L << earlierRefusals)));
  }

  static @Nullable Duration retryAfter(ApiResponse response, Instant now) {
    Long seconds = response.number("Retry-After");
    if (seconds != null) {
      return Duration.ofSeconds(seconds);
    }
    Instant date = response.date("Retry-After");
    return date == null ? null : Duration.between(serverTime(response, now), date);
  }

  /** Returns the time until a spent quota is refilled, or null if some is left. */
  static @Nullable Duration untilReset(ApiResponse response, Instant now) {
    for (String prefix : List.of("X-RateLimit-", "RateLimit-")) {
      Long remaining = response.number(prefix + "Remaining");
      Long reset = response.number(prefix + "Reset");
      if (remaining != null && remaining == 0 && reset != null) {
        return Duration.between(serverTime(response, now), Instant.ofEpochSecond(reset));
      }
    }
    return null;
  }

  /** The server's times are on its own clock, which may differ from ours. */
  private static Instant serverTime(ApiResponse response, Instant now) {
    return Objects.requireNonNullElse(response.date("Date"), now);
  }
}
