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
 * The comments that trusted accounts posted in the conversation through this library. They are no
 * feedback.
 */
final class OwnComments {

  private final Snapshot snapshot;
  private final Trust trust;

  OwnComments(Snapshot snapshot, Trust trust) {
    this.snapshot = snapshot;
    this.trust = trust;
  }

  /** Returns what the parsers should see. */
  Snapshot rest() {
    return snapshot.toBuilder()
        .conversation(snapshot.conversation().stream().filter(comment -> !isOwn(comment)).toList())
        .threads(snapshot.threads().stream().filter(thread -> !isOwn(thread.root())).toList())
        .build();
  }

  List<SetAside> setAside() {
    return Stream.concat(
            snapshot.conversation().stream()
                .filter(this::isOwn)
                .map(comment -> setAside(comment, "")),
            snapshot.threads().stream()
                .filter(thread -> isOwn(thread.root()))
                .map(thread -> setAside(thread.root(), thread.id())))
        .toList();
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

  private static SetAside setAside(Comment comment, String threadId) {
    return new SetAside(
        Source.builder()
            .kind(comment.kind())
            .commentId(comment.id())
            .threadId(threadId)
            .url(comment.url())
            .build(),
        SetAside.OWN_COMMENT);
  }
}
