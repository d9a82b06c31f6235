package dev.prtriage.internal.index;

import dev.prtriage.model.Source;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the comment and the thread that a finding came from. Build one for each snapshot. */
public final class SnapshotIndex {
  /** Within one second, the lower id is the older. */
  public static final Comparator<Comment> OLDEST_FIRST =
      Comparator.comparing(Comment::createdAt)
          .thenComparing(Comment::kind)
          .thenComparingInt(comment -> comment.id().length())
          .thenComparing(Comment::id);

  private final Map<CommentKey, ReviewThread> threads = new HashMap<>();
  private final Map<CommentKey, Comment> comments = new HashMap<>();

  public SnapshotIndex(Snapshot snapshot) {
    for (ReviewThread thread : snapshot.threads()) {
      threads.put(new CommentKey(Source.Kind.THREAD, thread.root().id()), thread);
    }
    openingComments(snapshot).forEach(comment -> comments.put(CommentKey.of(comment), comment));
  }

  /** Returns the thread that the source opens; none for a review or a conversation comment. */
  public Optional<ReviewThread> thread(Source source) {
    return Optional.ofNullable(threads.get(CommentKey.of(source)));
  }

  /** Returns the thread that the comment opens; none for a reply. */
  public Optional<ReviewThread> thread(Comment root) {
    return Optional.ofNullable(threads.get(CommentKey.of(root)));
  }

  /** Returns the first comment of a thread, the review or the conversation comment. */
  public Optional<Comment> comment(Source source) {
    return Optional.ofNullable(comments.get(CommentKey.of(source)));
  }

  /** Returns each thread's first comment, then the reviews, then the conversation. */
  public static Stream<Comment> openingComments(Snapshot snapshot) {
    return Stream.concat(
        snapshot.threads().stream().map(ReviewThread::root),
        Stream.concat(snapshot.reviews().stream(), snapshot.conversation().stream()));
  }

  /** Returns the opening comments, then the replies. */
  public static Stream<Comment> allComments(Snapshot snapshot) {
    return Stream.concat(
        openingComments(snapshot),
        snapshot.threads().stream().flatMap(thread -> thread.replies().stream()));
  }

  /** Returns when the comment was last edited, or else posted. */
  public static Instant writtenAt(Comment comment) {
    return Objects.requireNonNullElse(
        comment.editedAt(), Objects.requireNonNullElse(comment.updatedAt(), comment.createdAt()));
  }

  /** Returns whether it is the body of a review that approves. */
  public boolean isApproval(Source source) {
    return source.kind() == Source.Kind.REVIEW
        && comment(source).map(Comment::reviewState).orElse(null) == Comment.ReviewState.APPROVED;
  }
}
