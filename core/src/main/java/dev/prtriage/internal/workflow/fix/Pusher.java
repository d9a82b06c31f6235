package dev.prtriage.internal.workflow.fix;

import static dev.prtriage.plan.Outcome.Result.ALREADY_DONE;
import static dev.prtriage.plan.Outcome.Result.DONE;
import static dev.prtriage.plan.Outcome.Result.FAILED;
import static dev.prtriage.plan.Outcome.Result.SKIPPED;

import dev.prtriage.fix.CheckoutException;
import dev.prtriage.fix.CheckoutSession;
import dev.prtriage.internal.workflow.fix.Editor.Edit;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Step;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Pushes our commits, and rebases them once if the remote's branch has moved. Where a fork cannot
 * be pushed to, they are kept on a local branch, and squashed with the pull request on another.
 */
record Pusher(FixContext context, Branch branch, TestRunner tests) {
  static final String STAYS_LOCAL = "The commits stay local, as asked, so they get no reply.";
  static final String NOT_APPROVED =
      "The push was not approved. The commits stay local, and get no reply.";
  private static final String DROPPED =
      "Its commit was dropped, because another clone pushed a fix that shared it. Run again.";

  /** Pushes all that is unpushed, of which {@code made} is this call's part. */
  void push(List<Edit> made) {
    if (!mayPushHead()) {
      return;
    }
    Optional<String> refusal = branch.push(context.history().head());
    if (refusal.isPresent() && branch.isBehind()) {
      rebase(made);
      if (!branch.unpushed().isEmpty() && !mayPushHead()) {
        return;
      }
      refusal = branch.push(context.history().head());
    }
    if (refusal.isPresent() && context.pullRequest().fromFork()) {
      keepForFork(refusal.get());
    } else if (!noteEnd(refusal)) {
      throw new CheckoutException(
          ErrorCode.REFUSED,
          "The push was refused. The commits stay on the local branch; run again to push them. "
              + refusal.orElseThrow());
    }
  }

  /** Pushes a merge of the base branch, which cannot be rebased, and returns whether it did. */
  boolean pushMerge(String commit, String message, String unresolved) {
    String diff = context.tree().unifiedDiff(unresolved, commit);
    return mayPush(target -> context.approves(target, List.of(message), diff))
        && noteEnd(branch.push(commit));
  }

  private boolean mayPushHead() {
    return mayPush(target -> branch.isApproved(target, context.history().head()));
  }

  private boolean mayPush(Predicate<String> isApprovedFor) {
    String target = context.pullRequest().headBranch();
    if (!context.mayPush() || !isApprovedFor.test(target)) {
      context.note(Step.PUSH, SKIPPED, context.mayPush() ? NOT_APPROVED : STAYS_LOCAL);
      return false;
    }
    context.progress("Pushing to " + target + ".");
    return true;
  }

  /** Returns whether the push went through. */
  private boolean noteEnd(Optional<String> refusal) {
    String pushed = branch.tip() + " is on " + context.pullRequest().headBranch() + ".";
    context.note(Step.PUSH, refusal.isEmpty() ? DONE : FAILED, refusal.orElse(pushed));
    return refusal.isEmpty();
  }

  /** The new commits are other people's code, and ours have not been tested with them. */
  private void rebase(List<Edit> made) {
    new Screener(context).requireSafe(branch.tip());
    branch.catchUp();
    Map<String, String> commits = branch.jobsUpTo(context.history().head());
    for (Edit edit : made) {
      Job job = edit.job();
      Outcome.Result result = commits.containsKey(job.key()) ? DONE : FAILED;
      String detail = commits.getOrDefault(job.key(), DROPPED);
      context.call().revise(job.id(), Step.COMMIT, result, detail);
    }
    tests.requireNoNewFailureSince(branch.tip());
  }

  private void keepForFork(String refusal) {
    String name = context.keepOnBranch(context.history().head());
    context.note(
        Step.PUSH,
        FAILED,
        "The fork cannot be pushed to, so the fixes get no reply. Their commits are on the local branch %s. You can land the pull request with them. %s"
            .formatted(name, refusal));
    try {
      squash(name + "-squashed");
    } catch (CheckoutException e) {
      context.note(Step.SQUASH, SKIPPED, e.failure().message());
    }
  }

  private void squash(String name) {
    CheckoutSession.History history = context.history();
    boolean exists = history.findBranch(name).isPresent();
    if (!exists) {
      String base = context.remote().forkPoint(branch.tip()).orElse(null);
      if (base == null) {
        throw FixContext.unusable(
            "A squash commit needs the history of %s. Fetch it, then run again."
                .formatted(context.pullRequest().baseBranch()));
      }
      String message = context.signed(context.squashMessage(base, branch.tip()));
      history.createBranch(name, history.commitAside(base, message));
    }
    String holds = " has the pull request and the fixes as one commit, which credits the author.";
    context.note(Step.SQUASH, exists ? ALREADY_DONE : DONE, "The local branch " + name + holds);
  }
}
