package dev.prtriage.internal.fake;

import dev.prtriage.forge.CommitStatus;
import dev.prtriage.forge.IssueKey;
import dev.prtriage.model.PullRequest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A repository: its commits, pull requests, issues and labels. */
public final class FakeRepository {
  public String path;
  public String defaultBranch = "main";
  public final Viewer viewer = new Viewer(this);
  public final Map<Integer, FakePullRequest> pullRequests = new TreeMap<>();

  /** Each commit's files by path. Text that holds a NUL is a binary file. */
  public final Map<String, Map<String, String>> commits = new HashMap<>();

  /** The other accounts that may push. */
  public final Set<String> writers;

  /** The labels that exist. */
  public final Set<String> labels = new LinkedHashSet<>();

  /** The issues, and the pull requests of which only the backlog knows. */
  public final List<FakeIssue> issues = new ArrayList<>();

  public boolean hasIssues = true;

  /** The statuses that the viewer set, by commit and name. */
  public final Map<List<String>, CommitStatus> statuses = new HashMap<>();

  final FakeSite site;

  FakeRepository(FakeSite site, String path) {
    this.site = site;
    this.path = path;
    this.writers = site.writers;
  }

  /** Opens a pull request of one empty commit. */
  public FakePullRequest open(int number) {
    FakePullRequest pullRequest = new FakePullRequest(this, number);
    pullRequests.put(number, pullRequest);
    return pullRequest;
  }

  public Optional<FakePullRequest> pullRequest(int number) {
    return Optional.ofNullable(pullRequests.get(number));
  }

  /** Returns the pull requests, newest first. */
  public Stream<FakePullRequest> pulls() {
    return pullRequests.values().stream().sorted(Comparator.comparing(pull -> -pull.number));
  }

  /** Returns the newest pull request from a branch. */
  public FakePullRequest pullOf(String branch) {
    return pulls().filter(pull -> pull.headBranch.equals(branch)).findFirst().orElseThrow();
  }

  /** Returns the merged pull requests from a branch of this repository. */
  public List<FakePullRequest> mergedFrom(String branch) {
    return pulls()
        .filter(
            pull ->
                pull.state == PullRequest.Lifecycle.MERGED
                    && !pull.fromFork
                    && pull.headBranch.equals(branch))
        .toList();
  }

  public FakeCheck check(String id) {
    return pulls()
        .flatMap(pull -> pull.gate.checks.stream())
        .filter(check -> Long.toString(check.id).equals(id))
        .findFirst()
        .orElseThrow();
  }

  /** Finds any commit that was ever pushed. */
  public Optional<String> commit(String prefix) {
    return commits.keySet().stream().filter(sha -> sha.startsWith(prefix)).findFirst();
  }

  public FakeIssue openIssue(String author, String title, String body) {
    FakeIssue issue = add(IssueKey.issue(issues.size() + 1), title, body);
    issue.author = author;
    return issue;
  }

  public FakeIssue add(IssueKey key, String title, String body) {
    FakeIssue item = new FakeIssue(site, key, title, body, site.tick(), new ArrayList<>());
    issues.add(item);
    return item;
  }

  /** Returns the issues and pull requests as the backlog sees them, oldest first. */
  public Stream<FakeIssue> backlog() {
    return Stream.concat(issues.stream(), pulls().map(FakePullRequest::asIssue))
        .sorted(Comparator.comparing(item -> item.createdAt));
  }

  public Stream<CommitStatus> statusesOf(String commit) {
    return statuses.entrySet().stream()
        .filter(one -> one.getKey().get(0).equals(commit))
        .map(Map.Entry::getValue);
  }

  /** Returns the issues that a pull request's description names with "Fixes #N". */
  public List<FakeIssue> closedBy(FakePullRequest pull) {
    return issues.stream()
        .filter(issue -> pull.description.matches("(?is).*fixes #" + issue.key.number() + "\\b.*"))
        .toList();
  }

  public FakeIssue item(IssueKey key) {
    return backlog().filter(item -> item.key.equals(key)).findFirst().orElseThrow();
  }

  public Optional<String> file(String commit, String file) {
    return Optional.ofNullable(commits.getOrDefault(commit, Map.of()).get(file));
  }

  /** Returns what is directly in a folder, by full path, with a final slash on each subfolder. */
  public List<String> list(String commit, String folder) {
    String prefix = folder.isEmpty() ? "" : folder + "/";
    return commits.getOrDefault(commit, Map.of()).keySet().stream()
        .filter(file -> file.startsWith(prefix))
        .map(
            file ->
                file.indexOf('/', prefix.length()) < 0
                    ? file
                    : file.substring(0, file.indexOf('/', prefix.length()) + 1))
        .distinct()
        .sorted()
        .toList();
  }

  public long nextId() {
    return site.nextId();
  }

  FakeComment newComment(String author, String body) {
    return new FakeComment(nextId(), author, body, site.now());
  }
}
