package dev.prtriage.cli;

import dev.prtriage.model.Finding;
import dev.prtriage.plan.Plan;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** What a person has decided so far. A shutdown hook may read it while the walk goes on. */
final class Decisions {
  private record Made(String name, BiFunction<Plan, String, Plan> change) {}

  private final Map<String, Made> byId = new LinkedHashMap<>();
  private boolean allTyped = true;

  /** Records one change, which takes a plan and an id, for each of the findings. */
  synchronized void put(
      List<Finding> findings, String name, BiFunction<Plan, String, Plan> change) {
    findings.forEach(finding -> byId.put(finding.id(), new Made(name, change)));
  }

  synchronized void remove(Finding finding) {
    byId.remove(finding.id());
  }

  /** Returns the name of a finding's decision, or "". */
  synchronized String of(Finding finding) {
    Made made = byId.get(finding.id());
    return made == null ? "" : made.name();
  }

  synchronized int count() {
    return byId.size();
  }

  /** Notes that some text holds a judge's words, which are never posted as typed. */
  synchronized void noteJudgesWords() {
    allTyped = false;
  }

  synchronized boolean isAllTyped() {
    return allTyped;
  }

  synchronized Plan addTo(Plan start) {
    Plan plan = start;
    for (Map.Entry<String, Made> one : byId.entrySet()) {
      plan = one.getValue().change().apply(plan, one.getKey());
    }
    return plan;
  }
}
