package dev.prtriage.internal.steps.parse;

import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.internal.steps.parse.prose.Clauses;
import dev.prtriage.internal.steps.parse.prose.Intent;
import dev.prtriage.internal.steps.parse.prose.Speaker;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells in which part each comment of one pull request was written. */
final class Speakers {
  private static final int LONGEST_COURTESY = 300;

  private final String author;
  private final Set<String> takenUp;
  private final Instant discussionStart;

  Speakers(Snapshot snapshot, Reviewers reviewers) {
    author = snapshot.pullRequest().author();
    takenUp =
        snapshot.threads().stream()
            .filter(thread -> !thread.replies().stream().allMatch(this::isByAuthor))
            .map(thread -> key(thread.root()))
            .collect(Collectors.toSet());
    discussionStart =
        Stream.of(
                snapshot.threads().stream().map(ReviewThread::root).toList(),
                snapshot.reviews(),
                snapshot.conversation())
            .flatMap(List::stream)
            .filter(comment -> !isByAuthor(comment) && !reviewers.of(comment.author()).isBot())
            .filter(Speakers::invitesAnswer)
            .map(Comment::createdAt)
            .min(Comparator.naturalOrder())
            .orElse(Instant.MAX);
  }

  Speaker of(Comment comment) {
    if (!isByAuthor(comment) || takenUp.contains(key(comment))) {
      return Speaker.REVIEWER;
    }
    return comment.createdAt().isBefore(discussionStart)
        ? Speaker.AUTHOR
        : Speaker.AUTHOR_IN_DISCUSSION;
  }

  /** Praise or a bare approval starts no discussion, so what the author says next is no answer. */
  private static boolean invitesAnswer(Comment comment) {
    return comment.body().length() > LONGEST_COURTESY
        || Clauses.sentences(comment.body())
            .anyMatch(sentence -> Intent.of(sentence) != Intent.NOTHING);
  }

  /** Every deleted account is "ghost". */
  private boolean isByAuthor(Comment comment) {
    return comment.author().login().equalsIgnoreCase(author) && !author.equals("ghost");
  }

  private static String key(Comment comment) {
    return comment.kind() + " " + comment.id();
  }
}
