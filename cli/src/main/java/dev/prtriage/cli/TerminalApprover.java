package dev.prtriage.cli;

import dev.prtriage.fix.FixOptions;
import dev.prtriage.merge.Approver;
import dev.prtriage.merge.Disposition;
import dev.prtriage.merge.DriveReport;
import dev.prtriage.merge.MergePlan;
import dev.prtriage.merge.Round;
import dev.prtriage.model.Action;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Failure;
import dev.prtriage.model.Finding;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.Receipt;
import dev.prtriage.result.TriageResult;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Asks the user what a drive may do. Closing it saves the decisions that were not carried out. */
final class TerminalApprover implements Approver, AutoCloseable {
  private final Session session;
  private final FixOptions fix;
  private final Approval approval;
  private final boolean hasAgent;
  private final boolean mayMerge;
  private final List<UnsavedWalk> walks = new ArrayList<>();

  /** What the person decided in the round that is under way. */
  private List<String> decided = List.of();

  TerminalApprover(
      Session session, FixOptions fix, Approval approval, boolean hasAgent, boolean mayMerge) {
    this.session = session;
    this.fix = fix;
    this.approval = approval;
    this.hasAgent = hasAgent;
    this.mayMerge = mayMerge;
  }

  @Override
  public Plan.@Nullable Approved approve(Round round) {
    Terminal terminal = session.terminal();
    // With --yes, the driver asks only about what needs a person, and then does the rest.
    Plan plan = approval.yes ? null : walk(round);
    if (plan == null) {
      return null;
    }
    round
        .failedChecks()
        .forEach(check -> terminal.hint("Needs you: the failed check " + check.name()));
    Receipt planned = preview(plan, fix);
    Failure error = planned.error();
    if (error != null && error.code() == ErrorCode.CHECKOUT_UNUSABLE) {
      // The head may have moved since the last round, and the driver will follow it.
      planned = preview(plan, fix.toBuilder().detached(true).build());
    }
    session.exitCode(planned);
    terminal.note(ReceiptText.of(planned, terminal.noteStyle()) + "\n");
    return ReceiptText.hasPlannedWrites(planned)
            && terminal.confirm("Carry out round " + round.number() + "?")
        ? plan.approve()
        : null;
  }

  /** Returns the round's plan with the person's decisions, or null if they quit. */
  private @Nullable Plan walk(Round round) {
    TriageResult result = round.result();
    Map<String, Decision.Kind> proposed = new HashMap<>();
    round.plan().entries().forEach(entry -> proposed.put(entry.id(), entry.decision().kind()));
    List<Finding> findings =
        result.groups().stream()
            .flatMap(List::stream)
            .filter(one -> proposed.containsKey(one.id()) && needsPerson(one, round))
            .toList();
    if (findings.isEmpty()) {
      return round.plan();
    }
    // A question that is skipped stays open. Only a fix that was pushed still gets its answer.
    Plan plan = round.plan();
    for (Finding question : round.questions()) {
      if (proposed.get(question.id()) != Decision.Kind.FIXED) {
        plan = plan.decide(question.id(), Decision.leave());
      }
    }
    Decisions decisions = new Decisions();
    Plan whole = Answers.plan(result, findings, one -> Decision.leave());
    walks.add(new UnsavedWalk(session.invocation(), whole, decisions, null, decisions::isAllTyped));
    boolean finished = new Walk(session.invocation(), result, findings, hasAgent, decisions).run();
    decided =
        findings.stream().filter(one -> !decisions.of(one).isEmpty()).map(Finding::id).toList();
    return finished ? decisions.addTo(plan) : null;
  }

  private boolean needsPerson(Finding finding, Round round) {
    return round.questions().contains(finding)
        || finding.has(Evidence.Kind.LIKELY_FIXED)
        || (finding.action() == Action.FIX && finding.suggestion() == null && !hasAgent);
  }

  /** Takes the report after each step, to learn whether the last walk's decisions were written. */
  void follow(DriveReport report) {
    List<String> written =
        report.dispositions().stream()
            .filter(one -> one.kind() != Disposition.Kind.SKIPPED)
            .map(Disposition::id)
            .toList();
    if (!decided.isEmpty() && report.stop() == null && written.containsAll(decided)) {
      walks.get(walks.size() - 1).markWritten();
    }
    decided = List.of();
    session.terminal().progress(report.stop() == null ? report.detail() : "");
  }

  @Override
  public MergePlan.@Nullable Approved approveMerge(MergePlan plan) {
    if (!mayMerge) {
      return null;
    }
    Terminal terminal = session.terminal();
    session.warn(plan.readiness().warnings());
    terminal.note(ReceiptText.of(session.client().dryRun(plan), terminal.noteStyle()) + "\n");
    return approval.confirm(terminal, "Merge it?") ? plan.approve() : null;
  }

  Receipt preview(Plan plan, FixOptions options) {
    return ApplyCommand.changesCode(plan)
        ? session.client().checkout(session.invocation().checkout()).previewFix(plan, options)
        : session.client().dryRun(plan, options.applyOptions());
  }

  @Override
  public void close() {
    walks.forEach(UnsavedWalk::close);
  }
}
