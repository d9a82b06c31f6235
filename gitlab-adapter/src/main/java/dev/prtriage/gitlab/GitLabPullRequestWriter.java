package dev.prtriage.gitlab;

import dev.prtriage.forge.CommitStatus;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.PullRequestWriter;
import dev.prtriage.http.Addresses;
import dev.prtriage.http.ApiFields;
import dev.prtriage.http.ApiJson;
import dev.prtriage.http.ApiRequest;
import dev.prtriage.http.ApiResponse;
import dev.prtriage.http.HeadGuard;
import dev.prtriage.internal.json.JsonException;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.LineComment;
import dev.prtriage.model.NewPullRequest;
import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.ChangedFile;
import dev.prtriage.snapshot.Comment;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import okhttp3.HttpUrl;

/** Opens, reviews and edits merge requests, and opens threads and issues. */
record GitLabPullRequestWriter(GitLabApi api) implements PullRequestWriter {
  @Override
  public PullRequest open(NewPullRequest pullRequest) {
    ApiJson project = api.read(api.projectUrl(), "the project", json -> json);
    ApiFields body =
        new ApiFields()
            .put("source_branch", pullRequest.headBranch())
            .put(
                "target_branch",
                Objects.requireNonNullElse(
                    pullRequest.baseBranch(), project.get("default_branch").text("")))
            .put("title", (pullRequest.draft() ? "Draft: " : "") + pullRequest.title())
            .put("description", pullRequest.description());
    return api.write(
        "POST",
        api.http().url("projects", project.get("id").text(api.project().path()), "merge_requests"),
        body,
        "open a merge request",
        api::toPullRequest);
  }

  @Override
  public String comment(PullRequest pullRequest, LineComment comment) {
    ApiFields body =
        new ApiFields().put("body", comment.text()).put("position", position(pullRequest, comment));
    return api.write(
        "POST",
        api.mergeRequestUrl(pullRequest, "discussions"),
        body,
        "comment on a line of " + pullRequest.ref().shortForm(),
        thread ->
            pullRequest.url()
                + thread.get("notes").items().stream()
                    .limit(1)
                    .map(note -> "#note_" + note.get("id").text())
                    .collect(Collectors.joining()));
  }

  private ApiFields position(PullRequest pullRequest, LineComment comment) {
    ApiJson refs = api.readMergeRequest(pullRequest.ref().number(), json -> json.get("diff_refs"));
    ChangedFile file =
        new DiffReader(api, pullRequest)
            .read().files().stream()
                .filter(changed -> changed.path().equals(comment.path()))
                .findFirst()
                .orElseThrow(
                    () ->
                        new ForgeException(
                            ErrorCode.REFUSED,
                            "Could not comment: the merge request does not change that file. Name one that it changes."));
    String patch = Objects.requireNonNullElse(file.patch(), "");
    DiffLine end = DiffLine.of(patch, comment.endLine());
    ApiFields range =
        new ApiFields()
            .put("start", DiffLine.of(patch, comment.startLine()).toRangeEnd(file.path()))
            .put("end", end.toRangeEnd(file.path()));
    return end.addTo(new ApiFields())
        .put("position_type", "text")
        .put("base_sha", refs.get("base_sha").text(""))
        .put("start_sha", refs.get("start_sha").text(""))
        .put("head_sha", pullRequest.headSha())
        .put("new_path", file.path())
        .put("old_path", Objects.requireNonNullElse(file.previousPath(), file.path()))
        .putIfPresent("line_range", comment.startLine() == comment.endLine() ? null : range);
  }

  @Override
  public void review(PullRequest pullRequest, Comment.ReviewState verdict, String text) {
    if (verdict == Comment.ReviewState.APPROVED) {
      approve(pullRequest);
    } else {
      requestChanges(pullRequest);
    }
  }

  private void approve(PullRequest pullRequest) {
    ApiRequest request =
        ApiRequest.of(
            "POST",
            api.mergeRequestUrl(pullRequest, "approve"),
            new ApiFields().put("sha", pullRequest.headSha()),
            "approve " + pullRequest.ref().shortForm());
    int status = api.http().write(request.tolerating(401, 409), ApiResponse::status);
    if (status == 409) {
      throw HeadGuard.moved(request);
    }
    if (status == 401) {
      throw new ForgeException(
          ErrorCode.FORBIDDEN,
          request.couldNot(
              "the token's account may not. Check the project's approval rules, which may exclude the author or ask for a password."));
    }
  }

