package dev.prtriage.internal.steps.decide;

import dev.prtriage.model.Action;
import dev.prtriage.model.Answer;
import dev.prtriage.model.Category;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import dev.prtriage.model.State;
import dev.prtriage.policy.Proposal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Bots raise a declined point again in each round. Fixing it would undo a person's decision. */
final class DeclinedPoints {
  private final Map<String, Finding> byPrimary = new HashMap<>();

  DeclinedPoints(List<Finding> findings) {
    for (Finding finding : findings) {
      String primary = finding.duplicateOf();
      if (primary != null
          && finding.answer() == Answer.DISMISSED
          && finding.state() == State.RESOLVED) {
        byPrimary.putIfAbsent(primary, finding);
      }
    }
  }

  /** Returns the proposal for a repeat, and the policy's own for any other finding. */
  Proposal reconsider(Finding finding, Proposal byPolicy) {
    Finding earlier = byPrimary.get(finding.id());
    if (earlier == null || finding.state() != State.NEW) {
      return byPolicy;
    }
    boolean highStakes =
        finding.severity() == Severity.CRITICAL || finding.category() == Category.SECURITY;
    return new Proposal(
        highStakes ? Action.ASK : Action.DISMISS,
        ("This point was declined before. " + earlier.source().url()).strip());
  }
}
