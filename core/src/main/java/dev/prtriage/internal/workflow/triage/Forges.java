package dev.prtriage.internal.workflow.triage;

import dev.prtriage.forge.CallContext;
import dev.prtriage.forge.Forge;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.RepoRef;
import java.time.Duration;
import java.util.List;

/** Finds the adapter for a repository, and begins calls on it. */
public final class Forges {
  private final List<Forge> adapters;
  private final Host host;
  private final Duration timeout;

  public Forges(List<Forge> adapters, Host host, Duration timeout) {
    this.adapters = List.copyOf(adapters);
    this.host = host;
    this.timeout = timeout;
  }

  /** Begins a call that has the client's timeout from now. */
  public ForgeSession open(RepoRef repo) {
    return adapterFor(repo)
        .open(
            repo,
            CallContext.builder()
                .environment(host.environment())
                .clock(host.clock())
                .sleeper(host.sleeper())
                .deadline(host.clock().instant().plus(timeout))
                .build());
  }

  public List<Forge> adapters() {
    return adapters;
  }

  private Forge adapterFor(RepoRef repo) {
    List<Forge> named =
        adapters.stream().filter(forge -> forge.name().equals(repo.forge())).toList();
    if (named.isEmpty()) {
      throw new ForgeException(
          ErrorCode.ADAPTER_MISSING,
          "No adapter for "
              + repo.forge()
              + " is installed. Add the dependency dev.prtriage:pr-triage-"
              + repo.forge()
              + ", or pass your own Forge to the builder.");
    }
    return named.stream()
        .filter(forge -> forge.serves(repo, host.environment()))
        .findFirst()
        .orElse(named.get(0));
  }
}
