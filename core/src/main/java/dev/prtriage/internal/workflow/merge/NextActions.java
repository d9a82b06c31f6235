package dev.prtriage.internal.workflow.merge;

import dev.prtriage.forge.MergeState;
import dev.prtriage.merge.Blocker.Kind;
import dev.prtriage.merge.NextAction;
import java.time.Duration;

/** Picks the one thing to do next, from all that blocks. */
final class NextActions {
  private NextActions() {}

  static NextAction of(ReadinessRules now, Duration waitLimit) {
    if (!now.isOpen()) {
      return NextAction.NONE;
    } else if (now.mergedBase() != null) {
      return NextAction.CHANGE_BASE;
    } else if (now.has(Kind.CONFLICT)) {
      return NextAction.RESOLVE_CONFLICT;
    } else if (!now.seen().skippedSources().isEmpty()) {
      return NextAction.INVESTIGATE;
    } else if (now.seen().headMoved()
        || (now.isUnderWay() && now.seen().isYoungerThan(waitLimit))) {
      // One round for everything beats one for each reviewer, but a stuck check must not hold up
      // the work.
      return NextAction.WAIT;
    } else if (!now.findings().ourTurn().isEmpty()) {
      return NextAction.ADDRESS_FINDINGS;
    } else if (now.has(Kind.CHECKS_FAILING)) {
      return NextAction.FIX_CHECKS;
    }
    return afterTheWork(now);
  }

  private static NextAction afterTheWork(ReadinessRules now) {
    if (now.has(Kind.DRAFT) && !now.has(Kind.CHECKS_PENDING)) {
      return NextAction.MARK_READY;
    } else if (!now.checks().unapproved().isEmpty()) {
      return NextAction.APPROVE_WORKFLOWS;
    } else if (now.isUnderWay()) {
      return NextAction.WAIT;
    } else if (!now.seen().droppedFixes().isEmpty() || !now.seen().unposted().isEmpty()) {
      // No plan can hold these, and nobody else has been asked to act.
      return NextAction.INVESTIGATE;
    } else if (now.findings().otherThreads() > 0) {
      return NextAction.RESOLVE_THREADS;
    } else if (now.has(Kind.OPEN_FINDINGS)
        || now.has(Kind.HELD)
        || now.has(Kind.CHANGES_REQUESTED)
        || now.has(Kind.APPROVALS_MISSING)) {
      return NextAction.WAIT_FOR_PEOPLE;
    } else if (now.seen().state().gate() == MergeState.Gate.BEHIND) {
      // Last, because the base may move again, and each update starts the checks anew.
      return NextAction.UPDATE_BRANCH;
    }
    return now.isBlocked() ? NextAction.INVESTIGATE : NextAction.MERGE;
  }
}
