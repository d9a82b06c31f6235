package dev.prtriage;

import dev.prtriage.backlog.BacklogOptions;
import dev.prtriage.backlog.BacklogPlan;
import dev.prtriage.backlog.BacklogReport;
import dev.prtriage.fix.Checkout;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.fix.PullRequestLookup;
import dev.prtriage.fix.Vetting;
import dev.prtriage.forge.Forge;
import dev.prtriage.internal.workflow.Batch;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.ForgeLookup;
import dev.prtriage.internal.workflow.merge.StatusReader;
import dev.prtriage.merge.DriveOptions;
import dev.prtriage.merge.Driver;
import dev.prtriage.merge.MergePlan;
import dev.prtriage.merge.Readiness;
import dev.prtriage.merge.ReadinessOptions;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequestQuery;
import dev.prtriage.model.RepoRef;
import dev.prtriage.plan.ApplyOptions;
import dev.prtriage.plan.ApprovedPlan;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.Receipt;
import dev.prtriage.plan.WritePlan;
import dev.prtriage.pulls.BranchView;
import dev.prtriage.pulls.CommentPlan;
import dev.prtriage.pulls.OpeningPlan;
import dev.prtriage.pulls.PullRequestList;
import dev.prtriage.pulls.PullRequestPlan;
import dev.prtriage.pulls.PullRequestView;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Snapshot;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads pull requests, and writes what its caller approved. It is immutable and safe across
 * threads: build one with {@link Triage#builder()} and reuse it. A forge's failure comes back in
 * the document; only the caller's own mistake throws.
 *
 * <p>The common calls are here. The rest are grouped by job: {@link #pullRequests()}, {@link
 * #merging()}, {@link #checkout} and {@link #backlog()}.
 */
public final class TriageClient implements AutoCloseable {
  private final Call.Factory calls;
  private final Batch batch;
  private final StatusReader statuses;

  TriageClient(Call.Factory calls, Batch batch, List<Forge> chosenForges) {
    this.calls = calls;
    this.batch = batch;
    statuses = new StatusReader(calls, batch, chosenForges);
  }

  /**
   * Reads a pull request's reference: any form of {@link PrRef#parse}, or of this client's
   * adapters. It asks no forge.
   *
   * @throws IllegalArgumentException for anything else, showing the forms that work
   * @since 0.3.0
   */
  public PrRef parse(String reference) {
    return new ForgeLookup(calls.host()).pullRequest(reference);
  }

  /**
   * Reads a repository's reference: any form of {@link RepoRef#parse}, or a URL on a site that one
   * of this client's adapters is set up for. It asks no forge.
   *
   * @throws IllegalArgumentException for anything else, showing the forms that work
   * @since 0.3.0
   */
  public RepoRef parseRepository(String reference) {
    return new ForgeLookup(calls.host()).repository(reference);
  }

  /** Triages a pull request. It writes nothing. */
  public TriageResult run(PrRef ref) {
    return calls.pipeline().run(Objects.requireNonNull(ref, "ref"));
  }

  /**
   * Triages many pull requests side by side, up to {@link TriageBuilder#concurrency}, and returns
   * when all are handed over. Results come as they finish, and one failure spoils no other. After
   * an interrupt, the rest come as failed results.
   */
  public void runAll(Collection<PrRef> refs, BatchListener listener) {
    batch.run(
        List.copyOf(refs), calls.pipeline()::run, calls.pipeline()::failed, listener::onResult);
  }

  /**
   * Triages a snapshot offline. With the same settings, it gives the result of the run that read
   * it.
   */
  public TriageResult replay(Snapshot snapshot) {
    return calls.pipeline().replay(snapshot);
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
            Stream.concat(Stream.of(file), Stream.of(more)).toList(), calls.host().adapters()));
  }

  /**
   * Carries out a plan of any kind, with {@link ApplyOptions#defaults()}.
   *
   * @since 0.3.0
   */
  public Receipt apply(ApprovedPlan plan) {
    return apply(plan, ApplyOptions.defaults());
  }

  /**
   * Reads the forge again, makes those of the plan's writes that are missing, and confirms them. So
   * applying a plan again, on any machine, writes nothing twice. If two applies race, the later one
   * deletes its own copy of a comment.
   *
   * @since 0.3.0
   */
  public Receipt apply(ApprovedPlan plan, ApplyOptions options) {
    return new PlanRunner(calls, options, false).run(plan.plan());
  }

  /** See {@link #apply(ApprovedPlan)}. */
  public Receipt apply(Plan.Approved plan) {
    return apply((ApprovedPlan) plan);
  }

  /** See {@link #apply(ApprovedPlan)}. */
  public Receipt apply(MergePlan.Approved plan) {
    return apply((ApprovedPlan) plan);
  }

  /** See {@link #apply(ApprovedPlan)}. */
  public Receipt apply(OpeningPlan.Approved plan) {
    return apply((ApprovedPlan) plan);
  }

  /** See {@link #apply(ApprovedPlan)}. */
  public Receipt apply(CommentPlan.Approved plan) {
    return apply((ApprovedPlan) plan);
  }

  /**
   * See {@link #apply(ApprovedPlan)}.
   *
   * @since 0.2.0
   */
  public Receipt apply(PullRequestPlan.Approved plan) {
    return apply((ApprovedPlan) plan);
  }

  /** See {@link #apply(ApprovedPlan)}. */
  public Receipt apply(BacklogPlan.Approved plan) {
    return apply((ApprovedPlan) plan);
  }

  /** See {@link #apply(ApprovedPlan, ApplyOptions)}. */
  public Receipt apply(Plan.Approved plan, ApplyOptions options) {
    return apply((ApprovedPlan) plan, options);
  }

  /**
   * Lists the exact writes that applying a plan of any kind would make now. It only reads.
   *
   * @since 0.3.0
   */
  public Receipt dryRun(WritePlan plan) {
    return dryRun(plan, ApplyOptions.defaults());
  }

  /**
   * Lists the exact writes that applying the plan with these options would make. It only reads.
   *
   * @since 0.3.0
   */
  public Receipt dryRun(WritePlan plan, ApplyOptions options) {
    return new PlanRunner(calls, options, true).run(plan);
  }

  /** See {@link #dryRun(WritePlan)}. */
  public Receipt dryRun(Plan plan) {
    return dryRun((WritePlan) plan);
  }

  /**
   * See {@link #dryRun(WritePlan)}.
   *
   * @since 0.2.0
   */
  public Receipt dryRun(MergePlan plan) {
    return dryRun((WritePlan) plan);
  }

  /**
   * See {@link #dryRun(WritePlan)}.
   *
   * @since 0.2.0
   */
  public Receipt dryRun(OpeningPlan plan) {
    return dryRun((WritePlan) plan);
  }

  /**
   * See {@link #dryRun(WritePlan)}.
   *
   * @since 0.2.0
   */
  public Receipt dryRun(CommentPlan plan) {
    return dryRun((WritePlan) plan);
  }

  /**
   * See {@link #dryRun(WritePlan)}.
   *
   * @since 0.2.0
   */
  public Receipt dryRun(PullRequestPlan plan) {
    return dryRun((WritePlan) plan);
  }

  /**
   * See {@link #dryRun(WritePlan)}.
   *
   * @since 0.2.0
   */
  public Receipt dryRun(BacklogPlan plan) {
    return dryRun((WritePlan) plan);
  }

  /** See {@link #dryRun(WritePlan, ApplyOptions)}. */
  public Receipt dryRun(Plan plan, ApplyOptions options) {
    return dryRun((WritePlan) plan, options);
  }

  /**
   * Lists what {@link #fix} would do with {@link FixOptions#defaults()}.
   *
   * @deprecated This previews a fix, and not an apply. Use {@link CheckoutClient#previewFix}.
   * @since 0.2.0
   */
  @Deprecated(since = "0.3.0")
  @SuppressWarnings("InlineMeSuggester")
  public Receipt dryRun(Plan plan, Checkout checkout) {
    return checkout(checkout).previewFix(plan, FixOptions.defaults());
  }

  /**
   * Lists what {@link #fix} would do.
   *
   * @deprecated This previews a fix, and not an apply. Use {@link CheckoutClient#previewFix}.
   * @since 0.2.0
   */
  @Deprecated(since = "0.3.0")
  @SuppressWarnings("InlineMeSuggester")
  public Receipt dryRun(Plan plan, Checkout checkout, FixOptions options) {
    return checkout(checkout).previewFix(plan, options);
  }

  /** Makes the plan's fixes and then applies it, with {@link FixOptions#defaults()}. */
  public Receipt fix(Plan.Approved plan, Checkout checkout) {
    return fix(plan, checkout, FixOptions.defaults());
  }

  /** See {@link CheckoutClient#fix}. */
  public Receipt fix(Plan.Approved plan, Checkout checkout, FixOptions options) {
    return checkout(checkout).fix(plan, options);
  }

  /** Says whether a pull request may merge now, and if not, why. It writes nothing. */
  public Readiness readiness(PrRef ref) {
    return readiness(ref, ReadinessOptions.defaults());
  }

  /** See {@link MergeClient#readiness}. */
  public Readiness readiness(PrRef ref, ReadinessOptions options) {
    return merging().readiness(ref, options);
  }

  /** Proposes labels for all open issues and pull requests. It writes nothing. */
  public BacklogReport backlog(RepoRef repo) {
    return backlog(repo, BacklogOptions.defaults());
  }

  /** See {@link BacklogClient#scan}. */
  public BacklogReport backlog(RepoRef repo, BacklogOptions options) {
    return backlog().scan(repo, options);
  }

  /**
   * Returns the calls on a repository's issues.
   *
   * @since 0.3.0
   */
  public BacklogClient backlog() {
    return new BacklogClient(calls);
  }

  /**
   * Returns the calls that view and list pull requests.
   *
   * @since 0.3.0
   */
  public PullRequestClient pullRequests() {
    return new PullRequestClient(calls, batch);
  }

  /**
   * Returns the calls that wait for a pull request, and drive it towards a merge.
   *
   * @since 0.3.0
   */
  public MergeClient merging() {
    return new MergeClient(calls, statuses);
  }

  /**
   * Returns the calls that work in a checkout.
   *
   * @since 0.3.0
   */
  public CheckoutClient checkout(Checkout checkout) {
    return new CheckoutClient(calls, checkout);
  }

  /**
   * Closes the idle connections of this client's adapters. Calls that are under way finish, and an
   * adapter that another client shares goes on working.
   *
   * @since 0.3.0
   */
  @Override
  public void close() {
    calls.host().adapters().forEach(Forge::release);
  }

  /** See {@link MergeClient#awaitReadiness(PrRef, ReadinessOptions)}. */
  public Readiness awaitReadiness(PrRef ref, ReadinessOptions options) {
    return merging().awaitReadiness(ref, options);
  }

  /**
   * See {@link MergeClient#awaitReadiness(PrRef, ReadinessOptions, Consumer)}.
   *
   * @since 0.2.0
   */
  public Readiness awaitReadiness(
      PrRef ref, ReadinessOptions options, Consumer<Readiness> listener) {
    return merging().awaitReadiness(ref, options, listener);
  }

  /** See {@link MergeClient#driver}. */
  public Driver driver(DriveOptions options) {
    return merging().driver(options);
  }

  /** See {@link PullRequestClient#view}. */
  public PullRequestView view(PrRef ref) {
    return pullRequests().view(ref);
  }

  /**
   * Reads the commits that a pull request from the checkout's branch would hold.
   *
   * @deprecated This views a branch, and not a pull request. Use {@link CheckoutClient#viewBranch}.
   * @since 0.2.0
   */
  @Deprecated(since = "0.3.0")
  @SuppressWarnings("InlineMeSuggester")
  public BranchView view(RepoRef repo, Checkout checkout, @Nullable String baseBranch) {
    return checkout(checkout).viewBranch(repo, baseBranch);
  }

  /** See {@link PullRequestClient#list}. */
  public PullRequestList list(RepoRef repo, PullRequestQuery query) {
    return pullRequests().list(repo, query);
  }

  /** See {@link PullRequestClient#current}. */
  public PrRef currentPullRequest() {
    return pullRequests().current();
  }

  /** See {@link CheckoutClient#screen}. */
  public Vetting screen(PrRef ref, Checkout checkout) {
    return checkout(checkout).screen(ref);
  }

  /** Screens and tests a pull request, with {@link FixOptions#defaults()}. */
  public Vetting vet(PrRef ref, Checkout checkout) {
    return vet(ref, checkout, FixOptions.defaults());
  }

  /** See {@link CheckoutClient#vet}. */
  public Vetting vet(PrRef ref, Checkout checkout, FixOptions options) {
    return checkout(checkout).vet(ref, options);
  }

  /** See {@link CheckoutClient#findPullRequest()}. */
  public PullRequestLookup findPullRequest(Checkout checkout) {
    return checkout(checkout).findPullRequest();
  }

  /** See {@link CheckoutClient#findPullRequest(int)}. */
  public PullRequestLookup findPullRequest(Checkout checkout, int number) {
    return checkout(checkout).findPullRequest(number);
  }

  /**
   * See {@link CheckoutClient#findRepository}.
   *
   * @since 0.2.0
   */
  public RepoRef findRepository(Checkout checkout) {
    return checkout(checkout).findRepository();
  }
}
