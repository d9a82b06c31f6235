package dev.prtriage.internal.workflow.merge;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.forge.MergeState;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.ShortList;
import dev.prtriage.internal.workflow.BranchNames;
import dev.prtriage.merge.Blocker;
import dev.prtriage.merge.Blocker.Kind;
import dev.prtriage.merge.Readiness;
import dev.prtriage.merge.ReadinessOptions;
import dev.prtriage.model.Approvals;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.ReviewerStatus;
import dev.prtriage.model.SkippedSource;
import dev.prtriage.pulls.CommentPlan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whether what was seen may merge. Pure: the same observation gives the same answer. */
final class ReadinessRules {
  private final MergeObservation seen;
  private final MergeState state;
  private final ReadinessOptions options;
  private final CheckSummary checks;
  private final FindingSummary findings;
  private final List<ReviewerStatus> reviewers;
  private final List<SkippedSource> skipped;
  private final List<Blocker> blockers = new ArrayList<>();

  /** Takes the ids of the findings that commits outside the pull request fix. */
  ReadinessRules(MergeObservation seen, ReadinessOptions options, Set<String> fixed) {
    this.seen = seen;
    this.state = seen.state();
    this.options = options;
    this.checks = CheckSummary.of(seen, options);
    this.findings = FindingSummary.of(seen, options, fixed);
    this.reviewers = ReviewBots.onHead(seen, options);
    this.skipped = seen.skippedSources();
    if (isOpen()) {
      judgeBranchAndChecks();
      judgeApprovals();
      judgeReviews();
      judgeBehind();
      judgeHolds();
    }
    judgeUnknowns();
    blockers.sort(Comparator.comparing(Blocker::kind));
  }

  MergeObservation seen() {
    return seen;
  }

  CheckSummary checks() {
    return checks;
  }

  FindingSummary findings() {
    return findings;
  }

  /** Returns the report, which says nothing yet of why checks failed. */
  Readiness readiness() {
    Envelope read = seen.feedback().envelope();
    return Readiness.builder()
        .envelope(Envelope.of(read.agent(), read.timestamp(), skipped))
        .pullRequest(state.pullRequest())
        .blockers(blockers)
        .warnings(warnings())
        .nextAction(NextActions.of(this, options.waitLimit()))
        .blockingFindings(
            Stream.concat(
                    findings.blocking().stream(),
                    seen.droppedFixes().stream().map(CitedFix::finding))
                .map(Finding::id)
                .distinct()
                .toList())
        .deferredFindings(
            CommentPlan.propose(seen.feedback()).followUps().stream().map(Finding::id).toList())
        .reviewers(reviewers)
        .options(options)
        .build();
  }

  private List<String> warnings() {
    return Stream.concat(findings.quotedApprovals().stream(), seen.feedback().warnings().stream())
        .toList();
  }

  /**
   * Returns whether a check, a bot or the forge is at work, so that waiting may change the answer.
   */
  boolean isUnderWay() {
    return isOpen()
        && !state.conflict()
        && (has(Kind.CHECKS_PENDING)
            || !atWork().isEmpty()
            || state.gate() == MergeState.Gate.COMPUTING
            || seen.headMoved());
  }

  /** Returns whether the head is so new that a bot that nobody has seen yet may still turn up. */
  boolean isTooEarly() {
    return isOpen()
        && !state.conflict()
        && reviewers.isEmpty()
        && seen.isYoungerThan(options.quietPeriod());
  }

  private void judgeBranchAndChecks() {
    PullRequest pull = state.pullRequest();
    String base = PlainText.oneLine(pull.baseBranch());
    block(pull.draft(), Kind.DRAFT, "It is a draft.");
    block(state.conflict(), Kind.CONFLICT, "It conflicts with " + base + ".");
    block(
        state.gate() == MergeState.Gate.BEHIND && !state.conflict(),
        Kind.BEHIND,
        "Its branch is behind " + base + ".");
    block(Kind.CHECKS_FAILING, "Not passed", checks.failed().stream().map(CheckRun::name).toList());
    block(Kind.CHECKS_PENDING, "Not finished", checks.pending());
    block(
        !checks.neverStarted().isEmpty(),
        Kind.CHECKS_PENDING,
        "Never started: "
            + ShortList.ofNames(checks.neverStarted())
            + ". Cancel it and run it again, or name it in ignoredChecks.");
    block(
        Kind.APPROVALS_MISSING,
        "A maintainer must approve these workflows on the forge",
        checks.unapproved());
  }

