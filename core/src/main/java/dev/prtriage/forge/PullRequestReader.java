package dev.prtriage.forge;

import dev.prtriage.model.Commit;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.PullRequestQuery;
import dev.prtriage.model.RepoRef;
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
}
