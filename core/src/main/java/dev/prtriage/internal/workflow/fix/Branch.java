package dev.prtriage.internal.workflow.fix;

import static dev.prtriage.plan.Outcome.Result.DONE;

import dev.prtriage.fix.CheckoutException;
import dev.prtriage.fix.CheckoutSession;
import dev.prtriage.fix.CheckoutSession.LocalCommit;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Failure;
import dev.prtriage.model.PullRequest;
import dev.prtriage.plan.Step;
import dev.prtriage.result.TriageResult;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The pull request's branch, here and on its remote. Commit trailers are the only record of which
 * jobs are done.
 */
final class Branch {
  private final FixContext context;
  private final Trailers trailers;
  private final Objections objections;
  private final PullRequest pullRequest;
  private final CheckoutSession.History history;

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

  Branch(FixContext context, Trailers trailers, Objections objections) {
    this.objections = objections;
    this.history = context.history();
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
    return trailers.commitsByKey(history.commits(null, commit));
  }

  /** Returns the commit of each job that is only in the checkout, by key. */
  Map<String, String> unpushedJobs() {
    return trailers.commitsByKey(unpushed());
  }

  List<LocalCommit> unpushed() {
    return elsewhere || isAtTestMerge() ? List.of() : history.commits(tip, history.head());
  }

  /** Shows the caller what a commit has that the pull request lacks, and returns its answer. */
  boolean isApproved(String target, String commit) {
    List<String> messages =
        history.commits(tip, commit).stream().map(LocalCommit::message).toList();
    return context.approves(target, messages, diffToPush(commit));
  }

  /** Returns what pushing a commit would publish. */
  String diffToPush(String commit) {
    // Not from the tip, which may be ahead: other people's commits would show as reverted.
    String from =
        history.commits(tip, commit).stream()
            .limit(1)
            .flatMap(first -> history.parents(first.id()).stream())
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
    String head = history.head();
    if (elsewhere || isAtTestMerge() || (formerHeads != null && formerHeads.contains(head))) {
      return new Start(tip, true);
    }
    String checkedOut = context.checkout().branch();
    boolean mayFollow = formerHeads != null && pullRequest.headBranch().equals(checkedOut);
    List<LocalCommit> unpushed = unpushed();
    List<LocalCommit> behindForge = history.commits(head, pullRequest.headSha());
    if (!areOurs(unpushed) || (unpushed.isEmpty() && !areOurs(behindForge) && !mayFollow)) {
      String remedy = "It has commits that the pull request lacks: push them, or check out %s";
      if (checkedOut == null) {
        remedy =
            "Check out %s (in GitHub Actions, give actions/checkout `ref: ${{ github.head_ref }}`)";
      } else if (areOurs(unpushed)) {
        remedy = "Check out %s and pull";
      }
      throw FixContext.unusable(
          "The checkout is at %s, and the pull request's head is %s. %s, then run again."
              .formatted(head, pullRequest.headSha(), remedy.formatted(pullRequest.headBranch())));
    }
    boolean apart =
        !unpushed.isEmpty()
            || !behindForge.isEmpty()
            || history.commits(head, tip).stream()
                .anyMatch(commit -> Trailers.isOurs(commit, pullRequest));
    return new Start(apart ? tip : head, false);
  }

  /** Moves the checkout to the start, and does the work there. */
  void workAt(Start start, Runnable work) {
    if (elsewhere) {
      history.visit(tip, () -> workAsVisitor(work));
    } else {
      moveTo(start);
      work.run();
    }
  }

  private boolean workAsVisitor(Runnable work) {
    elsewhere = false;
    try {
      work.run();
      return true;
    } finally {
      if (!unpushed().isEmpty()) {
        String name = context.keepOnBranch(history.head());
        context
            .call()
            .warn("The commits that were not pushed are on the local branch " + name + ".");
      }
    }
  }

  private void moveTo(Start start) {
    if (isAtTestMerge()) {
      context.note(
          Step.CHECKOUT, DONE, "Moved from the test merge " + history.head() + " to " + tip + ".");
    }
    if (start.reset()) {
      history.rebase(List.of(), start.commit());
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
    String head = history.head();
    List<String> parents = history.parents(head);
    if (parents.size() != 2) {
      return false;
    }
    List<String> ours = history.commits(null, tip).stream().map(LocalCommit::id).toList();
    return ours.contains(parents.get(1)) && !ours.contains(head);
  }

  /** Returns whether the pull request's commits, merges aside, are all signed off. */
  boolean isSignedOff() {
    List<LocalCommit> commits =
        context.remote().forkPoint(tip).map(base -> history.commits(base, tip)).orElse(List.of());
    Predicate<LocalCommit> isSigned = commit -> commit.message().contains("\n" + Trailers.SIGN_OFF);
    return commits.stream().anyMatch(isSigned)
        && commits.stream()
            .allMatch(isSigned.or(commit -> history.parents(commit.id()).size() > 1));
  }

  /** Returns whether the remote has commits that the checkout lacks. */
  boolean isBehind() {
    return !history.commits(history.head(), tip).isEmpty();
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
    if (!history.rebase(own, tip)) {
      throw new CheckoutException(
          ErrorCode.CONFLICT,
          "The fixes conflict with new commits on %s. Nothing was pushed, and the tree is clean, with the commits on the local branch. Rebase them onto %s, then run again."
              .formatted(pullRequest.headBranch(), tip));
    }
  }

  /**
   * Looks again before a push, since edits, tests and approvals take minutes. A push would bring a
   * deleted branch back, or a commit that someone took off it or has objected to.
   */
  void requireStillOpen() {
    FixContext.stopIfInterrupted();
    TriageResult latest = context.call().pipeline().readFindings(pullRequest.ref());
    if (latest.hasFailed()) {
      Failure failure = Objects.requireNonNull(latest.error());
      throw stopped(failure.code(), failure.message());
    }
    PullRequest now = latest.pullRequest();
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
    if (!history.commits(tip, before).isEmpty()) {
      throw rewritten();
    }
    objections.requireNoneIn(latest, unpushed());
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
  Optional<String> push(String commit) {
    requireStillOpen();
    try {
      context.remote().push(commit, pullRequest.headBranch());
      tip = commit;
      return Optional.empty();
    } catch (CheckoutException e) {
      FixContext.stopIfInterrupted();
      // The push may have landed although its answer was lost.
      tip = context.remote().fetch().orElse(tip);
      boolean landed = history.commits(tip, commit).isEmpty();
      return landed ? Optional.empty() : Optional.of(e.failure().message());
    }
  }

  private boolean areOurs(List<LocalCommit> commits) {
    return commits.stream().allMatch(commit -> Trailers.isOurs(commit, pullRequest));
  }
}
