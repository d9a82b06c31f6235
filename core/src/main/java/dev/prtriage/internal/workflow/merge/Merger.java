package dev.prtriage.internal.workflow.merge;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.forge.MergeState;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.merge.Blocker;
import dev.prtriage.merge.MergePlan;
import dev.prtriage.merge.Readiness;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PullRequest;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Outcome.Result;
import dev.prtriage.plan.Receipt;
import dev.prtriage.plan.Step;
import java.time.Duration;

/**
 * Carries out one approved merge. Every attempt reads the pull request again first, so a repeat
 * merges nothing twice.
 */
public final class Merger {

  private static final int ATTEMPTS = 5;
  private static final Duration PAUSE = Duration.ofSeconds(5);

  private final Call call;
  private final ReadinessReader reader;
  private final MergePlan plan;
  private final PullRequest approved;

  private PullRequest pull;
  private boolean sent;
  private boolean computing;

  private Merger(Call call, MergePlan plan) {
    this.call = call;
    this.reader = new ReadinessReader(call);
    this.plan = plan;
    this.approved = plan.readiness().pullRequest();
    this.pull = approved;
  }

  public static Receipt apply(Call call, MergePlan.Approved approved) {
    return new Merger(call, approved.plan()).run();
  }

  private Receipt run() {

    try {
      mergePatiently();
    } catch (ForgeException e) {
      return call.failedAt(Step.MERGE, e, pull);
    }
    Result result = sent ? Result.DONE : Result.ALREADY_DONE;
    if (isMerged()) {
      call.note(Step.MERGE, result, pull.headSha());
    } else {
      call.note(Step.ENQUEUE, result, pull.headSha());
      call.note(Step.MERGE, Result.SKIPPED, "It is queued, and not merged yet.");
    }
    if (plan.deletesBranch()) {
      deleteBranch();
    }
    return call.receipt(pull);
  }

  /**
   * Both forges refuse for a while after a change, and word a lost race like a conflict. The next
   * look tells which it is.
   */
  private void mergePatiently() {
    for (int attempt = 1; ; attempt++) {
      try {
        call.writes().once(unused -> checkAndMerge(), this::hasLanded);
        return;
      } catch (ForgeException e) {
        if (attempt == ATTEMPTS || !(e.code() == ErrorCode.REFUSED || computing)) {
          throw e;
        }
        call.host().sleep(PAUSE.multipliedBy(attempt));
      }
    }
  }

  private void checkAndMerge() {
    computing = false;
    ReadinessRules now = reader.look(approved.ref(), plan.readiness().options());
    MergeState state = now.seen().state();
    pull = state.pullRequest();
    requireSameChange();
    if (isMerged() || state.queued()) {
      return;
    }
    requireReady(now);
    if (call.session().mergeWriter().merge(pull, plan.method())) {
      pull = pull.toBuilder().state(PullRequest.Lifecycle.MERGED).build();
    }
    sent = true;
  }

  private void requireSameChange() {
    if (!pull.headSha().equals(approved.headSha())) {
      throw new ForgeException(
          ErrorCode.HEAD_MOVED,
          "The merge was approved for "
              + approved.headSha()
              + ", and the head is now "
              + pull.headSha()
              + ". Check the new head, and approve it.");
    }
    if (!pull.baseBranch().equals(approved.baseBranch())) {
      throw new ForgeException(
          ErrorCode.NOT_READY,
          "The base branch was changed after the merge was approved. Check it again, and approve it.");
    }
    if (pull.state() == PullRequest.Lifecycle.CLOSED) {
      throw new ForgeException(
          ErrorCode.CLOSED, "The pull request is closed. Reopen it to merge it.");
    }
  }

  private void requireReady(ReadinessRules now) {
    Readiness readiness = now.readiness();
    if (!readiness.isReady()) {
      computing =
          now.seen().state().gate() == MergeState.Gate.COMPUTING
              && readiness.blockers().size() == 1;
      throw new ForgeException(
          readiness.has(Blocker.Kind.CONFLICT) ? ErrorCode.CONFLICT : ErrorCode.NOT_READY,
          "Not merged. " + BlockerText.details(readiness));
    }
  }

  private boolean hasLanded(ForgeSession session) {
    MergeState state = session.mergeState().read(approved.ref().number());
    pull = state.pullRequest();
    sent = pull.headSha().equals(approved.headSha()) && (isMerged() || state.queued());
    return sent;
  }

  private void deleteBranch() {
    if (!isMerged()) {
      call.note(Step.DELETE_BRANCH, Result.SKIPPED, "Apply the plan again once it is merged.");
    } else if (pull.fromFork()) {
      call.note(Step.DELETE_BRANCH, Result.SKIPPED, "The branch belongs to a fork.");
    } else {
      String subject = approved.ref().shortForm();
      call.attempt(
          subject,
          Step.DELETE_BRANCH,
          () ->
              Outcome.of(
                  subject,
                  Step.DELETE_BRANCH,
                  call.writes().send(session -> session.mergeWriter().deleteBranch(pull))
                      ? Result.DONE
                      : Result.ALREADY_DONE,
                  pull.headBranch()));
    }
  }

  private boolean isMerged() {
    return pull.state() == PullRequest.Lifecycle.MERGED;
  }
}
