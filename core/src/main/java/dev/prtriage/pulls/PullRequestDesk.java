package dev.prtriage.pulls;

import dev.prtriage.forge.PullRequestQuery;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.RepoRef;
import dev.prtriage.plan.Receipt;

/**
 * The small jobs around a review. Get it from {@code client.pullRequests()}. It is safe across
 * threads, and a forge's failure comes back in the document. Only the library implements this.
 */
public interface PullRequestDesk {
  /** Reads a pull request's files, commits and review state. */
  PullRequestView view(PrRef ref);

  /** Lists a repository's pull requests, newest first. */
  PullRequestList list(RepoRef repo, PullRequestQuery query);

  /**
   * Opens the pull request, unless its branch has an open one. Either way, that is the receipt's
   * pull request.
   */
  Receipt apply(OpeningPlan.Approved approved);

  /**
   * Posts the comments and opens the issues that are not there yet. Each outcome's detail is the
   * web address, where known.
   */
  Receipt apply(CommentPlan.Approved approved);
}
