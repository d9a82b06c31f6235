package dev.prtriage.gitea;

import dev.prtriage.snapshot.Anchor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Rebuilds threads from the comments on lines. Gitea's page shows one conversation for each review
 * and line, even if the review made two points there. Each point becomes a thread.
 */
final class Conversations {
  /** One point and the answers to it. */
  record Point(InlineComment first, List<InlineComment> replies) {}

  private record Place(
      @Nullable String review, String path, boolean oldSide, @Nullable Integer line) {
    static Place of(InlineComment one) {
      Anchor at = one.anchor();
      return new Place(one.comment().reviewId(), at.path(), at.oldSide(), at.originalEndLine());
    }
  }

  private final List<Point> points = new ArrayList<>();
  private final Map<Place, List<Point>> byPlace = new HashMap<>();

  /**
   * Groups the comments.
   *
   * @param cameWithItsReview tells a review's own comments from the replies that joined it later
   */
  Conversations(List<InlineComment> comments, Predicate<InlineComment> cameWithItsReview) {
    Map<String, Point> byComment = new HashMap<>();
    for (InlineComment one :
        comments.stream().sorted(Comparator.comparingLong(InlineComment::id)).toList()) {
      List<Point> here = byPlace.computeIfAbsent(Place.of(one), place -> new ArrayList<>());
      Point point = byComment.get(one.replyTo());
      if (point == null && !here.isEmpty()) {
        Point last = here.get(here.size() - 1);
        point = last.replies.isEmpty() && cameWithItsReview.test(one) ? null : last;
      }
      if (point == null) {
        point = new Point(one, new ArrayList<>());
        points.add(point);
        here.add(point);
      } else {
        point.replies.add(one);
        if (here.isEmpty()) {
          here.add(point);
        }
      }
      byComment.put(one.comment().id(), point);
    }
  }

  /** Returns the points, oldest first. */
  List<Point> points() {
    return points;
  }

  /** Only the first comment of a conversation says so. */
  boolean isResolved(Point point) {
    return conversationOf(point).get(0).first.resolved();
  }

  /** Returns whether resolving it would close no other point. */
  boolean standsAlone(Point point) {
    return conversationOf(point).size() == 1;
  }

  private List<Point> conversationOf(Point point) {
    return byPlace.getOrDefault(Place.of(point.first), List.of(point));
  }
}
