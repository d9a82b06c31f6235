package dev.prtriage.internal.workflow.fix;

import dev.prtriage.fix.Checkout;
import dev.prtriage.fix.CheckoutException;
import dev.prtriage.fix.CheckoutSession;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.text.PathKind;
import dev.prtriage.internal.text.ShortList;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.RepoRef;
import dev.prtriage.plan.Outcome;
import dev.prtriage.snapshot.Snapshot;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The checkout, pull request and options of one call. Closing it unlocks the checkout.
 *
 * @param source the repository that holds the branch, if that is known
 */
record FixContext(
    Call call,
    Snapshot snapshot,
    @Nullable RepoRef source,
    Checkout checkout,
    CheckoutSession session,
    FixOptions options)
    implements AutoCloseable {
  static FixContext open(Call call, Snapshot snapshot, Checkout checkout, FixOptions options) {
    PullRequest pullRequest = snapshot.pullRequest();
    RepoRef source = pullRequest.fromFork() ? fork(call, pullRequest) : pullRequest.ref().repo();
    Checkout guarded =
        checkout.withoutTokens(
            call.host().adapters().stream()
                .flatMap(forge -> forge.tokenVariables().stream())
                .collect(Collectors.toSet()));
    return new FixContext(
        call, snapshot, source, guarded, guarded.begin(pullRequest, source), options);
  }

  private static @Nullable RepoRef fork(Call call, PullRequest pullRequest) {
    try {
      return call.session().pullRequests().headRepository(pullRequest).orElse(null);
    } catch (ForgeException e) {
      return null; // The branch's own remote may still lead there.
    }
  }

  PullRequest pullRequest() {
    return snapshot.pullRequest();
  }

  boolean isCiFile(String path) {
    return PathKind.CI.matches(path)
        || call.host().adapters().stream().anyMatch(forge -> forge.isCiFile(path));
  }

  void note(Outcome outcome) {
    call.note(outcome);
  }

  void note(String step, Outcome.Result result, String detail) {
    call.note(step, result, detail);
  }

  void note(Job job, String step, Outcome.Result result, String detail) {
    call.note(job.id(), step, result, detail);
  }

  void progress(String sentence) {
    options.progress().accept(sentence);
  }

  boolean mayPush() {
    return options.push() && options.commits() != FixOptions.Commits.NONE;
  }

  /** Takes a message that ends with its trailers. */
  String signed(String message) {
    return options.signoff() ? message + Trailers.SIGN_OFF + history().committer() + "\n" : message;
  }

  /** Names a commit that could not be pushed. The name holds its id, so no branch ever moves. */
  String keepOnBranch(String commit) {
    String name = "pr-triage/" + pullRequest().ref().number() + "-" + commit.substring(0, 7);
    if (history().findBranch(name).isEmpty()) {
      history().createBranch(name, commit);
    }
    return name;
  }

  CheckoutSession.WorkingTree tree() {
    return session.tree();
  }

  CheckoutSession.History history() {
    return session.history();
  }

  CheckoutSession.Remote remote() {
    return session.remote();
  }

  void requireCleanTree() {
    List<String> changed = tree().uncommitted();
    if (!changed.isEmpty()) {
      throw new CheckoutException(
          ErrorCode.CHECKOUT_UNUSABLE,
          "The checkout has uncommitted changes: "
              + ShortList.of(changed)
              + ". Commit or stash them (git stash -u), then run again.");
    }
  }

  static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CheckoutException(
          ErrorCode.INTERRUPTED,
          "The thread was interrupted. Commits that were made are kept; run again to go on.");
    }
  }

  @Override
  public void close() {
    session.close();
  }
}
