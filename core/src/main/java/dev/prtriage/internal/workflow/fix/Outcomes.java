package dev.prtriage.internal.workflow.fix;

import dev.prtriage.internal.text.WireNames;
import dev.prtriage.model.PullRequest;
import dev.prtriage.plan.Outcome;
import java.util.ArrayList;
import java.util.List;

/** The outcomes of one call's local steps, in order. */
final class Outcomes {
  private final List<Outcome> all = new ArrayList<>();

  void note(String subject, Stage stage, Outcome.Result result, String detail) {
    all.add(Outcome.of(subject, WireNames.of(stage), result, detail.strip()));
  }

  /** Notes a step that is about the whole pull request. */
  void note(PullRequest pullRequest, Stage stage, Outcome.Result result, String detail) {
    note(pullRequest.ref().shortForm(), stage, result, detail);
  }

  /** Replaces what was noted of a step, in its place. */
  void revise(String subject, Stage stage, Outcome.Result result, String detail) {
    Outcome revised = Outcome.of(subject, WireNames.of(stage), result, detail);
    all.replaceAll(
        one -> one.finding().equals(subject) && one.step().equals(revised.step()) ? revised : one);
  }

  List<Outcome> all() {
    return List.copyOf(all);
  }
}
