package dev.prtriage.real;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.model.PrRef;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.testing.ForgeContract;
import dev.prtriage.testing.ServerFault;
import dev.prtriage.testing.ServerLimit;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;

/**
 * A new repository on the real server, in which "dana" opens a pull request with the first push.
 * The token in {@link #environment} is that of "me", who may push and is no admin.
 */
public abstract class GiteaPullRequest implements ForgeContract.FullFixture {
  public static final String BRANCH = "cart";

  private static final AtomicInteger REPOSITORIES = new AtomicInteger();

  public final GiteaServer server = GiteaServer.shared();
  public final Disturbances disturbances = new Disturbances();

  /** The repository's path below the API's address. */
  public final String repo;

  private final String name;
  private final Map<String, Json> comments = new HashMap<>();
  private String head = "";

  protected GiteaPullRequest() {
    String own = "shop" + REPOSITORIES.incrementAndGet();
    name = GiteaServer.ORGANISATION + "/" + own;
    repo = "repos/" + name;
    server
        .admin()
        .send(
            "POST",
            "orgs/" + GiteaServer.ORGANISATION + "/repos",
            new JsonObject().put("name", own).put("auto_init", true));
  }

  /** Returns the address that a person would paste. */
  public String url() {
    return server.url() + name + "/pulls/1";
  }

  /** Returns the address for git, and has the server treat pushes as it usually does. */
  public String cloneUrl() throws IOException {
    server.useAllHooks(name);
    return server.url() + name + ".git";
  }

  @Override
  public PrRef ref() {
    return PrRef.parse(url());
  }

  @Override
  public Map<String, String> environment() {
    return Map.of("GITEA_URL", server.url().toString(), "GITEA_TOKEN", server.writer("me").token());
  }

  @Override
  public Set<ServerLimit> limits() {
    return Set.of(ServerLimit.NO_RESOLVING, ServerLimit.NO_LINE_RANGES);
  }

  @Override
  public int longList() {
    return GiteaServer.PAGE + 2;
  }

  /** Returns the pull request as the server shows it. */
  public Json json() {
    return server.admin().get(repo + "/pulls/1");
  }

  @Override
  public String push(Map<String, String> files) {
    boolean first = head.isEmpty();
    head = commit(first ? "main" : BRANCH, BRANCH, files);
    if (first) {
      server
          .writer("dana")
          .send(
              "POST",
              repo + "/pulls",
              new JsonObject().put("head", BRANCH).put("base", "main").put("title", "Add a cart"));
    }
    return head;
  }

  /** Commits on top of one branch, to the same or a new one, and returns the commit. */
  public String commit(String from, String to, Map<String, String> files) {
    JsonObject commit =
        new JsonObject()
            .put("branch", from)
            .put("new_branch", to)
            .put("message", "Change " + files.size() + " files")
            .put(
                "files",
                files.entrySet(),
                file ->
                    new JsonObject()
                        .put("operation", "upload")
                        .put("path", file.getKey())
                        .put(
                            "content",
                            Base64.getEncoder()
                                .encodeToString(file.getValue().getBytes(StandardCharsets.UTF_8))));
    return server
        .writer("dana")
        .send("POST", repo + "/contents", commit)
        .get("commit")
        .get("sha")
        .text();
  }

  @Override
  public void branch(String branch) {
    commit("main", branch, Map.of("tax.txt", "20\n"));
  }

  @Override
  public String thread(String login, String path, int startLine, int endLine, String body) {
    Json review = submit(login, "COMMENT", "", List.of(onLine(path, endLine, body)));
    Json comment =
        server
            .admin()
            .get(repo + "/pulls/1/reviews/" + review.get("id").text() + "/comments")
            .items()
            .get(0);
    comments.put(comment.get("id").text(), comment);
    return comment.get("id").text();
  }

  public static JsonObject onLine(String path, int line, String body) {
    return new JsonObject().put("path", path).put("new_position", line).put("body", body);
  }

  /** Posts a review with Gitea's own word for its verdict. With "PENDING" it stays unsent. */
  public Json submit(String login, String event, String body, List<JsonObject> onLines) {
    return server
        .writer(login)
        .send(
            "POST",
            repo + "/pulls/1/reviews",
            new JsonObject().put("event", event).put("body", body).put("comments", onLines));
  }

  @Override
  public void review(String login, Comment.ReviewState verdict, String body) {
    String event =
        switch (verdict) {
          case APPROVED -> "APPROVED";
          case CHANGES_REQUESTED -> "REQUEST_CHANGES";
          default -> "COMMENT";
        };
    submit(login, event, body, List.of());
  }

  @Override
  public void reply(String commentId, String login, String body) {
    Json first = Objects.requireNonNull(comments.get(commentId));
    server
        .writer(login)
        .submit(
            name + "/pulls/1/files/reviews/comments",
            Map.of(
                "origin",
                "timeline",
                "side",
                "proposed",
                "path",
                first.get("path").text(),
                "line",
                first.get("position").text(),
                "reply",
                first.get("pull_request_review_id").text(),
                "single_review",
                "true",
                "content",
                body));
  }

  @Override
  public void resolve(String commentId) {
    server
        .writer("dana")
        .submit(
            name + "/issues/resolve_conversation",
            Map.of("origin", "timeline", "action", "Resolve", "comment_id", commentId));
  }

  @Override
  public void comment(String login, String body) {
    server
        .writer(login)
        .send("POST", repo + "/issues/1/comments", new JsonObject().put("body", body));
  }

  @Override
  public void check(String check, CheckRun.Result result) {
    String state =
        switch (result) {
          case PASSED -> "success";
          case PENDING -> "pending";
          default -> "failure";
        };
    server
        .admin()
        .send(
            "POST",
            repo + "/statuses/" + json().get("head").get("sha").text(),
            new JsonObject().put("context", check).put("state", state));
  }

  /** Protects the default branch with these rules. */
  public void protect(JsonObject rules) {
    server.admin().send("POST", repo + "/branch_protections", rules.put("rule_name", "main"));
  }

  @Override
  public int issue(String login, String title, String body) {
    return server
        .writer(login)
        .send("POST", repo + "/issues", new JsonObject().put("title", title).put("body", body))
        .get("number")
        .intValue();
  }

  @Override
  public void failReads() {
    disturbances.fail(request -> !Disturbances.isWrite(request), ServerFault.BAD_GATEWAY);
  }

  @Override
  public void loseNextAnswer() {
    AtomicBoolean lost = new AtomicBoolean();
    disturbances.fail(
        request -> Disturbances.isWrite(request) && !lost.getAndSet(true), ServerFault.CUT_ANSWER);
  }

  @Override
  public void failRequests(IntPredicate which, ServerFault fault) {
    AtomicInteger count = new AtomicInteger();
    disturbances.fail(request -> which.test(count.incrementAndGet()), fault);
  }
}
