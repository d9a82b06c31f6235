package dev.prtriage.internal.workflow.merge;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.forge.MergeState;
import dev.prtriage.forge.MergeState.Gate;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.ShortList;
import dev.prtriage.internal.workflow.BranchNames;
import dev.prtriage.merge.Blocker;
import dev.prtriage.merge.Blocker.Kind;
import dev.prtriage.merge.NextAction;
import dev.prtriage.merge.Readiness;
import dev.prtriage.model.Approvals;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.ReviewerStatus;
import dev.prtriage.model.SkippedSource;
import dev.prtriage.pulls.CommentPlan;
import dev.prtriage.result.TriageResult;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whether what was seen may merge. Pure: the same observation gives the same answer. */
final class ReadinessRules {
  final MergeObservation seen;
  final MergeState state;
  final PullRequest pull;
  final CheckSummary checks;
  final FindingSummary findings;
  private final List<ReviewerStatus> reviewers;
  private final @Nullable PrRef mergedBase;
  private final List<Blocker> blockers = new ArrayList<>();

  /** Takes the ids of the findings that commits outside the pull request fix. */
  ReadinessRules(MergeObservation seen, Set<String> fixed) {
    this.seen = seen;
    this.state = seen.state();
    this.pull = state.pullRequest();
    this.checks = new CheckSummary(seen);
    this.findings = new FindingSummary(seen, fixed);
    this.reviewers = new ReviewBots(seen).onHead();
    this.mergedBase = BranchNames.isLongLived(pull.baseBranch()) ? null : state.mergedBase();
    if (isOpen()) {
      judgeBranchAndChecks();
      judgeReviews();
      judgeHolds();
    }
    judgeUnknowns();
    blockers.sort(Comparator.comparing(Blocker::kind));
  }

  /** Returns the report, which says nothing yet of why checks failed. */
  Readiness readiness() {
    TriageResult feedback = seen.feedback();
    Envelope read = feedback.envelope();
    Stream<Finding> dropped = seen.droppedFixes().stream().map(CitedFix::finding);
    return Readiness.builder()
        .envelope(Envelope.of(read.agent(), read.timestamp(), seen.skipped()))
        .pullRequest(pull)
        .blockers(blockers)
        .warnings(
            Stream.concat(findings.quotedApprovals.stream(), feedback.warnings().stream()).toList())
        .nextAction(nextAction())
        .blockingFindings(
            Stream.concat(findings.blocking.stream(), dropped).map(Finding::id).distinct().toList())
        .deferredFindings(
            CommentPlan.propose(feedback).followUps().stream().map(Finding::id).toList())
        .reviewers(reviewers)
        .options(seen.options())
        .build();
  }

  /** Picks the one thing to do next, from all that blocks. */
  NextAction nextAction() {
    if (!isOpen()) {
      return NextAction.NONE;
    } else if (mergedBase != null) {
      return NextAction.CHANGE_BASE;
    } else if (has(Kind.CONFLICT)) {
      return NextAction.RESOLVE_CONFLICT;
    } else if (!seen.skipped().isEmpty()) {
      return NextAction.INVESTIGATE;
    } else if (seen.headMoved() || (isUnderWay() && !seen.isOverdue())) {
      // One round for everything beats one for each reviewer, but a stuck check must not hold it
      // up.
      return NextAction.WAIT;
    } else if (!findings.ourTurn.isEmpty()) {
      return NextAction.ADDRESS_FINDINGS;
    } else if (has(Kind.CHECKS_FAILING)) {
      return NextAction.FIX_CHECKS;
    }
    return afterTheWork();
  }

  private NextAction afterTheWork() {
    if (has(Kind.DRAFT) && !has(Kind.CHECKS_PENDING)) {
      return NextAction.MARK_READY;
    } else if (!checks.unapproved.isEmpty()) {
      return NextAction.APPROVE_WORKFLOWS;
    } else if (isUnderWay()) {
      return NextAction.WAIT;
    } else if (!seen.droppedFixes().isEmpty() || !seen.unposted().isEmpty()) {
      // No plan can hold these, and nobody else has been asked to act.
      return NextAction.INVESTIGATE;
    } else if (!findings.otherThreads.isEmpty()) {
      return NextAction.RESOLVE_THREADS;
    } else if (has(Kind.OPEN_FINDINGS, Kind.HELD, Kind.CHANGES_REQUESTED, Kind.APPROVALS_MISSING)) {
      return NextAction.WAIT_FOR_PEOPLE;
    } else if (state.gate() == Gate.BEHIND) {
      // Last, because the base may move again, and each update starts the checks anew.
      return NextAction.UPDATE_BRANCH;
    }
    return blockers.isEmpty() ? NextAction.MERGE : NextAction.INVESTIGATE;
  }

  /** Returns whether a check, a bot or the forge is at work, so that waiting may help. */
  boolean isUnderWay() {
    boolean atWork =
        has(Kind.CHECKS_PENDING) || !bots(ReviewerStatus.Kind.PENDING, any -> true).isEmpty();
    return isOpen()
        && !state.conflict()
        && (atWork || state.gate() == Gate.COMPUTING || seen.headMoved());
  }

  /** Returns whether the head is so new that a bot that nobody has seen yet may still turn up. */
  boolean isTooEarly() {
    return isOpen() && !state.conflict() && reviewers.isEmpty() && seen.isNew();
  }

  boolean isOpen() {
    return pull.state() == PullRequest.Lifecycle.OPEN;
  }

  boolean has(Kind... anyOf) {
    return blockers.stream().map(Blocker::kind).anyMatch(List.of(anyOf)::contains);
  }

