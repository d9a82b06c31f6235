package dev.prtriage;

import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.merge.DriveLoop;
import dev.prtriage.internal.workflow.merge.ReadinessReader;
import dev.prtriage.internal.workflow.merge.StatusReader;
import dev.prtriage.merge.DriveOptions;
import dev.prtriage.merge.Driver;
import dev.prtriage.merge.MergePlan;
import dev.prtriage.merge.Readiness;
import dev.prtriage.merge.ReadinessOptions;
import dev.prtriage.merge.StatusListener;
import dev.prtriage.merge.StatusReport;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.RepoRef;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Takes pull requests towards a merge; from {@link TriageClient#merging()}. To merge one, apply a
 * {@link MergePlan}.
 *
 * @since 0.3.0
 */
public final class MergeClient {
  private final Call.Factory calls;
  private final StatusReader statuses;

  MergeClient(Call.Factory calls, StatusReader statuses) {
    this.statuses = statuses;
    this.calls = calls;
  }

  /** Says whether a pull request may merge now, and if not, why. It writes nothing. */
  public Readiness readiness(PrRef ref, ReadinessOptions options) {
    return new ReadinessReader(calls.begin(ref), ref, options).read();
  }

  /**
   * Waits until checks and review bots have finished the head, then says whether it may merge. It
   * does not wait for people, and a wait that runs out is not ready. It writes nothing.
   */
  public Readiness awaitReadiness(PrRef ref, ReadinessOptions options) {
    return awaitReadiness(ref, options, readiness -> {});
  }

  /**
   * As {@link #awaitReadiness(PrRef, ReadinessOptions)}, and before each pause tells the listener
   * what was seen, on the calling thread.
   */
  public Readiness awaitReadiness(
      PrRef ref, ReadinessOptions options, Consumer<Readiness> listener) {
    return new ReadinessReader(calls.begin(ref), ref, options)
        .await(Objects.requireNonNull(listener, "listener"));
  }

  /** Says where each of your open pull requests stands, on every forge that has a token. */
  public StatusReport status() {
    return status(List.of(), ReadinessOptions.defaults(), (pullRequest, done, total) -> {});
  }

  /**
   * Says where each open pull request of the token's account stands. They are read side by side, up
   * to {@link TriageBuilder#concurrency}, and one failure spoils no other. It writes nothing.
   *
   * @param repos where to look; with none, all over each forge that has a token. An adapter that
   *     was given to the builder takes the place of the installed one of its name.
   */
  public StatusReport status(
      Collection<RepoRef> repos, ReadinessOptions options, StatusListener listener) {
    return statuses.read(List.copyOf(repos), Objects.requireNonNull(options, "options"), listener);
  }

  /** Returns a driver, which takes pull requests towards a merge as far as the options approve. */
  public Driver driver(DriveOptions options) {
    return new DriveLoop(calls, Objects.requireNonNull(options, "options"));
  }
}
