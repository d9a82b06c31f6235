package dev.prtriage.internal.workflow.fix;

import static dev.prtriage.plan.Outcome.Result.PLANNED;

import dev.prtriage.fix.Checkout;
import dev.prtriage.fix.CheckoutException;
import dev.prtriage.fix.CheckoutSession;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.fix.PendingPush;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.text.PathKind;
import dev.prtriage.internal.text.ShortList;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Failure;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.RepoRef;
import dev.prtriage.plan.Outcome;
import dev.prtriage.snapshot.Snapshot;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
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
    Set<String> tokens = new HashSet<>();
    call.host().adapters().forEach(forge -> tokens.addAll(forge.tokenVariables()));
    Checkout guarded = checkout.withoutTokens(tokens);
    return new FixContext(
        call, snapshot, source, guarded, guarded.begin(pullRequest, source), options);
  }

  /** Runs work that may fail in the checkout or at the forge, and answers for either failure. */
  static <T> T orFailed(Supplier<T> work, Function<Failure, T> failed) {
    try {
      return work.get();
    } catch (CheckoutException e) {
      return failed.apply(e.failure());
    } catch (ForgeException e) {
      return failed.apply(e.failure());
    }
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

  void note(String step, Outcome.Result result, String detail) {
    call.note(step, result, detail);
  }

  void note(Job job, String step, Outcome.Result result, String detail) {
    call.note(job.id(), step, result, detail);
  }

  /** Notes a step of a dry run, with the diff that it would push. */
  void notePlanned(String subject, String step, String detail, @Nullable String diff) {
    call.note(Outcome.of(subject, step, PLANNED, detail).toBuilder().text(diff).build());
  }

  /** Shows the caller what is about to be pushed, and returns its answer. */
  boolean approves(String branch, List<String> messages, String diff) {
    PendingPush.Builder push = PendingPush.builder();
    messages.forEach(message -> push.addSubjects(message.lines().findFirst().orElse("")));
    return options
        .pushApprover()
        .test(push.pullRequest(pullRequest()).branch(branch).diff(diff).build());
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

  /** Returns the message of the pull request as one commit, which credits its authors. */
  String squashMessage(String base, String head) {
    return CommitMessages.squash(pullRequest(), history().commits(base, head));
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

  /** Fetches the base branch, and returns its commit. */
  String base() {
    String missing =
        "No remote has "
            + pullRequest().baseBranch()
            + " with its history. Fetch it, then run again.";
    return remote().fetchBase().orElseThrow(() -> unusable(missing));
  }

  static CheckoutException unusable(String causeAndRemedy) {
    return new CheckoutException(ErrorCode.CHECKOUT_UNUSABLE, causeAndRemedy);
  }

  /** Throws a failure that every later job would meet too, and returns the message of any other. */
  static String unlessFatal(CheckoutException failure) {
    if (failure.code() == ErrorCode.PROGRAM_MISSING || failure.code() == ErrorCode.INTERRUPTED) {
      throw failure;
    }
    return failure.failure().message();
  }

  void requireCleanTree() {
    List<String> changed = tree().uncommitted();
    if (!changed.isEmpty()) {
      throw unusable(
          "The checkout has uncommitted changes: %s. Commit or stash them (git stash -u), then run again."
              .formatted(ShortList.of(changed)));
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
