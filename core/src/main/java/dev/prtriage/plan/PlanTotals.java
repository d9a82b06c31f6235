package dev.prtriage.plan;

import static dev.prtriage.internal.text.PlainText.count;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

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
    return "This plan has %s: %s.%s\nAs written, it %s."
        .formatted(
            count(entries.size(), "finding"),
            tally(entries, PlanEntry::severity),
            tasks,
            effects(entries));
  }

  private static <T extends Enum<T>> String tally(
      List<PlanEntry> entries, Function<PlanEntry, T> by) {
    return entries.stream()
        .collect(Collectors.groupingBy(by, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .map(total -> total.getValue() + " " + total.getKey())
        .collect(Collectors.joining(", "));
  }

  private static String effects(List<PlanEntry> entries) {
    List<String> effects = new ArrayList<>();
    int duplicates = 0;
    for (Decision.Kind kind : Decision.Kind.values()) {
      List<PlanEntry> some = entries.stream().filter(one -> one.decision().kind() == kind).toList();
      if (!some.isEmpty()) {
        effects.add(wordingOf(kind).formatted(some.size()));
      }
      if (kind != Decision.Kind.LEAVE) {
        duplicates += some.stream().mapToInt(one -> one.findingIds().size() - 1).sum();
      }
    }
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
