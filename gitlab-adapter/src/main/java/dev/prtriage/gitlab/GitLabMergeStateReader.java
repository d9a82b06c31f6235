package dev.prtriage.gitlab;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.forge.MergeState;
import dev.prtriage.forge.MergeState.Gate;
import dev.prtriage.forge.MergeStateReader;
import dev.prtriage.http.Addresses;
import dev.prtriage.http.ApiJson;
import dev.prtriage.http.ApiRequest;
import dev.prtriage.http.ParallelReads;
import dev.prtriage.http.SkippedSources;
import dev.prtriage.model.Approvals;
import dev.prtriage.model.MergeMethod;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/** Reads whether a merge request can merge. */
record GitLabMergeStateReader(GitLabApi api) implements MergeStateReader {
  private static final Pattern TRAIN_REMOVAL =
      Pattern.compile(
          "(?:removed|aborted) this merge request from the merge train(?: because ([^\\[]*+))?");

  private record Event(String text, Instant at) {}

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

  private MergeState state(ApiJson json) {
    PullRequest pull = api.toPullRequest(json);
    String status = json.get("detailed_merge_status").text(json.get("merge_status").text(""));
    Gate gate =
        json.get("rebase_in_progress").flag(false) || json.get("state").text("").equals("locked")
            ? Gate.COMPUTING
            : gate(status);
    SkippedSources skipped = new SkippedSources();
    try (ParallelReads reads = new ParallelReads()) {
      Supplier<Optional<Approvals>> approvals =
          reads.start(
              () -> skipped.attempt("approvals", () -> new ApprovalReader(api, pull).read(status)));
      Supplier<Optional<Instant>> pushed =
          reads.start(() -> skipped.attempt("versions", () -> pushedAt(pull)));
      Supplier<Optional<List<Event>>> events =
          reads.start(() -> skipped.attempt("events", () -> events(pull)));
      Supplier<Optional<PrRef>> mergedBase =
          reads.start(
              () ->
                  skipped
                      .attempt("the target branch", () -> mergedBase(pull))
                      .flatMap(found -> found));
      boolean autoMerge = json.get("merge_when_pipeline_succeeds").flag(false);
      // The flag is also set for auto-merge, which may wait for ever on a failed pipeline.
      boolean queued =
          autoMerge && skipped.attempt("merge train", () -> isOnTrain(pull)).orElse(false);
      MergeState.Builder state =
          skipped
              .attempt("checks", () -> new PipelineReader(api, pull).read(json))
              .orElseGet(MergeState::builder);
      List<Event> latest = events.get().orElse(List.of());
      Instant pushedAt = pushed.get().orElse(Instant.EPOCH);
      return state
          .pullRequest(pull)
          .gate(gate)
          .gateDetail(status)
          // While GitLab computes, the flag still shows its old value.
          .conflict(
              gate != Gate.COMPUTING
                  && (status.equals("conflict") || json.get("has_conflicts").flag(false)))
          .behind(json.get("diverged_commits_count").intValue(0) > 0)
          .queued(queued)
          .autoMerge(autoMerge)
          .labels(json.get("labels").each(ApiJson::text))
          .mergedBase(mergedBase.get().orElse(null))
          .queueRemoval(queued ? null : trainRemoval(latest, pushedAt))
          .threadsMustBeResolved(!json.get("blocking_discussions_resolved").flag(true))
          .approvals(approvals.get().orElse(null))
          .reviewableSince(Collections.max(List.of(pushedAt, undraftedAt(latest))))
          .skippedSources(skipped.list())
          .build();
    }
  }

