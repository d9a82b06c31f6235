package dev.prtriage.internal.triage;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.Failure;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Snapshot;
import java.util.List;

/** From a reference or a snapshot to a result. A forge's failure comes back as a failed result. */
public final class Pipeline {
  private final Host host;
  private final Forges forges;
  private final Filter filter;

  public Pipeline(Host host, Forges forges, Filter filter) {
    this.host = host;
    this.forges = forges;
    this.filter = filter;
  }

  /** Reads and triages, as the client is set up to. */
  public TriageResult run(PrRef ref) {
    return filter.apply(readFindings(ref));
  }

  /** Triages what was read before. */
  public TriageResult replay(Snapshot snapshot) {
    return filter.apply(triage(snapshot));
  }

  /** Reads where all findings stand now: with no code, validator or filter. For workflows. */
  public TriageResult readFindings(PrRef ref) {
    try {
      return triage(forges.open(ref.repo()).feedback().read(ref.number()));
    } catch (ForgeException e) {
      return failed(ref, e.failure());
    }
  }

  /** Returns the result of a run that read nothing. */
  public TriageResult failed(PrRef ref, Failure failure) {
    return TriageResult.builder()
        .envelope(host.failed(failure))
        .pullRequest(PullRequest.builder().ref(ref).build())
        .build();
  }

  private TriageResult triage(Snapshot snapshot) {
    return TriageResult.builder()
        .envelope(Envelope.of(host.agent(), snapshot.readAt(), snapshot.skippedSources()))
        .pullRequest(snapshot.pullRequest())
        .rankedFindings(Ranking.rank(List.of()))
        .snapshot(snapshot)
        .build();
  }
}
