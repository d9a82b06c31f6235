package dev.prtriage.internal.workflow.fix;

import static dev.prtriage.plan.Outcome.Result.ALREADY_DONE;
import static dev.prtriage.plan.Outcome.Result.DONE;
import static dev.prtriage.plan.Outcome.Result.FAILED;
import static dev.prtriage.plan.Outcome.Result.SKIPPED;

import dev.prtriage.fix.CheckoutException;
import dev.prtriage.fix.CheckoutSession.LocalCommit;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Failure;
import dev.prtriage.model.PullRequest;
import dev.prtriage.plan.Step;
import java.util.List;

/**
 * Keeps the fixes for a fork that cannot be pushed to: on a local branch, and squashed with the
 * pull request on another.
 */
record ForkFallback(FixContext context) {
  void keep(String pullRequestHead, Failure refusal) {
    String name = context.keepOnBranch(context.history().head());
    context.note(
        Step.PUSH,
        FAILED,
        "The fork cannot be pushed to, so the fixes get no reply. Their commits are on the local branch "
            + name
            + ". You can land the pull request with them. "
            + refusal.message());
    try {
      squash(name + "-squashed", pullRequestHead);
    } catch (CheckoutException e) {
      context.note(Step.SQUASH, SKIPPED, e.failure().message());
    }
  }

  private void squash(String name, String pullRequestHead) {
    PullRequest pullRequest = context.pullRequest();
    boolean exists = context.history().findBranch(name).isPresent();
    if (!exists) {
      String base =
          context
              .remote()
              .forkPoint(pullRequestHead)
              .orElseThrow(
                  () ->
                      new CheckoutException(
                          ErrorCode.CHECKOUT_UNUSABLE,
                          "A squash commit needs the history of "
                              + pullRequest.baseBranch()
                              + ". Fetch it, then run again."));
      List<String> authors =
          context.history().commits(base, pullRequestHead).stream()
              .map(LocalCommit::author)
              .distinct()
              .toList();
      context
          .history()
          .createBranch(
              name,
              context
                  .history()
                  .commitAside(base, context.signed(CommitMessages.squash(pullRequest, authors))));
    }
    context.note(
        Step.SQUASH,
        exists ? ALREADY_DONE : DONE,
        "The local branch "
            + name
            + " has the pull request and the fixes as one commit, which credits the author.");
  }
}
