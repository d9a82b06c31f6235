package dev.prtriage.internal.workflow.reply;

import dev.prtriage.internal.workflow.Write;
import dev.prtriage.plan.Outcome;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Checks the writes of a plan against a last read, because a forge may accept one and drop it. */
final class Confirmations {
  private final Map<List<String>, Predicate<FreshRead>> expected = new HashMap<>();

  /** Says how a later read shows the write, once it is done. */
  void expect(Write write, Predicate<FreshRead> shownBy) {
    write.subjects().forEach(subject -> expected.put(List.of(subject, write.step()), shownBy));
  }

  /** Returns the outcome, or a failure if it is done and the read does not show it. */
  Outcome check(Outcome outcome, FreshRead last) {
    Predicate<FreshRead> shownBy = expected.get(List.of(outcome.finding(), outcome.step()));
    return outcome.result() != Outcome.Result.DONE || shownBy == null || shownBy.test(last)
        ? outcome
        : Outcome.of(
            outcome.finding(),
            outcome.step(),
            Outcome.Result.FAILED,
            "The forge accepted this, but the last read does not show it. Look at the pull request, then apply the plan again.");
  }
}
