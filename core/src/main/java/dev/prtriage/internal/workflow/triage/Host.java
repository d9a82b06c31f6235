package dev.prtriage.internal.workflow.triage;

import dev.prtriage.forge.Sleeper;
import dev.prtriage.model.Agent;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.Failure;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;

/**
 * What the process that embeds the library supplies, so that nothing below the facade reaches for
 * it.
 */
public record Host(Map<String, String> environment, Clock clock, Sleeper sleeper, Agent agent) {
  /** Returns the time to put in a document. */
  public Instant now() {
    return clock.instant().truncatedTo(ChronoUnit.SECONDS);
  }

  /** Returns the envelope of a call that failed just now. */
  public Envelope failed(Failure failure) {
    return Envelope.failed(agent, now(), failure);
  }

  /** Leaves out the environment, which holds tokens. */
  @Override
  public String toString() {
    return "Host[" + agent + "]";
  }
}
