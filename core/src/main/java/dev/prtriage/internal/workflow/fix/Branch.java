package dev.prtriage.internal.workflow.fix;

import static dev.prtriage.plan.Outcome.Result.DONE;

import dev.prtriage.fix.CheckoutException;
import dev.prtriage.fix.CheckoutSession.LocalCommit;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Failure;
import dev.prtriage.model.PullRequest;
import dev.prtriage.plan.Step;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The pull request's branch, here and on its remote. Commit trailers are the only record of which
 * jobs are done.
 */
final class Branch {
  private final FixContext context;
  private final Trailers trailers;
  private final PullRequest pullRequest;

  /** The branch's commit on the remote. The forge may not have seen it yet. */
  private String tip;

  private final boolean wasOnRemote;

  /** Whether the checkout holds other work, and is to visit the tip. */
  private boolean elsewhere;

  /**
   * The commit of the pull request that work starts from.
   *
   * @param reset whether the checkout leaves the commit that it is at, with nothing to carry along
   */
  record Start(String commit, boolean reset) {}

  Branch(FixContext context, Trailers trailers) {
    this.trailers = trailers;
    this.context = context;
    this.pullRequest = context.pullRequest();
    Optional<String> fetched = context.remote().fetch();
    this.elsewhere = context.options().detached();
    this.wasOnRemote = fetched.isPresent();
    this.tip = fetched.orElse(pullRequest.headSha());
  }

  String tip() {
    return tip;
  }

  /** Returns the commit of each job that is on the remote, by key. */
  Map<String, String> pushed() {
    return jobsUpTo(tip);
  }

  /** Returns the commit of each job in the history of that commit, by key. */
  Map<String, String> jobsUpTo(String commit) {
    return trailers.commitsByKey(context.history().commits(null, commit));
  }

  /** Returns the commit of each job that is only in the checkout, by key. */
  Map<String, String> unpushedJobs() {
    return trailers.commitsByKey(unpushed());
  }

  List<LocalCommit> unpushed() {
    return elsewhere || isAtTestMerge()
        ? List.of()
        : context.history().commits(tip, context.history().head());
  }

  /** Returns what pushing a commit would publish. */
  String diffToPush(String commit) {
    // Not from the tip, which may be ahead: other people's commits would show as reverted.
    String from =
        context.history().commits(tip, commit).stream()
            .limit(1)
            .flatMap(first -> context.history().parents(first.id()).stream())
            .findFirst()
            .orElse(tip);
    return context.tree().unifiedDiff(from, commit);
  }

