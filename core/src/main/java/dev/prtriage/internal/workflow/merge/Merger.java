package dev.prtriage.internal.workflow.merge;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.forge.MergeState;
import dev.prtriage.internal.workflow.reply.Journal;
import dev.prtriage.internal.workflow.reply.Writes;
import dev.prtriage.internal.workflow.triage.Services;
import dev.prtriage.merge.Blocker;
import dev.prtriage.merge.MergePlan;
import dev.prtriage.merge.Readiness;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PullRequest;
import dev.prtriage.plan.ApplyOptions;
import dev.prtriage.plan.Outcome.Result;
import dev.prtriage.plan.Receipt;
import java.time.Duration;

/**
 * Carries out one approved merge. Every attempt reads the pull request again first, so a repeat
 * merges nothing twice.
 */
public final class Merger {
  private static final String MERGE = "merge";
  private static final String ENQUEUE = "enqueue";
  private static final String DELETE_BRANCH = "delete_branch";
  private static final int ATTEMPTS = 5;
  private static final Duration PAUSE = Duration.ofSeconds(5);

  private final Services services;
  private final ReadinessReader inspector;
  private final MergePlan plan;
  private final PullRequest approved;
  private final Writes writes;
  private PullRequest pull;
  private boolean sent;
  private boolean computing;

  private Merger(Services services, MergePlan plan) {
    this.services = services;
    this.inspector = new ReadinessReader(services);
    this.plan = plan;
    this.approved = plan.readiness().pullRequest();
    this.pull = approved;
    this.writes = new Writes(services, approved.ref().repo(), ApplyOptions.defaults());
  }

  public static Receipt apply(Services services, MergePlan.Approved approved) {
    return new Merger(services, approved.plan()).run();
  }

  private Receipt run() {
    Journal journal = new Journal(services.host(), approved.ref().shortForm());
    try {
      mergePatiently();
    } catch (ForgeException e) {
      return journal.aborted(MERGE, e, pull);
    }
    Result result = sent ? Result.DONE : Result.ALREADY_DONE;
    if (isMerged()) {
      journal.add(MERGE, result, pull.headSha());
    } else {
      journal.add(ENQUEUE, result, pull.headSha());
      journal.add(MERGE, Result.SKIPPED, "It is queued, and not merged yet.");
    }
    if (plan.deletesBranch()) {
      deleteBranch(journal);
    }
    return journal.receipt(pull);
  }

  /**
   * Both forges refuse for a while after a change, and word a lost race like a conflict. The next
   * look tells which it is.
   */
  private void mergePatiently() {
    for (int attempt = 1; ; attempt++) {
      try {
        writes.once(unused -> checkAndMerge(), this::hasLanded);
        return;
      } catch (ForgeException e) {
        if (attempt == ATTEMPTS || !(e.code() == ErrorCode.REFUSED || computing)) {
          throw e;
        }
        inspector.sleep(PAUSE.multipliedBy(attempt));
      }
    }
  }

  private void checkAndMerge() {
    computing = false;
    ReadinessRules now = inspector.look(approved.ref(), plan.readiness().options());
    MergeState state = now.seen().state();
    pull = state.pullRequest();
    requireSameChange();
    if (isMerged() || state.queued()) {
      return;
    }
    requireReady(now);
    if (services.forges().open(pull.ref().repo()).mergeWriter().merge(pull, plan.method())) {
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

  private void deleteBranch(Journal journal) {
    if (!isMerged()) {
      journal.add(DELETE_BRANCH, Result.SKIPPED, "Apply the plan again once it is merged.");
    } else if (pull.fromFork()) {
      journal.add(DELETE_BRANCH, Result.SKIPPED, "The branch belongs to a fork.");
    } else {
      journal.attemptIfNeeded(
          DELETE_BRANCH,
          pull.headBranch(),
          () -> writes.send(session -> session.mergeWriter().deleteBranch(pull)));
    }
  }

  private boolean isMerged() {
    return pull.state() == PullRequest.Lifecycle.MERGED;
  }
}
