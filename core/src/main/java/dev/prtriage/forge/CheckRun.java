package dev.prtriage.forge;

import dev.prtriage.internal.text.WireNames;
import java.time.Instant;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** One attempt of a CI job, or a status that an outside service reported. */
@Value.Immutable
@SuppressWarnings("exports")
public interface CheckRun {
  /** Returns its name. */
  String name();

  /** Returns what tells it from other checks of that name, such as its workflow, or "". */
  @Value.Default
  default String workflow() {
    return "";
  }

  /** Returns how it went. */
  Result result();

  /** Returns whether the forge demands that it pass. */
  @Value.Default
  default boolean required() {
    return false;
  }

  /** Returns when it started, or null if it has not or that is unknown. */
  @Nullable Instant startedAt();

  /** Returns what it says about itself, or "". */
  @Value.Default
  default String summary() {
    return "";
  }

  /** Returns its web address, or "". */
  @Value.Default
  default String url() {
    return "";
  }

  /** Returns what its adapter needs to address it again. Opaque to everyone else. */
  @Value.Default
  default String handle() {
    return "";
  }

  /** How a check went. */
  enum Result {
    /** It succeeded, was neutral, or was skipped on purpose. */
    PASSED,
    /** It ran and failed. */
    FAILED,
    /**
     * It never reached a verdict: cancelled, timed out, could not start, or waits for someone to
     * start it.
     */
    ABORTED,
    /** It is queued or running. */
    PENDING;

    /** Returns the name used in JSON and in views. */
    @Override
    public String toString() {
      return WireNames.of(this);
    }
  }

  /** Returns an empty builder. */
  static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  default Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link CheckRun}; each setter is named after its accessor. */
  final class Builder extends ImmutableCheckRun.Builder {
    Builder() {}
  }
}
