package dev.prtriage.forge;

import java.time.Clock;
import java.time.Instant;
import java.util.Map;
import org.immutables.value.Value;

/** What an adapter is given for one call, so that it needs no global state. */
@Value.Immutable
@SuppressWarnings("exports")
public interface CallContext {
  /** Returns the environment variables. They hold tokens, so {@code toString} leaves them out. */
  @Value.Redacted
  Map<String, String> environment();

  /** Returns the clock that the deadline is on. */
  Clock clock();

  /** Returns the way to wait. */
  Sleeper sleeper();

  /** Returns when the call must have ended, retries included. */
  Instant deadline();

  /** Returns an empty builder. */
  static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  default Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link CallContext}; each setter is named after its accessor. */
  final class Builder extends ImmutableCallContext.Builder {
    Builder() {}
  }
}
