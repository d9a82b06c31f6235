package dev.prtriage.snapshot;

import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.model.Source;
import java.time.Instant;
import java.util.Objects;

/** A comment in a stored snapshot. Its kind follows from the list that holds it. */
final class CommentJson {
  private CommentJson() {}

  static JsonObject write(Comment comment) {
    Anchor anchor = comment.anchor();
    return new JsonObject()
        .put("id", comment.id())
        .put("author", comment.author().login())
        .put("author_kind", comment.author().kind())
        .put("body", comment.body())
        .put("url", comment.url())
        .put("created_at", comment.createdAt())
        .putIfPresent("edited_at", comment.editedAt())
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

  static Comment read(Json json, Source.Kind kind) {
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
        .byViewer(json.get("by_viewer").flag(false))
        .anchor(json.get("anchor").orNull(CommentJson::readAnchor))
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
