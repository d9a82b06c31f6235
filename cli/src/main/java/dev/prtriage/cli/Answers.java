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
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the commands and the MCP tools that answer single findings share. */
final class Answers {
  private static final Set<String> ANSWERING = Set.of(Step.REPLY, Step.RESOLVE, Step.UNRESOLVE);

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

  /** Returns a plan that says which commit fixed them, or with none, that the head has the fix. */
  static Plan fixed(
      TriageResult result, List<Finding> findings, @Nullable String commit, String note) {
    if (commit != null) {
      return plan(result, findings, finding -> Decision.fixed(commit, note));
    }
    Plan plan = Plan.empty(result);
    for (Finding one : findings) {
      requirePushSince(one, result);
      plan = plan.closeAsFixed(one.id(), note);
    }
    return plan;
  }

  static void requirePushSince(Finding finding, TriageResult result) {
    if (result.pullRequest().headSha().equals(finding.reviewedCommit())) {
      throw new IllegalStateException(
          "Nothing was pushed since "
              + finding.id()
              + " was raised. Push the fix first, or name its commit.");
    }
  }

  /**
   * Says why an answer was skipped. A plan may do that, but one answer that was asked for may not.
   */
  static Optional<String> unanswered(Receipt receipt, List<Finding> findings) {
    for (Finding finding : findings) {
      List<Outcome> replies =
          receipt.outcomes().stream()
              .filter(one -> one.finding().equals(finding.id()) && ANSWERING.contains(one.step()))
              .toList();
      if (replies.stream().allMatch(reply -> reply.result() == Outcome.Result.SKIPPED)) {
        String why =
            replies.isEmpty() ? "Show the finding to see its state." : replies.get(0).detail();
        return Optional.of(finding.id() + " is left as it is. " + why);
      }
    }
    return Optional.empty();
  }
}
