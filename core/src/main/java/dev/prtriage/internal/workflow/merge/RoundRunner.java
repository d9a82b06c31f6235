package dev.prtriage.internal.workflow.merge;

import dev.prtriage.fix.Checkout;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.fix.FixWorkflow;
import dev.prtriage.internal.workflow.reply.Applier;
import dev.prtriage.internal.workflow.reply.Decisions;
import dev.prtriage.merge.Blocker;
import dev.prtriage.merge.Disposition;
import dev.prtriage.merge.DriveOptions;
import dev.prtriage.merge.DriveReport;
import dev.prtriage.merge.Readiness;
import dev.prtriage.merge.Round;
import dev.prtriage.merge.StopReason;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Failure;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Status;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.Receipt;
import dev.prtriage.plan.Step;
import dev.prtriage.result.TriageResult;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Carries out one round: triage, approval, fixes, replies, and the requests for a new review. */
record RoundRunner(Call call, DriveOptions options, ReadinessRules before, DriveProgress progress) {
  DriveReport run() {
    ReadinessReader reader = new ReadinessReader(call);
    Readiness readiness = reader.report(before);
    progress.actOn(readiness);
    TriageResult result =
        readiness.has(Blocker.Kind.CONFLICT)
            ? before.seen().feedback()
            : call.pipeline().run(readiness.pullRequest().ref()).where(options.where());
    Failure gap = result.error();
    // A partial read can still be worked on, but not a round whose validator failed.
    if (gap != null && (result.hasFailed() || gap.code() == ErrorCode.STEP_FAILED)) {
      return progress.fail(gap);
    }
    if (!result.pullRequest().headSha().equals(readiness.pullRequest().headSha())) {
      return progress.goOn(Duration.ZERO, "The head moved during the triage.");
    }
    RoundProposal proposal =
        new RoundProposal(call, progress.state().rounds() + 1, result, readiness, options);
    Optional<Plan.Approved> approved = proposal.approval();
    if (approved.isEmpty()) {
      progress.leaveOpen(before.findings().blocking(), "The round was not approved.");
      return progress.stop(
          StopReason.NEEDS_PERSON, "The round was not approved. " + BlockerText.details(readiness));
    }
    return carryOut(proposal, approved.get());
  }

  private DriveReport carryOut(RoundProposal proposal, Plan.Approved approved) {
    AtomicBoolean pushRefused = new AtomicBoolean();
    Receipt receipt = write(approved, askingBeforePush(pushRefused));
    RoundResult done = new RoundResult(approved.plan(), receipt);
    progress.add(receipt);
    progress.add(done.dispositions());
    progress.remember(
        progress.state().after(done.toLastRound(before, proposal, progress.state().lastRound())));
    Failure error = receipt.error();
    if (error != null
        && receipt.status() != Status.PARTIAL
        && error.code() != ErrorCode.HEAD_MOVED) {
      return error.code() == ErrorCode.CONFLICT
          ? progress.stop(StopReason.CONFLICT, error.message())
          : progress.fail(error);
    }
    if (pushRefused.get()) {
      return progress.stop(
          StopReason.NEEDS_PERSON, "The push was not approved. Its commits stay in the checkout.");
    }
    if (before.has(Blocker.Kind.CONFLICT) && done.changedNothing()) {
      return progress.stop(
          StopReason.CONFLICT,
          "The conflict is not resolved. " + BlockerText.details(before.readiness()));
    }
    if (error == null && done.changedNothing()) {
      return progress.stop(
          StopReason.NEEDS_PERSON,
          "The round changed nothing. " + BlockerText.details(before.readiness()));
    }
    List<Finding> fixed = done.fixed(proposal.round().result());
    if (options.askForReview() && !fixed.isEmpty()) {
      askAgain(fixed);
    }
    return progress.goOn(Polling.forMachines(Duration.ZERO), summary(proposal.round(), done));
  }

  /** Both the fix options' own approver and the driver's must agree. */
  private FixOptions askingBeforePush(AtomicBoolean refused) {
    return options.fix().toBuilder()
        .pushApprover(
            push -> {
              boolean agreed =
                  options.fix().pushApprover().test(push) && options.approver().approvePush(push);
              if (!agreed) {
                refused.set(true);
              }
              return agreed;
            })
        .build();
  }

  private Receipt write(Plan.Approved approved, FixOptions fix) {
    Plan plan = approved.plan();
    Function<PullRequest, Checkout> checkouts = options.checkouts();
    boolean edits = !plan.tasks().isEmpty() || !Decisions.idsOf(plan, Decision.Kind.FIX).isEmpty();
    return edits && checkouts != null
        ? new FixWorkflow(call)
            .fix(
                plan,
                checkouts.apply(before.seen().pullRequest()),
                fix,
                progress.state().updatedHeads())
        : Applier.run(call, approved.plan());
  }

  private void askAgain(List<Finding> fixed) {
    Call asking = call.next();
    PullRequest pull = before.seen().pullRequest();
    try {
      ReadinessRules now = new ReadinessReader(call).look(pull.ref(), options.readiness());
      progress.add(new ReviewRequests(asking, now).askAuthorsOf(fixed));
    } catch (ForgeException e) {
      progress.add(asking.failedAt(Step.REQUEST_REVIEW, e, null));
    }
  }

  private static String summary(Round round, RoundResult done) {
    Map<Disposition.Kind, Long> counts =
        done.dispositions().stream()
            .collect(Collectors.groupingBy(Disposition::kind, TreeMap::new, Collectors.counting()));
    List<String> parts =
        counts.entrySet().stream().map(count -> count.getValue() + " " + count.getKey()).toList();
    return "Round "
        + round.number()
        + ": "
        + (parts.isEmpty() ? "nothing done" : String.join(", ", parts))
        + ".";
  }
}
