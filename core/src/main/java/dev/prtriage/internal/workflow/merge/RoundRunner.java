package dev.prtriage.internal.workflow.merge;

import dev.prtriage.fix.Checkout;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.fix.PendingPush;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.fix.FixWorkflow;
import dev.prtriage.internal.workflow.reply.Applier;
import dev.prtriage.internal.workflow.reply.Decisions;
import dev.prtriage.merge.Disposition.Kind;
import dev.prtriage.merge.DriveOptions;
import dev.prtriage.merge.DriveReport;
import dev.prtriage.merge.StopReason;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Failure;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Status;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.Receipt;
import dev.prtriage.result.TriageResult;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** Carries out one round: triage, approval, fixes, replies, and the requests for a new review. */
record RoundRunner(
    ReadinessReader reader, DriveOptions options, ReadinessRules before, DriveProgress progress) {
  DriveReport run() {
    Call call = reader.call();
    progress.readiness = reader.report(before);
    // A conflict's round decides no finding, so none is checked or judged.
    TriageResult result =
        before.state.conflict()
            ? before.seen.feedback()
            : call.pipeline().run(before.pull.ref()).where(options.where());
    Failure gap = result.error();
    // A partial read can still be worked on, but not a round whose validator failed.
    if (gap != null && (result.hasFailed() || gap.code() == ErrorCode.STEP_FAILED)) {
      return progress.fail(gap);
    } else if (!result.pullRequest().headSha().equals(before.pull.headSha())) {
      return progress.goOn(Duration.ZERO, "The head moved during the triage.");
    }
    RoundProposal proposal =
        new RoundProposal(call, progress.state.rounds + 1, result, progress.readiness, options);
    Plan approved = proposal.approved();
    if (approved == null) {
      progress.leaveOpen(before.findings.blocking, "The round was not approved.");
      return progress.stop(
          StopReason.NEEDS_PERSON, "The round was not approved. " + before.details());
    }
    return carryOut(proposal, approved);
  }

  private DriveReport carryOut(RoundProposal proposal, Plan approved) {
    List<PendingPush> refused = new ArrayList<>();
    Receipt receipt = write(approved, refused);
    RoundResult done = new RoundResult(approved, receipt);
    progress.add(receipt);
    done.dispositions.values().forEach(progress::add);
    progress.state.rounds++;
    if (!before.state.conflict()) {
      remember(done, proposal);
    }
    Failure error = receipt.error();
    if (error != null
        && receipt.status() != Status.PARTIAL
        && error.code() != ErrorCode.HEAD_MOVED) {
      return error.code() == ErrorCode.CONFLICT
          ? progress.stop(StopReason.CONFLICT, error.message())
          : progress.fail(error);
    } else if (!refused.isEmpty()) {
      return progress.stop(
          StopReason.NEEDS_PERSON, "The push was not approved. Its commits stay in the checkout.");
    } else if (before.state.conflict() && done.changedNothing()) {
      return progress.stop(
          StopReason.CONFLICT, "The conflict is not resolved. " + before.details());
    } else if (error == null && done.changedNothing()) {
      return progress.stop(
          StopReason.NEEDS_PERSON, "The round changed nothing. " + before.details());
    }
    List<Finding> fixed =
        proposal.round.result().findings().stream()
            .filter(finding -> done.kindOf(finding.primaryId()) == Kind.FIXED)
            .toList();
    if (options.askForReview() && !fixed.isEmpty()) {
      progress.add(ReviewRequests.askAuthorsOf(fixed, reader));
    }
    return progress.goOn(
        DriveStep.SHORT_PAUSE, "Round " + progress.state.rounds + ": " + done.summary() + ".");
  }

  /** A push needs the yes of the fix options' own approver and of the driver's. */
  private Receipt write(Plan plan, List<PendingPush> refused) {
    Function<PullRequest, Checkout> checkouts = options.checkouts();
    boolean edits = !plan.tasks().isEmpty() || !Decisions.idsOf(plan, Decision.Kind.FIX).isEmpty();
    if (!edits || checkouts == null) {
      return Applier.run(reader.call(), plan);
    }
    Predicate<PendingPush> bothAgree =
        push -> {
          boolean agreed =
              options.fix().pushApprover().test(push) && options.approver().approvePush(push);
          if (!agreed) {
            refused.add(push);
          }
          return agreed;
        };
    FixOptions fix = options.fix().toBuilder().pushApprover(bothAgree).build();
    return new FixWorkflow(reader.call())
        .fix(plan, checkouts.apply(before.pull), fix, progress.state.updatedHeads);
  }

  /** Notes what became of the work that the round set out to do. */
  private void remember(RoundResult done, RoundProposal proposal) {
    DriverState state = progress.state;
    state.answered.clear();
    state.left.clear();
    Set<String> attempted = new HashSet<>();
    for (Finding finding : before.findings.ourTurn) {
      Kind kind = done.kindOf(finding.id());
      Set<String> outcome = kind == Kind.SKIPPED ? state.left : state.answered;
      (done.hasFailed(finding.id()) ? attempted : outcome).add(DriverState.key(finding));
      // A declined point that comes back is answered again, but a second fix would go in circles.
      if (kind == Kind.FIXED) {
        state.answered.add(DriverState.keyOfWords(finding));
      }
    }
    // Whether a check's fix worked shows only in the next round, by the check's absence.
    proposal.checksByTask.forEach(
        (task, checks) -> {
          if (done.kindOf(task) == Kind.FIXED || done.hasFailed(task)) {
            checks.forEach(check -> attempted.add(DriverState.keyOfCheck(check.name())));
          }
        });
    before.checks.failed.forEach(check -> state.left.add(DriverState.keyOfCheck(check.name())));
    state.left.removeAll(attempted);
    state.attempts.keySet().retainAll(attempted);
    attempted.forEach(key -> state.attempts.merge(key, 1, Integer::sum));
  }
}
