package dev.prtriage.gitlab;

import dev.prtriage.http.ApiJson;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Source;
import dev.prtriage.snapshot.Comment;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;

/** A note that someone wrote, as GitLab sends it. */
record Note(
    String id,
    Account author,
    String body,
    Instant createdAt,
    Instant updatedAt,
    boolean internal) {
  static Note of(ApiJson note) {
    Instant createdAt =
        Objects.requireNonNullElse(note.get("created_at").instantOrNull(), Instant.EPOCH);
    return new Note(
        note.get("id").text(),
        Account.of(note.get("author")),
        note.get("body").text(""),
        createdAt,
        Objects.requireNonNullElse(note.get("updated_at").instantOrNull(), createdAt),
        note.get("internal").flag(false) || note.get("confidential").flag(false));
  }

  static Optional<Note> unlessSystem(ApiJson note) {
    return note.get("system").flag(false) ? Optional.empty() : Optional.of(of(note));
  }

  /** Leaves the time of editing unknown: resolving and reacting move {@code updated_at} too. */
  Comment.Builder toComment(Source.Kind kind) {
    return Comment.builder()
        .id(id)
        .kind(kind)
        .author(author.toAuthor())
        .body(body)
        .createdAt(createdAt)
        .updatedAt(updatedAt.equals(createdAt) ? null : updatedAt)
        .internal(internal);
  }

  Comment.Builder toComment(PullRequest pullRequest, Source.Kind kind) {
    return toComment(kind)
        .url(pullRequest.url().isEmpty() ? "" : pullRequest.url() + "#note_" + id);
  }
}
