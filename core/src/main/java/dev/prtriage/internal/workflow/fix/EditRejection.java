package dev.prtriage.internal.workflow.fix;

import static dev.prtriage.plan.Outcome.Result.FAILED;
import static dev.prtriage.plan.Outcome.Result.SKIPPED;

import dev.prtriage.plan.Outcome;

/** Why an edit is not kept. */
final class EditRejection extends Exception {
  private static final long serialVersionUID = 1L;

  final Outcome.Result result;

  private EditRejection(Outcome.Result result, String reason) {
    super(reason, null, false, false);
    this.result = result;
  }

  /** For an edit that did harm or did not work. */
  static EditRejection failed(String reason) {
    return new EditRejection(FAILED, reason);
  }

  /** For one that is left to a person. */
  static EditRejection skipped(String reason) {
    return new EditRejection(SKIPPED, reason);
  }
}