  private void judgeHolds() {
    block(
        Kind.HELD,
        "It is held by the label",
        HoldLabels.among(state.labels(), options.holdLabels()));
    PrRef merged = mergedBase();
    if (merged != null) {
      block(
          true,
          Kind.HELD,
          "Its base "
              + PlainText.oneLine(state.pullRequest().baseBranch())
              + " was merged in "
              + merged.shortForm()
              + ", so this change would go no further. Change its base.");
    }
    String removal = state.queueRemoval();
    if (removal != null) {
      block(
          true,
          Kind.UNKNOWN,
          "This head was taken out of the merge queue"
              + (removal.isBlank() ? "" : " (" + PlainText.oneLine(removal, 160) + ")")
              + ", so it is not queued again. Push a fix, or queue it on the site.");
    }
  }

  @Nullable PrRef mergedBase() {
    return BranchNames.isLongLived(state.pullRequest().baseBranch()) ? null : state.mergedBase();
  }

  private void judgeApprovals() {
    Approvals approvals = state.approvals();
    if (approvals == null) {
      block(skipped.isEmpty(), Kind.UNKNOWN, "The approvals were not read.");
      return;
    }
    block(Kind.CHANGES_REQUESTED, "Changes are requested by", approvals.changesRequestedBy());
    block(
        approvals.missing(),
        Kind.APPROVALS_MISSING,
        "The forge wants more approvals."
            + (approvals.awaited().isEmpty()
                ? ""
                : " Asked: " + ShortList.ofNames(approvals.awaited()) + "."));
  }

  private void judgeReviews() {
    block(
        !findings.blocking().isEmpty(),
        Kind.OPEN_FINDINGS,
        BlockerText.openFindings(findings.blocking()));
    block(
        findings.otherThreads() > 0,
        Kind.OPEN_FINDINGS,
        "The forge wants "
            + PlainText.count(findings.otherThreads(), "thread")
            + " resolved in which no finding is open.");
    block(
        Kind.OPEN_FINDINGS,
        "Resolved as fixed in a commit that is not in the pull request, and the code is unchanged",
        seen.droppedFixes().stream().map(CitedFix::describe).toList());
    seen.unposted().forEach(unposted -> block(true, Kind.OPEN_FINDINGS, unposted.describe()));
    block(Kind.REVIEW_PENDING, "Not finished with this head", atWork());
    block(Kind.REVIEW_PENDING, "Required, and did not review", requiredButUnable());
  }

  /**
   * A forge reports one reason for blocking at a time. While there is another, it is unknown
   * whether the branch must be up to date too, so this warns of it.
   */
  private void judgeBehind() {
    block(
        state.behind()
            && state.gate() == MergeState.Gate.BLOCKED
            && !state.conflict()
            && !blockers.isEmpty(),
        Kind.BEHIND,
        "Its branch is behind its base, which the forge may object to next.");
  }

  private void judgeUnknowns() {
    block(
        !isOpen(),
        Kind.UNKNOWN,
        "It is not open: its state is " + state.pullRequest().state() + ".");
    block(Kind.UNKNOWN, "Not read", skipped.stream().map(SkippedSource::source).toList());
    if (isOpen()) {
      block(seen.headMoved(), Kind.UNKNOWN, "The head moved while it was being read.");
      block(
          state.gate() == MergeState.Gate.COMPUTING,
          Kind.UNKNOWN,
          "The forge is still working out whether it can merge.");
      block(
          state.gate() == MergeState.Gate.BLOCKED
              && blockers.isEmpty()
              && !checks.ignoresRequired(),
          Kind.UNKNOWN,
          "The forge blocks the merge ("
              + PlainText.oneLine(state.gateDetail())
              + "). See its page for the rule.");
    }
  }

  private List<String> atWork() {
    return described(
        reviewers.stream().filter(status -> status.kind() == ReviewerStatus.Kind.PENDING));
  }

  private List<String> requiredButUnable() {
    Set<String> required = ReviewBots.names(options.requiredReviewers(), seen);
    return described(
        reviewers.stream()
            .filter(
                status ->
                    status.kind() == ReviewerStatus.Kind.DID_NOT_REVIEW
                        && required.contains(status.reviewer())));
  }

  private static List<String> described(Stream<ReviewerStatus> statuses) {
    return statuses
        .map(
            status ->
                status.reviewer() + (status.detail().isEmpty() ? "" : " (" + status.detail() + ")"))
        .toList();
  }

  boolean isOpen() {
    return state.pullRequest().state() == PullRequest.Lifecycle.OPEN;
  }

  boolean isBlocked() {
    return !blockers.isEmpty();
  }

  boolean has(Kind kind) {
    return blockers.stream().anyMatch(blocker -> blocker.kind() == kind);
  }

  private void block(Kind kind, String label, List<String> names) {
    block(!names.isEmpty(), kind, label + ": " + ShortList.ofNames(names) + ".");
  }

  private void block(boolean applies, Kind kind, String detail) {
    if (applies) {
      blockers.add(new Blocker(kind, detail));
    }
  }
}
