package dev.prtriage.result;

import dev.prtriage.model.Finding;
import dev.prtriage.model.SetAside;
import dev.prtriage.model.Severity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Narrows a result. What it leaves out is set aside and counted in a warning, so none is lost. */
final class Selection {
  private Selection() {}

  static TriageResult where(TriageResult result, FindingQuery query) {
    return without(result, misses(result, query), "The filter (" + query + ")");
  }

  static List<Finding> select(TriageResult result, FindingQuery query) {
    Map<String, String> misses = misses(result, query);
    return listed(result).filter(one -> !misses.containsKey(one.id())).toList();
  }

  static TriageResult limit(TriageResult result, int most) {
    Map<String, String> misses = new HashMap<>();
    listed(result).skip(most).forEach(one -> misses.put(one.id(), "is past the limit"));
    return without(result, misses, "The limit of " + most);
  }

  private static Stream<Finding> listed(TriageResult result) {
    return result.groups().stream().flatMap(List::stream);
  }

  /** Returns why each primary finding fails the query, by its id. */
  private static Map<String, String> misses(TriageResult result, FindingQuery query) {
    Map<String, String> misses = new HashMap<>();
    for (QueryTerm term : query.terms()) {
      Predicate<List<Finding>> test = term.test().apply(result);
      for (Finding finding : result.findings()) {
        List<Finding> group = new ArrayList<>(List.of(finding));
        group.addAll(result.index().duplicatesOf(finding));
        if (finding.duplicateOf() == null && !test.test(group)) {
          misses.putIfAbsent(finding.id(), term.miss());
        }
      }
    }
    return misses;
  }

  private static TriageResult without(TriageResult result, Map<String, String> misses, String by) {
    if (misses.isEmpty()) {
      return result;
    }
    List<Finding> all = result.findings();
    List<Finding> leftOut =
        all.stream().filter(one -> misses.containsKey(one.primaryId())).toList();
    Set<String> gone = leftOut.stream().map(Finding::id).collect(Collectors.toSet());
    TriageResult.Builder narrowed = result.toBuilder().rankedFindings(List.of());
    for (Finding finding : all) {
      if (gone.contains(finding.id())) {
        String why = ": finding " + finding.id() + " " + misses.get(finding.primaryId());
        narrowed.addSetAside(new SetAside(finding.source(), SetAside.FILTERED + why));
      } else {
        List<String> related =
            finding.relatedTo().stream().filter(id -> !gone.contains(id)).toList();
        narrowed.addRankedFindings(finding.toBuilder().relatedTo(related).build());
      }
    }
    Statistics counts = new Statistics(leftOut);
    Map<Severity, Integer> open = new TreeMap<>(result.leftOut());
    leftOut.stream()
        .filter(Finding::isOpen)
        .forEach(one -> open.merge(one.severity(), 1, Integer::sum));
    String severities = ViewPhrases.counts(counts.openBySeverity());
    String sentence =
        "%s left out %s of %s findings, %s of them open"
            .formatted(by, leftOut.size(), all.size(), counts.open());
    String warning = ViewPhrases.join(": ", sentence, severities) + ".";
    // First, because views show only so many warnings.
    return narrowed
        .leftOut(open)
        .warnings(List.of(warning))
        .addAllWarnings(result.warnings())
        .build();
  }
}
