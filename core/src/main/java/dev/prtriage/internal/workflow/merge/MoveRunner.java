package dev.prtriage.internal.workflow.merge;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.forge.MergeState;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.merge.DriveOptions;
import dev.prtriage.merge.DriveReport;
import dev.prtriage.merge.MergePlan;
import dev.prtriage.merge.Readiness;
import dev.prtriage.merge.StopReason;
import dev.prtriage.model.Failure;
import dev.prtriage.model.MergeMethod;
import dev.prtriage.model.PullRequest;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Receipt;
import dev.prtriage.plan.Step;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;

/** Carries out the move that {@link MovePlanner} chose. */
record MoveRunner(Call call, DriveOptions options, ReadinessRules rules, DriveProgress progress) {
  DriveReport run(DriverMove move) {
    try {
      return switch (move.kind()) {
        case STOP -> stop(Objects.requireNonNull(move.stop()), move.detail());
        case WAIT -> progress.goOn(move.pause(), move.detail());
        case ROUND -> new RoundRunner(call, options, rules, progress).run();
        case MARK_READY -> markReady();
        case UPDATE_BRANCH -> updateBranch();
        case MERGE -> merge();
      };
    } catch (ForgeException e) {
      return afterFailure(e.failure());
    }
  }

  private DriveReport stop(StopReason reason, String detail) {
    Readiness readiness = new ReadinessReader(call).report(rules);
    progress.actOn(reason == StopReason.SILENCE ? ReadinessReader.timedOut(readiness) : readiness);
    progress.leaveOpen(rules.findings().blocking(), "Driving stopped: " + reason + ".");
    return progress.stop(reason, detail);
  }

  private DriveReport markReady() {
    call.writes()
        .once(
            session -> session.mergeWriter().markReady(pull()),
            session -> !read(session).pullRequest().draft());
    record(Step.MARK_READY, true);
    return progress.goOn(options.readiness().quietPeriod(), "Marked it ready for review.");
  }

  /** Sending this twice is harmless: it names the head, which the first one moves. */
  private DriveReport updateBranch() {
    boolean started = call.writes().send(session -> session.mergeWriter().updateBranch(pull()));
    record(Step.UPDATE_BRANCH, started);
    progress.remember(
        progress
            .state()
            .updating(started ? Set.of(pull().headSha()) : Set.of(), call.host().now()));
    if (!started && rules.seen().state().gate() == MergeState.Gate.BEHIND) {
      return stop(
          StopReason.NEEDS_PERSON,
          "The forge says that the branch is behind, and finds nothing to update.");
    }
    return progress.goOn(
        Polling.forMachines(Duration.ZERO),
        started ? "Asked the forge to update the branch." : "The branch is up to date.");
  }

  private DriveReport merge() {
    MergePlan plan = MergePlan.propose(rules.readiness());
    MergeMethod method = options.chosenMergeMethod();
    plan = method == null ? plan : plan.withMethod(method);
    plan = options.deleteBranch() ? plan.withBranchDeletion() : plan;
    MergePlan.Approved approved =
        options.mergeWhenReady() ? plan.approve() : options.approver().approveMerge(plan);
    if (approved == null || !isForThisHead(approved.plan().readiness().pullRequest())) {
      return progress.stop(StopReason.READY, "It is ready, and no merge of this head is approved.");
    }
    Receipt receipt = Merger.run(call, approved.plan());
    progress.add(receipt);
    Failure error = receipt.error();
    if (Objects.requireNonNull(receipt.pullRequest()).state() == PullRequest.Lifecycle.MERGED) {
      return progress.stop(
          StopReason.MERGED, error == null ? "It is merged." : "It is merged. " + error.message());
    }
    return error == null
        ? progress.stop(StopReason.QUEUED, "It is queued, and not merged yet.")
        : afterFailure(error);
  }

  /** Where the pull request changed under us, the next look tells what to do. */
  private DriveReport afterFailure(Failure failure) {
    Duration silence = progress.state().silence(call.host().now());
    return switch (failure.code()) {
      case CONFLICT -> progress.stop(StopReason.CONFLICT, failure.message());
      case CLOSED -> progress.stop(StopReason.CLOSED, failure.message());
      case UNSUPPORTED -> progress.stop(StopReason.NEEDS_PERSON, failure.message());
      case HEAD_MOVED, NOT_READY ->
          silence.compareTo(options.silenceLimit()) < 0
              ? progress.goOn(Polling.forMachines(silence), failure.message())
              : progress.fail(failure);
      default -> progress.fail(failure);
    };
  }

  private boolean isForThisHead(PullRequest approved) {
    return approved.ref().equals(pull().ref()) && approved.headSha().equals(pull().headSha());
  }

  private void record(String step, boolean done) {

    call.note(step, done ? Outcome.Result.DONE : Outcome.Result.ALREADY_DONE, pull().headSha());
    progress.add(call.receipt(null));
  }

  private MergeState read(ForgeSession session) {
    return session.mergeState().read(pull().ref().number());
  }

  private PullRequest pull() {
    return rules.seen().pullRequest();
  }
}
