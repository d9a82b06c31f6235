package dev.prtriage.github;

import dev.prtriage.snapshot.Comment;
import java.util.Collection;
import java.util.List;

/**
 * A comment as GitHub lists it, which includes those that the token's own account has not sent yet.
 *
 * @param inlineCount how many inline comments a review was sent with; 0 if unknown
 */
record ListedComment(Comment comment, boolean pending, int inlineCount) {
  ListedComment(Comment comment, boolean pending) {
    this(comment, pending, 0);
  }

  static List<Comment> sent(Collection<ListedComment> listed) {
    return listed.stream().filter(each -> !each.pending()).map(ListedComment::comment).toList();
  }
}
