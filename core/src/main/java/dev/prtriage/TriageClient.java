package dev.prtriage;

import dev.prtriage.internal.apply.Applier;
import dev.prtriage.internal.merge.Inspector;
import dev.prtriage.internal.merge.Merger;
import dev.prtriage.internal.pulls.Desk;
import dev.prtriage.internal.triage.Services;
import dev.prtriage.merge.MergePlan;
import dev.prtriage.merge.Readiness;
import dev.prtriage.merge.ReadinessOptions;
import dev.prtriage.model.PrRef;
import dev.prtriage.plan.ApplyOptions;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.Receipt;
import dev.prtriage.pulls.PullRequestDesk;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Snapshot;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Reads pull requests, and writes what its caller approved. It is immutable and safe across
 * threads: build one with {@link Triage#builder()} and reuse it. A forge's failure comes back in
 * the document; only the caller's own mistake throws.
 */
public final class TriageClient {
  private final Services services;
  private final Batch batch;

  TriageClient(Services services, Batch batch) {
    this.services = services;
    this.batch = batch;
  }

  /** Triages a pull request. It writes nothing. */
  public TriageResult run(PrRef ref) {
    return services.pipeline().run(Objects.requireNonNull(ref, "ref"));
  }

  /**
   * Triages many pull requests side by side, up to {@link TriageBuilder#concurrency}, and returns
   * when all are handed over. Results come as they finish, and one failure spoils no other. After
   * an interrupt, the rest come as failed results.
   */
  public void runAll(Collection<PrRef> refs, BatchListener listener) {
    batch.run(List.copyOf(refs), listener);
  }

  /**
   * Triages a snapshot offline. With the same settings, it gives the result of the run that read
   * it.
   */
  public TriageResult replay(Snapshot snapshot) {
    return services.pipeline().replay(snapshot);
  }

  /**
   * Triages a saved snapshot, or the saved output of {@code gh api} in one or more files, offline.
   *
   * @throws IllegalArgumentException if the files hold something else
   * @throws UncheckedIOException if one cannot be read
   */
  public TriageResult replay(Path file, Path... more) {
    return replay(
        SavedFeedback.open(
            Stream.concat(Stream.of(file), Stream.of(more)).toList(),
            services.forges().adapters()));
  }

  /** Replies and resolves as the plan says, with {@link ApplyOptions#defaults()}. */
  public Receipt apply(Plan.Approved plan) {
    return apply(plan, ApplyOptions.defaults());
  }

  /**
   * Reads the pull request again, replies and resolves as the plan says, and reads once more to
   * confirm. One failure does not stop the rest. Applying a plan again, on any machine, writes only
   * what is missing; two applies of one plan at the same moment can both write.
   */
  public Receipt apply(Plan.Approved plan, ApplyOptions options) {
    return new Applier(services).apply(plan, Objects.requireNonNull(options, "options"));
  }

  /** Lists the exact writes that applying the plan now would make. It only reads. */
  public Receipt dryRun(Plan plan) {
    return dryRun(plan, ApplyOptions.defaults());
  }

  /** Lists the exact writes that applying the plan with these options would make. It only reads. */
  public Receipt dryRun(Plan plan, ApplyOptions options) {
    return new Applier(services).dryRun(plan, Objects.requireNonNull(options, "options"));
  }

  /** Says whether a pull request may merge now, and if not, why. It writes nothing. */
  public Readiness readiness(PrRef ref) {
    return readiness(ref, ReadinessOptions.defaults());
  }

  /** Says whether a pull request may merge now, by rules of your own. It writes nothing. */
  public Readiness readiness(PrRef ref, ReadinessOptions options) {
    return new Inspector(services).readiness(ref, options);
  }

  /**
   * Waits until checks and review bots have finished the head, then says whether it may merge. It
   * does not wait for people, and a wait that runs out is not ready. It writes nothing.
   */
  public Readiness awaitReadiness(PrRef ref, ReadinessOptions options) {
    return new Inspector(services).await(ref, options);
  }

  /**
   * Merges the approved head, if a new read finds that it is still the head and is ready. Queued is
   * not merged: the receipt's pull request tells. Applying it again merges nothing twice.
   */
  public Receipt apply(MergePlan.Approved approved) {
    return Merger.apply(services, approved);
  }

  /**
   * Returns the way to view, list and open pull requests, and to post line comments and follow-up
   * issues.
   */
  public PullRequestDesk pullRequests() {
    return new Desk(services);
  }

  /**
   * Returns the pull request of the running CI job.
   *
   * @throws IllegalStateException if this is no job of a pull request
   */
  public PrRef currentPullRequest() {
    return services.forges().adapters().stream()
        .flatMap(forge -> forge.currentPullRequest(services.host().environment()).stream())
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "The environment names no pull request. Run this in a GitHub Actions job of a pull request or in a GitLab merge request pipeline, with that forge's adapter installed, or use PrRef.parse(\"owner/repo#12\")."));
  }
}
