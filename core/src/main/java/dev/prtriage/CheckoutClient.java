package dev.prtriage;

import dev.prtriage.fix.Checkout;
import dev.prtriage.fix.CheckoutException;
import dev.prtriage.fix.CheckoutSession;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.fix.PullRequestLookup;
import dev.prtriage.fix.Vetting;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.fix.FixWorkflow;
import dev.prtriage.internal.workflow.fix.PullRequestFinder;
import dev.prtriage.internal.workflow.fix.UnansweredFixes;
import dev.prtriage.internal.workflow.fix.Vetter;
import dev.prtriage.internal.workflow.pulls.PullRequestReads;
import dev.prtriage.merge.LandingPlan;
import dev.prtriage.merge.Readiness;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.RepoRef;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.Receipt;
import dev.prtriage.pulls.BranchView;
import dev.prtriage.pulls.OpeningPlan;
import dev.prtriage.result.TriageResult;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Works in one checkout: finds its pull request, vets it, and makes fixes; from {@link
 * TriageClient#checkout}.
 *
 * @since 0.3.0
 */
public final class CheckoutClient {
  private final Call.Factory calls;
  private final Checkout checkout;

  CheckoutClient(Call.Factory calls, Checkout checkout) {
    this.calls = calls;
    this.checkout = Objects.requireNonNull(checkout, "checkout");
  }

  /**
   * Edits, tests and commits each {@code fix()} decision and task, pushes once, and then applies
   * the plan. It starts only on a clean tree at the pull request's head, after a screen of the
   * diff. A call that stops writes nothing to the forge. Calling it again, from any clone, does
   * only what is missing.
   */
  public Receipt fix(Plan.Approved plan, FixOptions options) {
    return new FixWorkflow(calls.begin(plan.plan().ref(), options.applyOptions()))
        .fix(plan.plan(), checkout, options, null);
  }

  /**
   * Lists what {@link #fix} would do, with the diff of each edit that needs no agent, or says why
   * it would stop. It fetches and screens. It runs no test, hook or agent, and changes neither the
   * checkout's files and branches nor the forge.
   */
  public Receipt previewFix(Plan plan, FixOptions options) {
    return new FixWorkflow(calls.begin(plan.ref(), options.applyOptions()).asDryRun())
        .fix(plan, checkout, options, null);
  }

  /**
   * Finds the fixes that an earlier {@link #fix} pushed and did not finish answering. Their code
   * has changed, so their action is no longer {@code fix}. Deciding {@link
   * dev.prtriage.plan.Decision#fixed} with the commit posts what is missing.
   *
   * @param result as a run gave it, with its snapshot
   * @return the commit of each, by the finding's id; empty if the commits cannot be read
   */
  public Map<String, String> findUnansweredFixes(TriageResult result) {
    if (result.snapshot() == null) {
      throw new IllegalArgumentException("This result has no snapshot. Pass one that a run gave.");
    }
    return UnansweredFixes.in(checkout, result, calls.begin(result.pullRequest().ref()));
  }

  /**
   * Proposes to land a fork's pull request with the commits that the checkout has on top of its
   * head, such as those that {@link #fix} could not push. It writes nothing.
   *
   * @throws IllegalStateException if no head was checked, or the branch is not a fork's
   */
  public LandingPlan proposeLanding(Readiness readiness, FixOptions options) {
    try (CheckoutSession session = checkout.begin(readiness.pullRequest(), null)) {
      return new LandingPlan(readiness, checkout, session.history().head(), options);
    }
  }

  /**
   * Screens a pull request's diff for signs that its code should not run unread. It fetches, and
   * checks out and runs nothing.
   */
  public Vetting screen(PrRef ref) {
    return new Vetter(calls.begin(ref)).screen(ref, checkout);
  }

  /**
   * Screens a pull request and, if the screen allows, runs the options' test and check commands on
   * its head. The checkout must be clean, and ends where it began. This is no sandbox.
   */
  public Vetting vet(PrRef ref, FixOptions options) {
    return new Vetter(calls.begin(ref))
        .vet(ref, checkout, Objects.requireNonNull(options, "options"));
  }

  /** Finds the open pull request of the branch, on the remote "upstream" before any other. */
  public PullRequestLookup findPullRequest() {
    return PullRequestFinder.ofBranch(calls.host(), checkout);
  }

  /** Finds a pull request by its number, on the remote "upstream" before any other. */
  public PullRequestLookup findPullRequest(int number) {
    return PullRequestFinder.byNumber(calls.host(), checkout, number);
  }

  /**
   * Returns the repository of the remote "upstream", or else of "origin", or else of the first
   * remote on a known forge. It asks no forge.
   *
   * @throws CheckoutException if no remote is on a known forge
   */
  public RepoRef findRepository() {
    return PullRequestFinder.repository(calls.host(), checkout);
  }

  /**
   * Reads the commits that a pull request from the branch would hold, for {@link
   * OpeningPlan#propose(BranchView)}. The branch must be pushed to the repository.
   *
   * @param baseBranch null for the repository's default branch
   */
  public BranchView viewBranch(RepoRef repo, @Nullable String baseBranch) {
    return PullRequestReads.viewBranch(calls.begin(repo), repo, checkout, baseBranch);
  }
}
