package dev.prtriage.testing;

import dev.prtriage.Triage;
import dev.prtriage.TriageBuilder;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Source;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Anchor;
import dev.prtriage.snapshot.Author;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;

/** Short ways to write down a pull request's feedback. */
public final class Snapshots {
  public static final Instant NOW = Instant.parse("2026-03-02T10:00:00Z");
  public static final String HEAD = "c0ffee0000000000000000000000000000000001";
  public static final String BASE = "ba5e000000000000000000000000000000000001";
  public static final String URL = "https://github.com/acme/shop/pull/12";

  /** The login of whoever opened the pull request. */
  public static final String AUTHOR = "pr-author";

  private Snapshots() {}

  /** A client that sees none of this machine's environment. */
  public static TriageBuilder client() {
    return Triage.builder().environment(Map.of());
  }

  public static TriageResult triage(Snapshot.Builder snapshot) {
    return client().build().replay(snapshot.build());
  }

  public static PullRequest pullRequest() {
    return PullRequest.builder()
        .ref(PrRef.parse(URL))
        .url(URL)
        .title("Add a cart")
        .author(AUTHOR)
        .state(PullRequest.Lifecycle.OPEN)
        .headSha(HEAD)
        .headBranch("cart")
        .baseSha(BASE)
        .baseBranch("main")
        .build();
  }

  public static Snapshot.Builder snapshot() {
    return Snapshot.builder().readAt(NOW).pullRequest(pullRequest());
  }

  /** A login that ends in "[bot]" is a bot. Comments with higher ids are newer. */
  public static Comment comment(Source.Kind kind, int id, String login, String body) {
    return Comment.builder()
        .id(String.valueOf(id))
        .kind(kind)
        .author(new Author(login, login.endsWith("[bot]") ? Author.Kind.BOT : Author.Kind.PERSON))
        .body(body)
        .url(URL + "#comment-" + id)
        .createdAt(NOW.minus(Duration.ofDays(1)).plusSeconds(id))
        .build();
  }

  public static Comment review(int id, String login, String body) {
    return comment(Source.Kind.REVIEW, id, login, body).toBuilder()
        .reviewState(Comment.ReviewState.COMMENTED)
        .commit(HEAD)
        .build();
  }

  public static Comment conversation(int id, String login, String body) {
    return comment(Source.Kind.CONVERSATION, id, login, body);
  }

  public static Comment reply(int id, String login, String body) {
    return comment(Source.Kind.THREAD, id, login, body);
  }

  public static Anchor anchor(String path, int startLine, int endLine) {
    return Anchor.builder()
        .path(path)
        .startLine(startLine)
        .endLine(endLine)
        .originalStartLine(startLine)
        .originalEndLine(endLine)
        .build();
  }

  public static ReviewThread thread(
      int id, String login, Anchor anchor, String body, Comment... replies) {
    return ReviewThread.builder()
        .id("T" + id)
        .root(
            comment(Source.Kind.THREAD, id, login, body).toBuilder()
                .anchor(anchor)
                .commit(HEAD)
                .build())
        .addReplies(replies)
        .build();
  }

  public static ReviewThread thread(int id, String login, String body, Comment... replies) {
    return thread(id, login, anchor("src/Cart.java", 10, 12), body, replies);
  }
}
