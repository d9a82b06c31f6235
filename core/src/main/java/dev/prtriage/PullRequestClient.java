package dev.prtriage;

import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.pulls.PullRequestReads;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequestQuery;
import dev.prtriage.model.RepoRef;
import dev.prtriage.pulls.CommentPlan;
import dev.prtriage.pulls.OpeningPlan;
import dev.prtriage.pulls.PullRequestList;
import dev.prtriage.pulls.PullRequestPlan;
import dev.prtriage.pulls.PullRequestView;

/**
 * Reads pull requests; from {@link TriageClient#pullRequests()}. To change one, apply a {@link
 * PullRequestPlan}, a {@link CommentPlan} or an {@link OpeningPlan}.
 *
 * @since 0.3.0
 */
public final class PullRequestClient {
  private final Call.Factory calls;

  PullRequestClient(Call.Factory calls) {
    this.calls = calls;
  }

  /** Reads a pull request's files, commits and review state. */
  public PullRequestView view(PrRef ref) {
    return PullRequestReads.view(calls.begin(ref), ref);
  }

  /** Lists a repository's pull requests, newest first. */
  public PullRequestList list(RepoRef repo, PullRequestQuery query) {
    return PullRequestReads.list(calls.begin(repo), query);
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
