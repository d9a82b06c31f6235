package dev.prtriage.result;

import dev.prtriage.internal.util.Lists;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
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
  static final Comparator<Finding> BY_PLACE =
      Comparator.comparing((Finding one) -> one.path() == null)
          .thenComparing(FindingIndex::pathOf)
          .thenComparingInt(one -> Objects.requireNonNullElse(one.startLine(), 0));

  private final List<Finding> all;
  private final Map<String, Finding> byId = new HashMap<>();
  private final Map<String, List<Finding>> byPrimary;
  private final Map<String, List<Finding>> byPath;

  FindingIndex(List<Finding> findings) {
    all = worstFirst(findings);
    all.forEach(finding -> byId.put(finding.id(), finding));
    byPrimary = Lists.groupBy(all, finding -> Objects.toString(finding.duplicateOf(), ""));
    byPath = Lists.groupBy(all, FindingIndex::pathOf);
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

  static boolean isLikelyFixed(Finding finding) {
    return finding.isOpen() && finding.has(Evidence.Kind.LIKELY_FIXED);
  }

  Optional<Finding> find(@Nullable String id) {
    return Optional.ofNullable(byId.get(id));
  }

  List<Finding> duplicatesOf(Finding primary) {
    return byPrimary.getOrDefault(primary.id(), List.of());
  }

  /** Returns the duplicates whose titles say something new, so that a wrong merge hides nothing. */
  List<Finding> rewordingsOf(Finding primary) {
    Set<String> seen = new HashSet<>(Set.of(wording(primary)));
    return duplicatesOf(primary).stream().filter(other -> seen.add(wording(other))).toList();
  }

  List<Finding> settledIn(String path) {
    return byPath.getOrDefault(path, List.of()).stream()
        .filter(one -> one.duplicateOf() == null && !one.isOpen())
        .toList();
  }

  private static String wording(Finding finding) {
    String title = ViewPhrases.title(finding).toLowerCase(Locale.ROOT);
    return title.endsWith(".") ? title.substring(0, title.length() - 1) : title;
  }
}
