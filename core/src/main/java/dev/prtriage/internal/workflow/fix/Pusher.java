package dev.prtriage.internal.workflow.fix;

import static dev.prtriage.plan.Outcome.Result.DONE;
import static dev.prtriage.plan.Outcome.Result.FAILED;
import static dev.prtriage.plan.Outcome.Result.SKIPPED;

import dev.prtriage.fix.CheckoutException;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.internal.workflow.fix.Editor.Edit;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Failure;
import dev.prtriage.model.PullRequest;
import dev.prtriage.plan.Step;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Pushes our commits, and rebases them once if the remote's branch has moved. */
record Pusher(FixContext context, Branch branch, TestRunner testRunner) {
  /** Pushes all that is unpushed, of which {@code made} is this call's part. */
  void push(List<Edit> made) {
    PullRequest pullRequest = context.pullRequest();
    if (!context.options().push() || context.options().commits() == FixOptions.Commits.NONE) {
      context
          .call()
          .note(Step.PUSH, SKIPPED, "The commits stay local, as asked, so they get no reply.");
      return;
    }
    Optional<Failure> refusal = branch.push();
    if (refusal.isPresent() && branch.isBehind()) {
      rebase(made);
      refusal = branch.push();
    }
    if (refusal.isEmpty()) {
      context
          .call()
          .note(Step.PUSH, DONE, branch.tip() + " is on " + pullRequest.headBranch() + ".");
    } else if (pullRequest.fromFork()) {
      new ForkFallback(context).keep(branch.tip(), refusal.get());
    } else {
      context.call().note(Step.PUSH, FAILED, refusal.get().message());
      throw new CheckoutException(
          ErrorCode.REFUSED,
          "The push was refused. The commits stay on the local branch; run again to push them. "
              + refusal.get().message());
    }
  }

  /** The new commits are other people's code, and ours have not been tested with them. */
  private void rebase(List<Edit> made) {
    new Screener(context).requireSafe(branch.tip());
    branch.catchUp();
    Map<String, String> commits =
        Trailers.commitsByKey(context.history().commits(null, context.history().head()));
    for (Edit edit : made) {
      String commit = commits.get(edit.job().key());
      if (commit != null) {
        context.call().revise(edit.job().id(), Step.COMMIT, DONE, commit);
      } else {
        context
            .call()
            .revise(
                edit.job().id(),
                Step.COMMIT,
                FAILED,
                "Its commit was dropped, because another clone pushed a fix that shared it. Run again.");
      }
    }
    testRunner.requireNoNewFailureSince(branch.tip());
  }
}
