package dev.prtriage;

import dev.prtriage.internal.workflow.Batch;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.pulls.PullRequestReads;
import dev.prtriage.internal.workflow.pulls.ReviewProposer;
import dev.prtriage.internal.workflow.pulls.ReviewerSurvey;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequestQuery;
import dev.prtriage.model.RepoRef;
import dev.prtriage.pulls.CommentPlan;
import dev.prtriage.pulls.DiffReviewer;
import dev.prtriage.pulls.OpeningPlan;
import dev.prtriage.pulls.ProposedReview;
import dev.prtriage.pulls.PullRequestList;
import dev.prtriage.pulls.PullRequestPlan;
import dev.prtriage.pulls.PullRequestView;
import dev.prtriage.result.ReviewerReport;
import java.util.Objects;

/**
 * Reads pull requests; from {@link TriageClient#pullRequests()}. To change one, apply a {@link
 * PullRequestPlan}, a {@link CommentPlan} or an {@link OpeningPlan}.
 *
 * @since 0.3.0
 */
public final class PullRequestClient {
  private final Call.Factory calls;
  private final Batch batch;

  PullRequestClient(Call.Factory calls, Batch batch) {
    this.calls = calls;
    this.batch = batch;
  }

  /** Reads a pull request's files, commits and review state. */
  public PullRequestView view(PrRef ref) {
    return PullRequestReads.view(calls.begin(ref), ref);
  }

  /** Lists a repository's pull requests, newest first. */
  public PullRequestList list(RepoRef repo, PullRequestQuery query) {
    return PullRequestReads.list(calls.begin(repo), query);
  }

  /** See {@link #reviewers(RepoRef, int, BatchListener)}. */
  public ReviewerReport reviewers(RepoRef repo, int last) {
    return reviewers(repo, last, (result, done, total) -> {});
  }

  /**
   * Triages a repository's newest pull requests side by side, whether open, closed or merged, and
   * adds up what became of each reviewer's findings. It writes nothing. A rate limit that outlasts
   * the client's timeout ends it, with a partial report.
   *
   * @param last how many pull requests to read
   * @param progress gets each one's result
   * @throws IllegalArgumentException if {@code last} is less than 1
   */
  public ReviewerReport reviewers(RepoRef repo, int last, BatchListener progress) {
    return new ReviewerSurvey(calls, repo).run(last, batch, progress::onResult);
  }

  /**
   * Has a reviewer read the diff. Its points are checked against the code and merged with what
   * others already said, like any findings. It writes nothing: approve and apply the review for
   * that.
   */
  public ProposedReview review(PrRef ref, DiffReviewer reviewer) {
    return ReviewProposer.run(calls.begin(ref), ref, Objects.requireNonNull(reviewer, "reviewer"));
  }

  /**
   * Returns the pull request of the running CI job.
   *
   * @throws IllegalStateException if this is no job of a pull request
   */
  public PrRef current() {
    return calls.host().adapters().stream()
        .flatMap(forge -> forge.currentPullRequest(calls.host().environment()).stream())
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "The environment names no pull request. Run this in a GitHub Actions job of a pull request or in a GitLab merge request pipeline, with that forge's adapter installed, or use PrRef.parse(\"owner/repo#12\")."));
  }
}
