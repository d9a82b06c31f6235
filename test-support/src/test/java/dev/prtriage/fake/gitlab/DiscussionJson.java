package dev.prtriage.fake.gitlab;

import dev.prtriage.internal.fake.FakeComment;
import dev.prtriage.internal.fake.FakePullRequest;
import dev.prtriage.internal.fake.FakeThread;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.internal.text.Hashes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Threads, reviews, comments and events as GitLab's one list of discussions. */
final class DiscussionJson {
  private DiscussionJson() {}

  static List<JsonObject> all(FakePullRequest pr) {
    TreeMap<Long, JsonObject> byAge = new TreeMap<>();
    byAge.put(0L, individual(1, event(1, pr, "added 1 commit")));
    pr.threads.forEach(thread -> byAge.put(thread.root().id, thread(pr, thread)));
    pr.commitComments.forEach(
        comment ->
            byAge.put(
                comment.id,
                individual(
                    comment.id,
                    note(comment)
                        .put("noteable_type", "Commit")
                        .put("commit_id", comment.commit))));
    Stream.concat(pr.reviews.stream(), pr.conversation.stream())
        .forEach(
            comment ->
                byAge.put(
                    comment.id,
                    individual(
                        comment.id,
                        comment.body.isBlank()
                            ? event(comment.id, pr, "left review comments")
                            : note(comment))));
    return List.copyOf(byAge.values());
  }

  static String id(FakeThread thread) {
    return id(thread.root().id);
  }

  private static String id(long firstNote) {
    return Hashes.hex(40, "discussion", Long.toString(firstNote));
  }

  static JsonObject thread(FakePullRequest pr, FakeThread thread) {
    List<JsonObject> notes = new ArrayList<>();
    thread.comments.forEach(comment -> notes.add(diffNote(pr, thread, comment)));
    if (thread.outdated) {
      notes.add(
          event(-thread.root().id, pr, "changed this line in version 2 of the diff")
              .put("type", "DiffNote")
              .put("position", position(pr, thread)));
    }
    return new JsonObject().put("id", id(thread)).put("individual_note", false).put("notes", notes);
  }

  static JsonObject diffNote(FakePullRequest pr, FakeThread thread, FakeComment comment) {
    return note(comment)
        .put("type", "DiffNote")
        .put("position", position(pr, thread))
        .put("resolvable", true)
        .put("resolved", thread.resolved);
  }

  static JsonObject note(FakeComment comment) {
    return note(comment.id, comment.author, comment.body, comment.createdAt)
        .put("updated_at", Objects.requireNonNullElse(comment.editedAt, comment.createdAt))
        .put("internal", comment.internal);
  }

  private static JsonObject note(long id, String author, String body, Instant createdAt) {
    return new JsonObject()
        .put("id", id)
        .put("type", null)
        .put("body", body)
        .put("author", GitLabJson.user(author))
        .put("created_at", createdAt)
        .put("system", false)
        .put("resolvable", false);
  }

  private static JsonObject event(long id, FakePullRequest pr, String text) {
    return note(id, pr.author, text, pr.pushes.get(0).at()).put("system", true);
  }

  private static JsonObject individual(long id, JsonObject note) {
    return new JsonObject()
        .put("id", id(id))
        .put("individual_note", true)
        .put("notes", List.of(note));
  }

  private static JsonObject position(FakePullRequest pr, FakeThread thread) {
    JsonObject position =
        GitLabJson.diffRefs(pr, thread.commit)
            .put("old_path", thread.path)
            .put("new_path", thread.path);
    if (thread.endLine == null) {
      return position.put("position_type", "file");
    }
    // A push moves the line, and leaves the range as it was made.
    JsonObject range =
        thread.originalStartLine.equals(thread.originalEndLine)
            ? null
            : new JsonObject()
                .put("start", withLine(new JsonObject(), thread, thread.originalStartLine))
                .put("end", withLine(new JsonObject(), thread, thread.originalEndLine));
    return withLine(position, thread, thread.endLine)
        .put("position_type", "text")
        .put("line_range", range);
  }

  private static JsonObject withLine(JsonObject json, FakeThread thread, Integer line) {
    return json.put("old_line", thread.oldSide ? line : null)
        .put("new_line", thread.oldSide ? null : line);
  }
}
