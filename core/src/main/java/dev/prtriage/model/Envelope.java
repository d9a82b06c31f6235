package dev.prtriage.model;

import java.time.Instant;
import java.util.List;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The head of every {@link Document}: how far the call got, for whom, and when. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class Envelope {
  Envelope() {}

  /** The version of the JSON that this release writes. It reads any 1.x. */
  public static final String SCHEMA_VERSION = "1.2.0";

  /** Returns how far the call got. */
  public abstract Status status();

  /** Returns what went wrong; null exactly when the status is {@link Status#OK}. */
  public abstract @Nullable Failure error();

  /** Returns the agent that the call was made for. */
  public abstract Agent agent();

  /** Returns when the forge was read. A replay keeps it. */
  public abstract Instant timestamp();

  /** Returns what was not read. */
  public abstract List<SkippedSource> skippedSources();

  /** Returns an envelope that is {@code ok}, or {@code partial} if anything was skipped. */
  public static Envelope of(Agent agent, Instant timestamp, List<SkippedSource> skipped) {
    Builder envelope = builder().agent(agent).timestamp(timestamp).skippedSources(skipped);
    if (skipped.isEmpty()) {
      return envelope.status(Status.OK).build();
    }
    SkippedSource first = skipped.get(0);
    String more = skipped.size() == 1 ? "" : " (and " + (skipped.size() - 1) + " more)";
    String message = "Not fully read: " + first.source() + more + ". " + first.reason();
    return envelope
        .status(Status.PARTIAL)
        .error(new Failure(ErrorCode.INCOMPLETE, message))
        .build();
  }

  /** Returns an envelope that is {@code tool-missing} or {@code error}, as the code implies. */
  public static Envelope failed(Agent agent, Instant timestamp, Failure error) {
    boolean missing =
        error.code() == ErrorCode.ADAPTER_MISSING || error.code() == ErrorCode.PROGRAM_MISSING;
    return builder()
        .status(missing ? Status.TOOL_MISSING : Status.ERROR)
        .error(error)
        .agent(agent)
        .timestamp(timestamp)
        .build();
  }

  /** Refuses an envelope whose status hides a failure. */
  @Value.Check
  void check() {
    boolean ok = status() == Status.OK;
    if (ok != (error() == null) || (ok && !skippedSources().isEmpty())) {
      throw new IllegalArgumentException(
          "Status ok allows no error and no skipped source, and any other needs an error.");
    }
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  public final Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link Envelope}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableEnvelope.Builder {
    Builder() {}
  }
}
