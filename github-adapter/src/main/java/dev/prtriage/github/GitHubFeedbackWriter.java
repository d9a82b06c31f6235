package dev.prtriage.github;

import dev.prtriage.forge.FeedbackWriter;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.http.Addresses;
import dev.prtriage.http.ApiFields;
import dev.prtriage.http.ApiRequest;
import dev.prtriage.http.ApiResponse;
import dev.prtriage.model.Commit;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Source;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import okhttp3.HttpUrl;

/** Replies, comments, reacts and resolves. */
record GitHubFeedbackWriter(GitHubApi api, Duration spacing) implements FeedbackWriter {
  private static final int LONGEST_COMMENT = 65_536;
  private static final int MOST_LISTED_COMMITS = 250;
  private static final String REACT =
      "mutation React($subject:ID!,$content:ReactionContent!){addReaction(input:{subjectId:$subject,content:$content}){reaction{content}}}";
  private static final String MINIMIZE =
      "mutation Minimize($subject:ID!){minimizeComment(input:{subjectId:$subject,classifier:RESOLVED}){minimizedComment{isMinimized}}}";

  /**
   * Uses REST: while the account has an unsent review, GraphQL would put the reply inside it,
   * unseen.
   */
  @Override
  public Comment reply(PullRequest pullRequest, ReviewThread thread, String text) {
    HttpUrl url = api.pullUrl(pullRequest, "comments", thread.root().id(), "replies");
    ApiRequest request =
        ApiRequest.of(
            "POST",
            url,
            new ApiFields().put("body", text),
            "reply to comment " + thread.root().id());
    return api.write(
        request.tolerating(422),
        response -> {
          if (!response.isSuccessful()) {
            throw refusedReply(response);
          }
          return RestComments.inline(response.json()).comment().toBuilder()
              .anchor(null)
              .byViewer(true)
              .build();
        });
  }

  private static ForgeException refusedReply(ApiResponse response) {
    boolean pending = response.text().contains("one pending review");
    String reason =
        pending
            ? "the token's account has an unsent review on this pull request. Submit or discard it on GitHub, then try again."
            : "GitHub answered 422 (" + response.explanation() + ").";
    return new ForgeException(
        pending ? ErrorCode.PENDING_REVIEW : ErrorCode.REFUSED,
        response.request().couldNot(reason));
  }

  @Override
  public Comment comment(PullRequest pullRequest, String text) {
    return api.post(
        "comment on " + pullRequest.ref().shortForm(),
        api.urlFor(pullRequest, "issues", pullRequest.ref().number(), "comments"),
        new ApiFields().put("body", text),
        json -> RestComments.conversation(json).toBuilder().byViewer(true).build());
  }

  @Override
  public void delete(PullRequest pullRequest, Comment comment) {
    ApiRequest request =
        ApiRequest.of(
            "DELETE", urlOf(pullRequest, comment), null, "delete comment " + comment.id());
    api.write(request.tolerating(404), ApiResponse::status);
  }

  @Override
  public void edit(PullRequest pullRequest, Comment comment, String text) {
    api.send(
        "edit comment " + comment.id(),
        "PATCH",
        urlOf(pullRequest, comment),
        new ApiFields().put("body", text),
        ApiResponse::json);
  }

  @Override
  public boolean runsSlashCommands() {
    return false;
  }

  private HttpUrl urlOf(PullRequest pullRequest, Comment comment) {
    String list = comment.kind() == Source.Kind.THREAD ? "pulls" : "issues";
    return api.urlFor(pullRequest, list, "comments", comment.id());
  }

  @Override
  public Map<String, ForgeException> resolve(PullRequest pullRequest, List<ReviewThread> threads) {
    return new ThreadResolver(api, true)
        .change(threads.stream().map(ReviewThread::id).distinct().toList());
  }

  @Override
  public void unresolve(PullRequest pullRequest, ReviewThread thread) {
    ForgeException failure =
        new ThreadResolver(api, false).change(List.of(thread.id())).get(thread.id());
    if (failure != null) {
      throw failure;
    }
  }

  @Override
  public boolean react(PullRequest pullRequest, Comment comment, boolean helpful) {
    String action = "react to comment " + comment.id();
    if (comment.kind() == Source.Kind.REVIEW) {
      // Only GraphQL reacts to a review, and it does not tell whether the reaction is new.
      ApiFields variables =
          new ApiFields()
              .put("subject", comment.handle())
              .put("content", helpful ? "THUMBS_UP" : "THUMBS_DOWN");
      return api.mutate(
          action,
          REACT,
          variables,
          answer ->
              !answer.data().get("addReaction").get("reaction").get("content").text().isEmpty());
    }
    HttpUrl url = Addresses.below(urlOf(pullRequest, comment), "reactions");
    return api.send(
        action,
        "POST",
        url,
        new ApiFields().put("content", helpful ? "+1" : "-1"),
        response -> response.json().isObject() && response.status() == 201);
  }

  @Override
  public boolean minimize(PullRequest pullRequest, Comment comment) {
    return api.mutate(
        "collapse comment " + comment.id(),
        MINIMIZE,
        new ApiFields().put("subject", comment.handle()),
        answer ->
            answer.data().get("minimizeComment").get("minimizedComment").get("isMinimized").flag());
  }

  @Override
  public boolean containsCommit(PullRequest pullRequest, String commit) {
    String prefix = commit.strip().toLowerCase(Locale.ROOT);
    if (!prefix.matches("[0-9a-f]{4,64}")) {
      return false;
    }
    List<Commit> listed = new GitHubPullRequestReader(api).commits(pullRequest);
    return listed.stream().anyMatch(one -> one.sha().startsWith(prefix))
        || (listed.size() >= MOST_LISTED_COMMITS
            && isAncestor(pullRequest, prefix, pullRequest.headSha())
            && !isAncestor(pullRequest, prefix, pullRequest.baseSha()));
  }

  private boolean isAncestor(PullRequest pullRequest, String commit, String of) {
    // Past the first page, the answer has the verdict without the diff.
    HttpUrl url = api.urlFor(pullRequest, "compare", commit + "..." + of);
    return api.rest()
        .find(
            Addresses.withQuery(url, "per_page", 1, "page", 2),
            "look up commit " + commit,
            compared -> compared.get("status").text())
        .filter(Set.of("ahead", "identical")::contains)
        .isPresent();
  }

  @Override
  public int maxCommentLength() {
    return LONGEST_COMMENT;
  }

  @Override
  public int resolveBatchSize() {
    return ThreadResolver.BATCH;
  }
}
