package dev.prtriage.internal.workflow.merge;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.forge.MergeState;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.text.ShortList;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.ConversationComment;
import dev.prtriage.merge.MergePlan;
import dev.prtriage.merge.Readiness;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.MergeMethod;
import dev.prtriage.model.PullRequest;
import dev.prtriage.plan.Outcome.Result;
import dev.prtriage.plan.Receipt;
import dev.prtriage.plan.Step;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Carries out one approved merge. Every attempt looks again first, so nothing is merged twice. */
public final class Merger {
  private static final int ATTEMPTS = 5;
  private static final Duration PAUSE = Duration.ofSeconds(5);
  private static final String NOT_YET = "Apply the plan again once it is merged.";
  static final String QUEUED = "It is queued, and not merged yet.";

  private final Call call;
  private final MergePlan plan;
  private final PullRequest approved;
  private PullRequest pull;
  private MergeMethod method = MergeMethod.MERGE;
  private @Nullable ForgeException finalRefusal;
  private boolean sent;
  private boolean computing;

  public Merger(Call call, MergePlan plan) {
    this.call = call;
    this.plan = plan;
    this.approved = plan.readiness().pullRequest();
    this.pull = approved;
  }

  public Receipt run() {
    boolean merged;
    try {
      merged = merge();
    } catch (ForgeException e) {
      return call.failedAt(Step.MERGE, e, pull);
    }
    if (!plan.thanks().isEmpty() && merged) {
      new ConversationComment(call, pull.ref().shortForm(), plan.thanks(), Marker.ofNews("thanks"))
          .post(pull, () -> call.session().feedback().read(pull.ref().number()));
    } else if (!plan.thanks().isEmpty()) {
      call.note(Step.COMMENT, Result.SKIPPED, NOT_YET);
    }
    if (plan.deletesBranch() && merged) {
      new BranchDeletion(call, pull).run();
    } else if (plan.deletesBranch()) {
      call.note(Step.DELETE_BRANCH, Result.SKIPPED, NOT_YET);
    }
    return call.receipt(pull);
  }

  /** Returns whether it is merged, or in a dry run would be. Queued is not merged. */
  private boolean merge() {
    if (!call.isDryRun()) {
      mergePatiently();
    } else if (isDue()) {
      String where = pull.headSha() + " into " + pull.baseBranch() + " (" + method + ")";
      call.note(Step.MERGE, Result.PLANNED, where);
      return true;
    }
    Result result = sent ? Result.DONE : Result.ALREADY_DONE;
    call.note(isMerged() ? Step.MERGE : Step.ENQUEUE, result, pull.headSha());
    if (!isMerged()) {
      call.note(Step.MERGE, Result.SKIPPED, QUEUED);
    } else if (sent) {
      confirmMethod();
    }
    return isMerged();
  }

  /**
   * Forges refuse for a while after a change, and word a lost race like a conflict. So any refusal
   * gets another look, but only one that may pass gets another request.
   */
  private void mergePatiently() {
    for (int attempt = 1; ; attempt++) {
      try {
        call.writes().once(unused -> sendIfDue(), this::hasLanded);
        return;
      } catch (ForgeException e) {
        boolean refused = e.code() == ErrorCode.REFUSED || computing;
        if (!refused || attempt == ATTEMPTS || finalRefusal != null) {
          throw e;
        } else if (computing || e.isTemporary()) {
          call.host().sleep(PAUSE.multipliedBy(attempt));
        } else {
          finalRefusal = e;
        }
      }
    }
  }

  private void sendIfDue() {
    if (!isDue()) {
      return;
    } else if (finalRefusal != null) {
      throw finalRefusal;
    } else if (call.session().mergeWriter().merge(pull, method)) {
      pull = pull.toBuilder().state(PullRequest.Lifecycle.MERGED).build();
    }
    sent = true;
  }

  /** Returns true if the merge is due, false if it is merged or queued, and else throws. */
  private boolean isDue() {
    computing = false;
    ReadinessRules now =
        new ReadinessReader(call, approved.ref(), plan.readiness().options()).look();
    pull = now.pull;
    requireSameChange(approved, pull);
    if (pull.state() == PullRequest.Lifecycle.CLOSED) {
      throw new ForgeException(
          ErrorCode.CLOSED, "The pull request is closed. Reopen it to merge it.");
    } else if (isMerged() || now.state.queued()) {
      return false;
    }
    Readiness readiness = now.readiness();
    if (!readiness.isReady()) {
      computing = now.state.gate() == MergeState.Gate.COMPUTING && readiness.blockers().size() == 1;
      ErrorCode code = now.state.conflict() ? ErrorCode.CONFLICT : ErrorCode.NOT_READY;
      throw new ForgeException(code, "Not merged. " + now.details());
    }
    method = allowedMethod();
    return true;
  }

  private MergeMethod allowedMethod() {
    List<MergeMethod> allowed = call.session().mergeState().mergeMethods(pull);
    MergeMethod chosen = plan.chosenMethod();
    if (allowed.isEmpty()) {
      throw new ForgeException(
          ErrorCode.UNSUPPORTED,
          "Not merged. The repository's settings and the base's rules allow no method in common. Change one of them.");
    } else if (chosen != null && !allowed.contains(chosen)) {
      throw new ForgeException(
          ErrorCode.UNSUPPORTED,
          "Not merged. The method \"%s\" was approved, and the forge allows only: %s. Approve one of those, or choose none."
              .formatted(chosen, ShortList.ofNames(allowed)));
    }
    return Objects.requireNonNullElse(chosen, allowed.get(0));
  }

  /** A setting may change between the look and the merge, and GitLab then follows the setting. */
  private void confirmMethod() {
    boolean squash = method == MergeMethod.SQUASH;
    try {
      if (call.session().mergeState().wasSquashed(pull).orElse(squash) != squash) {
        call.note(
            Step.CONFIRM,
            Result.FAILED,
            "The method was \"%s\", but the forge %s the commits. Check the project's squash setting."
                .formatted(method, squash ? "did not squash" : "squashed"));
      }
    } catch (ForgeException e) {
      String why = e.failure().message();
      call.note(Step.CONFIRM, Result.SKIPPED, "It is merged, but how was not confirmed. " + why);
    }
  }

  static void requireSameChange(PullRequest approved, PullRequest now) {
    if (!now.headSha().equals(approved.headSha())) {
      throw new ForgeException(
          ErrorCode.HEAD_MOVED,
          "The merge was approved for %s, and the head is now %s. Check the new head, and approve it."
              .formatted(approved.headSha(), now.headSha()));
    } else if (!now.baseBranch().equals(approved.baseBranch())) {
      throw new ForgeException(
          ErrorCode.NOT_READY,
          "The base branch was changed after the merge was approved. Check it again, and approve it.");
    }
  }

  private boolean hasLanded(ForgeSession session) {
    MergeState state = session.mergeState().read(approved.ref().number());
    pull = state.pullRequest();
    sent = pull.headSha().equals(approved.headSha()) && (isMerged() || state.queued());
    return sent;
  }

  private boolean isMerged() {
    return pull.state() == PullRequest.Lifecycle.MERGED;
  }
}
