package dev.prtriage.forge;

import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * Answers feedback. Every method may throw {@link ForgeException}. A write is sent at most once:
 * when its answer is lost, the exception says {@link ForgeException#isOutcomeUnknown()}, and when
 * it is throttled, {@link ForgeException#retryAt()}. Text is posted as given.
 */
public interface FeedbackWriter {
  /** Posts a reply that everyone who sees the thread can see, and returns it. */
  Comment reply(PullRequest pullRequest, ReviewThread thread, String text);

  /** Posts a conversation comment that opens no thread, and returns it. */
  Comment comment(PullRequest pullRequest, String text);

  /**
   * Resolves threads, several in one request where the forge allows, and returns the failures by
   * thread id.
   */
  Map<String, ForgeException> resolve(PullRequest pullRequest, List<ReviewThread> threads);

  /**
   * Opens a resolved thread again. One that is open already is no failure.
   *
   * @since 0.3.0
   */
  default void unresolve(PullRequest pullRequest, ReviewThread thread) {
    throw ForgeException.unsupported("reopen a thread. Do that on the site");
  }

  /** Adds a thumb up or down, and returns false if it was already there. */
  boolean react(PullRequest pullRequest, Comment comment, boolean helpful);

  /** Collapses a comment as resolved, and returns false if the forge cannot do that. */
  default boolean minimize(PullRequest pullRequest, Comment comment) {
    return false;
  }

  /**
   * Returns whether the commit, perhaps abbreviated, is among the pull request's commits on the
   * forge.
   */
  boolean containsCommit(PullRequest pullRequest, String commit);

  /** Returns the pause that the forge asks for between writes; zero on loopback. */
  Duration spacing();

  /** Returns the most characters that one comment may hold. */
  int maxCommentLength();

  /** Returns how many threads {@link #resolve} sends in one request. */
  default int resolveBatchSize() {
    return 1;
  }

  /**
   * Deletes a reply, a line comment or a conversation comment. One that is already gone is no
   * failure. The client deletes only comments of the token's account.
   *
   * @since 0.2.0
   */
  default void delete(PullRequest pullRequest, Comment comment) {
    throw ForgeException.unsupported("delete a comment");
  }

  /**
   * Replaces the text of a reply, a line comment or a conversation comment of the token's account.
   *
   * @since 0.3.0
   */
  default void edit(PullRequest pullRequest, Comment comment, String text) {
    throw ForgeException.unsupported("edit a comment");
  }

  /**
   * Returns whether the forge runs a line such as {@code /close} as a command. If so, even verbatim
   * text has such lines defused.
   *
   * @since 0.3.0
   */
  default boolean runsSlashCommands() {
    return true;
  }
}
