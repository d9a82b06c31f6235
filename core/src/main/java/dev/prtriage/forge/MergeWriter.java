package dev.prtriage.forge;

import dev.prtriage.model.MergeMethod;
import dev.prtriage.model.PullRequest;

/**
 * Takes a pull request the last steps to its base branch. Every method may throw {@link
 * ForgeException}, and sends its write at most once, as {@link FeedbackWriter} does.
 */
public interface MergeWriter {
  /**
   * Merges the pull request, on condition that its head is still {@link PullRequest#headSha()}.
   *
   * @return true if it is merged, false if the forge only queued it
   */
  boolean merge(PullRequest pullRequest, MergeMethod method);

  /**
   * Deletes the branch of a merged pull request that is not from a fork, and returns false if it
   * was gone. A branch that has moved on is refused.
   */
  boolean deleteBranch(PullRequest pullRequest);

  /**
   * Starts to bring the base's commits into the branch, and returns false if it has them all. The
   * head moves later.
   */
  boolean updateBranch(PullRequest pullRequest);

  /** Takes the pull request out of the draft state. */
  void markReady(PullRequest pullRequest);

  /** Asks an account for a new review, and keeps the other requests. */
  void requestReview(PullRequest pullRequest, String login);
}
