package dev.prtriage.gitea;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.forge.MergeState;
import dev.prtriage.forge.MergeStateReader;
import dev.prtriage.http.ParallelReads;
import dev.prtriage.http.SkippedSources;
import dev.prtriage.model.Approvals;
import dev.prtriage.model.Commit;
import dev.prtriage.model.MergeMethod;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import okhttp3.HttpUrl;

/** Reads a pull request's statuses, verdicts and branch rules, and works out Gitea's answer. */
record GiteaMergeStateReader(GiteaApi api) implements MergeStateReader {
  private static final int LOOKS = 4;
  private static final Duration PAUSE = Duration.ofSeconds(2);

  /**
   * What the pull request itself says. Not mergeable means a conflict, a draft or "still checking".
   */
  record Standing(
      PullRequest pull,
      boolean mergeable,
      boolean behind,
      Instant createdAt,
      List<String> labels,
      String defaultBranch) {
    static Standing read(GiteaApi api, int number) {
      return api.readPull(
          number,
          json ->
              new Standing(
                  api.toPullRequest(json),
                  json.get("mergeable").flag(false),
                  !json.get("base").get("sha").text("").equals(json.get("merge_base").text("")),
                  json.get("created_at").instant(),
                  json.get("labels").each(label -> label.get("name").text()),
                  json.get("base").get("repo").get("default_branch").text("")));
    }

    boolean isUndecided() {
      return pull.state() == PullRequest.Lifecycle.OPEN && !pull.draft() && !mergeable;
    }

    /** A branch that has all of its base's commits cannot conflict with it. */
    boolean mayConflict() {
      return isUndecided() && behind;
    }
  }

  @Override
  public MergeState read(int number) {
    Standing standing = settled(number);
    PullRequest pull = api.asMerged(standing.pull());
    SkippedSources skipped = new SkippedSources();
    try (ParallelReads reads = new ParallelReads()) {
      Supplier<Optional<Reviews>> listed =
          reads.start(
              () -> skipped.attempt("approvals", () -> Reviews.read(api, api.pullUrl(pull))));
      Supplier<Optional<BranchRules>> ruled =
          pull.state() == PullRequest.Lifecycle.OPEN
              ? reads.start(
                  () -> skipped.attempt("branch rules", () -> BranchRules.read(api, pull)))
              : Optional::empty;
      Supplier<Optional<Timeline>> timeline =
          reads.start(() -> skipped.attempt("timeline", () -> Timeline.read(api, number)));
      Supplier<Optional<List<String>>> before =
          reads.start(() -> skipped.attempt("earlier checks", () -> earlierChecks(pull)));
      List<CheckRun> checks =
          skipped.attempt("checks", () -> Statuses.of(api, pull, pull.headSha())).orElse(List.of());

      BranchRules rules = ruled.get().orElse(BranchRules.NONE);
      Set<String> required = rules.required(checks);
      Approvals approvals = listed.get().map(reviews -> approvals(reviews, rules)).orElse(null);
      List<String> earlier = before.get().orElse(List.of());
      boolean passed =
          checks.stream()
              .filter(check -> check.result() == CheckRun.Result.PASSED)
              .map(CheckRun::name)
              .collect(Collectors.toSet())
              .containsAll(required);
      return MergeState.builder()
          .pullRequest(pull)
          .gate(gate(standing, rules, passed && (approvals == null || !approvals.missing())))
          .conflict(standing.mayConflict())
          .behind(standing.behind())
          .labels(standing.labels())
          .autoMerge(timeline.get().map(Timeline::isMergeScheduled).orElse(false))
          .mergedBase(
              skipped
                  .attempt("the base branch", () -> mergedBase(standing))
                  .flatMap(found -> found)
                  .orElse(null))
          .reviewableSince(
              timeline.get().flatMap(Timeline::lastChange).orElse(standing.createdAt()))
          .checks(
              checks.stream()
                  .map(check -> check.toBuilder().required(required.contains(check.name())).build())
                  .toList())
          .requiredChecks(required)
          .earlierChecks(earlier)
          .hasCi(!checks.isEmpty() || !earlier.isEmpty())
          .approvals(approvals)
          .skippedSources(skipped.list())
          .build();
    }
  }

