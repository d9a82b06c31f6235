package dev.prtriage.internal.workflow.reply;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.MergeState;
import dev.prtriage.internal.index.SnapshotIndex;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Finding;
import dev.prtriage.model.State;
import dev.prtriage.model.Status;
import dev.prtriage.plan.Outcome.Result;
import dev.prtriage.plan.Step;
import dev.prtriage.snapshot.ReviewThread;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Keeps auto-merge from passing open findings. The forge sees only threads, so resolving the last
 * one may merge a pull request that has a blocker in its conversation.
 */
record AutoMergeGuard(Call call, FreshRead reading) {
  private static final String OVERRIDE =
      " Set allowAutoMerge in ApplyOptions to resolve it anyway.";

  /**
   * Returns whether these threads may all be resolved. If not, it notes why the last must stay
   * open.
   *
   * @param replies those that are now on the forge
   * @param subjects the findings of the last thread
   */
  boolean allows(List<ReviewThread> threads, List<ApprovedReply> replies, List<String> subjects) {
    if (call.options().allowAutoMerge() || isAnotherUnresolved(threads)) {
      return true;
    }
    Set<String> answered = Set.copyOf(ApprovedReply.ids(replies, ApprovedReply::decides));
    SnapshotIndex comments = new SnapshotIndex(reading.snapshot());
    List<String> open =
        reading.result().findings().stream()
            .filter(
                finding -> finding.state() != State.RESOLVED && !answered.contains(finding.id()))
            // As for readiness, a remark inside an approval holds nothing.
            .filter(finding -> !(finding.isRemark() && comments.isApproval(finding.source())))
            .map(Finding::primaryId)
            .distinct()
            .toList();
    if (open.isEmpty() && reading.result().status() == Status.OK) {
      return true;
    }
    String left =
        open.isEmpty()
            ? "not all feedback was read"
            : PlainText.count(open.size(), "finding") + " would be merged unanswered";
    try {
      MergeState state = call.session().mergeState().read(reading.pullRequest().ref().number());
      // What was not read may be the rule that wants threads resolved.
      if (!state.autoMerge()
          || !(state.threadsMustBeResolved() || !state.skippedSources().isEmpty())) {
        return true;
      }
      String why = "The thread stays open: it is the last that holds auto-merge back, and " + left;
      call.note(subjects, Step.RESOLVE, Result.SKIPPED, why + "." + OVERRIDE);
    } catch (ForgeException e) {
      if (e.code() == ErrorCode.UNSUPPORTED) {
        return true;
      }
      String why =
          "The last thread stays open: " + left + ", and it is unknown whether auto-merge is on. ";
      call.note(subjects, Step.RESOLVE, Result.FAILED, why + e.failure().message() + OVERRIDE);
    }
    return false;
  }

  private boolean isAnotherUnresolved(List<ReviewThread> threads) {
    Set<String> roots =
        threads.stream().map(thread -> thread.root().id()).collect(Collectors.toSet());
    return reading.snapshot().threads().stream()
        .anyMatch(
            thread ->
                thread.resolution() == ReviewThread.Resolution.UNRESOLVED
                    && !roots.contains(thread.root().id()));
  }
}
