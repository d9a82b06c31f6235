package dev.prtriage.cli;

import dev.prtriage.fix.Checkout;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.merge.Approver;
import dev.prtriage.merge.MergePlan;
import dev.prtriage.merge.Round;
import dev.prtriage.model.Failure;
import dev.prtriage.model.Finding;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.Receipt;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Asks the user what a drive may do.
 *
 * @param hasAgent whether findings with no suggestion can be fixed
 */
record TerminalApprover(
    Session session,
    Checkout checkout,
    FixOptions fix,
    Approval approval,
    boolean hasAgent,
    boolean mayMerge)
    implements Approver {
  @Override
  public Plan.@Nullable Approved approve(Round round) {
    Terminal terminal = session.terminal();
    // With --yes, the driver asks only about what needs a person, and then does the rest.
    if (approval.yes) {
      return null;
    }
    round
        .failedChecks()
        .forEach(check -> terminal.hint("Needs you: the failed check " + check.name()));
    Plan plan = round.plan();
    List<Finding> likelyFixed = round.result().likelyFixed();
    likelyFixed.forEach(one -> show("Likely fixed: ", one));
    if (!likelyFixed.isEmpty()
        && terminal.confirm("Close " + Style.count(likelyFixed.size(), "finding") + " as fixed?")) {
      plan = plan.closeLikelyFixed();
    }
    for (Finding question : round.questions()) {
      if (likelyFixed.contains(question)) {
        continue;
      }
      show("Needs you: ", question);
      if ((hasAgent || question.suggestion() != null) && terminal.confirm("Fix it?")) {
        plan = plan.decide(question.id(), Decision.fix());
      }
    }
    Receipt planned = preview(plan);
    Failure error = planned.error();
    if (error != null) {
      terminal.error(error.message());
    }
    if (!ReceiptText.hasPlannedWrites(planned)) {
      return null;
    }
    terminal.note(ReceiptText.of(planned, terminal.noteStyle()) + "\n");
    return terminal.confirm("Carry out round " + round.number() + "?") ? plan.approve() : null;
  }

  @Override
  public MergePlan.@Nullable Approved approveMerge(MergePlan plan) {
    if (!mayMerge) {
      return null;
    }
    Terminal terminal = session.terminal();
    terminal.note(ReceiptText.of(session.client().dryRun(plan), terminal.noteStyle()) + "\n");
    return approval.confirm(terminal, "Merge it?") ? plan.approve() : null;
  }

  Receipt preview(Plan plan) {
    return ApplyCommand.changesCode(plan)
        ? session.client().checkout(checkout).previewFix(plan, fix)
        : session.client().dryRun(plan, fix.applyOptions());
  }

  private void show(String label, Finding finding) {
    Style style = session.terminal().noteStyle();
    session
        .terminal()
        .note(style.wrap(label, finding.id() + " " + finding.title() + "\n" + finding.reason()));
  }
}
