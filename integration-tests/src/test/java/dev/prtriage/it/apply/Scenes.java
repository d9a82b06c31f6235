package dev.prtriage.it.apply;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.internal.fake.FakeThread;
import dev.prtriage.internal.fake.FakeWrite;
import dev.prtriage.plan.ApplyOptions;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.PlanEntry;
import dev.prtriage.plan.Receipt;
import dev.prtriage.result.TriageResult;
import java.util.List;

/** Feedback to answer, and short ways to answer it. */
final class Scenes {
  static final String BOT = "house-reviewer[bot]";
  static final String REASON = "Generated code.";
  static final String OVERFLOW = "The total overflows when a cart holds many items.";
  static final String LEAK = "This stream is never closed after the export.";
  static final String MIGRATION = "The schema change needs a migration for old orders.";

  private Scenes() {}

  /** Opens a thread in a file of its own. */
  static FakeThread thread(FakeForge forge, String login, String point) {
    String path = "src/File" + forge.pullRequest().threads.size() + ".java";
    return forge.pullRequest().file(path, "class A {\n  int a;\n}\n").thread(login, path, 2, point);
  }

  static TriageResult run(FakeForge forge) {
    return forge.triage().build().run(forge.ref());
  }

  static Plan decideAll(FakeForge forge, Decision decision) {
    Plan plan = Plan.propose(run(forge));
    for (PlanEntry entry : plan.entries()) {
      plan = plan.decide(entry.id(), decision);
    }
    return plan;
  }

  static Plan dismissAll(FakeForge forge) {
    return decideAll(forge, Decision.dismiss(REASON));
  }

  static Receipt apply(FakeForge forge, Plan plan) {
    return apply(forge, plan, ApplyOptions.builder());
  }

  /** Goes through the file and a new client, as another machine would. */
  static Receipt apply(FakeForge forge, Plan plan, ApplyOptions.Builder options) {
    return forge
        .triage()
        .build()
        .apply(Plan.fromMarkdown(plan.toMarkdown()).approve(), options.build());
  }

  /** Returns each outcome as "step result". */
  static List<String> steps(Receipt receipt) {
    return receipt.outcomes().stream()
        .map(outcome -> outcome.step() + " " + outcome.result())
        .toList();
  }

  static List<String> writes(FakeForge forge) {
    return forge.writes().stream().map(FakeWrite::kind).toList();
  }
}
