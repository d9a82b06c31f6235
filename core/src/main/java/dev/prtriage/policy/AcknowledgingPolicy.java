package dev.prtriage.policy;

import dev.prtriage.model.Action;
import dev.prtriage.model.Category;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import dev.prtriage.model.State;
import java.util.regex.Pattern;

/** Closes nitpicks and optional remarks without a fix, and leaves the rest to another policy. */
record AcknowledgingPolicy(Policy others) implements Policy {

  /** Only a label counts: "Optional chaining hides the error" is no optional remark. */
  private static final Pattern OPTIONAL_LABEL =
      Pattern.compile(
          "(?i)[\\s*_]{0,4}(?:(?:\\w{1,12} ?)?[\\[(])?(?:optional|non-?blocking)[*_]{0,2}(?:[\\]):]| [-–—] )");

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
    // One reviewer's label does not speak for another who made the same point.
    return finding.severity() == Severity.NITPICK
        || (finding.reviewers().size() == 1
            && (OPTIONAL_LABEL.matcher(finding.title()).lookingAt()
                || OPTIONAL_LABEL.matcher(finding.body()).lookingAt()));
  }
}
