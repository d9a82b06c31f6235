package dev.prtriage.gitea;

import dev.prtriage.model.Source;
import dev.prtriage.snapshot.Comment;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What only a pull request's timeline tells: reviews as they now read, dismissals and pushes. */
record Timeline(List<Event> events) {
  record Event(String type, String reviewId, Comment comment) {}

  static Timeline read(GiteaApi api, int number) {
    return new Timeline(
        api.unpaged(
            api.repoUrl("issues", number, "timeline"),
            "timeline",
            event ->
                new Event(
                    event.get("type").text(""),
                    event.get("review_id").text(""),
                    GiteaApi.toComment(event, Source.Kind.REVIEW).build())));
  }

  /**
   * Returns a review with its present text and the time when it was sent. Gitea also calls a review
   * dismissed once its writer gives another, which sets nothing aside, so a dismissal needs its
   * event.
   */
  Comment current(Review review) {
    Comment.Builder result = review.comment().toBuilder();
    about(review, "review")
        .ifPresent(
            event ->
                result
                    .body(event.body())
                    .createdAt(event.createdAt())
                    .updatedAt(event.updatedAt())
                    .handle(event.id()));
    if (review.dismissed() && about(review, "dismiss_review").isPresent()) {
      result.reviewState(Comment.ReviewState.DISMISSED);
    }
    return result.build();
  }

  /** Returns when it was last pushed to, or retitled, which is how it leaves the draft state. */
  Optional<Instant> lastChange() {
    return events.stream()
        .filter(event -> event.type.equals("pull_push") || event.type.equals("change_title"))
        .map(event -> event.comment.createdAt())
        .max(Comparator.naturalOrder());
  }

  /** Returns whether someone has asked for a merge as soon as the checks pass. */
  boolean isMergeScheduled() {
    return events.stream()
        .map(Event::type)
        .filter(type -> type.endsWith("_scheduled_merge"))
        .reduce((earlier, later) -> later)
        .equals(Optional.of("pull_scheduled_merge"));
  }

  private Optional<Comment> about(Review review, String type) {
    return events.stream()
        .filter(event -> event.reviewId.equals(review.comment().id()) && event.type.equals(type))
        .map(Event::comment)
        .findFirst();
  }
}
