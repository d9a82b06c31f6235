package dev.prtriage.policy;

import dev.prtriage.internal.steps.lexicon.Urgency;
import dev.prtriage.model.Action;
import dev.prtriage.model.Category;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import dev.prtriage.model.State;

/** Closes nitpicks and optional remarks without a fix, and leaves the rest to another policy. */
record AcknowledgingPolicy(Policy others) implements Policy {

  @Override
  public Proposal propose(Finding finding) {
    Proposal proposal = others.propose(finding);
    return proposal.action() != Action.DISMISS && isOptional(finding)
        ? new Proposal(Action.DISMISS, "This is optional, so the code stays as it is.")
        : proposal;
  }

  private static boolean isOptional(Finding finding) {
    if (finding.state() != State.NEW
        || finding.has(Evidence.Kind.LIKELY_FIXED)
        || finding.category() == Category.SECURITY
        || finding.category() == Category.QUESTION
        || finding.severity().isAtLeast(Severity.MAJOR)) {
      return false;
    }
    return finding.severity() == Severity.NITPICK
        || Urgency.OPTIONAL_LABEL.matcher(finding.title()).lookingAt()
        || Urgency.OPTIONAL_LABEL.matcher(finding.body()).lookingAt();
  }
}
