package dev.prtriage.internal.workflow.reply;

import dev.prtriage.internal.text.WireNames;
import dev.prtriage.plan.Outcome;

/** What applying does, by the names that a receipt shows. */
enum Step {
  FIX,
  REACT,
  REPLY,
  RESOLVE,
  SUMMARY,
  MINIMIZE,
  CONFIRM;

  Outcome outcome(String finding, Outcome.Result result, String detail) {
    return Outcome.of(finding, WireNames.of(this), result, detail);
  }
}
