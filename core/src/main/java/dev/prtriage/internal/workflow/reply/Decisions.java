package dev.prtriage.internal.workflow.reply;

import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.PlanEntry;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Looks up what a plan decides. */
public final class Decisions {
  private Decisions() {}

  /** Returns the findings that have one of these decisions, in the plan's order. */
  public static Set<String> idsOf(Plan plan, Decision.Kind... kinds) {
    return plan.entries().stream()
        .filter(entry -> List.of(kinds).contains(entry.decision().kind()))
        .map(PlanEntry::id)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
