package dev.prtriage;

import dev.prtriage.backlog.BacklogOptions;
import dev.prtriage.backlog.BacklogPlan;
import dev.prtriage.backlog.BacklogReport;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.backlog.BacklogScanner;
import dev.prtriage.model.RepoRef;
import java.util.Objects;

/**
 * Reads a repository's open issues and pull requests; from {@link TriageClient#backlog()}. To label
 * them, apply a {@link BacklogPlan}.
 *
 * @since 0.3.0
 */
public final class BacklogClient {
  private final Call.Factory calls;

  BacklogClient(Call.Factory calls) {
    this.calls = calls;
  }

  /**
   * Proposes labels, and verdicts if the options hold a reproducer. It writes nothing.
   *
   * @throws IllegalArgumentException if the options map a name that is no standard label
   */
  public BacklogReport scan(RepoRef repo, BacklogOptions options) {
    return BacklogScanner.run(calls.begin(Objects.requireNonNull(repo, "repo")), repo, options);
  }
}
