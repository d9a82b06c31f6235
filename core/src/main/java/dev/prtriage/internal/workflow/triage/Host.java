package dev.prtriage.internal.workflow.triage;

import dev.prtriage.forge.CallContext;
import dev.prtriage.forge.Forge;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.forge.Sleeper;
import dev.prtriage.model.Agent;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Failure;
import dev.prtriage.model.RepoRef;
import dev.prtriage.model.SkippedSource;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;

/**
 * What the process that embeds the library supplies: forge adapters, the environment and time.
 * Nothing below the facade gets them in any other way.
 *
 * @param timeout how long one session may take
 */
public record Host(
    List<Forge> adapters,
    Map<String, String> environment,
    Clock clock,
    Sleeper sleeper,
    Duration timeout,
    Agent agent) {
  /** Opens a session whose deadline is the timeout from now. */
  public ForgeSession open(RepoRef repo) {
    return adapterFor(repo).open(repo, newContext());
  }

  /** Returns what an adapter needs for one call, with a deadline that is the timeout from now. */
  public CallContext newContext() {
    return CallContext.builder()
        .environment(environment)
        .clock(clock)
        .sleeper(sleeper)
        .deadline(now().plus(timeout))
        .build();
  }

  public Instant now() {
    return clock.instant();
  }

  /** Throws {@link ForgeException} if interrupted, and leaves the thread's flag set. */
  public void sleep(Duration duration) {
    try {
      sleeper.sleep(duration.isNegative() ? Duration.ZERO : duration);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ForgeException(
          ErrorCode.INTERRUPTED, "The wait was interrupted. Call again to do what is left.");
    }
  }

  /** Returns the time to put in a document. */
  public Instant timestamp() {
    return now().truncatedTo(ChronoUnit.SECONDS);
  }

  /** Returns the envelope of a call that ended just now. */
  public Envelope envelope(List<SkippedSource> skipped) {
    return Envelope.of(agent, timestamp(), skipped);
  }

  /** Returns the envelope of a call that failed just now. */
  public Envelope failed(Failure failure) {
    return Envelope.failed(agent, timestamp(), failure);
  }

  private Forge adapterFor(RepoRef repo) {
    List<Forge> named =
        adapters.stream().filter(forge -> forge.name().equals(repo.forge())).toList();
    if (named.isEmpty()) {
      throw new ForgeException(
          ErrorCode.ADAPTER_MISSING,
          "No adapter for "
              + repo.forge()
              + " is installed. Check the reference, or install an adapter such as dev.prtriage:pr-triage-"
              + repo.forge()
              + ".");
    }
    return named.stream()
        .filter(forge -> forge.serves(repo, environment))
        .findFirst()
        .orElse(named.get(0));
  }

  /** Leaves out the environment, which holds tokens. */
  @Override
  public String toString() {
    return "Host[" + agent + "]";
  }
}
