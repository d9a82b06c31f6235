package dev.prtriage.internal.workflow.merge;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.forge.MergeState;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.text.ShortList;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.ConversationComment;
import dev.prtriage.merge.Blocker;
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
  private @Nullable MergeMethod method;
  private @Nullable ForgeException finalRefusal;
  private boolean sent;
  private boolean computing;

  private Merger(Call call, MergePlan plan) {
    this.call = call;
    this.reader = new ReadinessReader(call);
    this.plan = plan;
    this.approved = plan.readiness().pullRequest();
    this.pull = approved;
  }

  public static Receipt run(Call call, MergePlan plan) {
    return new Merger(call, plan).run();
  }

  private Receipt run() {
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
      call.note(Step.COMMENT, Result.SKIPPED, "Apply the plan again once it is merged.");
    }
    if (plan.deletesBranch() && merged) {
      new BranchDeletion(call, pull).run();
    } else if (plan.deletesBranch()) {
      call.note(Step.DELETE_BRANCH, Result.SKIPPED, "Apply the plan again once it is merged.");
    }
    return call.receipt(pull);
  }

  /** Returns whether it is merged, or in a dry run would be. Queued is not merged. */
  private boolean merge() {
    if (!call.isDryRun()) {
      mergePatiently(); // Checks just before each attempt.
    } else if (check()) {
      call.note(
          Step.MERGE,
          Result.PLANNED,
          pull.headSha() + " into " + pull.baseBranch() + " (" + method + ")");
      return true;
    }
    Result result = sent ? Result.DONE : Result.ALREADY_DONE;
    if (isMerged()) {
      call.note(Step.MERGE, result, pull.headSha());
    } else {
      call.note(Step.ENQUEUE, result, pull.headSha());
      call.note(Step.MERGE, Result.SKIPPED, "It is queued, and not merged yet.");
    }
    if (sent && isMerged()) {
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
        call.writes().once(unused -> checkAndMerge(), this::hasLanded);
        return;
      } catch (ForgeException e) {
        if (attempt == ATTEMPTS
            || finalRefusal != null
            || !(e.code() == ErrorCode.REFUSED || computing)) {
          throw e;
        } else if (computing || e.isTemporary()) {
          call.host().sleep(PAUSE.multipliedBy(attempt));
        } else {
          finalRefusal = e;
        }
      }
    }
  }

  private void checkAndMerge() {
    if (!check()) {
      return;
    }
    if (finalRefusal != null) {
      throw finalRefusal;
    }
    if (call.session().mergeWriter().merge(pull, Objects.requireNonNull(method))) {
      pull = pull.toBuilder().state(PullRequest.Lifecycle.MERGED).build();
    }
    sent = true;
  }

  /** Returns true if the merge is due, false if it is merged or queued, and else throws. */
  private boolean check() {
    computing = false;
    ReadinessRules now = reader.look(approved.ref(), plan.readiness().options());
    MergeState state = now.seen().state();
    pull = state.pullRequest();
    requireSameChange(approved, pull);
    if (pull.state() == PullRequest.Lifecycle.CLOSED) {
      throw new ForgeException(
          ErrorCode.CLOSED, "The pull request is closed. Reopen it to merge it.");
    }
    if (isMerged() || state.queued()) {
      return false;
    }
    requireReady(now);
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
    }
    if (chosen != null && !allowed.contains(chosen)) {
      throw new ForgeException(
          ErrorCode.UNSUPPORTED,
          "Not merged. The method \""
              + chosen
              + "\" was approved, and the forge allows only: "
              + ShortList.ofNames(allowed)
              + ". Approve one of those, or choose none.");
    }
    return Objects.requireNonNullElse(chosen, allowed.get(0));
  }

  /** A setting may change between the look and the merge, and GitLab then follows the setting. */
  private void confirmMethod() {
    try {
      call.session()
          .mergeState()
          .wasSquashed(pull)
          .filter(squashed -> squashed != (method == MergeMethod.SQUASH))
          .ifPresent(
              squashed ->
                  call.note(
                      Step.CONFIRM,
                      Result.FAILED,
                      "The method was \""
                          + method
                          + "\", but the forge "
                          + (squashed ? "squashed" : "did not squash")
                          + " the commits. Check the project's squash setting."));
    } catch (ForgeException e) {
      call.note(
          Step.CONFIRM,
          Result.SKIPPED,
          "It is merged, but how was not confirmed. " + e.failure().message());
    }
  }

  static void requireSameChange(PullRequest approved, PullRequest pull) {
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

  private boolean isMerged() {
    return pull.state() == PullRequest.Lifecycle.MERGED;
  }
}
