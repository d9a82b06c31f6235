package dev.prtriage.gitlab;

import dev.prtriage.forge.CommitStatus;
import dev.prtriage.forge.Issue;
import dev.prtriage.forge.PullRequestReader;
import dev.prtriage.http.Addresses;
import dev.prtriage.http.ApiJson;
import dev.prtriage.model.Approvals;
import dev.prtriage.model.Commit;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.PullRequestQuery;
import dev.prtriage.model.RepoRef;
import dev.prtriage.snapshot.Comment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import okhttp3.HttpUrl;

/** Lists merge requests, and reads their commits and source project. */
record GitLabPullRequestReader(GitLabApi api) implements PullRequestReader {
  @Override
  public List<PullRequest> list(PullRequestQuery query) {
    String state =
        query.state() == PullRequest.Lifecycle.OPEN ? "opened" : query.state().toString();
    HttpUrl url = Addresses.withQuery(api.projectUrl("merge_requests"), "state", state);
    url =
        Addresses.withQuery(
            url, "source_branch", query.headBranch(), "target_branch", query.baseBranch());
    url = Addresses.withQuery(url, "author_username", query.author(), "search", query.text());
    return query.awaitingMyReview()
        ? awaitingViewer(url, query.limit())
        : api.list(url, "merge requests", api::toPullRequest).first(query.limit());
  }

  /** Lists the token's own in all projects, but the archived ones, where nothing can be done. */
  List<PullRequest> mine() {
    HttpUrl url =
        Addresses.withQuery(
            api.http().url("merge_requests"), "state", "opened", "scope", "created_by_me");
    return api.list(
            Addresses.withQuery(url, "non_archived", true),
            "your merge requests on GitLab",
            api::toPullRequest)
        .all();
  }

  /** A reviewer stays on a merge request after the review, so each one's state must be read. */
  private List<PullRequest> awaitingViewer(HttpUrl url, int limit) {
    String viewer = api.viewer().username();
    HttpUrl asked = Addresses.withQuery(url, "reviewer_username", viewer);
    List<PullRequest> assigned = api.list(asked, "merge requests", api::toPullRequest).all();
    return api
        .http()
        .map(
            assigned,
            pull ->
                Optional.of(pull)
                    .filter(one -> new ApprovalReader(api, one).awaited().contains(viewer)))
        .stream()
        .flatMap(Optional::stream)
        .limit(limit)
        .toList();
  }

  @Override
  public List<Commit> commits(PullRequest pullRequest) {
    List<Commit> commits =
        new ArrayList<>(
            api.list(
                    api.mergeRequestUrl(pullRequest, "commits"),
                    "commits",
                    GitLabPullRequestReader::commit)
                .all());
    Collections.reverse(commits);
    return commits;
  }

  @Override
  public Optional<Commit> findCommit(PullRequest pullRequest, String sha) {
    return api.http()
        .find(
            api.projectUrlOf(pullRequest, "repository", "commits", sha),
            "read commit " + sha,
            GitLabPullRequestReader::commit);
  }

  private static Commit commit(ApiJson json) {
    return Commit.builder()
        .sha(json.get("id").text())
        .subject(json.get("title").text(""))
        .message(json.get("message").text(""))
        .author(json.get("author_name").text(""))
        .committedAt(json.get("committed_date").instantOrNull())
        .build();
  }

  @Override
  public Optional<RepoRef> headRepository(PullRequest pullRequest) {
    if (!pullRequest.fromFork()) {
      return Optional.of(pullRequest.ref().repo());
    }
    ApiJson mergeRequest = api.readMergeRequest(pullRequest.ref().number(), json -> json);
    return Optional.ofNullable(mergeRequest.get("source_project_id").textOrNull())
        .flatMap(
            id ->
                api.http()
                    .find(
                        api.http().url("projects", id),
                        "read the fork",
                        fork -> fork.get("path_with_namespace").text()))
        .map(api.project()::ref);
  }

  /** GitLab keeps neither the commit nor a text with a verdict. */
  @Override
  public boolean hasReview(
      PullRequest pullRequest, String login, Comment.ReviewState verdict, String text) {
    // With this status, the reader also looks for requests that only the events show.
    Approvals approvals = new ApprovalReader(api, pullRequest).read("requested_changes");
    return (verdict == Comment.ReviewState.APPROVED
            ? approvals.approvedBy()
            : approvals.changesRequestedBy())
        .contains(login);
  }

  @Override
  public String defaultBranch() {
    return api.read(api.projectUrl(), "the project", json -> json.get("default_branch").text());
  }

  @Override
  public Optional<CommitStatus> status(PullRequest pullRequest, String name) {
    HttpUrl url =
        api.projectUrlOf(pullRequest, "repository", "commits", pullRequest.headSha(), "statuses");
    return api.list(url, "commit statuses", json -> json).all().stream()
        .filter(json -> json.get("name").text("").equals(name))
        .max(Comparator.comparingLong(json -> json.get("id").longValue()))
        .filter(json -> Set.of("success", "failed").contains(json.get("status").text("")))
        .map(
            json ->
                new CommitStatus(
                    name,
                    json.get("status").text().equals("success")
                        ? CommitStatus.State.SUCCESS
                        : CommitStatus.State.FAILURE,
                    json.get("description").text(""),
                    json.get("target_url").text("")));
  }

  /** An outside tracker's issue has no number, and is left out. */
  @Override
  public List<Issue> linkedIssues(PullRequest pullRequest) {
    return api
        .list(
            api.mergeRequestUrl(pullRequest, "closes_issues"),
            "linked issues",
            json ->
                Optional.of(json)
                    .filter(one -> one.has("iid"))
                    .map(one -> GitLabBacklogReader.toIssue(Issue.Kind.ISSUE, one)))
        .all()
        .stream()
        .flatMap(Optional::stream)
        .toList();
  }
}
