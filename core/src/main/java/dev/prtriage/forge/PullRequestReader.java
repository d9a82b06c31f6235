package dev.prtriage.forge;

import dev.prtriage.model.Commit;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.PullRequestQuery;
import dev.prtriage.model.RepoRef;
import dev.prtriage.snapshot.Comment;
import java.util.List;
import java.util.Optional;

/**
 * Finds pull requests and reads what surrounds them. Every method may throw {@link ForgeException}.
 */
public interface PullRequestReader {
  /** Returns the matching pull requests, newest first, up to the query's limit. */
  List<PullRequest> list(PullRequestQuery query);

  /** Returns the pull request's commits, oldest first. */
  List<Commit> commits(PullRequest pullRequest);

  /**
   * Returns the repository that holds the pull request's branch, or empty if it is gone or hidden.
   */
  Optional<RepoRef> headRepository(PullRequest pullRequest);

  /**
   * Returns whether an account's verdict is this one. Where the forge keeps a review's commit and
   * text, it must also be of the given head and have this text, unless that is "".
   *
   * @since 0.2.0
   */
  default boolean hasReview(
      PullRequest pullRequest, String login, Comment.ReviewState verdict, String text) {
    throw ForgeException.unsupported("read a verdict");
  }

  /**
   * Returns the repository's default branch.
   *
   * @since 0.2.0
   */
  default String defaultBranch() {
    throw ForgeException.unsupported("name the default branch. Name the base yourself");
  }

  /**
   * Finds a commit of the repository by its id, perhaps abbreviated. It need not be in the pull
   * request. Returns empty if the forge does not have it.
   *
   * @since 0.2.0
   */
  default Optional<Commit> findCommit(PullRequest pullRequest, String sha) {
    return Optional.empty();
  }

  /**
   * Returns the latest status of this name on the given head, unless it is pending.
   *
   * @since 0.3.0
   */
  default Optional<CommitStatus> status(PullRequest pullRequest, String name) {
    throw ForgeException.unsupported("read a status");
  }

  /**
   * Returns the issues that merging would close. They may belong to another repository.
   *
   * @since 0.3.0
   */
  default List<Issue> linkedIssues(PullRequest pullRequest) {
    throw ForgeException.unsupported("read linked issues");
  }
}
