package dev.prtriage.internal.workflow.fix;

import dev.prtriage.fix.Checkout;
import dev.prtriage.fix.CheckoutException;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.ShortList;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PullRequest;
import dev.prtriage.result.TriageResult;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * The local half of a landing: a pull request with our fixes, as one commit on its base branch.
 * Every method may throw {@link CheckoutException}. Closing it unlocks the checkout.
 */
public final class BaseCommit implements AutoCloseable {
  private final FixContext context;
  private final PullRequest pull;
  private final Trailers trailers;
  private final String fixes;
  private final String key;

  /** Takes the commit that has our fixes on top of the pull request's head. */
  public BaseCommit(
      Call call, TriageResult now, Checkout checkout, FixOptions options, String fixes) {
    this.pull = now.pullRequest();
    this.trailers = new Trailers(now);
    this.fixes = fixes;
    this.key = Trailers.key(pull, "land-" + pull.headSha());
    this.context = FixContext.open(call, Objects.requireNonNull(now.snapshot()), checkout, options);
  }

  /** Returns the commit of the base branch in which this head has landed. */
  public Optional<String> landed() {
    context.remote().fetch();
    return Optional.ofNullable(
        trailers.commitsByKey(context.history().commits(pull.headSha(), context.base())).get(key));
  }

  /** Returns the ids of the findings that our commits fix, and that nobody has raised anew. */
  public Set<String> fixedAmong(List<Finding> findings) {
    return trailers.commitsOf(findings, context.history().commits(pull.headSha(), fixes)).keySet();
  }

  /** Throws unless the commit can be made, and returns its message and what our fixes change. */
  public String preview() {
    if (!context.history().commits(fixes, pull.headSha()).isEmpty()) {
      throw FixContext.unusable(
          "The checkout lacks the pull request's head, %s. Check out the branch with your fixes, and bring it up to date."
              .formatted(pull.headSha()));
    }
    if (!context.mayPush()) {
      throw new CheckoutException(
          ErrorCode.REFUSED, "A landing is a push, and the options allow none.");
    }
    context.requireCleanTree();
    new Screener(context).requireSafe(fixes);
    return message(context.base()) + "\n" + context.tree().unifiedDiff(pull.headSha(), fixes);
  }

  /** Makes and tests the commit, and returns it. The checkout ends where it began. */
  public String build() {
    String base = context.base();
    TestRunner tests = new TestRunner(context);
    TestRuns before = context.history().visit(pull.headSha(), tests::baseline);
    if (before.failsWithoutReport()) {
      // No check of the forge has seen our fixes, and none will before they are on the base.
      throw new CheckoutException(
          ErrorCode.NOT_READY,
          "Not landed. A command fails already and writes no JUnit XML report, so it cannot test the fixes.\n"
              + before.output());
    }
    TestRuns onBothSides = tests.withFailuresAt(before, base);
    String commit = context.history().visit(base, () -> squashOnto(base));
    Optional<String> failure = tests.runAt(commit).describeNewSince(onBothSides);
    if (failure.isPresent()) {
      throw new CheckoutException(ErrorCode.NOT_READY, "Not landed. " + failure.get());
    }
    tests.notePassed();
    String diff = context.tree().unifiedDiff(base, commit);
    if (!context.approves(pull.baseBranch(), List.of(PlainText.oneLine(pull.title())), diff)) {
      throw new CheckoutException(ErrorCode.REFUSED, "Not landed. The push was not approved.");
    }
    return commit;
  }

  /** Pushes it to the base branch, and returns the commit in which the head has landed. */
  public String push(String commit) {
    try {
      context.remote().pushBase(commit);
      return commit;
    } catch (CheckoutException e) {
      // The push may have landed although its answer was lost.
      String advice =
          "Not landed. If %s has moved, run again. If it is protected, open a pull request from your branch. %s"
              .formatted(pull.baseBranch(), e.getMessage());
      return landed().orElseThrow(() -> new CheckoutException(e.code(), advice));
    }
  }

  private String squashOnto(String base) {
    try {
      List<String> conflicts = context.history().mergeFiles(fixes);
      if (!conflicts.isEmpty()) {
        String where = pull.baseBranch() + " in " + ShortList.of(conflicts) + ".";
        throw new CheckoutException(ErrorCode.CONFLICT, "Not landed. It conflicts with " + where);
      }
      return context.history().commitAside(base, message(base));
    } finally {
      context.tree().restore(base);
    }
  }

  private String message(String base) {
    return context.signed(context.squashMessage(base, pull.headSha()) + Trailers.line(key) + "\n");
  }

  @Override
  public void close() {
    context.close();
  }
}
