package dev.prtriage;

import dev.prtriage.backlog.BacklogOptions;
import dev.prtriage.backlog.BacklogPlan;
import dev.prtriage.backlog.BacklogReport;
import dev.prtriage.fix.Checkout;
import dev.prtriage.fix.CheckoutException;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.fix.PullRequestLookup;
import dev.prtriage.fix.Vetting;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.ForgeLookup;
import dev.prtriage.internal.workflow.backlog.BacklogApplier;
import dev.prtriage.internal.workflow.backlog.BacklogScanner;
import dev.prtriage.internal.workflow.fix.FixWorkflow;
import dev.prtriage.internal.workflow.fix.PullRequestFinder;
import dev.prtriage.internal.workflow.fix.Vetter;
import dev.prtriage.internal.workflow.merge.DriveLoop;
import dev.prtriage.internal.workflow.merge.Merger;
import dev.prtriage.internal.workflow.merge.ReadinessReader;
import dev.prtriage.internal.workflow.pulls.BranchReader;
import dev.prtriage.internal.workflow.pulls.CommentPoster;
import dev.prtriage.internal.workflow.pulls.OperationRunner;
import dev.prtriage.internal.workflow.pulls.PullRequestOpener;
import dev.prtriage.internal.workflow.pulls.PullRequestReads;
import dev.prtriage.internal.workflow.reply.Applier;
import dev.prtriage.merge.DriveOptions;
import dev.prtriage.merge.Driver;
import dev.prtriage.merge.MergePlan;
import dev.prtriage.merge.Readiness;
import dev.prtriage.merge.ReadinessOptions;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequestQuery;
import dev.prtriage.model.RepoRef;
import dev.prtriage.plan.ApplyOptions;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.Receipt;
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
 */
public final class TriageClient {
  private final Call.Factory calls;
  private final Batch batch;

