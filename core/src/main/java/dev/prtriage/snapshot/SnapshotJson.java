package dev.prtriage.snapshot;

import dev.prtriage.internal.envelope.EnvelopeJson;
import dev.prtriage.internal.envelope.PullRequestJson;
import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.model.Agent;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.SkippedSource;
import dev.prtriage.model.Source;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A snapshot as a document. */
final class SnapshotJson {
  private SnapshotJson() {}

  static JsonObject write(Snapshot snapshot) {
    List<SkippedSource> skipped = new ArrayList<>(snapshot.skippedSources());
    skipped.addAll(snapshot.code().skippedSources());
    return EnvelopeJson.write(Envelope.of(Agent.UNKNOWN, snapshot.readAt(), skipped))
        .put("pull_request", PullRequestJson.write(snapshot.pullRequest()))
        .put("viewer", snapshot.viewer())
        .put("viewer_has_pending_review", snapshot.viewerHasPendingReview())
        .put("writers", snapshot.writers())
        .putIfPresent(
            "cited_commits", snapshot.citedCommits().isEmpty() ? null : snapshot.citedCommits())
        .putLazily("threads", snapshot.threads(), SnapshotJson::write)
        .put("reviews", snapshot.reviews(), SnapshotJson::write)
        .put("conversation", snapshot.conversation(), SnapshotJson::write)
        .put("code", CodeJson.write(snapshot.code()));
  }

  private static JsonObject write(ReviewThread thread) {
    return new JsonObject()
        .put("id", thread.id())
        .put("resolution", thread.resolution())
        .put("root", write(thread.root()))
        .put("replies", thread.replies(), SnapshotJson::write);
  }

  static Snapshot read(Json json) {
    Envelope envelope = EnvelopeJson.read(json);
    Code code = CodeJson.read(json.get("code"));
    List<SkippedSource> skipped = new ArrayList<>(envelope.skippedSources());
    code.skippedSources().forEach(skipped::remove);
    return Snapshot.builder()
        .readAt(envelope.timestamp())
        .skippedSources(skipped)
        .pullRequest(PullRequestJson.read(json.get("pull_request")))
        .viewer(json.get("viewer").textOrNull())
        .viewerHasPendingReview(json.get("viewer_has_pending_review").flag(false))
        .writers(json.get("writers").each(Json::text))
        .citedCommits(json.get("cited_commits").each(Json::text))
        .threads(json.get("threads").items().stream().map(SnapshotJson::readThread).toList())
        .reviews(readComments(json.get("reviews"), Source.Kind.REVIEW))
        .conversation(readComments(json.get("conversation"), Source.Kind.CONVERSATION))
        .code(code)
        .build();
  }

  private static ReviewThread readThread(Json json) {
    return ReviewThread.builder()
        .id(json.get("id").text(""))
        .resolution(json.get("resolution").constant(ReviewThread.Resolution.UNKNOWN))
        .root(readComment(json.get("root"), Source.Kind.THREAD))
        .replies(readComments(json.get("replies"), Source.Kind.THREAD))
        .build();
  }

  private static List<Comment> readComments(Json list, Source.Kind kind) {
    return list.items().stream().map(comment -> readComment(comment, kind)).toList();
  }

  private static JsonObject write(Comment comment) {
    Anchor anchor = comment.anchor();
    return new JsonObject()
        .put("id", comment.id())
        .put("author", comment.author().login())
        .put("author_kind", comment.author().kind())
        .put("body", comment.body())
        .put("url", comment.url())
        .put("created_at", comment.createdAt())
        .putIfPresent("edited_at", comment.editedAt())
        .putIfPresent("updated_at", comment.updatedAt())
        .put("by_viewer", comment.byViewer())
        .putIfPresent("anchor", anchor == null ? null : write(anchor))
        .putIfPresent("commit", comment.commit())
        .putIfPresent("review_id", comment.reviewId())
        .putIfPresent("review_state", comment.reviewState())
        .put("minimized", comment.minimized())
        .put("internal", comment.internal())
        .put("handle", comment.handle());
  }

  private static JsonObject write(Anchor anchor) {
    return new JsonObject()
        .put("path", anchor.path())
        .put("start_line", anchor.startLine())
        .put("end_line", anchor.endLine())
        .put("original_start_line", anchor.originalStartLine())
        .put("original_end_line", anchor.originalEndLine())
        .put("outdated", anchor.outdated())
        .put("old_side", anchor.oldSide())
        .put("diff_hunk", anchor.diffHunk());
  }

  /** A comment's kind follows from the list that holds it. */
  private static Comment readComment(Json json, Source.Kind kind) {
    return Comment.builder()
        .id(json.get("id").text())
        .kind(kind)
        .author(
            new Author(
                json.get("author").text(), json.get("author_kind").constant(Author.Kind.UNKNOWN)))
        .body(json.get("body").text())
        .url(json.get("url").text(""))
        .createdAt(
            Objects.requireNonNullElse(json.get("created_at").instantOrNull(), Instant.EPOCH))
        .editedAt(json.get("edited_at").instantOrNull())
        .updatedAt(json.get("updated_at").instantOrNull())
        .byViewer(json.get("by_viewer").flag(false))
        .anchor(json.get("anchor").orNull(SnapshotJson::readAnchor))
        .commit(json.get("commit").textOrNull())
        .reviewId(json.get("review_id").textOrNull())
        .reviewState(
            json.get("review_state").orNull(state -> state.constant(Comment.ReviewState.COMMENTED)))
        .minimized(json.get("minimized").flag(false))
        .internal(json.get("internal").flag(false))
        .handle(json.get("handle").text(""))
        .build();
  }

  private static Anchor readAnchor(Json json) {
    return Anchor.builder()
        .path(json.get("path").text())
        .startLine(json.get("start_line").intOrNull())
        .endLine(json.get("end_line").intOrNull())
        .originalStartLine(json.get("original_start_line").intOrNull())
        .originalEndLine(json.get("original_end_line").intOrNull())
        .outdated(json.get("outdated").flag(false))
        .oldSide(json.get("old_side").flag(false))
        .diffHunk(json.get("diff_hunk").text(""))
        .build();
  }
}
