package dev.prtriage.fake.backlog;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.forge.IssueKey;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A repository's issues, labels and pull request template. As on the real forges, adding a missing
 * label creates it.
 */
public final class FakeBacklog {
  public final Set<String> labels = new LinkedHashSet<>();
  public final List<FakeIssue> items = new ArrayList<>();
  public boolean hasIssues = true;

  final FakeForge forge;
  String template = "";
  Instant templateSince = Instant.EPOCH;

  private FakeBacklog(FakeForge forge) {
    this.forge = forge;
  }

  public static FakeBacklog install(FakeForge forge, String... labels) {
    FakeBacklog backlog = new FakeBacklog(forge);
    backlog.labels.addAll(List.of(labels));
    forge.install(
        forge.dialect().name().equals("github")
            ? new GitHubBacklogRoutes(backlog)
            : new GitLabBacklogRoutes(backlog));
    return backlog;
  }

  public FakeIssue issue(String title, String body) {
    return add(IssueKey.issue(items.size() + 1), title, body);
  }

  public FakeIssue pullRequest(String title, String body) {
    return add(IssueKey.pullRequest(items.size() + 1), title, body);
  }

  public FakeIssue add(IssueKey key, String title, String body) {
    FakeIssue item = new FakeIssue(key, title, body, tick());
    items.add(item);
    return item;
  }

  /** Commits a template now. */
  public void template(String text) {
    template = text;
    templateSince = tick();
  }

  public FakeIssue.Remark comment(FakeIssue issue, String author, String body) {
    FakeIssue.Remark remark =
        new FakeIssue.Remark(forge.repository().nextId(), author, body, tick());
    issue.comments.add(remark);
    return remark;
  }

  public void reopen(FakeIssue issue) {
    issue.open = true;
    issue.reopenedAt = tick();
  }

  FakeIssue find(FakeRequest request, Predicate<FakeIssue> kind) {
    return items.stream()
        .filter(kind)
        .filter(item -> item.key.number() == Integer.parseInt(request.param("number")))
        .findFirst()
        .orElseThrow();
  }

  /** Lists in the order that either forge's parameters ask for. */
  Stream<FakeIssue> list(FakeRequest request) {
    boolean ascending = request.query("direction", request.query("sort", "desc")).equals("asc");
    Comparator<FakeIssue> oldestFirst = Comparator.comparing(item -> item.createdAt);
    return items.stream()
        .filter(item -> item.open == request.query("state", "").startsWith("open"))
        .sorted(ascending ? oldestFirst : oldestFirst.reversed());
  }

  FakeResponse create(FakeRequest request) {
    String name = request.json().get("name").text();
    if (!forge.viewer().mayWrite) {
      return FakeResponse.error(403, "Forbidden");
    }
    return create(name)
        ? FakeResponse.json(201, Map.of("id", labels.size(), "name", name))
        : FakeResponse.error(422, "Label already exists");
  }

  private boolean create(String name) {
    boolean created = labels.add(name);
    if (created) {
      forge.viewer().log("create_label", name, "");
    }
    return created;
  }

  void label(FakeIssue item, List<String> names) {
    names.forEach(this::create);
    names.stream().filter(name -> !item.labels.contains(name)).forEach(item.labels::add);
    forge.viewer().log("label", item.key, String.join(",", names));
  }

  FakeResponse post(FakeIssue issue, FakeRequest request) {
    String body = request.json().get("body").text();
    forge.viewer().log("comment", issue.key, body);
    return FakeResponse.json(201, Map.of("id", comment(issue, forge.viewer().login, body).id()));
  }

  FakeResponse delete(FakeRequest request) {
    long id = Long.parseLong(request.param("id"));
    items.forEach(item -> item.comments.removeIf(remark -> remark.id() == id));
    forge.viewer().log("delete", id, "");
    return FakeResponse.text(204, "");
  }

  void close(FakeIssue issue) {
    issue.open = false;
    forge.viewer().log("close", issue.key, "");
  }

  private Instant tick() {
    forge.clock().advance(Duration.ofSeconds(1));
    return forge.clock().instant();
  }
}
