package dev.prtriage.internal.steps.state;

import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.marker.Trust;
import dev.prtriage.model.SetAside;
import dev.prtriage.model.Source;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.Snapshot;
import java.util.List;
import java.util.stream.Stream;

/**
 * The comments that trusted accounts posted in the conversation through this library, and their
 * commands. They are no feedback.
 */
final class OwnComments {

  private final Snapshot snapshot;
  private final Trust trust;
  private final Commands commands;

  OwnComments(Snapshot snapshot, Trust trust, Commands commands) {
    this.commands = commands;
    this.snapshot = snapshot;
    this.trust = trust;
  }

  /** Returns what the parsers should see. An emptied review stays, for its verdict. */
  Snapshot rest() {
    return snapshot.toBuilder()
        .conversation(
            snapshot.conversation().stream()
                .filter(this::isFeedback)
                .map(commands::restOf)
                .toList())
        .reviews(
            snapshot.reviews().stream()
                .map(
                    review ->
                        isOwn(review)
                            ? review.toBuilder().body("").build()
                            : commands.restOf(review))
                .toList())
        .threads(
            snapshot.threads().stream()
                .filter(thread -> isFeedback(thread.root()))
                .map(thread -> thread.toBuilder().root(commands.restOf(thread.root())).build())
                .toList())
        .build();
  }

  List<SetAside> setAside() {
    return Stream.concat(
            Stream.concat(snapshot.conversation().stream(), snapshot.reviews().stream())
                .filter(comment -> !isFeedback(comment))
                .map(comment -> setAside(comment, "")),
            snapshot.threads().stream()
                .filter(thread -> !isFeedback(thread.root()))
                .map(thread -> setAside(thread.root(), thread.id())))
        .toList();
  }

  private boolean isFeedback(Comment comment) {
    return !isOwn(comment) && !commands.isAllCommands(comment);
  }

  /**
   * A forge may turn such a comment into a thread when someone replies. A comment on a line is a
   * review.
   */
  private boolean isOwn(Comment comment) {
    return comment.anchor() == null
        && (Marker.isNews(comment.body())
            || !trust.markersIn(comment, snapshot).stream().allMatch(Marker::marksOwnWords));
  }

  private SetAside setAside(Comment comment, String threadId) {
    return new SetAside(
        Source.builder()
            .kind(comment.kind())
            .commentId(comment.id())
            .threadId(threadId)
            .url(comment.url())
            .build(),
        isOwn(comment) ? SetAside.OWN_COMMENT : SetAside.BOT_COMMAND);
  }
}
