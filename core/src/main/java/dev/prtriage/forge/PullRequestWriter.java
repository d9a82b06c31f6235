package dev.prtriage.forge;

import dev.prtriage.model.LineComment;
import dev.prtriage.model.NewPullRequest;
import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.Comment;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * Opens, reviews and edits pull requests, and opens threads and follow-up issues. Every method may
 * throw {@link ForgeException}, and sends its write at most once, as {@link FeedbackWriter} does.
 * Text is posted as given.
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

  /**
   * Approves the given head, or requests changes to it.
   *
   * @param verdict {@code APPROVED} or {@code CHANGES_REQUESTED}
   * @param text "" unless {@link #reviewsHoldText()}
   * @since 0.2.0
   */
  default void review(PullRequest pullRequest, Comment.ReviewState verdict, String text) {
    throw ForgeException.unsupported("submit a review");
  }

  /**
   * Submits one review of the given head with its line comments, all or nothing. The client calls
   * it only if {@link #reviewsHoldComments()}.
   *
   * @param verdict {@code APPROVED}, {@code CHANGES_REQUESTED} or {@code COMMENTED}
   * @since 0.3.0
   */
  default void review(
      PullRequest pullRequest,
      Comment.ReviewState verdict,
      String text,
      List<LineComment> comments) {
    throw ForgeException.unsupported("submit comments as one review");
  }

  /**
   * Returns whether a review can be submitted together with line comments. If not, as by default,
   * the client posts them one by one.
   *
   * @since 0.3.0
   */
  default boolean reviewsHoldComments() {
    return false;
  }

  /**
   * Returns whether a review has a text of its own. If not, the client posts it as a comment.
   *
   * @since 0.2.0
   */
  default boolean reviewsHoldText() {
    return true;
  }

  /**
   * Returns a new title as the forge must hold it, which may have to keep a mark for a draft.
   *
   * @since 0.2.0
   */
  default String storedTitle(PullRequest pullRequest, String title) {
    return title;
  }

  /**
   * Replaces the title with one from {@link #storedTitle}.
   *
   * @since 0.2.0
   */
  default void setTitle(PullRequest pullRequest, String title) {
    throw ForgeException.unsupported("edit a title");
  }

  /**
   * Replaces the description.
   *
   * @since 0.2.0
   */
  default void setDescription(PullRequest pullRequest, String description) {
    throw ForgeException.unsupported("edit a description");
  }

  /**
   * Reopens the pull request, or closes it unmerged.
   *
   * @since 0.2.0
   */
  default void setOpen(PullRequest pullRequest, boolean open) {
    throw ForgeException.unsupported("close or reopen");
  }

  /**
   * Takes a label off the pull request. {@link BacklogWriter#addLabels} adds one.
   *
   * @since 0.2.0
   */
  default void removeLabel(PullRequest pullRequest, String label) {
    throw ForgeException.unsupported("remove a label");
  }

  /**
   * Sets a status on the given head, which need not be the head any more.
   *
   * @since 0.3.0
   */
  default void setStatus(PullRequest pullRequest, CommitStatus status) {
    throw ForgeException.unsupported("set a status");
  }
}