  private Optional<PrRef> mergedBase(PullRequest pull) {
    HttpUrl url =
        Addresses.withQuery(
            api.projectUrlOf(pull, "merge_requests"),
            "state",
            "merged",
            "source_branch",
            pull.baseBranch(),
            "per_page",
            10);
    List<PullRequest> merged =
        api.read(
            url,
            "the target branch's merge requests",
            list ->
                list.items().stream()
                    .map(api::toPullRequest)
                    .filter(other -> !other.fromFork())
                    .toList());
    if (merged.size() != 1) {
      return Optional.empty();
    }
    // A branch that was deleted after its merge has not moved either.
    boolean moved =
        api.http()
            .find(
                api.projectUrlOf(pull, "repository", "commits", pull.baseBranch()),
                "read the target branch",
                tip -> tip.get("id").text())
            .filter(tip -> !tip.equals(merged.get(0).headSha()))
            .isPresent();
    return moved || new GitLabPullRequestReader(api).defaultBranch().equals(pull.baseBranch())
        ? Optional.empty()
        : Optional.of(merged.get(0).ref());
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
  private List<Event> events(PullRequest pull) {
    return api.read(
        Addresses.withQuery(api.mergeRequestUrl(pull, "notes"), "per_page", 100),
        "the latest events",
        notes ->
            notes.items().stream()
                .filter(note -> note.get("system").flag(false))
                .map(note -> new Event(note.get("body").text(""), note.get("created_at").instant()))
                .sorted(Comparator.comparing(Event::at).reversed())
                .toList());
  }

  private static Instant undraftedAt(List<Event> events) {
    return events.stream()
        .filter(event -> event.text().equals("marked this merge request as **ready**"))
        .map(Event::at)
        .findFirst()
        .orElse(Instant.EPOCH);
  }

  /** A removal for the push itself is about the head before. */
  private static @Nullable String trainRemoval(List<Event> events, Instant pushedAt) {
    return events.stream()
        .filter(event -> event.at().isAfter(pushedAt))
        .map(event -> TRAIN_REMOVAL.matcher(event.text()))
        .filter(Matcher::lookingAt)
        .map(removal -> Objects.toString(removal.group(1), "").strip().replaceFirst("\\.$", ""))
        .filter(reason -> !reason.startsWith("source branch was updated"))
        .findFirst()
        // Only a person takes it out without a reason.
        .filter(reason -> !reason.isEmpty())
        .orElse(null);
  }

  /** Without the Premium tier, the answer is 403 or 404. */
  private boolean isOnTrain(PullRequest pull) {
    HttpUrl car = api.projectUrlOf(pull, "merge_trains", "merge_requests", pull.ref().number());
    return api.http()
        .read(
            ApiRequest.get(car, "read the merge train").tolerating(403, 404),
            response ->
                response.isSuccessful()
                    && !response.json().get("status").text("").endsWith("merged"));
  }

  @Override
  public Optional<String> log(PullRequest pullRequest, CheckRun check) {
    String[] job = check.handle().split("/", -1);
    if (job.length != 2) {
      return Optional.empty();
    }
    return api.http().log(api.http().url("projects", job[0], "jobs", job[1], "trace"));
  }

  /** The project's setting wins over the request, and the request cannot untick the squash box. */
  @Override
  public List<MergeMethod> mergeMethods(PullRequest pullRequest) {
    ApiJson project =
        api.read(api.projectUrlOf(pullRequest), "the project's merge settings", json -> json);
    ApiJson request =
        api.read(api.mergeRequestUrl(pullRequest), pullRequest.ref().shortForm(), json -> json);
    String option = project.get("squash_option").text("");
    boolean ticked = request.get("squash").flag(false);
    // Where this differs from the box, a rule of the target branch overrides it.
    boolean squashes = request.get("squash_on_merge").flag(ticked);
    if (option.equals("always") || (squashes && !ticked)) {
      return List.of(MergeMethod.SQUASH);
    }
    List<MergeMethod> methods = new ArrayList<>(List.of(MergeMethod.MERGE));
    if (!option.equals("never") && (squashes || !ticked)) {
      methods.add(squashes ? 0 : 1, MergeMethod.SQUASH);
    }
    if (project.get("merge_method").text("").equals("ff")) {
      methods.add(MergeMethod.REBASE);
    }
    return methods;
  }

  @Override
  public Optional<Boolean> wasSquashed(PullRequest pullRequest) {
    return api.read(
        api.mergeRequestUrl(pullRequest),
        pullRequest.ref().shortForm(),
        json -> {
          if (json.get("squash_commit_sha").isPresent()) {
            return Optional.of(true);
          }
          // A squash of one commit may leave no id, so only an overridden box shows that there was
          // none.
          boolean overridden =
              json.get("squash").flag(false) && !json.get("squash_on_merge").flag(true);
          return overridden ? Optional.of(false) : Optional.empty();
        });
  }
}
