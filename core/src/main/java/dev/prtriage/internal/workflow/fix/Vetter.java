package dev.prtriage.internal.workflow.fix;

import dev.prtriage.fix.Checkout;
import dev.prtriage.fix.CheckoutException;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.fix.Vetting;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.text.ShortList;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.fix.DiffScreen.ScreenHit;
import dev.prtriage.internal.workflow.fix.Screener.Screening;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.SkippedSource;
import dev.prtriage.snapshot.Snapshot;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Screens a pull request and runs its tests, with no edit and no write to the forge. */
public record Vetter(Call call) {
  public Vetting screen(PrRef ref, Checkout checkout) {
    return run(ref, checkout, FixOptions.defaults(), false);
  }

  public Vetting vet(PrRef ref, Checkout checkout, FixOptions options) {
    return run(ref, checkout, options, true);
  }

  private Vetting run(PrRef ref, Checkout checkout, FixOptions options, boolean withTests) {
    Vetting.Builder vetting = Vetting.builder();
    vetting.pullRequest(PullRequest.builder().ref(ref).build());
    try {
      Snapshot snapshot = call.session().feedback().read(ref.number());
      PullRequest pullRequest = snapshot.pullRequest();
      vetting.pullRequest(pullRequest);
      call.follow(pullRequest.ref());
      try (FixContext context = FixContext.open(call, snapshot, checkout, options)) {
        context.remote().fetch();
        Screening screening = new Screener(context).screen(pullRequest.headSha());
        vetting
            .risk(screening.risk())
            .reasons(screening.hits().stream().map(ScreenHit::toString).toList());
        if (withTests && !screening.mayRun()) {
          return vetting.envelope(call.host().failed(screening.refusal())).build();
        }
        List<SkippedSource> skipped = withTests ? test(context, vetting) : List.of();
        return vetting
            .envelope(Envelope.of(call.host().agent(), snapshot.readAt(), skipped))
            .build();
      }
    } catch (CheckoutException e) {
      return vetting.envelope(call.host().failed(e.failure())).build();
    } catch (ForgeException e) {
      return vetting.envelope(call.host().failed(e.failure())).build();
    }
  }

  private static List<SkippedSource> test(FixContext context, Vetting.Builder vetting) {
    context.requireCleanTree();
    String head = context.pullRequest().headSha();
    Optional<String> gap = context.history().visit(head, () -> compare(context, head, vetting));
    return gap.map(reason -> new SkippedSource("tests", reason)).stream().toList();
  }

  /** Returns why the tests do not tell whether the pull request brings a failure, if that is so. */
  private static Optional<String> compare(
      FixContext context, String head, Vetting.Builder vetting) {
    TestRunner tests = new TestRunner(context);
    TestRuns runs = tests.run();
    vetting.runs(runs.runs());
    List<String> failures = runs.failures();
    List<String> fresh = List.of();
    if (!failures.isEmpty()) {
      Optional<String> base = context.remote().forkPoint(head);
      if (base.isEmpty()) {
        return Optional.of(
            "Tests fail, and may fail on "
                + context.pullRequest().baseBranch()
                + " too, which could not be fetched: "
                + ShortList.of(failures)
                + ". Use a clone with its history (in GitHub Actions, `fetch-depth: 0`).");
      }
      fresh = newSince(tests, runs, base.get());
    }
    Set<String> isFresh = Set.copyOf(fresh);
    vetting
        .newFailures(fresh)
        .oldFailures(failures.stream().filter(failure -> !isFresh.contains(failure)).toList());
    if (!tests.hasTests()) {
      return Optional.of(tests.whyNoTests());
    }
    return runs.failsWithoutReport() && fresh.isEmpty()
        ? Optional.of(
            "A command fails here and on the base branch, and writes no JUnit XML report, so a new failure cannot be seen.")
        : Optional.empty();
  }

  private static List<String> newSince(TestRunner testRunner, TestRuns runs, String base) {
    try {
      return runs.newSince(testRunner.runAt(base));
    } catch (CheckoutException e) {
      if (e.code() != ErrorCode.PROGRAM_MISSING) {
        throw e;
      }
      return runs.failures(); // The pull request brings the test script.
    }
  }
}