  /**
   * Returns where work can start: at the head, or at the remote's tip where an earlier call, here
   * or in another clone, left the two apart.
   *
   * @param formerHeads null, unless a checkout that lacks other people's commits may be moved
   * @throws CheckoutException if the checkout is anywhere else
   */
  Start start(@Nullable Set<String> formerHeads) {
    String head = context.history().head();
    if (elsewhere || isAtTestMerge() || (formerHeads != null && formerHeads.contains(head))) {
      return new Start(tip, true);
    }
    String checkedOut = context.checkout().branch();
    boolean mayFollow = formerHeads != null && pullRequest.headBranch().equals(checkedOut);
    List<LocalCommit> unpushed = unpushed();
    List<LocalCommit> behindForge = context.history().commits(head, pullRequest.headSha());
    if (!areOurs(unpushed) || (unpushed.isEmpty() && !areOurs(behindForge) && !mayFollow)) {
      String remedy =
          checkedOut == null
              ? "Check out "
                  + pullRequest.headBranch()
                  + " (in GitHub Actions, give actions/checkout `ref: ${{ github.head_ref }}`)"
              : areOurs(unpushed)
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
    return new Start(apart ? tip : head, false);
  }

  /** Moves the checkout to the start, and does the work there. */
  void workAt(Start start, Runnable work) {
    if (!elsewhere) {
      moveTo(start);
      work.run();
      return;
    }
    context
        .history()
        .visit(
            tip,
            () -> {
              elsewhere = false;
              try {
                work.run();
              } finally {
                if (!unpushed().isEmpty()) {
                  context
                      .call()
                      .warn(
                          "The commits that were not pushed are on the local branch "
                              + context.keepOnBranch(context.history().head())
                              + ".");
                }
              }
              return tip;
            });
  }

  private void moveTo(Start start) {
    if (isAtTestMerge()) {
      context.note(
          Step.CHECKOUT,
          DONE,
          "Moved from the test merge " + context.history().head() + " to " + tip + ".");
    }
    if (start.reset()) {
      context.history().rebase(List.of(), start.commit());
    } else if (start.commit().equals(tip)) {
      catchUp();
    }
  }

  /**
   * A CI job starts on no branch, at a merge of the pull request into its base that the forge made
   * for testing. That commit must never be pushed.
   */
  private boolean isAtTestMerge() {
    if (context.checkout().branch() != null) {
      return false;
    }
    String head = context.history().head();
    List<String> parents = context.history().parents(head);
    Set<String> ours =
        parents.size() == 2
            ? context.history().commits(null, tip).stream()
                .map(LocalCommit::id)
                .collect(Collectors.toSet())
            : Set.of();
    return !ours.isEmpty() && ours.contains(parents.get(1)) && !ours.contains(head);
  }

  /** Returns whether the pull request's commits, merges aside, are all signed off. */
  boolean isSignedOff() {
    List<LocalCommit> commits =
        context
            .remote()
            .forkPoint(tip)
            .map(base -> context.history().commits(base, tip))
            .orElse(List.of());
    Predicate<LocalCommit> isSigned = commit -> commit.message().contains("\n" + Trailers.SIGN_OFF);
    return commits.stream().anyMatch(isSigned)
        && commits.stream()
            .allMatch(isSigned.or(commit -> context.history().parents(commit.id()).size() > 1));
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
      throw rewritten();
    }
    Set<String> done = pushed().keySet();
    List<String> own =
        unpushed.stream()
            .filter(commit -> trailers.keysIn(commit).stream().noneMatch(done::contains))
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
   * Looks again before a push, since edits, tests and approvals take minutes. A push would bring a
   * deleted branch back, or a commit that someone took off it.
   */
  void requireStillOpen() {
    FixContext.stopIfInterrupted();
    PullRequest now =
        context.call().session().feedback().read(pullRequest.ref().number()).pullRequest();
    if (context.call().isBarredFrom(now)) {
      throw stopped(ErrorCode.CLOSED, "The pull request is " + now.state() + " by now.");
    }
    String before = tip;
    Optional<String> fetched = context.remote().fetch();
    if (wasOnRemote && fetched.isEmpty()) {
      throw stopped(
          ErrorCode.NOT_FOUND,
          "The branch " + pullRequest.headBranch() + " was deleted meanwhile.");
    }
    tip = fetched.orElse(tip);
    if (!context.history().commits(tip, before).isEmpty()) {
      throw rewritten();
    }
  }

  private CheckoutException rewritten() {
    return stopped(
        ErrorCode.HEAD_MOVED,
        "The history of " + pullRequest.headBranch() + " was rewritten meanwhile.");
  }

  private static CheckoutException stopped(ErrorCode code, String why) {
    return new CheckoutException(code, why + " Nothing was pushed; the commits stay local.");
  }

  /**
   * Pushes a commit, and returns the refusal, if any. After one, {@link #isBehind} shows whether
   * the remote has moved.
   */
  Optional<Failure> push(String commit) {
    requireStillOpen();
    try {
      context.remote().push(commit, pullRequest.headBranch());
      tip = commit;
      return Optional.empty();
    } catch (CheckoutException e) {
      FixContext.stopIfInterrupted();
      // The push may have landed although its answer was lost.
      tip = context.remote().fetch().orElse(tip);
      return context.history().commits(tip, commit).isEmpty()
          ? Optional.empty()
          : Optional.of(e.failure());
    }
  }

  private boolean areOurs(List<LocalCommit> commits) {
    return commits.stream().allMatch(commit -> Trailers.isOurs(commit, pullRequest));
  }
}
