package dev.prtriage.internal.workflow.fix;

import dev.prtriage.fix.Checkout;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.fix.Vetting;
import dev.prtriage.internal.text.ShortList;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.fix.Screener.Screening;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.SkippedSource;
import dev.prtriage.snapshot.Snapshot;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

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
    Supplier<Envelope> work =
        () -> {
          Snapshot snapshot = call.session().feedback().read(ref.number());
          vetting.pullRequest(snapshot.pullRequest());
          call.follow(snapshot.pullRequest().ref());
          try (FixContext context = FixContext.open(call, snapshot, checkout, options)) {
            return Envelope.of(
                call.host().agent(), snapshot.readAt(), fill(vetting, context, withTests));
          }
        };
    return vetting.envelope(FixContext.orFailed(work, call.host()::failed)).build();
  }

  /** Returns what could not be told. */
  private static List<SkippedSource> fill(
      Vetting.Builder vetting, FixContext context, boolean withTests) {
    String head = context.pullRequest().headSha();
    context.remote().fetch();
    Screening screening = new Screener(context).screen(head);
    vetting.risk(screening.risk());
    screening.hits().forEach(hit -> vetting.addReasons(hit.toString()));
    if (!withTests) {
      return List.of();
    }
    screening.requireMayRun();
    context.requireCleanTree();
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
    Optional<String> base =
        failures.isEmpty() ? Optional.empty() : context.remote().forkPoint(head);
    if (!failures.isEmpty() && base.isEmpty()) {
      return Optional.of(
          "Tests fail, and may fail on %s too, which could not be fetched: %s. Use a clone with its history (in GitHub Actions, `fetch-depth: 0`)."
              .formatted(context.pullRequest().baseBranch(), ShortList.of(failures)));
    }
    List<String> fresh = base.flatMap(tests::runAtBase).map(runs::newSince).orElse(failures);
    vetting.newFailures(fresh);
    vetting.oldFailures(
        failures.stream().filter(Predicate.not(Set.copyOf(fresh)::contains)).toList());
    if (!tests.hasTests()) {
      return Optional.of(tests.whyNoTests());
    }
    return runs.failsWithoutReport() && fresh.isEmpty()
        ? Optional.of(
            "A command fails here and on the base branch, and writes no JUnit XML report, so a new failure cannot be seen.")
        : Optional.empty();
  }
}
