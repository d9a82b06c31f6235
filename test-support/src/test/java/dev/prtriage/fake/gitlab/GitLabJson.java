package dev.prtriage.fake.gitlab;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.internal.fake.FakeGate;
import dev.prtriage.internal.fake.FakePullRequest;
import dev.prtriage.internal.fake.FakeRepository;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.internal.text.Hashes;
import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.ChangedFile;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Merge requests, users and diffs in GitLab's shapes. */
public final class GitLabJson {
  public static final int PROJECT_ID = 4711;
  static final int FORK_ID = 4712;

  private GitLabJson() {}

  public static JsonObject mergeRequest(FakeForge forge, FakePullRequest pr) {
    return new JsonObject()
        .put("id", 900_000 + pr.number)
        .put("iid", pr.number)
        .put("project_id", PROJECT_ID)
        .put("title", pr.draft ? "Draft: " + pr.title : pr.title)
        .put("description", pr.description.isEmpty() ? null : pr.description)
        .put("state", pr.state == PullRequest.Lifecycle.OPEN ? "opened" : pr.state)
        .put("draft", pr.draft)
        .put("created_at", pr.pushes.get(0).at())
        .put("labels", pr.labels)
        .put("author", user(pr.author))
        .put("source_branch", pr.headBranch)
        .put("target_branch", pr.baseBranch)
        .put("source_project_id", sourceProject(pr))
        .put("target_project_id", PROJECT_ID)
        .put("sha", pr.headSha())
        .put("diff_refs", diffRefs(pr, pr.headSha()))
        .put("changes_count", Integer.toString(pr.changedFiles().size()))
        .put("references", Map.of("full", forge.repository().path + "!" + pr.number))
        .put(
            "web_url",
            forge.origin() + "/" + forge.repository().path + "/-/merge_requests/" + pr.number);
  }

  static JsonObject project(FakeForge forge) {
    FakeRepository repository = forge.repository();
    Optional<FakeGate> rules = repository.pullRequest(12).map(pull -> pull.gate);
    return new JsonObject()
        .put("id", PROJECT_ID)
        .put("path_with_namespace", repository.path)
        .put("default_branch", repository.defaultBranch)
        .put("issues_access_level", repository.hasIssues ? "enabled" : "disabled")
        .put("merge_method", "merge")
        .put("squash_option", rules.map(GitLabJson::squashOption).orElse("default_off"))
        .put("merge_trains_enabled", rules.filter(gate -> gate.hasQueue).isPresent());
  }

  private static String squashOption(FakeGate gate) {
    return !gate.methods.contains("merge")
        ? "always"
        : gate.methods.contains("squash") ? "default_off" : "never";
  }

  private static @Nullable Integer sourceProject(FakePullRequest pr) {
    if (!pr.fromFork) {
      return PROJECT_ID;
    }
    return pr.forkPath == null ? null : FORK_ID;
  }

  /** GitLab has no "[bot]" in a name, and no flag in its place. */
  public static JsonObject user(String login) {
    return new JsonObject()
        .put("id", userId(login))
        .put("username", username(login))
        .put("state", "active");
  }

  public static String username(String login) {
    return login.replace("[bot]", "");
  }

  public static long userId(String login) {
    return Long.parseLong(Hashes.hex(7, username(login)), 16);
  }

  static JsonObject diffRefs(FakePullRequest pr, String head) {
    return new JsonObject()
        .put("base_sha", pr.baseSha)
        .put("start_sha", pr.baseSha)
        .put("head_sha", head);
  }

  static JsonObject version(FakePullRequest.Push push) {
    return new JsonObject().put("head_commit_sha", push.sha()).put("created_at", push.at());
  }

  static JsonObject diff(ChangedFile file) {
    return new JsonObject()
        .put("diff", Objects.requireNonNullElse(file.patch(), ""))
        .put("new_path", file.path())
        .put("old_path", Objects.requireNonNullElse(file.previousPath(), file.path()))
        .put("new_file", file.kind() == ChangedFile.Kind.ADDED)
        .put("renamed_file", file.kind() == ChangedFile.Kind.RENAMED)
        .put("deleted_file", file.kind() == ChangedFile.Kind.REMOVED);
  }

  static JsonObject treeEntry(String entry) {
    return new JsonObject()
        .put("path", entry.replaceFirst("/$", ""))
        .put("type", entry.endsWith("/") ? "tree" : "blob");
  }
}
