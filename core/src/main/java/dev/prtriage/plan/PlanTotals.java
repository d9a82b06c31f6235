package dev.prtriage.plan;

import static dev.prtriage.internal.text.PlainText.count;

import dev.prtriage.internal.util.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

/** The sentences at the top of a plan file, which say how much approving it would do. */
final class PlanTotals {
  private PlanTotals() {}

  static String of(Plan plan) {
    List<PlanEntry> entries = plan.entries();
    String tasks =
        plan.tasks().isEmpty() ? "" : " It has " + count(plan.tasks().size(), "task") + ".";
    if (entries.isEmpty()) {
      return "This plan decides no finding." + tasks;
    }
    List<String> severities = new ArrayList<>();
    new TreeMap<>(Lists.groupBy(entries, PlanEntry::severity))
        .forEach((severity, some) -> severities.add(some.size() + " " + severity));
    String size = count(entries.size(), "finding") + ": " + String.join(", ", severities);
    return "This plan has " + size + "." + tasks + "\nAs written, it " + effects(entries) + ".";
  }

  private static String effects(List<PlanEntry> entries) {
    List<String> effects = new ArrayList<>();
    new TreeMap<>(Lists.groupBy(entries, one -> one.decision().kind()))
        .forEach((kind, some) -> effects.add(wordingOf(kind).formatted(some.size())));
    int duplicates =
        entries.stream()
            .filter(one -> one.decision().kind() != Decision.Kind.LEAVE)
            .mapToInt(one -> one.findingIds().size() - 1)
            .sum();
    String last = effects.remove(effects.size() - 1);
    return (effects.isEmpty() ? last : String.join(", ", effects) + " and " + last)
        + (duplicates == 0 ? "" : ". The replies also go to " + count(duplicates, "duplicate"));
  }

  private static String wordingOf(Decision.Kind kind) {
    return switch (kind) {
      case FIX -> "fixes %s";
      case FIXED -> "closes %s as fixed";
      case DISMISS -> "dismisses %s";
      case REPLY -> "answers %s";
      case DEFER -> "defers %s";
      case LEAVE -> "leaves %s alone";
      case RESOLVE -> "resolves %s";
      case UNRESOLVE -> "reopens %s";
    };
  }
}
