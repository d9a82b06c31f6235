package dev.prtriage.github;

import dev.prtriage.forge.BacklogReader;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.Issue;
import dev.prtriage.forge.IssueKey;
import dev.prtriage.forge.PullRequestTemplate;
import dev.prtriage.http.Addresses;
import dev.prtriage.http.ApiFields;
import dev.prtriage.http.ApiJson;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.RepoRef;
import dev.prtriage.snapshot.Comment;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/** Reads issues and labels over REST, whose issue list holds the pull requests too. */
final class GitHubBacklogReader implements BacklogReader {
  private static final int PAGE_SIZE = 100;
  private static final int PAGES_AT_ONCE = 4;

  /** GitHub cannot list only labelled items, so this many are read for each that is wanted. */
  private static final int SCAN_FACTOR = 3;

  private final GitHubApi api;
  private volatile @Nullable ApiJson repository;

  GitHubBacklogReader(GitHubApi api) {
    this.api = api;
  }

  @Override
  public RepoRef repository() {
    RepoRef asked = api.repo();
    try {
      return RepoRef.of(asked.forge(), asked.origin(), about().get("full_name").text(asked.path()));
    } catch (IllegalArgumentException unusable) {
      return asked;
    }
  }

  @Override
  public boolean hasIssues() {
    return about().get("has_issues").flag(true);
  }

  private ApiJson about() {
    ApiJson known = repository;
    if (known == null) {
      known = api.get("read " + api.repo().path(), api.url(), json -> json);
      repository = known;
    }
    return known;
  }

  @Override
  public List<String> labels() {
    return api.list("labels", api.url("labels"), label -> label.get("name").text());
  }

  /** Oldest first, so that an item filed meanwhile moves no other to another page. */
  @Override
  public List<Issue> open() {
    return api.list("open issues and pull requests", listUrl("open", "asc"), this::toIssue);
  }

  @Override
  public List<Issue> closedWithLabels(int limit) {
    int lastPage = (limit * SCAN_FACTOR + PAGE_SIZE - 1) / PAGE_SIZE;
    List<Issue> labelled = new ArrayList<>();
    boolean more = true;
    for (int from = 1; more && from <= lastPage && labelled.size() < limit; from += PAGES_AT_ONCE) {
      List<Integer> numbers =
          IntStream.rangeClosed(from, Math.min(lastPage, from + PAGES_AT_ONCE - 1))
              .boxed()
              .toList();
      for (List<Issue> page : api.rest().map(numbers, this::closedPage)) {
        page.stream().filter(issue -> !issue.labels().isEmpty()).forEach(labelled::add);
        more = page.size() == PAGE_SIZE;
      }
    }
    return labelled.stream().limit(limit).toList();
  }

  private List<Issue> closedPage(int number) {
    HttpUrl url =
        Addresses.withQuery(listUrl("closed", "desc"), "per_page", PAGE_SIZE, "page", number);
    return api.get(
        "read closed issues", url, page -> page.items().stream().map(this::toIssue).toList());
  }

  private HttpUrl listUrl(String state, String direction) {
    HttpUrl list = api.url(hasIssues() ? "issues" : "pulls");
    return Addresses.withQuery(list, "state", state, "sort", "created", "direction", direction);
  }

  @Override
  public Issue read(IssueKey key) {
    return api.get(
        "read " + key,
        api.url(key.kind() == Issue.Kind.ISSUE ? "issues" : "pulls", key.number()),
        this::toIssue);
  }

  @Override
  public List<Comment> comments(int issue) {
    return api.list(
        "comments of #" + issue, api.url("issues", issue, "comments"), RestComments::conversation);
  }

  /** REST does not tell an app who it is. */
  @Override
  public String viewer() {
    return api.query(
        "read the token's account",
        "query Viewer{viewer{login}}",
        new ApiFields(),
        data -> data.get("viewer").get("login").text());
  }

  @Override
  public boolean wasReopenedSince(int issue, Instant time) {
    Predicate<ApiJson> reopens =
        event ->
            event.get("event").text("").equals("reopened")
                && !event.get("created_at").instant().isBefore(time);
    try {
      return api.list("events of #" + issue, api.url("issues", issue, "events"), reopens::test)
          .contains(true);
    } catch (ForgeException e) {
      if (e.code() == ErrorCode.NOT_FOUND) {
        return false;
      }
      throw e;
    }
  }

  @Override
  public List<PullRequestTemplate> templates() {
    return new GitHubTemplates(api).read();
  }

  private Issue toIssue(ApiJson json) {
    int number = json.get("number").intValue();
    boolean pull = json.get("pull_request").isPresent() || json.has("head");
    return Issue.builder()
        .key(pull ? IssueKey.pullRequest(number) : IssueKey.issue(number))
        .title(json.get("title").text(""))
        .body(json.get("body").text(""))
        .author(Authors.fromRest(json.get("user")))
        .createdAt(json.get("created_at").instant())
        .open(json.get("state").text().equals("open"))
        .labels(json.get("labels").each(label -> label.get("name").text()))
        .commentCount(json.get("comments").intValue(0))
        .url(json.get("html_url").text(""))
        .build();
  }
}
