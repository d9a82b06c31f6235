package dev.prtriage.internal.workflow.merge;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.triage.Host;
import dev.prtriage.merge.DriveOptions;
import dev.prtriage.merge.DriveReport;
import dev.prtriage.merge.Driver;
import dev.prtriage.merge.StopReason;
import dev.prtriage.model.PrRef;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The thin loop around the step: look, make a move, wait. */
public record DriveLoop(Call.Factory calls, DriveOptions options) implements Driver {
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

  private DriveReport drive(PrRef ref, boolean updateFirst) {
    Host host = calls.host();
    DriverState state = new DriverState(host.now());
    state.updateDue = updateFirst;
    DriveReport report = step(ref, null, state);
    for (Instant next = report.nextStepAt(); next != null; next = report.nextStepAt()) {
      try {
        host.sleep(Duration.between(host.now(), next));
      } catch (ForgeException e) {
        return told(new DriveProgress(host, report, state, report.readiness()).fail(e.failure()));
      }
      report = step(ref, report, state);
    }
    return report;
  }

  private DriveReport step(PrRef ref, @Nullable DriveReport previous, @Nullable DriverState known) {
    Host host = calls.host();
    Call call = calls.begin(Objects.requireNonNull(ref, "ref"), options.fix().applyOptions());
    ReadinessReader reader = new ReadinessReader(call, ref, options.readiness());
    DriverState state = Objects.requireNonNullElseGet(known, () -> new DriverState(host.now()));
    ReadinessRules rules;
    try {
      rules = reader.look();
      if (known == null) {
        boolean failing = !rules.checks.failed.isEmpty();
        state =
            DriverState.from(
                rules, failing ? call.session().pullRequests().commits(rules.pull) : List.of());
      }
    } catch (ForgeException e) {
      // Once driving is under way, an outage is waited out for as long as a check would be.
      state.see("outage", host.now());
      DriveProgress progress = new DriveProgress(host, previous, state, reader.failed(e.failure()));
      boolean passing =
          previous != null
              && ReadinessReader.isTransient(e)
              && !progress.isSilentFor(options.readiness().waitLimit());
      return told(passing ? progress.lookAgain(e.failure().message()) : progress.fail(e.failure()));
    }
    state.see(DriverState.activityOf(rules), host.now());
    DriveProgress progress = new DriveProgress(host, previous, state, rules.readiness());
    return told(new DriveStep(reader, options, rules, progress).run());
  }

  private DriveReport told(DriveReport report) {
    options.listener().accept(report);
    return report;
  }
}
