package dev.prtriage.github;

import dev.prtriage.http.ApiJson;
import dev.prtriage.internal.text.Hashes;
import dev.prtriage.model.Source;
import dev.prtriage.snapshot.Anchor;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import java.time.Instant;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads comments from GraphQL nodes, and names the fields that it needs. */
final class GraphQlComments {
  static final String FIELDS =
      "id fullDatabaseId url body createdAt lastEditedAt viewerDidAuthor isMinimized author{__typename login}";
  static final String REVIEW_FIELDS =
      FIELDS + " state submittedAt commit{oid} comments{totalCount}";
  static final String REPLY_FIELDS =
      FIELDS + " state originalCommit{oid} pullRequestReview{fullDatabaseId}";

  // A second connection for the first comment's hunk alone would double the query's cost in points.
  static final String THREAD_FIELDS =
      "id isResolved isOutdated path subjectType diffSide startDiffSide line startLine originalLine originalStartLine comments(first:100){pageInfo{hasNextPage endCursor} nodes{diffHunk "
          + REPLY_FIELDS
          + "}}";

  static final String COMMIT_THREAD_FIELDS =
      "...on PullRequestCommitCommentThread{id path commit{oid} comments(first:100){pageInfo{hasNextPage} nodes{"
          + FIELDS.replace("fullDatabaseId", "databaseId")
          + "}}}";

  /**
   * The comments on one place of a commit. They cannot be resolved, so they count as conversation.
   *
   * @param cut whether it has more of them than were read
   */
  record CommitThread(List<Comment> comments, boolean cut) {}

  /** A thread, with as many of its comments as came with it. */
  record ThreadStart(
      String id, ReviewThread.Resolution resolution, ConnectionPages.Page<ListedComment> comments) {
    /** Returns the thread as others see it, which is nothing if it is an unsent draft. */
    Optional<ReviewThread> with(Collection<ListedComment> entries) {
      List<Comment> sent = ListedComment.sent(entries);
      return sent.isEmpty()
          ? Optional.empty()
          : Optional.of(
              ReviewThread.builder()
                  .id(id)
                  .resolution(resolution)
                  .root(sent.get(0))
                  .replies(sent.subList(1, sent.size()))
                  .build());
    }
  }

  private GraphQlComments() {}

  static ThreadStart thread(ApiJson thread) {
    Map<String, ListedComment> entries = new LinkedHashMap<>();
    for (ApiJson node : thread.get("comments").get("nodes").items()) {
      Anchor anchor =
          entries.isEmpty()
              ? Position.fromGraphQl(thread).anchor(node.get("diffHunk").text(""))
              : null;
      entries.put(node.get("id").text(id(node)), inline(node, anchor));
    }
    ApiJson info = thread.get("comments").get("pageInfo");
    String cursor = info.get("hasNextPage").flag(false) ? info.get("endCursor").text("") : null;
    return new ThreadStart(
        thread.get("id").text(""),
        resolution(thread),
        new ConnectionPages.Page<>(entries, 0, cursor, true));
  }

  static CommitThread commitThread(ApiJson thread) {
    String path = thread.get("path").textOrNull();
    return new CommitThread(
        thread.get("comments").get("nodes").items().stream()
            .<Comment>map(
                node ->
                    common(node, Source.Kind.CONVERSATION)
                        .commit(thread.get("commit").get("oid").textOrNull())
                        .anchor(path == null ? null : Anchor.builder().path(path).build())
                        .build())
            .toList(),
        thread.get("comments").get("pageInfo").get("hasNextPage").flag(false));
  }

  static ReviewThread.Resolution resolution(ApiJson thread) {
    if (!thread.get("isResolved").isPresent()) {
      return ReviewThread.Resolution.UNKNOWN;
    }
    return thread.get("isResolved").flag()
        ? ReviewThread.Resolution.RESOLVED
        : ReviewThread.Resolution.UNRESOLVED;
  }

  static ListedComment reply(ApiJson node) {
    return inline(node, null);
  }

  /**
   * The comment's own {@code commit} moves with each push, so only the original tells what was
   * reviewed.
   */
  private static ListedComment inline(ApiJson node, @Nullable Anchor anchor) {
    Comment comment =
        common(node, Source.Kind.THREAD)
            .anchor(anchor)
            .commit(node.get("originalCommit").get("oid").textOrNull())
            .reviewId(node.get("pullRequestReview").get("fullDatabaseId").textOrNull())
            .build();
    return new ListedComment(comment, isPending(node));
  }

  static ListedComment review(ApiJson node) {
    Comment.Builder review =
        common(node, Source.Kind.REVIEW)
            .commit(node.get("commit").get("oid").textOrNull())
            .reviewState(node.get("state").constant(Comment.ReviewState.COMMENTED));
    return new ListedComment(
        review.build(), isPending(node), node.get("comments").get("totalCount").intValue(0));
  }

  static ListedComment conversation(ApiJson node) {
    return new ListedComment(common(node, Source.Kind.CONVERSATION).build(), isPending(node));
  }

  private static boolean isPending(ApiJson node) {
    return node.get("state").text("").equals("PENDING");
  }

  private static Comment.Builder common(ApiJson node, Source.Kind kind) {
    ApiJson posted = node.get(node.get("submittedAt").isPresent() ? "submittedAt" : "createdAt");
    return Comment.builder()
        .id(id(node))
        .kind(kind)
        .author(Authors.fromGraphQl(node.get("author")))
        .body(node.get("body").text())
        .url(node.get("url").text(""))
        .createdAt(Objects.requireNonNullElse(posted.instantOrNull(), Instant.EPOCH))
        .editedAt(node.get("lastEditedAt").instantOrNull())
        .byViewer(node.get("viewerDidAuthor").flag(false))
        .minimized(node.get("isMinimized").flag(false))
        .handle(node.get("id").text(""));
  }

  /** Other people's saved queries ask for the older field, for the node id, or for no id at all. */
  static String id(ApiJson node) {
    return Stream.of("fullDatabaseId", "databaseId", "id")
        .map(node::get)
        .filter(ApiJson::isPresent)
        .findFirst()
        .map(ApiJson::text)
        .orElseGet(() -> Hashes.hex(16, node.path(), node.toString()));
  }
}