  /** Nothing tells a conflict from a check that is under way, but that the conflict lasts. */
  private Standing settled(int number) {
    Standing standing = Standing.read(api, number);
    for (int look = 1; look < LOOKS && standing.isUndecided() && api.http().pause(PAUSE); look++) {
      standing = Standing.read(api, number);
    }
    return standing;
  }

  private static MergeState.Gate gate(Standing standing, BranchRules rules, boolean rulesAreMet) {
    if (standing.mayConflict() || standing.pull().draft()) {
      return MergeState.Gate.BLOCKED;
    }
    if (standing.isUndecided()) {
      return MergeState.Gate.COMPUTING;
    }
    if (standing.behind() && rules.upToDate()) {
      return MergeState.Gate.BEHIND;
    }
    return rulesAreMet ? MergeState.Gate.OPEN : MergeState.Gate.BLOCKED;
  }

  private static Approvals approvals(Reviews reviews, BranchRules rules) {
    List<String> approvedBy =
        reviews.verdicts().stream()
            .filter(review -> review.is(Review.APPROVED) && review.official())
            .filter(review -> !(review.stale() && rules.freshApprovals()))
            .map(Review::reviewer)
            .toList();
    List<Review> awaited = reviews.awaited();
    return Approvals.builder()
        .approvedBy(approvedBy)
        .changesRequestedBy(reviews.objectors())
        .awaited(awaited.stream().map(Review::reviewer).toList())
        .missing(
            approvedBy.size() < rules.approvals()
                || (rules.allAsked() && awaited.stream().anyMatch(Review::official)))
        .build();
  }

  /**
   * Gitea finds a pull request by both of its branches, so only a merge into the default one is
   * seen.
   */
  private Optional<PrRef> mergedBase(Standing standing) {
    PullRequest pull = standing.pull();
    if (pull.baseBranch().equals(standing.defaultBranch())) {
      return Optional.empty();
    }
    HttpUrl url = api.repoUrlOf(pull, "pulls", standing.defaultBranch(), pull.baseBranch());
    return api.http()
        .find(url, "read the pull request from " + pull.baseBranch(), api::toPullRequest)
        .filter(
            base ->
                base.state() == PullRequest.Lifecycle.MERGED
                    && api.asMerged(base).headSha().equals(pull.baseSha()))
        .map(PullRequest::ref);
  }

  /** Looks a few commits back, because one push can bring several and only its last is checked. */
  private List<String> earlierChecks(PullRequest pull) {
    List<Commit> commits = new GiteaPullRequestReader(api).commits(pull);
    for (int i = commits.size() - 2; i >= Math.max(0, commits.size() - 1 - LOOKS); i--) {
      List<CheckRun> checks = Statuses.of(api, pull, commits.get(i).sha());
      if (!checks.isEmpty()) {
        return checks.stream().map(CheckRun::name).toList();
      }
    }
    return List.of();
  }

  @Override
  public List<MergeMethod> mergeMethods(PullRequest pullRequest) {
    return api.read(
        api.repoUrlOf(pullRequest),
        "the repository's merge settings",
        repo ->
            Stream.of(MergeMethod.values())
                .filter(method -> repo.get(setting(method)).flag(false))
                .sorted(
                    Comparator.comparing(
                        method ->
                            !method.toString().equals(repo.get("default_merge_style").text(""))))
                .toList());
  }

  private static String setting(MergeMethod method) {
    return switch (method) {
      case MERGE -> "allow_merge_commits";
      case SQUASH -> "allow_squash_merge";
      case REBASE -> "allow_rebase";
    };
  }
}
