package dev.prtriage.internal.workflow.merge;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.merge.DriveOptions;
import dev.prtriage.merge.DriveReport;
import dev.prtriage.merge.Driver;
import dev.prtriage.merge.StopReason;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The thin loop around the step: look, choose a move, carry it out, wait. */
public final class DriveLoop implements Driver {
  private final Call.Factory calls;

  private final DriveOptions options;

  public DriveLoop(Call.Factory calls, DriveOptions options) {
    this.calls = calls;

    this.options = Objects.requireNonNull(options, "options");
  }

  @Override
  public DriveReport drive(PrRef ref) {
    return drive(ref, false);
  }

  @Override
  public DriveReport step(PrRef ref) {
    return step(ref, null, null);
  }

  @Override
  public DriveReport step(DriveReport previous) {
    PrRef ref = previous.pullRequest().ref();
    return previous.stop() == null ? step(ref, previous, DriverState.of(previous)) : step(ref);
  }

  @Override
  public List<DriveReport> driveInTurn(List<PrRef> refs) {
    if (!options.updateBranch()) {
      throw new IllegalStateException(
          "Each pull request is updated after the one before has merged. Set updateBranch in DriveOptions to allow that.");
    }
    List<DriveReport> reports = new ArrayList<>();
    for (PrRef ref : List.copyOf(refs)) {
      DriveReport report = drive(ref, true);
      reports.add(report);
      if (report.stop() != StopReason.MERGED) {
        break;
      }
    }
    return List.copyOf(reports);
  }

  private DriveReport drive(PrRef ref, boolean updateDue) {
    DriveReport report = step(ref, null, DriverState.starting(calls.host().now(), updateDue));
    for (Instant next = report.nextStepAt(); next != null; next = report.nextStepAt()) {
      try {
        calls.host().sleep(Duration.between(calls.host().now(), next));
      } catch (ForgeException e) {
        return notifyListener(
            new DriveProgress(calls.host(), report, DriverState.of(report), report.readiness())
                .fail(e.failure()));
      }
      report = step(ref, report, DriverState.of(report));
    }
    return report;
  }

  private DriveReport step(PrRef ref, @Nullable DriveReport previous, @Nullable DriverState known) {
    Call call = calls.begin(Objects.requireNonNull(ref, "ref"), options.fix().applyOptions());
    ReadinessRules rules;
    DriverState state;
    try {
      rules = new ReadinessReader(call).look(ref, options.readiness());
      state =
          known == null
              ? stateFromForge(call, rules)
              : known.seeing(DriverState.activityOf(rules), calls.host().now());
    } catch (ForgeException e) {
      return notifyListener(afterFailedRead(ref, previous, known, e));
    }

    DriveProgress progress = new DriveProgress(calls.host(), previous, state, rules.readiness());
    return notifyListener(
        new MoveRunner(call, options, rules, progress)
            .run(MovePlanner.next(rules, state, options)));
  }

  private DriverState stateFromForge(Call call, ReadinessRules rules) {
    PullRequest pull = rules.seen().pullRequest();
    return DriverState.from(
        rules,
        rules.checks().failed().isEmpty()
            ? List.of()
            : call.session().pullRequests().commits(pull));
  }

  /** Once driving is under way, an outage is waited out for as long as a check would be. */
  private DriveReport afterFailedRead(
      PrRef ref,
      @Nullable DriveReport previous,
      @Nullable DriverState known,
      ForgeException failure) {
    Instant now = calls.host().now();
    DriverState state =
        Objects.requireNonNullElse(known, DriverState.starting(now, false)).seeing("outage", now);
    DriveProgress progress =
        new DriveProgress(
            calls.host(),
            previous,
            state,
            new ReadinessReader(calls.begin(ref)).failed(ref, options.readiness(), failure));
    Duration lasted = state.silence(now);
    return previous != null
            && ReadinessReader.isTransient(failure)
            && lasted.compareTo(options.readiness().waitLimit()) < 0
        ? progress.goOn(Polling.forMachines(lasted), failure.failure().message())
        : progress.fail(failure.failure());
  }

  private DriveReport notifyListener(DriveReport report) {
    options.listener().accept(report);
    return report;
  }
}
