package dev.prtriage.gitea;

import dev.prtriage.forge.FeedbackWriter;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.http.Addresses;
import dev.prtriage.http.ApiFields;
import dev.prtriage.http.ApiJson;
import dev.prtriage.http.ApiRequest;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Source;
import dev.prtriage.snapshot.Anchor;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import okhttp3.HttpUrl;

/** Replies, resolves and reacts, as far as the server's calls allow. */
record GiteaFeedbackWriter(GiteaApi api) implements FeedbackWriter {
  private static final int LONGEST_COMMENT = 1_000_000;
  private static final int CREATED = 201;

  @Override
  public Comment reply(PullRequest pullRequest, ReviewThread thread, String text) {
    Comment root = thread.root();
    Anchor at = Objects.requireNonNull(root.anchor(), "A conversation is on a file.");
    String action = "reply to comment " + root.id();
    String tied = InlineComment.tied(text, root.id());
    Function<ApiJson, Comment> own =
        json -> InlineComment.of(json, null).comment().toBuilder().byViewer(true).build();
    if (api.has(ServerCalls.Call.REPLY)) {
      HttpUrl url = api.pullUrl(pullRequest, "comments", root.id(), "replies");
      return api.write("POST", url, new ApiFields().put("body", tied), action, own);
    }
    String review = root.reviewId();
    if (review != null && api.has(ServerCalls.Call.ADD_TO_REVIEW)) {
      HttpUrl url = api.pullUrl(pullRequest, "reviews", review, "comments");
      return api.write("POST", url, InlineComment.fields(at, tied), action, own);
    }
    return InlineComment.post(api, pullRequest, at, text, root.id(), action);
  }

  @Override
  public Comment comment(PullRequest pullRequest, String text) {
    return api.write(
        "POST",
        api.repoUrlOf(pullRequest, "issues", pullRequest.ref().number(), "comments"),
        new ApiFields().put("body", text),
        "comment on " + pullRequest.ref().shortForm(),
        json -> GiteaApi.toComment(json, Source.Kind.CONVERSATION).byViewer(true).build());
  }

  @Override
  public Map<String, ForgeException> resolve(PullRequest pullRequest, List<ReviewThread> threads) {
    Map<String, ForgeException> failures = new LinkedHashMap<>();
    for (ReviewThread thread : threads) {
      try {
        mark(pullRequest, thread, ServerCalls.Call.RESOLVE, "resolve");
      } catch (ForgeException e) {
        failures.put(thread.id(), e);
      }
    }
    return failures;
  }

  @Override
  public void unresolve(PullRequest pullRequest, ReviewThread thread) {
    mark(pullRequest, thread, ServerCalls.Call.UNRESOLVE, "unresolve");
  }

  private void mark(PullRequest pull, ReviewThread thread, ServerCalls.Call call, String verb) {
    if (!api.has(call)) {
      throw new ForgeException(
          ErrorCode.UNSUPPORTED,
          "This server's API cannot "
              + verb
              + " a conversation. Do it on the page: "
              + thread.root().url());
    }
    String id = thread.root().id();
    api.send(
        "POST",
        api.repoUrlOf(pull, "pulls", "comments", id, verb),
        verb + " the conversation of comment " + id);
  }

  @Override
  public boolean react(PullRequest pullRequest, Comment comment, boolean helpful) {
    ApiRequest request =
        ApiRequest.of(
            "POST",
            Addresses.below(commentUrl(pullRequest, comment), "reactions"),
            new ApiFields().put("content", helpful ? "+1" : "-1"),
            "react to comment " + comment.id());
    return api.http().write(request, GiteaApi::requireNoPage) == CREATED;
  }

  @Override
  public void delete(PullRequest pullRequest, Comment comment) {
    api.send("DELETE", commentUrl(pullRequest, comment), "delete comment " + comment.id(), 404);
  }

  @Override
  public void edit(PullRequest pullRequest, Comment comment, String text) {
    String replyTo = comment.kind() == Source.Kind.THREAD ? comment.handle() : "";
    ApiFields body = new ApiFields().put("body", InlineComment.tied(text, replyTo));
    api.http()
        .write(
            ApiRequest.of(
                "PATCH", commentUrl(pullRequest, comment), body, "edit comment " + comment.id()),
            GiteaApi::requireNoPage);
  }

  @Override
  public boolean runsSlashCommands() {
    return false;
  }

  @Override
  public boolean containsCommit(PullRequest pullRequest, String commit) {
    String start = commit.toLowerCase(Locale.ROOT);
    return !start.isEmpty()
        && new GiteaPullRequestReader(api)
            .commits(pullRequest).stream().anyMatch(one -> one.sha().startsWith(start));
  }

  @Override
  public Duration spacing() {
    return Duration.ZERO;
  }

  @Override
  public int maxCommentLength() {
    return LONGEST_COMMENT;
  }

  /** Reviews are numbered apart from comments, so a review goes by its event in the timeline. */
  private HttpUrl commentUrl(PullRequest pull, Comment comment) {
    return api.repoUrlOf(
        pull,
        "issues",
        "comments",
        comment.kind() == Source.Kind.REVIEW ? comment.handle() : comment.id());
  }
}
