package dev.prtriage.fake.merge;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakePullRequest;
import dev.prtriage.fake.FakeResponse;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Adds checks, merging, listing and opening to a fake forge of either dialect. */
public final class FakeMerging {
  /** The issues that the viewer opened. */
  public final List<Issue> issues = new ArrayList<>();

  final FakeForge forge;
  private final Map<Integer, FakeGate> gates = new HashMap<>();

  /** An issue. */
  public record Issue(String url, String title, String body) {}

  private FakeMerging(FakeForge forge) {
    this.forge = forge;
  }

  public static FakeMerging install(FakeForge forge) {
    FakeMerging merging = new FakeMerging(forge);
    if (forge.dialect().name().equals("github")) {
      forge.install(new GitHubMergeRoutes(merging));
      forge.install(new GitHubPullRoutes(merging));
    } else {
      forge.install(new GitLabMergeRoutes(merging));
      forge.install(new GitLabPullRoutes(merging));
    }
    return merging;
  }

  /** Returns the gate of the pull request that is there from the start. */
  public FakeGate gate() {
    return gate(forge.pullRequest());
  }

  public FakeGate gate(FakePullRequest pull) {
    return gates.computeIfAbsent(pull.number, number -> new FakeGate(forge, pull));
  }

  /** Returns the pull requests, newest first. */
  Stream<FakePullRequest> pulls() {
    return forge.repository().pullRequests.values().stream()
        .sorted(Comparator.comparing(pull -> -pull.number));
  }

  FakeGate gateOfBranch(String branch) {
    return gate(pulls().filter(pull -> pull.headBranch.equals(branch)).findFirst().orElseThrow());
  }

  FakeResponse log(String id) {
    return FakeResponse.text(200, check(id).log);
  }

  FakeCheck check(String id) {
    return gates.values().stream()
        .flatMap(gate -> gate.checks.stream())
        .filter(check -> Long.toString(check.id).equals(id))
        .findFirst()
        .orElseThrow();
  }

  /** Finds any commit that was ever pushed. */
  String commit(String prefix) {
    return forge.repository().commits.keySet().stream()
        .filter(sha -> sha.startsWith(prefix))
        .findFirst()
        .orElseThrow();
  }

  FakePullRequest open(
      String branch, String base, String title, String description, boolean draft) {
    FakePullRequest pull = forge.repository().open(pulls().findFirst().orElseThrow().number + 1);
    pull.headBranch = branch;
    pull.baseBranch = base;
    pull.title = title;
    pull.description = description;
    pull.draft = draft;
    pull.author = forge.viewer().login;
    forge.viewer().log("open-pull-request", pull.number, title);
    return pull;
  }

  long comment(FakePullRequest pull, String path, int startLine, int endLine, String text) {
    forge.viewer().log("line-comment", pull.number, text);
    return pull.thread(forge.viewer().login, path, startLine, endLine, text).root().id;
  }

  String openIssue(String title, String body) {
    Issue issue = new Issue(forge.origin() + "/issues/" + (100 + issues.size()), title, body);
    issues.add(issue);
    forge.viewer().log("open-issue", issue.url(), title);
    return issue.url();
  }
}
