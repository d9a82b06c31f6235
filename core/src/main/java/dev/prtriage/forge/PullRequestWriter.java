package dev.prtriage.forge;

import dev.prtriage.model.LineComment;
import dev.prtriage.model.NewPullRequest;
import dev.prtriage.model.PullRequest;
import java.time.Instant;
import java.util.Optional;

/**
 * Opens pull requests, threads and follow-up issues. Every method may throw {@link ForgeException},
 * and sends its write at most once, as {@link FeedbackWriter} does. Text is posted as given.
 */
public interface PullRequestWriter {
  /** Opens a pull request, and returns it. */
  PullRequest open(NewPullRequest pullRequest);

  /** Opens a thread on lines of the pull request's head, and returns its web address. */
  String comment(PullRequest pullRequest, LineComment comment);

  /** Opens an issue, and returns its web address. */
  String openIssue(String title, String body);

  /**
   * Returns the web address of an issue, open or closed, that the token's account opened after
   * {@code since} and whose body holds the text. It must see an issue that was opened a moment ago,
   * which a search index does not.
   */
  Optional<String> findOwnIssue(String text, Instant since);
}
