package dev.prtriage.forge;

import java.time.Clock;
import java.time.Instant;
import java.util.Map;
import org.immutables.value.Value;

/** What an adapter is given for one call, so that it needs no global state. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class CallContext {
  CallContext() {}

  /** Returns the environment variables. They hold tokens, so {@code toString} leaves them out. */
  @Value.Redacted
  public abstract Map<String, String> environment();

  /** Returns the clock that the deadline is on. */
  public abstract Clock clock();

  /** Returns the way to wait. */
  public abstract Sleeper sleeper();

  /** Returns when the call must have ended, retries included. */
  public abstract Instant deadline();

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  public final Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link CallContext}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableCallContext.Builder {
    Builder() {}
  }
}
