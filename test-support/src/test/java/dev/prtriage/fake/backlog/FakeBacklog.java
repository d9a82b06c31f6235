package dev.prtriage.fake.backlog;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.fake.github.GitHubRoutes;
import dev.prtriage.fake.gitlab.GitLabRoutes;
import dev.prtriage.fake.gitlab.Paging;
import dev.prtriage.forge.IssueKey;
import dev.prtriage.internal.fake.FakeIssue;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Sets up a backlog, in which the pull request that a fake forge starts with has no place. */
public final class FakeBacklog {
  private static final String TEMPLATE = ".github/PULL_REQUEST_TEMPLATE.md";

  public final Set<String> labels;
  public final List<FakeIssue> items;

  private final FakeForge forge;

  private FakeBacklog(FakeForge forge) {
    this.forge = forge;
    this.labels = forge.repository().labels;
    this.items = forge.repository().issues;
  }

  public static FakeBacklog install(FakeForge forge, String... labels) {
    forge.repository().pullRequests.clear();
    forge.repository().labels.addAll(List.of(labels));
    return new FakeBacklog(forge);
  }

  public FakeIssue issue(String title, String body) {
    return add(IssueKey.issue(items.size() + 1), title, body);
  }

  public FakeIssue pullRequest(String title, String body) {
    return add(IssueKey.pullRequest(items.size() + 1), title, body);
  }

  public FakeIssue add(IssueKey key, String title, String body) {
    return forge.repository().add(key, title, body);
  }

  public FakeIssue.Remark comment(FakeIssue issue, String author, String body) {
    return issue.comment(author, body);
  }

  public void reopen(FakeIssue issue) {
    issue.reopen();
  }

  /** Commits a pull request template now. */
  public void template(String text) {
    forge.clock().advance(Duration.ofSeconds(1));
    Instant since = forge.clock().instant();
    String content = Base64.getMimeEncoder().encodeToString(text.getBytes(StandardCharsets.UTF_8));
    String hub = "GET " + GitHubRoutes.REPO;
    String lab = "GET " + GitLabRoutes.PROJECT + "/repository";
    forge.install(
        (router, unused) ->
            router
                .on(hub + "/contents/.github", one(Map.of("path", TEMPLATE, "type", "file")))
                .on(
                    hub + "/contents/" + TEMPLATE,
                    request -> FakeResponse.json(Map.of("content", content)))
                .on(
                    hub + "/commits",
                    one(Map.of("commit", Map.of("committer", Map.of("date", since)))))
                .on(
                    lab + "/tree",
                    one(Map.of("path", ".gitlab/merge_request_templates/Default.md")))
                .on(lab + "/files/:path/raw", request -> FakeResponse.text(200, text))
                .on(lab + "/commits", one(Map.of("committed_date", since))));
  }

  private static Function<FakeRequest, FakeResponse> one(Object item) {
    return request -> Paging.page(request, List.of(item));
  }
}
