package dev.prtriage.gitea;

import dev.prtriage.forge.CommitStatus;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.PullRequestWriter;
import dev.prtriage.http.Addresses;
import dev.prtriage.http.ApiFields;
import dev.prtriage.http.SkippedSources;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.LineComment;
import dev.prtriage.model.NewPullRequest;
import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.Anchor;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.FileContent;
import dev.prtriage.snapshot.RepoPath;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import okhttp3.HttpUrl;

/** Opens, reviews and edits pull requests, and opens conversations and issues. */
record GiteaPullRequestWriter(GiteaApi api) implements PullRequestWriter {
  /** A draft is a pull request whose title starts so. */
  static final Pattern DRAFT = Pattern.compile("(?i)^(?:\\s*+(?:wip:|\\[wip]))++\\s*+");

  @Override
  public PullRequest open(NewPullRequest pullRequest) {
    String base = pullRequest.baseBranch();
    return api.write(
        "POST",
        api.repoUrl("pulls"),
        new ApiFields()
            .put("head", pullRequest.headBranch())
            .put("base", base != null ? base : new GiteaPullRequestReader(api).defaultBranch())
            .put("title", titled(pullRequest.title(), pullRequest.draft()))
            .put("body", pullRequest.description()),
        "open a pull request",
        api::toPullRequest);
  }

  /** Gitea has no ranges, so the comment goes on the last line. It would take any place at all. */
  @Override
  public String comment(PullRequest pullRequest, LineComment comment) {
    String action = "comment on " + comment.path() + ":" + comment.endLine();
    RepoPath file = new RepoPath(pullRequest.headSha(), comment.path());
    SkippedSources failure = new SkippedSources();
    FileContent content = new FileBatches(api).read(List.of(file), failure).get(file);
    if (content == null) {
      throw new ForgeException(ErrorCode.INCOMPLETE, failure.list().get(0).reason());
    }
    if (content.kind() != FileContent.Kind.UNREADABLE
        && content.text().lines().count() < comment.endLine()) {
      throw new ForgeException(
          ErrorCode.REFUSED, "Could not " + action + ": the head has no such line.");
    }
    return InlineComment.post(api, pullRequest, lastLine(comment), comment.text(), "", action)
        .url();
  }

  private static Anchor lastLine(LineComment comment) {
    return Anchor.builder()
        .path(comment.path())
        .originalStartLine(comment.endLine())
        .originalEndLine(comment.endLine())
        .build();
  }

  @Override
  public String openIssue(String title, String body) {
    return api.write(
        "POST",
        api.repoUrl("issues"),
        new ApiFields().put("title", title).put("body", body),
        "open an issue",
        issue -> issue.get("html_url").text());
  }

  @Override
  public Optional<String> findOwnIssue(String text, Instant since) {
    record Listed(String url, String body, Instant createdAt) {}
    HttpUrl url =
        Addresses.withQuery(
            api.repoUrl("issues"),
            "type",
            "issues",
            "state",
            "all",
            "created_by",
            api.viewer().orElse(null));
    return api
        .paged(
            url,
            "issues",
            json ->
                json.each(
                    issue ->
                        new Listed(
                            issue.get("html_url").text(),
                            issue.get("body").text(""),
                            issue.get("created_at").instant())),
            issue -> issue.body.contains(text) && !issue.createdAt.isBefore(since),
            1)
        .stream()
        .map(Listed::url)
        .findFirst();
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
    // A word that Gitea does not know, such as GitHub's APPROVE, would begin an unsent review.
    String event =
        switch (verdict) {
          case APPROVED -> Review.APPROVED;
          case CHANGES_REQUESTED -> Review.REQUEST_CHANGES;
          default -> Review.COMMENT;
        };
    Reviews.submit(
        api,
        pullRequest,
        event,
        new ApiFields()
            .put("body", text)
            .put("comments", comments, one -> InlineComment.fields(lastLine(one), one.text())),
        "review " + pullRequest.ref().shortForm());
  }

  @Override
  public boolean reviewsHoldComments() {
    return true;
  }

  @Override
  public String storedTitle(PullRequest pullRequest, String title) {
    return titled(title, pullRequest.draft());
  }

  @Override
  public void setTitle(PullRequest pullRequest, String title) {
    api.edit(pullRequest, new ApiFields().put("title", title), "set the title");
  }

  @Override
  public void setDescription(PullRequest pullRequest, String description) {
    api.edit(pullRequest, new ApiFields().put("body", description), "set the description");
  }

  @Override
  public void setOpen(PullRequest pullRequest, boolean open) {
    api.edit(
        pullRequest,
        new ApiFields().put("state", open ? "open" : "closed"),
        (open ? "reopen " : "close ") + pullRequest.ref().shortForm());
  }

  @Override
  public void setStatus(PullRequest pullRequest, CommitStatus status) {
    Statuses.set(api, pullRequest, status);
  }

  private static String titled(String title, boolean draft) {
    return draft && !DRAFT.matcher(title).find() ? "WIP: " + title : title;
  }
}
