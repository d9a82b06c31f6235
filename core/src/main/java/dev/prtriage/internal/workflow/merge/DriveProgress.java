package dev.prtriage.internal.workflow.merge;

import dev.prtriage.internal.workflow.triage.Host;
import dev.prtriage.merge.Disposition;
import dev.prtriage.merge.Disposition.Kind;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The report of one step as it grows: what the steps before it did, and what this one adds. */
final class DriveProgress {
  final DriverState state;
  final List<Receipt> receipts = new ArrayList<>();

  /** What the step acts on. */
  Readiness readiness;

  private final Host host;
  private final Map<String, Disposition> dispositions = new LinkedHashMap<>();
  private PullRequest pull;

  DriveProgress(Host host, @Nullable DriveReport previous, DriverState state, Readiness readiness) {
    this.host = host;
    this.state = state;
    this.readiness = readiness;
    this.pull = readiness.pullRequest();
    if (previous != null) {
      previous.dispositions().forEach(this::add);
      receipts.addAll(previous.receipts());
    }
  }

  /** Returns for how long nothing has changed. */
  Duration silence() {
    return Duration.between(state.changedAt, host.now());
  }

  boolean isSilentFor(Duration limit) {
    return silence().compareTo(limit) >= 0;
  }

  void add(Receipt receipt) {
    receipts.add(receipt);
    PullRequest after = receipt.pullRequest();
    pull = after == null || after.headSha().isEmpty() ? pull : after;
  }

  /** A finding that is left alone because it was answered before keeps that answer. */
  void add(Disposition news) {
    Disposition old = dispositions.get(news.id());
    if (old == null || old.kind() == Kind.SKIPPED || news.kind() != Kind.SKIPPED) {
      dispositions.put(news.id(), news);
    }
  }

  /** Lists the findings that no round got to. */
  void leaveOpen(List<Finding> findings, String reason) {
    for (Finding one : findings) {
      dispositions.putIfAbsent(one.id(), disposition(one.id(), one.title(), Kind.SKIPPED, reason));
    }
  }

  static Disposition disposition(String id, String title, Kind kind, String reason) {
    return Disposition.builder().id(id).title(title).kind(kind).reason(reason).build();
  }

  /** Goes on after a pause that grows with the silence. */
  DriveReport lookAgain(String detail) {
    return goOn(ReadinessReader.pause(silence(), ReadinessReader.LONGEST_PAUSE), detail);
  }

  DriveReport goOn(Duration pause, String detail) {
    return report(detail).nextStepAt(host.now().plus(pause)).build();
  }

  DriveReport stop(StopReason reason, String detail) {
    DriveReport.Builder report = report(detail).stop(reason);
    boolean lastWriteFailed =
        !receipts.isEmpty() && receipts.get(receipts.size() - 1).status() != Status.OK;
    if (reason == StopReason.FAILED_TWICE || (reason == StopReason.MERGED && lastWriteFailed)) {
      Failure error = new Failure(ErrorCode.STEP_FAILED, detail);
      report.envelope(readiness.envelope().toBuilder().status(Status.PARTIAL).error(error).build());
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
        .rounds(state.rounds)
        .dispositions(dispositions.values())
        .receipts(receipts)
        .readiness(readiness)
        .handle(state.toHandle());
  }
}
