package dev.prtriage.internal.fix;

import static dev.prtriage.plan.Outcome.Result.FAILED;
import static dev.prtriage.plan.Outcome.Result.SKIPPED;

import dev.prtriage.plan.Outcome;

/** Why an edit is not kept. */
final class Refusal extends Exception {
  private static final long serialVersionUID = 1L;

  final Outcome.Result result;

  private Refusal(Outcome.Result result, String reason) {
    super(reason, null, false, false);
    this.result = result;
  }

  /** For an edit that did harm or did not work. */
  static Refusal failed(String reason) {
    return new Refusal(FAILED, reason);
  }

  /** For one that is left to a person. */
  static Refusal skipped(String reason) {
    return new Refusal(SKIPPED, reason);
  }
}
