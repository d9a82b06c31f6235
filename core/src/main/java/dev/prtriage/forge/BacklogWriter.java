package dev.prtriage.forge;

import java.util.List;
import java.util.Optional;

/**
 * Labels, comments on and closes issues. Every method sends its write once, and may throw {@link
 * ForgeException}.
 */
public interface BacklogWriter {
  /** Creates a label. */
  void createLabel(String name);

  /**
   * Adds labels and keeps the others. The caller makes sure that they exist, because forges create
   * a missing one in silence.
   */
  void addLabels(IssueKey key, List<String> labels);

  /** Posts a comment on an issue, exactly as given. */
  void comment(int issue, String body);

  /** Closes an issue as not planned. */
  void close(int issue);

  /**
   * Posts a comment as {@link #comment} does, and returns its id if the adapter knows it. Without
   * the id, a copy that lost a race is not deleted.
   *
   * @since 0.2.0
   */
  default Optional<String> postComment(int issue, String body) {
    comment(issue, body);
    return Optional.empty();
  }

  /**
   * Deletes a comment that {@link #postComment} has just posted. One that is already gone is no
   * failure.
   *
   * @since 0.2.0
   */
  default void deleteComment(int issue, String id) {
    throw ForgeException.unsupported("delete a comment");
  }
}
