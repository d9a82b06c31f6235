package dev.prtriage.internal.workflow.fix;

import static dev.prtriage.plan.Outcome.Result.FAILED;
import static dev.prtriage.plan.Outcome.Result.SKIPPED;

import dev.prtriage.internal.text.ShortList;
import dev.prtriage.plan.Outcome;
import java.util.List;
import java.util.Objects;

/** Why an edit is not kept. */
final class EditRejection extends Exception {
  private static final long serialVersionUID = 1L;

  final Outcome.Result result;

  /** Whether the fixer wrote to something that all work trees share. */
  final boolean offLimits;

  private EditRejection(Outcome.Result result, String reason, boolean offLimits) {
    super(reason, null, false, false);
    this.result = result;
    this.offLimits = offLimits;
  }

  /** For an edit that did harm or did not work. */
  static EditRejection failed(String reason) {
    return new EditRejection(FAILED, reason, false);
  }

  /** For one that is left to a person. */
  static EditRejection skipped(String reason) {
    return new EditRejection(SKIPPED, reason, false);
  }

  static EditRejection offLimits(List<String> paths) {
    String reason = "The fixer wrote inside .git or through a symbolic link, which was put back: ";
    return new EditRejection(FAILED, reason + ShortList.of(paths) + ".", true);
  }

  String reason() {
    return Objects.requireNonNull(getMessage());
  }

  EditRejection followedBy(String more) {
    return new EditRejection(result, reason() + more, offLimits);
  }
}
