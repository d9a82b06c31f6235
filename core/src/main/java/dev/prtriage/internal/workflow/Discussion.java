package dev.prtriage.internal.workflow;

import dev.prtriage.forge.BacklogReader;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.internal.index.SnapshotIndex;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.marker.Trust;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The comments of a pull request or of an issue, as one read shows them.
 *
 * @param viewer the token's account
 * @param markers gives the markers that count in a comment
 * @param answered the comments that someone has replied to
 */
public record Discussion(
    List<Comment> comments,
    @Nullable String viewer,
    Function<Comment, List<Marker>> markers,
    Set<Comment> answered,
    BiConsumer<ForgeSession, Comment> delete) {

  /** Returns a pull request's conversation, threads and reviews. */
  public static Discussion of(Snapshot snapshot, Trust trust) {
    return new Discussion(
        SnapshotIndex.allComments(snapshot).toList(),
        snapshot.viewer(),
        comment -> trust.markersIn(comment, snapshot),
        snapshot.threads().stream()
            .filter(thread -> !thread.replies().isEmpty())
            .map(ReviewThread::root)
            .collect(Collectors.toSet()),
        (session, comment) -> session.writer().delete(snapshot.pullRequest(), comment));
  }

  /** Reads an issue. Anyone can paste a marker, so only the token's own account counts. */
  public static Discussion ofIssue(BacklogReader reader, int number) {
    String viewer = reader.viewer();
    return new Discussion(
        reader.comments(number),
        viewer,
        comment ->
            comment.author().login().equalsIgnoreCase(viewer)
                ? Marker.in(comment.body())
                : List.of(),
        Set.of(),
        (session, comment) -> session.backlogWriter().deleteComment(number, comment.id()));
  }

  /** Returns the comments that hold each marker's key, oldest first. */
  public Map<String, List<Comment>> byMarker() {
    Map<String, List<Comment>> byKey = new HashMap<>();
    for (Comment comment : comments.stream().sorted(SnapshotIndex.OLDEST_FIRST).toList()) {
      markers.apply(comment).stream()
          .map(Marker::key)
          .distinct()
          .forEach(key -> byKey.computeIfAbsent(key, k -> new ArrayList<>()).add(comment));
    }
    return byKey;
  }

  /** Returns the comments that hold the marker, oldest first. */
  public List<Comment> holding(Marker marker) {
    return byMarker().getOrDefault(marker.key(), List.of());
  }

  public boolean has(Marker marker) {
    return !holding(marker).isEmpty();
  }

  public boolean isOwn(Comment comment) {
    return comment.byViewer() || comment.author().login().equalsIgnoreCase(viewer);
  }
}
