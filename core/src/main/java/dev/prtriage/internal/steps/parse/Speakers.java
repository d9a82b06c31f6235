package dev.prtriage.internal.steps.parse;

import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.index.CommentKey;
import dev.prtriage.internal.index.SnapshotIndex;
import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.internal.steps.parse.prose.Harmless;
import dev.prtriage.internal.steps.parse.prose.Speaker;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.Snapshot;
import java.time.Instant;
import java.util.Comparator;
import java.util.Set;
import java.util.stream.Collectors;

/** Tells in which part each comment of one pull request was written. */
final class Speakers {
  private final String author;
  private final Set<CommentKey> takenUp;
  private final Instant discussionStart;

  Speakers(Snapshot snapshot, Reviewers reviewers, Documents documents) {
    author = snapshot.pullRequest().author();
    takenUp =
        snapshot.threads().stream()
            .filter(thread -> !thread.replies().stream().allMatch(this::isByAuthor))
            .map(thread -> CommentKey.of(thread.root()))
            .collect(Collectors.toSet());
    // Praise or a bare approval starts no discussion, so what the author says next is no answer.
    discussionStart =
        SnapshotIndex.openingComments(snapshot)
            .filter(comment -> !isByAuthor(comment) && !reviewers.of(comment.author()).isBot())
            .filter(comment -> !Harmless.isAllOf(documents.of(comment.body())))
            .map(Comment::createdAt)
            .min(Comparator.naturalOrder())
            .orElse(Instant.MAX);
  }

  Speaker of(Comment comment) {
    if (!isByAuthor(comment) || takenUp.contains(CommentKey.of(comment))) {
      return Speaker.REVIEWER;
    }
    return comment.createdAt().isBefore(discussionStart)
        ? Speaker.AUTHOR
        : Speaker.AUTHOR_IN_DISCUSSION;
  }

  /** Every deleted account is "ghost". */
  private boolean isByAuthor(Comment comment) {
    return comment.author().login().equalsIgnoreCase(author) && !author.equals("ghost");
  }
}