  /** Returns the details of all blockers. */
  String details() {
    return blockers.stream().map(Blocker::detail).collect(Collectors.joining(" "));
  }

  private void judgeBranchAndChecks() {
    String base = PlainText.oneLine(pull.baseBranch());
    blockIf(pull.draft(), Kind.DRAFT, "It is a draft.");
    blockIf(state.conflict(), Kind.CONFLICT, "It conflicts with " + base + ".");
    boolean behind = state.gate() == Gate.BEHIND && !state.conflict();
    blockIf(behind, Kind.BEHIND, "Its branch is behind " + base + ".");
    block(
        Kind.CHECKS_FAILING,
        "Not passed: %s.",
        checks.failed.stream().map(CheckRun::name).toList());
    block(Kind.CHECKS_PENDING, "Not finished: %s.", checks.pending);
    block(
        Kind.CHECKS_PENDING,
        "Never started: %s. Cancel it and run it again, or name it in ignoredChecks.",
        checks.neverStarted);
    block(
        Kind.APPROVALS_MISSING,
        "A maintainer must approve these workflows on the forge: %s.",
        checks.unapproved);
  }

  private void judgeReviews() {
    Approvals approvals = state.approvals();
    if (approvals == null) {
      blockIf(seen.skipped().isEmpty(), Kind.UNKNOWN, "The approvals were not read.");
    } else {
      List<String> awaited = approvals.awaited();
      String asked = awaited.isEmpty() ? "" : " Asked: " + ShortList.ofNames(awaited) + ".";
      block(
          Kind.CHANGES_REQUESTED, "Changes are requested by: %s.", approvals.changesRequestedBy());
      blockIf(
          approvals.missing(), Kind.APPROVALS_MISSING, "The forge wants more approvals." + asked);
    }
    blockIf(!findings.blocking.isEmpty(), Kind.OPEN_FINDINGS, findings.describe());
    String threads = PlainText.count(findings.otherThreads.size(), "thread");
    blockIf(
        !findings.otherThreads.isEmpty(),
        Kind.OPEN_FINDINGS,
        "The forge wants " + threads + " resolved in which no finding is open.");
    block(
        Kind.OPEN_FINDINGS,
        "Resolved as fixed in a commit that is not in the pull request, and the code is unchanged: %s.",
        seen.droppedFixes().stream().map(CitedFix::describe).toList());
    seen.unposted().forEach(one -> blockers.add(new Blocker(Kind.OPEN_FINDINGS, one.describe())));
    block(
        Kind.REVIEW_PENDING,
        "Not finished with this head: %s.",
        bots(ReviewerStatus.Kind.PENDING, any -> true));
    block(
        Kind.REVIEW_PENDING,
        "Required, and did not review: %s.",
        bots(ReviewerStatus.Kind.DID_NOT_REVIEW, new ReviewBots(seen).required()::contains));
  }

  private void judgeHolds() {
    // A forge gives one reason for blocking at a time, so another may hide that it is behind.
    blockIf(
        state.behind() && state.gate() == Gate.BLOCKED && !state.conflict() && !blockers.isEmpty(),
        Kind.BEHIND,
        "Its branch is behind its base, which the forge may object to next.");
    block(
        Kind.HELD,
        "It is held by the label: %s.",
        HoldLabels.among(state.labels(), seen.options().holdLabels()));
    if (mergedBase != null) {
      String detail =
          "Its base %s was merged in %s, so this change would go no further. Change its base."
              .formatted(PlainText.oneLine(pull.baseBranch()), mergedBase.shortForm());
      blockers.add(new Blocker(Kind.HELD, detail));
    }
    String removal = state.queueRemoval();
    if (removal != null) {
      String detail =
          "This head was taken out of the merge queue%s, so it is not queued again. Push a fix, or queue it on the site."
              .formatted(inBrackets(PlainText.oneLine(removal, 160)));
      blockers.add(new Blocker(Kind.UNKNOWN, detail));
    }
  }

  private void judgeUnknowns() {
    blockIf(!isOpen(), Kind.UNKNOWN, "It is not open: its state is " + pull.state() + ".");
    block(
        Kind.UNKNOWN, "Not read: %s.", seen.skipped().stream().map(SkippedSource::source).toList());
    blockIf(isOpen() && seen.headMoved(), Kind.UNKNOWN, "The head moved while it was being read.");
    blockIf(
        isOpen() && state.gate() == Gate.COMPUTING,
        Kind.UNKNOWN,
        "The forge is still working out whether it can merge.");
    String rule = PlainText.oneLine(state.gateDetail());
    blockIf(
        state.gate() == Gate.BLOCKED && blockers.isEmpty() && !checks.ignoresRequired,
        Kind.UNKNOWN,
        "The forge blocks the merge (" + rule + "). See its page for the rule.");
  }

  private List<String> bots(ReviewerStatus.Kind kind, Predicate<String> named) {
    return reviewers.stream()
        .filter(status -> status.kind() == kind && named.test(status.reviewer()))
        .map(status -> status.reviewer() + inBrackets(status.detail()))
        .toList();
  }

  private static String inBrackets(String detail) {
    return detail.isEmpty() ? "" : " (" + detail + ")";
  }

  /** Blocks unless there is no name to put in the sentence. */
  private void block(Kind kind, String sentence, Collection<String> names) {
    blockIf(!names.isEmpty(), kind, sentence.replace("%s", ShortList.ofNames(names)));
  }

  private void blockIf(boolean applies, Kind kind, String detail) {
    if (applies) {
      blockers.add(new Blocker(kind, detail));
    }
  }
}
