package dev.prtriage.internal.steps.state;

import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.marker.Trust;
import dev.prtriage.model.SetAside;
import dev.prtriage.model.Source;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What trusted accounts posted through this library, and their commands. Neither is feedback. */
final class OwnComments {
  private final Snapshot snapshot;
  private final Trust trust;
  private final Commands commands;
  private final List<SetAside> setAside = new ArrayList<>();

  OwnComments(Snapshot snapshot, Trust trust, Commands commands) {
    this.snapshot = snapshot;
    this.trust = trust;
    this.commands = commands;
  }

  boolean isOurs(Comment comment) {
    return Marker.isNews(comment.body())
        || !trust.markersIn(comment, snapshot).stream().allMatch(Marker::marksOwnWords);
  }

  /**
   * Returns the comment without what is ours, or null if that is all of it. We write nothing below
   * a marker, so a person added what stands there.
   */
  @Nullable Comment feedbackIn(Comment comment) {
    return withBody(
        comment, isOurs(comment) ? Marker.textBelow(comment.body()) : commands.restOf(comment));
  }

  /** Returns what the parsers should see. An emptied review stays, for its verdict. */
  Snapshot rest() {
    Snapshot.Builder rest =
        snapshot.toBuilder().conversation(List.of()).reviews(List.of()).threads(List.of());
    for (Comment comment : snapshot.conversation()) {
      sift(comment, "").ifPresent(rest::addConversation);
    }
    for (Comment review : snapshot.reviews()) {
      rest.addReviews(sift(review, "").orElseGet(() -> review.toBuilder().body("").build()));
    }
    for (ReviewThread thread : snapshot.threads()) {
      sift(thread.root(), thread.id())
          .ifPresent(root -> rest.addThreads(thread.toBuilder().root(root).build()));
    }
    return rest.build();
  }

  /** Returns the comments that {@link #rest} has left out. */
  List<SetAside> setAside() {
    return setAside;
  }

  /** A forge may make a thread of our comment when someone replies. One on a line is a review. */
  private Optional<Comment> sift(Comment opening, String threadId) {
    boolean onLine = opening.anchor() != null;
    Comment feedback = onLine ? withBody(opening, commands.restOf(opening)) : feedbackIn(opening);
    if (feedback == null) {
      Source source =
          Source.builder()
              .kind(opening.kind())
              .commentId(opening.id())
              .threadId(threadId)
              .url(opening.url())
              .build();
      setAside.add(
          new SetAside(source, isOurs(opening) ? SetAside.OWN_COMMENT : SetAside.BOT_COMMAND));
    }
    return Optional.ofNullable(feedback);
  }

  private static @Nullable Comment withBody(Comment comment, String body) {
    if (body.equals(comment.body())) {
      return comment;
    }
    return body.isBlank() ? null : comment.toBuilder().body(body.strip()).build();
  }
}
