package dev.prtriage.github;

import dev.prtriage.http.ApiJson;
import dev.prtriage.model.Source;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads comments from REST documents. */
final class RestComments {
  /** An inline comment, and the id of the one that it answers. */
  record Inline(Comment comment, @Nullable String parent) {}

  private RestComments() {}

  static Inline inline(ApiJson json) {
    Comment comment =
        common(json, Source.Kind.THREAD, "created_at")
            .anchor(Position.fromRest(json).anchor(json.get("diff_hunk").text("")))
            .commit(json.get("original_commit_id").textOrNull())
            .reviewId(json.get("pull_request_review_id").orNull(RestComments::id))
            .build();
    return new Inline(comment, json.get("in_reply_to_id").orNull(RestComments::id));
  }

  static ListedComment review(ApiJson json) {
    Comment review =
        common(json, Source.Kind.REVIEW, "submitted_at")
            .commit(json.get("commit_id").textOrNull())
            .reviewState(json.get("state").constant(Comment.ReviewState.COMMENTED))
            .build();
    return new ListedComment(review, json.get("state").text("").equals("PENDING"));
  }

  static Comment conversation(ApiJson json) {
    return common(json, Source.Kind.CONVERSATION, "created_at").build();
  }

  /**
   * Joins replies to their threads, without the comments of unsent reviews. REST shows neither a
   * thread's id nor whether it is resolved. A reply whose first comment is gone opens the thread.
   */
  static List<ReviewThread> threads(List<Inline> comments, List<ListedComment> reviews) {
    Set<String> unsent =
        reviews.stream()
            .filter(ListedComment::pending)
            .map(review -> review.comment().id())
            .collect(Collectors.toCollection(HashSet::new));
    Map<String, String> threadOf = new HashMap<>();
    Map<String, ReviewThread.Builder> threads = new LinkedHashMap<>();
    for (Inline inline :
        comments.stream().sorted(Comparator.comparing(Inline::comment, oldestFirst())).toList()) {
      Comment comment = inline.comment();
      String parent = inline.parent();
      String key = parent == null ? comment.id() : threadOf.getOrDefault(parent, parent);
      if (unsent.contains(comment.reviewId()) || threadOf.putIfAbsent(comment.id(), key) != null) {
        continue;
      }
      ReviewThread.Builder thread = threads.get(key);
      if (thread == null) {
        threads.put(
            key, ReviewThread.builder().resolution(ReviewThread.Resolution.UNKNOWN).root(comment));
      } else {
        thread.addReplies(comment.toBuilder().anchor(null).build());
      }
    }
    return threads.values().stream().map(ReviewThread.Builder::build).toList();
  }

  static Comparator<Comment> oldestFirst() {
    return Comparator.comparing(Comment::createdAt)
        .thenComparingInt(comment -> comment.id().length())
        .thenComparing(Comment::id);
  }

  /** Some JSON tools write a large id back as 3.000000001e9. */
  private static String id(ApiJson number) {
    return Long.toString(number.longValue());
  }

  private static Comment.Builder common(ApiJson json, Source.Kind kind, String posted) {
    Instant created = Objects.requireNonNullElse(json.get(posted).instantOrNull(), Instant.EPOCH);
    Instant updated = json.get("updated_at").instantOrNull();
    return Comment.builder()
        .id(id(json.get("id")))
        .kind(kind)
        .author(Authors.fromRest(json.get("user")))
        .body(json.get("body").text(""))
        .url(json.get("html_url").text(""))
        .createdAt(created)
        .editedAt(created.equals(updated) ? null : updated)
        .handle(json.get("node_id").text(""));
  }
}
