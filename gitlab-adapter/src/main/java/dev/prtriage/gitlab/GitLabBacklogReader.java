package dev.prtriage.gitlab;

import dev.prtriage.forge.BacklogReader;
import dev.prtriage.forge.Issue;
import dev.prtriage.forge.IssueKey;
import dev.prtriage.forge.PullRequestTemplate;
import dev.prtriage.http.Addresses;
import dev.prtriage.http.ApiJson;
import dev.prtriage.model.RepoRef;
import dev.prtriage.model.Source;
import dev.prtriage.snapshot.Comment;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/** Reads issues, merge requests and labels. A project may have either list turned off. */
final class GitLabBacklogReader implements BacklogReader {
  private final GitLabApi api;
  private volatile @Nullable ApiJson project;

  GitLabBacklogReader(GitLabApi api) {
    this.api = api;
  }

  static String listOf(Issue.Kind kind) {
    return kind == Issue.Kind.ISSUE ? "issues" : "merge_requests";
  }

  @Override
  public RepoRef repository() {
    return api.project().ref(about().get("path_with_namespace").text(""));
  }

  @Override
  public boolean hasIssues() {
    return isOn(Issue.Kind.ISSUE);
  }

  private boolean isOn(Issue.Kind kind) {
    return !about().get(listOf(kind) + "_access_level").text("").equals("disabled")
        && about().get(listOf(kind) + "_enabled").flag(true);
  }

  private ApiJson about() {
    ApiJson known = project;
    if (known == null) {
      known = api.read(api.projectUrl(), api.project().path(), json -> json);
      project = known;
    }
    return known;
  }

  @Override
  public List<String> labels() {
    return api.list(api.projectUrl("labels"), "labels", label -> label.get("name").text()).all();
  }

  @Override
  public List<Issue> open() {
    return Stream.of(Issue.Kind.values())
        .filter(this::isOn)
        .flatMap(kind -> list(kind, listUrl(kind, "opened", "asc")).all().stream())
        .toList();
  }

  /** Issues come first, because there is more to learn from them. */
  @Override
  public List<Issue> closedWithLabels(int limit) {
    List<Issue> found = new ArrayList<>();
    for (Issue.Kind kind : Issue.Kind.values()) {
      if (isOn(kind) && found.size() < limit) {
        HttpUrl url = listUrl(kind, kind == Issue.Kind.ISSUE ? "closed" : "merged", "desc");
        found.addAll(
            list(kind, Addresses.withQuery(url, "labels", "Any")).first(limit - found.size()));
      }
    }
    return found;
  }

  private HttpUrl listUrl(Issue.Kind kind, String state, String direction) {
    HttpUrl list = api.projectUrl(listOf(kind));
    return Addresses.withQuery(list, "state", state, "order_by", "created_at", "sort", direction);
  }

  private Pages<Issue> list(Issue.Kind kind, HttpUrl url) {
    return api.list(url, listOf(kind).replace('_', ' '), json -> toIssue(kind, json));
  }

  @Override
  public Issue read(IssueKey key) {
    return api.read(
        api.projectUrl(listOf(key.kind()), key.number()),
        key.toString(),
        json -> toIssue(key.kind(), json));
  }

  @Override
  public List<Comment> comments(int issue) {
    HttpUrl url = Addresses.withQuery(api.projectUrl("issues", issue, "notes"), "sort", "asc");
    return api.list(url, "comments of #" + issue, Note::unlessSystem).all().stream()
        .flatMap(Optional::stream)
        .map(note -> note.toComment(Source.Kind.CONVERSATION).build())
        .toList();
  }

  @Override
  public String viewer() {
    return api.viewer().username();
  }

  @Override
  public boolean wasReopenedSince(int issue, Instant time) {
    return api.list(
            api.projectUrl("issues", issue, "resource_state_events"),
            "events of #" + issue,
            event ->
                event.get("state").text("").endsWith("opened")
                    && !event.get("created_at").instant().isBefore(time))
        .allOrNone()
        .contains(true);
  }

  @Override
  public List<PullRequestTemplate> templates() {
    return new GitLabTemplates(api, about().get("default_branch").text("HEAD")).read();
  }

  static Issue toIssue(Issue.Kind kind, ApiJson json) {
    return Issue.builder()
        .key(new IssueKey(kind, json.get("iid").intValue()))
        .title(json.get("title").text(""))
        .body(json.get("description").text(""))
        .author(Account.of(json.get("author")).toAuthor())
        .createdAt(json.get("created_at").instant())
        .open(json.get("state").text().equals("opened"))
        .labels(json.get("labels").each(ApiJson::text))
        .commentCount(json.get("user_notes_count").intValue(0))
        .url(json.get("web_url").text(""))
        .build();
  }
}
