package dev.prtriage.result;

import dev.prtriage.internal.util.Lists;
import dev.prtriage.model.Action;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A result's findings, arranged for the look-ups that views make. Empty after a failed run. */
final class FindingIndex {
  private final List<Finding> all;
  private final Map<String, Finding> byId = new HashMap<>();
  private final Map<String, List<Finding>> duplicates = new HashMap<>();
  private final Map<String, List<Finding>> settledByPath = new HashMap<>();

  /** Made on first use. The lists are immutable, so a race only repeats the work. */
  private @Nullable List<List<Finding>> groups;

  /** The parts of a list, in their order. */
  enum Part {
    TO_ACT_ON,
    ALREADY_APPLIED,
    WAITING;

    static Part of(Finding finding) {
      return finding.action() == Action.WAIT
          ? WAITING
          : isApplied(finding) ? ALREADY_APPLIED : TO_ACT_ON;
    }
  }

  FindingIndex(TriageResult result) {
    all = result.hasFailed() ? List.of() : worstFirst(result.findings());
    for (Finding finding : all) {
      byId.put(finding.id(), finding);
      if (finding.duplicateOf() != null) {
        duplicates.computeIfAbsent(finding.duplicateOf(), id -> new ArrayList<>()).add(finding);
      } else if (!finding.isOpen() && finding.path() != null) {
        settledByPath.computeIfAbsent(finding.path(), path -> new ArrayList<>()).add(finding);
      }
    }
  }

  static List<Finding> worstFirst(List<Finding> findings) {
    return findings.stream()
        .sorted(Comparator.comparing(Finding::isRemark).thenComparing(Finding::severity))
        .toList();
  }

  /** Returns the path, or "" for a point about the whole change. */
  static String pathOf(Finding finding) {
    return Objects.requireNonNullElse(finding.path(), "");
  }

  List<Finding> all() {
    return all;
  }

  List<Finding> open() {
    return all.stream().filter(Finding::isOpen).toList();
  }

  /**
   * Returns the entries of a list: the findings that {@link #getsAnEntry}, by rule, in {@link
   * Part}s.
   */
  List<List<Finding>> groups() {
    if (groups == null) {
      List<Finding> entries =
          all.stream()
              .filter(FindingIndex::getsAnEntry)
              .sorted(Comparator.comparing(Part::of))
              .toList();
      groups =
          Lists.groupBy(entries, Part::of).values().stream()
              .flatMap(part -> RuleGroups.of(part).stream())
              .toList();
    }
    return groups;
  }

  static List<Finding> byPlace(List<Finding> findings) {
    return findings.stream()
        .sorted(
            Comparator.comparing((Finding one) -> one.path() == null)
                .thenComparing(FindingIndex::pathOf)
                .thenComparingInt(one -> Objects.requireNonNullElse(one.startLine(), 0)))
        .toList();
  }

  List<Finding> groupOf(Finding finding) {
    return groups().stream()
        .filter(group -> group.contains(finding))
        .findFirst()
        .orElse(List.of(finding));
  }

  List<Finding> likelyFixed() {
    return all.stream().filter(FindingIndex::isLikelyFixed).toList();
  }

  List<Finding> remarks() {
    return all.stream().filter(Finding::isRemark).toList();
  }

  /** The other open findings, the likely fixed and the remarks, get a line each at the end. */
  static boolean getsAnEntry(Finding finding) {
    return finding.isOpen() && !isLikelyFixed(finding) && !finding.isRemark();
  }

  static boolean isLikelyFixed(Finding finding) {
    return finding.isOpen() && finding.has(Evidence.Kind.LIKELY_FIXED);
  }

  /** Returns whether its suggestion is in the file, and nothing is left to decide. */
  static boolean isApplied(Finding finding) {
    return finding.action() == Action.DISMISS && finding.has(Evidence.Kind.ALREADY_APPLIED);
  }

  Optional<Finding> find(@Nullable String id) {
    return Optional.ofNullable(byId.get(id));
  }

  List<Finding> duplicatesOf(Finding primary) {
    return duplicates.getOrDefault(primary.id(), List.of());
  }

  /** Returns the duplicates whose titles say something new, so that a wrong merge hides nothing. */
  List<Finding> rewordingsOf(Finding primary) {
    Set<String> seen = new HashSet<>(Set.of(wording(primary)));
    return duplicatesOf(primary).stream().filter(other -> seen.add(wording(other))).toList();
  }

  List<Finding> settledIn(String path) {
    return settledByPath.getOrDefault(path, List.of());
  }

  private static String wording(Finding finding) {
    String title = ViewPhrases.title(finding).toLowerCase(Locale.ROOT);
    return title.endsWith(".") ? title.substring(0, title.length() - 1) : title;
  }
}
