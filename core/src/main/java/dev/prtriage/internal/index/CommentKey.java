package dev.prtriage.internal.index;

import dev.prtriage.model.Source;
import dev.prtriage.snapshot.Comment;

/** Names one comment of a pull request. An id alone does not: a review and a note can share one. */
public record CommentKey(Source.Kind kind, String id) {
  public static CommentKey of(Comment comment) {
    return new CommentKey(comment.kind(), comment.id());
  }

  public static CommentKey of(Source source) {
    return new CommentKey(source.kind(), source.commentId());
  }

  /** Returns, for example, "review 12". */
  @Override
  public String toString() {
    return kind + " " + id;
  }
}
