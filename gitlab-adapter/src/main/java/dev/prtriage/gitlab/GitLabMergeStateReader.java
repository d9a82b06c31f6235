package dev.prtriage.gitlab;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.forge.MergeState;
import dev.prtriage.forge.MergeState.Gate;
import dev.prtriage.forge.MergeStateReader;
import dev.prtriage.http.Addresses;
import dev.prtriage.http.ParallelReads;
import dev.prtriage.http.SkippedSources;
import dev.prtriage.internal.json.Json;
import dev.prtriage.model.Approvals;
import dev.prtriage.model.PullRequest;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import okhttp3.HttpUrl;

/** Reads whether a merge request can merge. */
record GitLabMergeStateReader(GitLabApi api) implements MergeStateReader {

  @Override
  public MergeState read(int number) {
    return api.read(withDivergence(api, number), api.project().path() + "!" + number, this::state);
  }

  static HttpUrl withDivergence(GitLabApi api, int number) {
    return Addresses.withQuery(
        api.mergeRequestUrl(number),
        "include_diverged_commits_count",
        true,
        "include_rebase_in_progress",
        true);
  }

  private MergeState state(Json json) {
    PullRequest pull = api.toPullRequest(json);
    String status = json.get("detailed_merge_status").text(json.get("merge_status").text(""));
    Gate gate =
        json.get("rebase_in_progress").flag(false) || json.get("state").text("").equals("locked")
            ? Gate.COMPUTING
            : gate(status);
    SkippedSources gaps = new SkippedSources();
    try (ParallelReads reads = new ParallelReads()) {
      Supplier<Optional<Approvals>> approvals =
          reads.start(
              () -> gaps.attempt("approvals", () -> new ApprovalReader(api, pull).read(status)));
      Supplier<Optional<Instant>> pushed =
          reads.start(() -> gaps.attempt("versions", () -> pushedAt(pull)));
      Supplier<Optional<Instant>> undrafted =
          reads.start(() -> gaps.attempt("events", () -> undraftedAt(pull)));
      return gaps.attempt("checks", () -> new PipelineReader(api, pull).read(json))
          .orElseGet(MergeState::builder)
          .pullRequest(pull)
          .gate(gate)
          .gateDetail(status)
          // While GitLab computes, the flag still shows its old value.
          .conflict(
              gate != Gate.COMPUTING
                  && (status.equals("conflict") || json.get("has_conflicts").flag(false)))
          .behind(json.get("diverged_commits_count").intValue(0) > 0)
          .queued(json.get("merge_when_pipeline_succeeds").flag(false))
          .threadsMustBeResolved(!json.get("blocking_discussions_resolved").flag(true))
          .approvals(approvals.get().orElse(null))
          .reviewableSince(
              Collections.max(
                  List.of(
                      pushed.get().orElse(Instant.EPOCH), undrafted.get().orElse(Instant.EPOCH))))
          .skippedSources(gaps.list())
          .build();
    }
  }

  private static Gate gate(String status) {
    return switch (status) {
      case "mergeable", "can_be_merged" -> Gate.OPEN;
      case "need_rebase" -> Gate.BEHIND;
      case "",
          "unchecked",
          "checking",
          "preparing",
          "approvals_syncing",
          "cannot_be_merged_recheck",
          "cannot_be_merged_rechecking" ->
          Gate.COMPUTING;
      default -> Gate.BLOCKED;
    };
  }

  private Instant pushedAt(PullRequest pull) {
    return api.read(
        api.mergeRequestUrl(pull, "versions"),
        "versions",
        versions ->
            versions.items().stream()
                .filter(version -> version.get("head_commit_sha").text("").equals(pull.headSha()))
                .map(version -> version.get("created_at").instant())
                .min(Comparator.naturalOrder())
                // The version is made a moment after the push.
                .orElseGet(api.http()::now));
  }

  /** Reads only the newest notes, because an older event no longer matters. */
  private Instant undraftedAt(PullRequest pull) {
    return api.read(
        api.mergeRequestUrl(pull, "notes"),
        "the latest events",
        notes ->
            notes.items().stream()
                .filter(
                    note ->
                        note.get("system").flag(false)
                            && note.get("body")
                                .text("")
                                .equals("marked this merge request as **ready**"))
                .map(note -> note.get("created_at").instant())
                .findFirst()
                .orElse(Instant.EPOCH));
  }

  @Override
  public Optional<String> log(PullRequest pullRequest, CheckRun check) {
    String[] job = check.handle().split("/", -1);
    if (job.length != 2) {
      return Optional.empty();
    }
    return api.http().log(api.http().url("projects", job[0], "jobs", job[1], "trace"));
  }
}
