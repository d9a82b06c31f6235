package dev.prtriage.internal.workflow.fix;

import static dev.prtriage.plan.Outcome.Result.DONE;
import static dev.prtriage.plan.Outcome.Result.FAILED;
import static dev.prtriage.plan.Outcome.Result.SKIPPED;

import dev.prtriage.fix.CheckoutException;
import dev.prtriage.fix.CheckoutSession;
import dev.prtriage.fix.PendingPush;
import dev.prtriage.internal.workflow.fix.Editor.Edit;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Failure;
import dev.prtriage.plan.Step;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Pushes our commits, and rebases them once if the remote's branch has moved. */
record Pusher(FixContext context, Branch branch, TestRunner testRunner) {
  static final String STAYS_LOCAL = "The commits stay local, as asked, so they get no reply.";
  static final String NOT_APPROVED =
      "The push was not approved. The commits stay local, and get no reply.";

  /** Pushes all that is unpushed, of which {@code made} is this call's part. */
  void push(List<Edit> made) {
    if (!mayPushHead()) {
      return;
    }
    Optional<Failure> refusal = branch.push(context.history().head());
    if (refusal.isPresent() && branch.isBehind()) {
      rebase(made);
      if (!branch.unpushed().isEmpty() && !mayPushHead()) {
        return;
      }
      refusal = branch.push(context.history().head());
    }
    if (refusal.isEmpty()) {
      notePushed();
    } else if (context.pullRequest().fromFork()) {
      new ForkFallback(context).keep(branch.tip(), refusal.get());
    } else {
      context.note(Step.PUSH, FAILED, refusal.get().message());
      throw new CheckoutException(
          ErrorCode.REFUSED,
          "The push was refused. The commits stay on the local branch; run again to push them. "
              + refusal.get().message());
    }
  }

  /** Pushes a merge of the base branch, which cannot be rebased, and returns whether it did. */
  boolean pushMerge(String commit, String unresolved) {
    List<CheckoutSession.LocalCommit> merge =
        context.history().commits(branch.tip(), commit).stream()
            .filter(one -> one.id().equals(commit))
            .toList();
    if (!mayPush(target -> ask(target, merge, context.tree().unifiedDiff(unresolved, commit)))) {
      return false;
    }
    Optional<Failure> refusal = branch.push(commit);
    refusal.ifPresentOrElse(
        failure -> context.note(Step.PUSH, FAILED, failure.message()), this::notePushed);
    return refusal.isEmpty();
  }

  /** Shows the caller what a commit has that the pull request lacks, and returns its answer. */
  boolean isApproved(String target, String commit) {
    return ask(target, context.history().commits(branch.tip(), commit), branch.diffToPush(commit));
  }

  private boolean ask(String target, List<CheckoutSession.LocalCommit> commits, String diff) {
    List<String> subjects =
        commits.stream().map(commit -> commit.message().lines().findFirst().orElse("")).toList();
    return context
        .options()
        .pushApprover()
        .test(
            PendingPush.builder()
                .pullRequest(context.pullRequest())
                .branch(target)
                .subjects(subjects)
                .diff(diff)
                .build());
  }

  private boolean mayPushHead() {
    return mayPush(target -> isApproved(target, context.history().head()));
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

  private void notePushed() {
    context.note(
        Step.PUSH, DONE, branch.tip() + " is on " + context.pullRequest().headBranch() + ".");
  }

  /** The new commits are other people's code, and ours have not been tested with them. */
  private void rebase(List<Edit> made) {
    new Screener(context).requireSafe(branch.tip());
    branch.catchUp();
    Map<String, String> commits = branch.jobsUpTo(context.history().head());
    for (Edit edit : made) {
      Optional<String> commit = Optional.ofNullable(commits.get(edit.job().key()));
      context
          .call()
          .revise(
              edit.job().id(),
              Step.COMMIT,
              commit.isPresent() ? DONE : FAILED,
              commit.orElse(
                  "Its commit was dropped, because another clone pushed a fix that shared it. Run again."));
    }
    testRunner.requireNoNewFailureSince(branch.tip());
  }
}
