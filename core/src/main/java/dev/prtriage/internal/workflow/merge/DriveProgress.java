package dev.prtriage.internal.workflow.merge;

import dev.prtriage.internal.workflow.triage.Host;
import dev.prtriage.merge.Disposition;
import dev.prtriage.merge.DriveReport;
import dev.prtriage.merge.Readiness;
import dev.prtriage.merge.StopReason;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Failure;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Status;
import dev.prtriage.plan.Receipt;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The report of one step as it grows: what the steps before it did, and what this one adds. Not
 * thread-safe.
 */
final class DriveProgress {
  private final Host host;
  private final Map<String, Disposition> dispositions = new LinkedHashMap<>();
  private final List<Receipt> receipts = new ArrayList<>();
  private DriverState state;
  private Readiness readiness;
  private PullRequest pull;

  DriveProgress(Host host, @Nullable DriveReport previous, DriverState state, Readiness readiness) {
    this.host = host;
    this.state = state;
    this.readiness = readiness;
    this.pull = readiness.pullRequest();
    if (previous != null) {
      add(previous.dispositions());
      receipts.addAll(previous.receipts());
    }
  }

  DriverState state() {
    return state;
  }

  void remember(DriverState state) {
    this.state = state;
  }

  void actOn(Readiness readiness) {
    this.readiness = readiness;
  }

  void add(Receipt receipt) {
    receipts.add(receipt);
    PullRequest after = receipt.pullRequest();
    pull = after == null || after.headSha().isEmpty() ? pull : after;
  }

  /** A finding that is left alone because it was answered before keeps that answer. */
  void add(Collection<Disposition> news) {
    news.forEach(
        one ->
            dispositions.merge(
                one.id(),
                one,
                (old, now) ->
                    now.kind() == Disposition.Kind.SKIPPED && old.kind() != Disposition.Kind.SKIPPED
                        ? old
                        : now));
  }

  /** Lists the findings that no round got to. */
  void leaveOpen(List<Finding> findings, String reason) {
    findings.forEach(
        finding ->
            dispositions.putIfAbsent(
                finding.id(),
                Disposition.builder()
                    .id(finding.id())
                    .title(finding.title())
                    .kind(Disposition.Kind.SKIPPED)
                    .reason(reason)
                    .build()));
  }

  DriveReport goOn(Duration pause, String detail) {
    return report(detail).nextStepAt(host.now().plus(pause)).build();
  }

  DriveReport stop(StopReason reason, String detail) {
    DriveReport.Builder report = report(detail).stop(reason);
    boolean unfinished =
        reason == StopReason.FAILED_TWICE
            || (reason == StopReason.MERGED
                && !receipts.isEmpty()
                && receipts.get(receipts.size() - 1).status() != Status.OK);
    if (unfinished) {
      report.envelope(
          readiness.envelope().toBuilder()
              .status(Status.PARTIAL)
              .error(new Failure(ErrorCode.STEP_FAILED, detail))
              .build());
    }
    return report.build();
  }

  DriveReport fail(Failure failure) {
    return report(failure.message()).stop(StopReason.ERROR).envelope(host.failed(failure)).build();
  }

  private DriveReport.Builder report(String detail) {
    return DriveReport.builder()
        .envelope(readiness.envelope())
        .pullRequest(pull)
        .detail(detail)
        .rounds(state.rounds())
        .dispositions(dispositions.values())
        .receipts(receipts)
        .readiness(readiness)
        .handle(state.toHandle());
  }
}
