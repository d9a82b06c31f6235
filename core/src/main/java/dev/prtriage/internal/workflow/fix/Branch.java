package dev.prtriage.internal.workflow.fix;

import dev.prtriage.fix.CheckoutException;
import dev.prtriage.fix.CheckoutSession.LocalCommit;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Failure;
import dev.prtriage.model.PullRequest;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The pull request's branch, here and on its remote. Commit trailers are the only record of which
 * jobs are done.
 */
final class Branch {
  private final FixContext context;
  private final PullRequest pullRequest;

  /** The branch's commit on the remote. The forge may not have seen it yet. */
  private String tip;

  Branch(FixContext context) {
    this.context = context;
    this.pullRequest = context.pullRequest();
    this.tip = context.remote().fetch().orElse(pullRequest.headSha());
  }

  String tip() {
    return tip;
  }

  /** Fetches again, and returns whether the remote's branch has moved. */
  private boolean refresh() {
    String before = tip;
    tip = context.remote().fetch().orElse(tip);
    return !tip.equals(before);
  }

  /** Returns the commit of each job that is on the remote, by key. */
  Map<String, String> pushed() {
    return Trailers.commitsByKey(context.history().commits(null, tip));
  }

  List<LocalCommit> unpushed() {
    return context.history().commits(tip, context.history().head());
  }

  /**
   * Returns the commit of the pull request that work can start from: the head, or the remote's tip
   * where an earlier call, here or in another clone, left the two apart.
   *
   * @param mayFollow whether a checkout that lacks other people's commits may be moved
   * @throws CheckoutException if the checkout is anywhere else
   */
  String start(boolean mayFollow) {
    String head = context.history().head();
    List<LocalCommit> unpushed = unpushed();
    List<LocalCommit> behindForge = context.history().commits(head, pullRequest.headSha());
    if (!areOurs(unpushed) || (unpushed.isEmpty() && !areOurs(behindForge) && !mayFollow)) {
      String remedy =
          areOurs(unpushed)
              ? "Check out " + pullRequest.headBranch() + " and pull"
              : "It has commits that the pull request lacks: push them, or check out "
                  + pullRequest.headBranch();
      throw new CheckoutException(
          ErrorCode.CHECKOUT_UNUSABLE,
          "The checkout is at "
              + head
              + ", and the pull request's head is "
              + pullRequest.headSha()
              + ". "
              + remedy
              + ", then run again.");
    }
    boolean apart =
        !unpushed.isEmpty()
            || !behindForge.isEmpty()
            || context.history().commits(head, tip).stream()
                .anyMatch(commit -> Trailers.isOurs(commit, pullRequest));
    return apart ? tip : head;
  }

  /** Returns whether the remote has commits that the checkout lacks. */
  boolean isBehind() {
    return !context.history().commits(context.history().head(), tip).isEmpty();
  }

  /**
   * Puts our unpushed commits on top of the remote's tip, less those whose jobs another clone has
   * pushed.
   */
  void catchUp() {
    if (!isBehind()) {
      return;
    }
    List<LocalCommit> unpushed = unpushed();
    if (!areOurs(unpushed)) {
      throw new CheckoutException(
          ErrorCode.HEAD_MOVED,
          "The history of "
              + pullRequest.headBranch()
              + " was rewritten meanwhile. Nothing was pushed; the commits stay on the local branch.");
    }
    Set<String> done = pushed().keySet();
    List<String> own =
        unpushed.stream()
            .filter(commit -> Trailers.keysIn(commit).stream().noneMatch(done::contains))
            .map(LocalCommit::id)
            .toList();
    if (!context.history().rebase(own, tip)) {
      throw new CheckoutException(
          ErrorCode.CONFLICT,
          "The fixes conflict with new commits on "
              + pullRequest.headBranch()
              + ". Nothing was pushed, and the tree is clean, with the commits on the local branch. Rebase them onto "
              + tip
              + ", then run again.");
    }
  }

  /**
   * Pushes the head, and returns the refusal, if any. After one, {@link #isBehind} shows whether
   * the remote has moved.
   */
  Optional<Failure> push() {
    FixContext.stopIfInterrupted();
    String head = context.history().head();
    try {
      context.remote().push(head, pullRequest.headBranch());
      tip = head;
      return Optional.empty();
    } catch (CheckoutException e) {
      FixContext.stopIfInterrupted();
      // The push may have landed although its answer was lost.
      return refresh() && unpushed().isEmpty() ? Optional.empty() : Optional.of(e.failure());
    }
  }

  private boolean areOurs(List<LocalCommit> commits) {
    return commits.stream().allMatch(commit -> Trailers.isOurs(commit, pullRequest));
  }
}
