package dev.prtriage.github;

import dev.prtriage.forge.CommitStatus;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.PullRequestWriter;
import dev.prtriage.http.ApiFields;
import dev.prtriage.http.ApiRequest;
import dev.prtriage.http.ApiResponse;
import dev.prtriage.http.SkippedSources;
import dev.prtriage.internal.text.WireNames;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.LineComment;
import dev.prtriage.model.NewPullRequest;
import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.Comment;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import okhttp3.HttpUrl;

/** Opens, reviews and edits pull requests, and opens threads and issues. */
record GitHubPullRequestWriter(GitHubApi api) implements PullRequestWriter {
  private static final String RECENT_ISSUES =
      "query RecentIssues($owner:String!,$name:String!,$since:DateTime,"
          + ConnectionPages.PARAMETERS
          + "){repository(owner:$owner,name:$name){issues(filterBy:{since:$since},"
          + ConnectionPages.ARGUMENTS
          + "){"
          + ConnectionPages.FIELDS
          + " nodes{id url body viewerDidAuthor}}}}";

  @Override
  public PullRequest open(NewPullRequest pullRequest) {
    String base = pullRequest.baseBranch();
    ApiFields body =
        new ApiFields()
            .put("head", pullRequest.headBranch())
            .put("base", base != null ? base : new GitHubPullRequestReader(api).defaultBranch())
            .put("title", pullRequest.title())
            .put("body", pullRequest.description())
            .put("draft", pullRequest.draft());
    return api.post(
        "open a pull request",
        api.url("pulls"),
        body,
        json -> PullRequests.fromRest(api.repo(), json));
  }

  /** Uses REST, because GraphQL would leave the thread in an unsent review. */
  @Override
  public String comment(PullRequest pullRequest, LineComment comment) {
    ApiFields body = fields(comment).put("commit_id", pullRequest.headSha());
    return api.post(
        "comment on a line of " + pullRequest.ref().shortForm(),
        api.pullUrl(pullRequest, "comments"),
        body,
        json -> json.get("html_url").text());
  }

  @Override
  public void review(PullRequest pullRequest, Comment.ReviewState verdict, String text) {
    review(pullRequest, verdict, text, List.of());
  }

  @Override
  public void review(
      PullRequest pullRequest,
      Comment.ReviewState verdict,
      String text,
      List<LineComment> comments) {
    String event =
        switch (verdict) {
          case APPROVED -> "APPROVE";
          case CHANGES_REQUESTED -> "REQUEST_CHANGES";
          default -> "COMMENT";
        };
    ApiFields body =
        new ApiFields()
            .put("commit_id", pullRequest.headSha())
            .put("event", event)
            .putIfPresent("body", text.isEmpty() ? null : text);
    api.post(
        "review " + pullRequest.ref().shortForm(),
        api.pullUrl(pullRequest, "reviews"),
        comments.isEmpty() ? body : body.put("comments", comments, GitHubPullRequestWriter::fields),
        review -> review.get("id").text());
  }

  @Override
  public boolean reviewsHoldComments() {
    return true;
  }

  private static ApiFields fields(LineComment comment) {
    ApiFields fields =
        new ApiFields()
            .put("body", comment.text())
            .put("path", comment.path())
            .put("line", comment.endLine())
            .put("side", "RIGHT");
    return comment.startLine() < comment.endLine()
        ? fields.put("start_line", comment.startLine()).put("start_side", "RIGHT")
        : fields;
  }

  @Override
  public void setTitle(PullRequest pullRequest, String title) {
    edit(pullRequest, "retitle", "title", title);
  }

  @Override
  public void setDescription(PullRequest pullRequest, String description) {
    edit(pullRequest, "edit the description of", "body", description);
  }

  @Override
  public void setOpen(PullRequest pullRequest, boolean open) {
    edit(pullRequest, open ? "reopen" : "close", "state", open ? "open" : "closed");
  }

  private void edit(PullRequest pullRequest, String verb, String field, String value) {
    api.send(
        verb + " " + pullRequest.ref().shortForm(),
        "PATCH",
        api.pullUrl(pullRequest),
        new ApiFields().put(field, value),
        ApiResponse::json);
  }

  @Override
  public void removeLabel(PullRequest pullRequest, String label) {
    HttpUrl url = api.urlFor(pullRequest, "issues", pullRequest.ref().number(), "labels", label);
    api.write(
        ApiRequest.of("DELETE", url, null, "remove a label").tolerating(404), ApiResponse::status);
  }

  @Override
  public String openIssue(String title, String body) {
    return api.post(
        "open an issue",
        api.url("issues"),
        new ApiFields().put("title", title).put("body", body),
        json -> json.get("html_url").text());
  }

  @Override
  public Optional<String> findOwnIssue(String text, Instant since) {
    SkippedSources skipped = new SkippedSources();
    ConnectionPages.Query<String> query =
        new ConnectionPages.Query<>(
            "recent issues",
            RECENT_ISSUES,
            () -> api.variables().put("since", since),
            answer -> answer.data().get("repository").get("issues"),
            issue ->
                issue.get("viewerDidAuthor").flag() && issue.get("body").text("").contains(text)
                    ? issue.get("url").text()
                    : "");
    Optional<String> found =
        new ConnectionPages<>(api, query)
            .read(null, skipped).stream().filter(url -> !url.isEmpty()).findFirst();
    if (found.isEmpty() && !skipped.list().isEmpty()) {
      throw new ForgeException(ErrorCode.INCOMPLETE, skipped.list().get(0).reason());
    }
    return found;
  }

  @Override
  public void setStatus(PullRequest pullRequest, CommitStatus status) {
    api.post(
        "set a status on " + pullRequest.headSha(),
        api.urlFor(pullRequest, "statuses", pullRequest.headSha()),
        new ApiFields()
            .put("context", status.name())
            .put("state", WireNames.of(status.state()))
            .put("description", status.description())
            .putIfPresent("target_url", status.url().isEmpty() ? null : status.url()),
        json -> json.get("id").text());
  }
}
