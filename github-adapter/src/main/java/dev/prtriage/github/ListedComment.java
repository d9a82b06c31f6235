package dev.prtriage.github;

import dev.prtriage.snapshot.Comment;
import java.util.Collection;
import java.util.List;

/**
 * A comment as GitHub lists it, which includes those that the token's own account has not sent yet.
 */
record ListedComment(Comment comment, boolean pending) {
  static List<Comment> sent(Collection<ListedComment> listed) {
    return listed.stream().filter(each -> !each.pending()).map(ListedComment::comment).toList();
  }
}
