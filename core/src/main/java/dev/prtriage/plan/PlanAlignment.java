package dev.prtriage.plan;

import dev.prtriage.internal.marker.FindingMatcher;
import dev.prtriage.internal.marker.SeenFinding;
import dev.prtriage.model.Finding;
import dev.prtriage.result.TriageResult;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Renames a plan's findings to what a later result calls them. */
final class PlanAlignment {
  private PlanAlignment() {}

  static List<PlanEntry> align(List<PlanEntry> entries, TriageResult now) {
    List<Finding> findings = now.findings();
    if (now.snapshot() == null) {
      return entries;
    }
    FindingMatcher matcher = new FindingMatcher(findings, now.snapshot());
    // A plan holds no time, but it is younger than every comment that it names.
    Set<String> named = new HashSet<>();
    entries.forEach(entry -> named.addAll(entry.findingIds()));
    entries.stream().map(PlanEntry::url).filter(url -> !url.isEmpty()).forEach(named::add);
    Instant madeAfter =
        findings.stream()
            .filter(one -> named.contains(one.id()) || named.contains(one.source().url()))
            .map(matcher::postedAt)
            .max(Comparator.naturalOrder())
            .orElse(Instant.EPOCH);
    Map<String, List<Finding>> matched =
        matcher.match(
            entries.stream()
                .flatMap(entry -> entry.findingIds().stream().map(id -> entry.seen(id, madeAfter)))
                .toList());
    return entries.stream().map(entry -> align(entry, madeAfter, matcher, matched)).toList();
  }

  private static PlanEntry align(
      PlanEntry entry, Instant at, FindingMatcher matcher, Map<String, List<Finding>> matched) {
    Map<String, String> digests = new LinkedHashMap<>();
    String ownId = entry.id();
    for (String id : entry.findingIds()) {
      SeenFinding seen = entry.seen(id, at);
      List<Finding> same =
          matched.getOrDefault(id, List.of()).stream()
              .filter(finding -> matcher.isUnchanged(seen, finding))
              .toList();
      same.forEach(finding -> digests.put(finding.id(), SeenField.digestsOf(finding)));
      if (same.isEmpty()) {
        digests.put(id, seen.pointDigest() + seen.rawDigest());
      } else if (id.equals(entry.id())) {
        ownId = same.get(0).id();
      }
    }
    return entry.toBuilder().id(ownId).seen(digests).build();
  }
}
