package dev.prtriage.fake.github;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.internal.fake.FakeComment;
import dev.prtriage.internal.fake.FakePullRequest;
import dev.prtriage.internal.fake.FakeThread;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.model.PullRequest;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The fake's state as REST documents. Callers may add keys. */
public final class RestJson {
  private RestJson() {}

  public static @Nullable JsonObject user(String login) {
    return login.equals("ghost")
        ? null
        : new JsonObject()
            .put("login", login)
            .put("type", login.endsWith("[bot]") ? "Bot" : "User");
  }

  public static JsonObject pullRequest(FakeForge forge, FakePullRequest pull) {
    String path = forge.repository().path;
    return new JsonObject()
        .put("node_id", GraphQlJson.nodeId(pull))
        .put("number", pull.number)
        .put("html_url", GraphQlJson.url(forge, pull))
        .put("title", pull.title)
        .put("body", pull.description)
        .put("user", user(pull.author))
        .put("state", pull.state == PullRequest.Lifecycle.OPEN ? "open" : "closed")
        .put(
            "merged_at",
            pull.state == PullRequest.Lifecycle.MERGED ? forge.clock().instant() : null)
        .put("draft", pull.draft)
        .put("created_at", pull.pushes.get(0).at())
        .put("labels", pull.labels, name -> Map.of("name", name))
        .put("changed_files", pull.changedFiles().size())
        .put("head", branch(pull.headBranch, pull.headSha(), pull.fromFork ? pull.forkPath : path))
        .put("base", branch(pull.baseBranch, pull.baseSha, path));
  }

  private static JsonObject branch(String name, String sha, @Nullable String repository) {
    return new JsonObject()
        .put("ref", name)
        .put("sha", sha)
        .put("repo", repository == null ? null : Map.of("full_name", repository));
  }

  static JsonObject inline(
      FakeForge forge, FakePullRequest pull, FakeThread thread, FakeComment comment) {
    boolean range = !Objects.equals(thread.originalStartLine, thread.originalEndLine);
    return common(forge, pull, comment, "#discussion_r")
        .putIfPresent("in_reply_to_id", comment.id == thread.root().id ? null : thread.root().id)
        .put("pull_request_review_id", comment.review == null ? null : comment.review.id)
        .put("path", thread.path)
        .put("subject_type", thread.originalEndLine == null ? "file" : "line")
        .put("side", thread.oldSide ? "LEFT" : "RIGHT")
        .put("line", thread.outdated ? null : thread.endLine)
        .put("start_line", range && !thread.outdated ? thread.startLine : null)
        .put("original_line", thread.originalEndLine)
        .put("original_start_line", range ? thread.originalStartLine : null)
        .put("commit_id", thread.commit)
        .put("original_commit_id", thread.originalCommit)
        .put("diff_hunk", GraphQlJson.hunk(forge, pull, thread));
  }

  static JsonObject review(FakeForge forge, FakePullRequest pull, FakeComment review) {
    return common(forge, pull, review, "#pullrequestreview-")
        .put("updated_at", null)
        .put("state", review.verdict.name())
        .put("submitted_at", review.createdAt)
        .put("commit_id", review.commit);
  }

  static JsonObject conversation(FakeForge forge, FakePullRequest pull, FakeComment comment) {
    return common(forge, pull, comment, "#issuecomment-");
  }

  private static JsonObject common(
      FakeForge forge, FakePullRequest pull, FakeComment comment, String fragment) {
    return new JsonObject()
        .put("id", comment.id)
        .put("node_id", GraphQlJson.nodeId(comment))
        .put("html_url", GraphQlJson.url(forge, pull) + fragment + comment.id)
        .put("user", user(comment.author))
        .put("body", comment.body)
        .put("created_at", comment.createdAt)
        .put("updated_at", Objects.requireNonNullElse(comment.editedAt, comment.createdAt));
  }
}
