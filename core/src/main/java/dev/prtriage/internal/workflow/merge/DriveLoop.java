package dev.prtriage.internal.workflow.merge;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.workflow.triage.Services;
import dev.prtriage.merge.DriveOptions;
import dev.prtriage.merge.DriveReport;
import dev.prtriage.merge.Driver;
import dev.prtriage.merge.StopReason;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The thin loop around the step: look, choose a move, carry it out, wait. */
public final class DriveLoop implements Driver {
  private final Services services;
  private final ReadinessReader inspector;
  private final DriveOptions options;

  public DriveLoop(Services services, DriveOptions options) {
    this.services = services;
    this.inspector = new ReadinessReader(services);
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
          "Each pull request is updated after the one before has merged. Allow that with DriveOptions.builder().updateBranch(true).");
    }
    List<DriveReport> reports = new ArrayList<>();
    for (PrRef ref : List.copyOf(refs)) {
      DriveReport report = drive(ref, !reports.isEmpty());
      reports.add(report);
      if (report.stop() != StopReason.MERGED) {
        break;
      }
    }
    return List.copyOf(reports);
  }

  private DriveReport drive(PrRef ref, boolean updateDue) {
    DriveReport report = step(ref, null, DriverState.starting(inspector.now(), updateDue));
    for (Instant next = report.nextStepAt(); next != null; next = report.nextStepAt()) {
      try {
        inspector.sleep(
            Collections.max(List.of(Duration.ZERO, Duration.between(inspector.now(), next))));
      } catch (ForgeException e) {
        return told(
            new DriveProgress(services.host(), report, DriverState.of(report), report.readiness())
                .fail(e.failure()));
      }
      report = step(ref, report, DriverState.of(report));
    }
    return report;
  }

  private DriveReport step(PrRef ref, @Nullable DriveReport previous, @Nullable DriverState known) {
    ReadinessRules assessment;
    DriverState memory;
    try {
      assessment = inspector.look(Objects.requireNonNull(ref, "ref"), options.readiness());
      memory =
          known == null
              ? recall(assessment)
              : known.seeing(DriverState.activityOf(assessment), inspector.now());
    } catch (ForgeException e) {
      return told(unread(ref, previous, known, e));
    }

    DriveProgress progress =
        new DriveProgress(services.host(), previous, memory, assessment.readiness());
    return told(
        new MoveRunner(services, options, assessment, progress)
            .run(MovePlanner.next(assessment, memory, options)));
  }

  private DriverState recall(ReadinessRules assessment) {
    PullRequest pull = assessment.seen().pullRequest();
    return DriverState.from(
        assessment,
        assessment.checks().failed().isEmpty()
            ? List.of()
            : services.forges().open(pull.ref().repo()).pullRequests().commits(pull));
  }

  /** Once driving is under way, an outage is waited out for as long as a check would be. */
  private DriveReport unread(
      PrRef ref,
      @Nullable DriveReport previous,
      @Nullable DriverState known,
      ForgeException failure) {
    Instant now = inspector.now();
    DriverState memory =
        Objects.requireNonNullElse(known, DriverState.starting(now, false)).seeing("outage", now);
    DriveProgress progress =
        new DriveProgress(
            services.host(), previous, memory, inspector.failed(ref, options.readiness(), failure));
    Duration lasted = memory.silence(now);
    return previous != null
            && ReadinessReader.mayPass(failure)
            && lasted.compareTo(options.readiness().waitLimit()) < 0
        ? progress.goOn(Polling.forMachines(lasted), failure.failure().message())
        : progress.fail(failure.failure());
  }

  private DriveReport told(DriveReport report) {
    options.listener().accept(report);
    return report;
  }
}