  TriageClient(Call.Factory calls, Batch batch) {
    this.calls = calls;
    this.batch = batch;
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
    batch.run(List.copyOf(refs), listener);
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

  /** Replies and resolves as the plan says, with {@link ApplyOptions#defaults()}. */
  public Receipt apply(Plan.Approved plan) {
    return apply(plan, ApplyOptions.defaults());
  }

  /**
   * Reads the pull request again, replies and resolves as the plan says, and reads once more to
   * confirm. One failure does not stop the rest. Applying a plan again, on any machine, writes only
   * what is missing. If two applies race, the later one deletes its own copy of a reply.
   */
  public Receipt apply(Plan.Approved plan, ApplyOptions options) {
    return Applier.apply(calls.begin(plan.plan().ref(), options), plan);
  }

  /**
   * Merges the approved head, if a new read finds that it is still the head and is ready. Queued is
   * not merged: the receipt's pull request tells. Applying it again merges nothing twice.
   */
  public Receipt apply(MergePlan.Approved plan) {
    return Merger.apply(calls.begin(plan.plan().readiness().pullRequest().ref()), plan);
  }

  /**
   * Says whether the merge would happen now, by which method, and whether the branch would be
   * deleted. It writes nothing.
   *
   * @since 0.2.0
   */
  public Receipt dryRun(MergePlan plan) {
    return Merger.dryRun(calls.begin(plan.readiness().pullRequest().ref()), plan);
  }

  /**
   * Opens the pull request, unless its branch has an open one. Either way, that is the receipt's
   * pull request.
   */
  public Receipt apply(OpeningPlan.Approved plan) {
    return PullRequestOpener.run(calls.begin(plan.plan().pullRequest().repo()), plan.plan(), false);
  }

  /**
   * Posts the comments and opens the issues that are not there yet. Each outcome's detail is the
   * web address, where known.
   */
  public Receipt apply(CommentPlan.Approved plan) {
    return CommentPoster.run(calls.begin(plan.plan().pullRequest().ref()), plan.plan(), false);
  }

  /**
   * Comments, reviews, edits, labels, closes or reopens, in the plan's order, and stops at the
   * first failure. Applying a plan again writes only what is missing.
   *
   * @since 0.2.0
   */
  public Receipt apply(PullRequestPlan.Approved plan) {
    return OperationRunner.run(calls.begin(plan.plan().pullRequest().ref()), plan.plan(), false);
  }

  /**
   * Lists the exact writes that applying the plan now would make. It only reads.
   *
   * @since 0.2.0
   */
  public Receipt dryRun(PullRequestPlan plan) {
    return OperationRunner.run(calls.begin(plan.pullRequest().ref()), plan, true);
  }

  /**
   * Lists the exact writes that applying the plan now would make. It only reads. An issue's text is
   * its title, an empty line and its body.
   *
   * @since 0.2.0
   */
  public Receipt dryRun(CommentPlan plan) {
    return CommentPoster.run(calls.begin(plan.pullRequest().ref()), plan, true);
  }

  /**
   * Lists the exact writes that applying the plan now would make. It only reads. The text is the
   * title, an empty line and the description.
   *
   * @since 0.2.0
   */
  public Receipt dryRun(OpeningPlan plan) {
    return PullRequestOpener.run(calls.begin(plan.pullRequest().repo()), plan, true);
  }

  /** Lists the exact writes that applying the plan now would make. It only reads. */
  public Receipt dryRun(Plan plan) {
    return dryRun(plan, ApplyOptions.defaults());
  }

  /** Lists the exact writes that applying the plan with these options would make. It only reads. */
  public Receipt dryRun(Plan plan, ApplyOptions options) {
    return Applier.dryRun(calls.begin(plan.ref(), options), plan);
  }

  /** Says whether a pull request may merge now, and if not, why. It writes nothing. */
  public Readiness readiness(PrRef ref) {
    return readiness(ref, ReadinessOptions.defaults());
  }

  /** Says whether a pull request may merge now, by rules of your own. It writes nothing. */
  public Readiness readiness(PrRef ref, ReadinessOptions options) {
    return new ReadinessReader(calls.begin(ref)).readiness(ref, options);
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
   *
   * @since 0.2.0
   */
  public Readiness awaitReadiness(
      PrRef ref, ReadinessOptions options, Consumer<Readiness> listener) {
    return new ReadinessReader(calls.begin(ref))
        .await(ref, options, Objects.requireNonNull(listener, "listener"));
  }

  /** Returns a driver, which takes pull requests towards a merge as far as the options approve. */
  public Driver driver(DriveOptions options) {
    return new DriveLoop(calls, options);
  }

  /** Reads a pull request's files, commits and review state. */
  public PullRequestView view(PrRef ref) {
    return PullRequestReads.view(calls.begin(ref), ref);
  }

  /**
   * Reads the commits that a pull request from the checkout's branch would hold, for {@link
   * OpeningPlan#propose(BranchView)}. The branch must be pushed to the repository.
   *
   * @param baseBranch null for the repository's default branch
   * @since 0.2.0
   */
  public BranchView view(RepoRef repo, Checkout checkout, @Nullable String baseBranch) {
    return BranchReader.view(calls.begin(repo), repo, checkout, baseBranch);
  }

  /** Lists a repository's pull requests, newest first. */
  public PullRequestList list(RepoRef repo, PullRequestQuery query) {
    return PullRequestReads.list(calls.begin(repo), query);
  }

  /** Makes the plan's fixes and then applies it, with {@link FixOptions#defaults()}. */
  public Receipt fix(Plan.Approved plan, Checkout checkout) {
    return fix(plan, checkout, FixOptions.defaults());
  }

  /**
   * Edits, tests and commits each {@code fix()} decision and task, pushes once, and then applies
   * the plan. It starts only on a clean tree at the pull request's head, after a screen of the
   * diff. A call that stops writes nothing to the forge. Calling it again, from any clone, does
   * only what is missing.
   */
  public Receipt fix(Plan.Approved plan, Checkout checkout, FixOptions options) {
    Objects.requireNonNull(options, "options");
    return new FixWorkflow(calls.begin(plan.plan().ref(), options.applyOptions()))
        .fix(plan, Objects.requireNonNull(checkout, "checkout"), options);
  }

  /**
   * Lists what {@link #fix} would do with {@link FixOptions#defaults()}.
   *
   * @since 0.2.0
   */
  public Receipt dryRun(Plan plan, Checkout checkout) {
    return dryRun(plan, checkout, FixOptions.defaults());
  }

  /**
   * Lists what {@link #fix} would do, with the diff of each edit that needs no agent, or says why
   * it would stop. It fetches and screens. It runs no test, hook or agent, and changes neither the
   * checkout's files and branches nor the forge.
   *
   * @since 0.2.0
   */
  public Receipt dryRun(Plan plan, Checkout checkout, FixOptions options) {
    Objects.requireNonNull(options, "options");
    return new FixWorkflow(calls.begin(plan.ref(), options.applyOptions()))
        .dryRun(plan, Objects.requireNonNull(checkout, "checkout"), options);
  }

  /**
   * Screens a pull request's diff for signs that its code should not run unread. It fetches, and
   * checks out and runs nothing.
   */
  public Vetting screen(PrRef ref, Checkout checkout) {
    return new Vetter(calls.begin(ref)).screen(ref, checkout);
  }

  /** Screens and tests a pull request, with {@link FixOptions#defaults()}. */
  public Vetting vet(PrRef ref, Checkout checkout) {
    return vet(ref, checkout, FixOptions.defaults());
  }

  /**
   * Screens a pull request and, if the screen allows, runs the options' test and check commands on
   * its head. The checkout must be clean, and ends where it began. This is no sandbox.
   */
  public Vetting vet(PrRef ref, Checkout checkout, FixOptions options) {
    return new Vetter(calls.begin(ref))
        .vet(ref, checkout, Objects.requireNonNull(options, "options"));
  }

  /**
   * Finds the open pull request of the checkout's branch, on the remote "upstream" before any
   * other.
   */
  public PullRequestLookup findPullRequest(Checkout checkout) {
    return new PullRequestFinder(calls.host()).ofBranch(checkout);
  }

  /**
   * Finds a pull request of the checkout's repository by its number, on the remote "upstream"
   * before any other.
   */
  public PullRequestLookup findPullRequest(Checkout checkout, int number) {
    return new PullRequestFinder(calls.host()).byNumber(checkout, number);
  }

  /**
   * Returns the repository that a checkout belongs to: that of the remote "upstream", or else of
   * "origin", or else of the first remote on a known forge. It asks no forge.
   *
   * @throws CheckoutException if no remote is on a known forge
   * @since 0.2.0
   */
  public RepoRef findRepository(Checkout checkout) {
    return new PullRequestFinder(calls.host()).repository(checkout);
  }

  /** Proposes labels for all open issues and pull requests. It writes nothing. */
  public BacklogReport backlog(RepoRef repo) {
    return backlog(repo, BacklogOptions.defaults());
  }

  /**
   * Proposes labels, and verdicts if the options hold a reproducer. It writes nothing.
   *
   * @throws IllegalArgumentException if the options map a name that is no standard label
   */
  public BacklogReport backlog(RepoRef repo, BacklogOptions options) {
    return BacklogScanner.run(calls.begin(Objects.requireNonNull(repo, "repo")), repo, options);
  }

  /**
   * Creates the approved labels, then labels, comments on and closes the items that are still open.
   * The receipt ends with a count for each label. Applying a plan again writes only what is
   * missing.
   */
  public Receipt apply(BacklogPlan.Approved plan) {
    return BacklogApplier.run(calls.begin(plan.plan().repo()), plan.plan(), false);
  }

  /**
   * Lists the exact writes that applying the plan now would make. It only reads.
   *
   * @since 0.2.0
   */
  public Receipt dryRun(BacklogPlan plan) {
    return BacklogApplier.run(calls.begin(plan.repo()), plan, true);
  }

  /**
   * Returns the pull request of the running CI job.
   *
   * @throws IllegalStateException if this is no job of a pull request
   */
  public PrRef currentPullRequest() {
    return calls.host().adapters().stream()
        .flatMap(forge -> forge.currentPullRequest(calls.host().environment()).stream())
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "The environment names no pull request. Run this in a GitHub Actions job of a pull request or in a GitLab merge request pipeline, with that forge's adapter installed, or use PrRef.parse(\"owner/repo#12\")."));
  }
}
