package dev.prtriage.fake.github;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.internal.fake.FakeComment;
import dev.prtriage.internal.fake.FakePullRequest;
import dev.prtriage.internal.fake.FakeThread;
import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonObject;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The fake's state as GraphQL nodes. Callers may add keys. */
public final class GraphQlJson {
  private GraphQlJson() {}

  public static String nodeId(FakePullRequest pull) {
    return "PR_" + pull.number;
  }

  public static String nodeId(FakeThread thread) {
    return "PRRT_" + thread.root().id;
  }

  public static String nodeId(FakeComment comment) {
    return "C_" + comment.id;
  }

  public static String url(FakeForge forge, FakePullRequest pull) {
    return forge.origin() + "/" + forge.repository().path + "/pull/" + pull.number;
  }

  public static JsonObject pullRequest(FakeForge forge, FakePullRequest pull) {
    return new JsonObject()
        .put("id", nodeId(pull))
        .put("number", pull.number)
        .put("url", url(forge, pull))
        .put("title", pull.title)
        .put("body", pull.description)
        .put("state", pull.state.name())
        .put("isDraft", pull.draft)
        .put("headRefOid", pull.headSha())
        .put("headRefName", pull.headBranch)
        .put("baseRefOid", pull.baseSha)
        .put("baseRefName", pull.baseBranch)
        .put("isCrossRepository", pull.fromFork)
        .put("changedFiles", pull.changedFiles().size())
        .put("author", author(pull.author));
  }

  /** Returns a {@code repository} that holds the pull request's node. */
  public static JsonObject repository(FakeForge forge, JsonObject pullRequest) {
    return new JsonObject()
        .put("nameWithOwner", forge.repository().path)
        .put("pullRequest", pullRequest);
  }

  /** A deleted account, "ghost", has no node. */
  public static @Nullable JsonObject author(String login) {
    return login.equals("ghost")
        ? null
        : new JsonObject()
            .put("__typename", login.endsWith("[bot]") ? "Bot" : "User")
            .put("login", login.replace("[bot]", ""));
  }

  /**
   * Returns the page that the variables first, after, last and before ask for. A cursor is an
   * index.
   */
  public static <T> JsonObject connection(Json variables, List<T> items, Function<T, ?> node) {
    int from = variables.get("after").intValue(-1) + 1;
    int to = Math.min(items.size(), variables.get("before").intValue(items.size()));
    if (variables.get("last").isPresent()) {
      from = Math.max(from, to - variables.get("last").intValue());
    } else {
      to = Math.min(to, from + variables.get("first").intValue(100));
    }
    JsonObject info =
        new JsonObject()
            .put("hasNextPage", to < items.size())
            .put("endCursor", Integer.toString(to - 1))
            .put("hasPreviousPage", from > 0)
            .put("startCursor", Integer.toString(from));
    return new JsonObject()
        .put("totalCount", items.size())
        .put("pageInfo", info)
        .put("nodes", items.subList(Math.min(from, to), to), node);
  }

  static JsonObject thread(FakeThread thread) {
    boolean wholeFile = thread.originalEndLine == null;
    return new JsonObject()
        .put("id", nodeId(thread))
        .put("isResolved", thread.resolved)
        .put("isOutdated", thread.outdated)
        .put("path", thread.path)
        .put("subjectType", wholeFile ? "FILE" : "LINE")
        .put("diffSide", thread.oldSide ? "LEFT" : "RIGHT")
        .put("line", thread.outdated ? null : Objects.requireNonNullElse(thread.endLine, 1))
        .put("startLine", thread.outdated ? null : thread.startLine)
        .put("originalLine", Objects.requireNonNullElse(thread.originalEndLine, 1))
        .put(
            "originalStartLine",
            Objects.equals(thread.originalStartLine, thread.originalEndLine)
                ? null
                : thread.originalStartLine);
  }

  /** Returns the file down to the commented line, as the hunk of a new or a deleted file. */
  static String hunk(FakeForge forge, FakePullRequest pull, FakeThread thread) {
    List<String> lines =
        forge
            .repository()
            .file(thread.oldSide ? pull.baseSha : thread.originalCommit, thread.path)
            .orElse("")
            .lines()
            .toList();
    if (thread.originalEndLine == null || thread.originalEndLine > lines.size()) {
      return "";
    }
    String header =
        thread.oldSide
            ? "@@ -1," + lines.size() + " +0,0 @@"
            : "@@ -0,0 +1," + lines.size() + " @@";
    return lines.stream()
        .limit(thread.originalEndLine)
        .map(line -> (thread.oldSide ? "\n-" : "\n+") + line)
        .collect(Collectors.joining("", header, ""));
  }

  static JsonObject comment(FakeForge forge, FakeComment comment, String urlPrefix) {
    return new JsonObject()
        .put("id", nodeId(comment))
        .put("fullDatabaseId", Long.toString(comment.id))
        .put("url", urlPrefix + comment.id)
        .put("body", comment.body)
        .put("createdAt", comment.createdAt)
        .put("lastEditedAt", comment.editedAt)
        .put("viewerDidAuthor", comment.author.equals(forge.viewer().login))
        .put("isMinimized", comment.minimized)
        .put("author", author(comment.author));
  }
}
