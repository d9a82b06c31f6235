package dev.prtriage.gitlab;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.PullRequestWriter;
import dev.prtriage.http.Addresses;
import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.LineComment;
import dev.prtriage.model.NewPullRequest;
import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.ChangedFile;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import okhttp3.HttpUrl;

/** Opens merge requests, threads and issues. */
record GitLabPullRequestWriter(GitLabApi api) implements PullRequestWriter {
  @Override
  public PullRequest open(NewPullRequest pullRequest) {
    Json project = api.read(api.projectUrl(), "the project", json -> json);
    JsonObject body =
        new JsonObject()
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
    JsonObject body =
        new JsonObject()
            .put("body", comment.text())
            .put("position", position(pullRequest, comment));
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

  private JsonObject position(PullRequest pullRequest, LineComment comment) {
    Json refs = api.readMergeRequest(pullRequest.ref().number(), json -> json.get("diff_refs"));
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
    JsonObject range =
        new JsonObject()
            .put("start", DiffLine.of(patch, comment.startLine()).toRangeEnd(file.path()))
            .put("end", end.toRangeEnd(file.path()));
    return end.addTo(new JsonObject())
        .put("position_type", "text")
        .put("base_sha", refs.get("base_sha").text(""))
        .put("start_sha", refs.get("start_sha").text(""))
        .put("head_sha", pullRequest.headSha())
        .put("new_path", file.path())
        .put("old_path", Objects.requireNonNullElse(file.previousPath(), file.path()))
        .putIfPresent("line_range", comment.startLine() == comment.endLine() ? null : range);
  }

  @Override
  public String openIssue(String title, String body) {
    return api.write(
        "POST",
        api.projectUrl("issues"),
        new JsonObject().put("title", title).put("description", body),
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
}
