package dev.prtriage.cli;

import dev.prtriage.model.Finding;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.Receipt;
import dev.prtriage.plan.Step;
import dev.prtriage.result.TriageResult;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What the commands and the MCP tools that answer single findings share. */
final class Answers {
  private Answers() {}

  /** Returns a plan that answers these findings and no other. */
  static Plan plan(
      TriageResult result, List<Finding> findings, Function<Finding, Decision> decide) {
    Plan plan = Plan.empty(result);
    for (Finding finding : findings) {
      plan = plan.decide(finding.id(), decide.apply(finding));
    }
    return plan;
  }

  /**
   * Says why an answer was skipped. A plan may do that, but one answer that was asked for may not.
   */
  static Optional<String> unanswered(Receipt receipt, List<Finding> findings) {
    for (Finding finding : findings) {
      List<Outcome> replies =
          receipt.outcomes().stream()
              .filter(one -> one.finding().equals(finding.id()) && one.step().equals(Step.REPLY))
              .toList();
      if (replies.stream().allMatch(reply -> reply.result() == Outcome.Result.SKIPPED)) {
        String why =
            replies.isEmpty() ? "Show the finding to see its state." : replies.get(0).detail();
        return Optional.of(finding.id() + " gets no reply. " + why);
      }
    }
    return Optional.empty();
  }
}