  /** Not "/submit_review", which would also publish the account's draft notes. */
  private void requestChanges(PullRequest pullRequest) {
    ApiRequest request =
        ApiRequest.of(
            "POST",
            api.mergeRequestUrl(pullRequest, "notes"),
            new ApiFields().put("body", "/request_changes"),
            "request changes to " + pullRequest.ref().shortForm());
    ApiResponse answer = api.http().write(request.tolerating(400), response -> response);
    if (answer.status() == 202) {
      return;
    }
    if (answer.isSuccessful()) {
      // A server that does not know the command stores it as a note.
      api.deleteNote(pullRequest, noteIdIn(answer));
    }
    throw new ForgeException(
        ErrorCode.REFUSED,
        request.couldNot(
            "GitLab did not run the command. It needs release 16.6 or later, and the token's account among the reviewers."));
  }

  private static String noteIdIn(ApiResponse answer) {
    try {
      return answer.json().get("id").text();
    } catch (JsonException e) {
      throw new ForgeException(
          ErrorCode.BAD_RESPONSE,
          answer.request().couldNot("GitLab stored the command as a note. Delete it on the site."));
    }
  }

  @Override
  public boolean reviewsHoldText() {
    return false;
  }

  /** Only its title makes a merge request a draft. */
  @Override
  public String storedTitle(PullRequest pullRequest, String title) {
    boolean unmarked =
        pullRequest.draft() && !GitLabMergeWriter.DRAFT_PREFIX.matcher(title).lookingAt();
    return unmarked ? "Draft: " + title : title;
  }

  @Override
  public void setTitle(PullRequest pullRequest, String title) {
    edit(pullRequest, "retitle", "title", title);
  }

  @Override
  public void setDescription(PullRequest pullRequest, String description) {
    edit(pullRequest, "edit the description of", "description", description);
  }

  @Override
  public void setOpen(PullRequest pullRequest, boolean open) {
    String event = open ? "reopen" : "close";
    edit(pullRequest, event, "state_event", event);
  }

  @Override
  public void removeLabel(PullRequest pullRequest, String label) {
    if (label.contains(",")) {
      throw new ForgeException(
          ErrorCode.REFUSED,
          "GitLab would split the label at its comma, and remove others. Remove it on the site.");
    }
    edit(pullRequest, "remove a label from", "remove_labels", label);
  }

  private void edit(PullRequest pullRequest, String verb, String field, String value) {
    api.write(
        "PUT",
        api.mergeRequestUrl(pullRequest),
        new ApiFields().put(field, value),
        verb + " " + pullRequest.ref().shortForm(),
        json -> json);
  }

  @Override
  public String openIssue(String title, String body) {
    return api.write(
        "POST",
        api.projectUrl("issues"),
        new ApiFields().put("title", title).put("description", body),
        "open an issue",
        issue -> issue.get("web_url").text());
  }

  @Override
  public Optional<String> findOwnIssue(String text, Instant since) {
    HttpUrl url =
        Addresses.withQuery(
            api.projectUrl("issues"), "scope", "created_by_me", "created_after", since);
    return api
        .list(
            url,
            "issues",
            issue ->
                issue.get("description").text("").contains(text) ? issue.get("web_url").text() : "")
        .all()
        .stream()
        .filter(address -> !address.isEmpty())
        .findFirst();
  }

  /** Without a ref, GitLab refuses a commit that is on none of the project's own branches. */
  @Override
  public void setStatus(PullRequest pullRequest, CommitStatus status) {
    api.write(
        "POST",
        api.projectUrlOf(pullRequest, "statuses", pullRequest.headSha()),
        new ApiFields()
            .put("name", status.name())
            .put("state", status.state() == CommitStatus.State.SUCCESS ? "success" : "failed")
            .put("description", status.description())
            .put(
                "ref",
                pullRequest.fromFork()
                    ? "refs/merge-requests/" + pullRequest.ref().number() + "/head"
                    : pullRequest.headBranch())
            .putIfPresent("target_url", status.url().isEmpty() ? null : status.url()),
        "set a status on " + pullRequest.headSha(),
        json -> json.get("id").text());
  }
}
