package dev.prtriage.result;

import dev.prtriage.internal.text.CodeSpans;
import dev.prtriage.internal.text.Tokens;
import dev.prtriage.internal.util.Cores;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import dev.prtriage.model.State;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Groups the findings in which one reviewer makes the same point at several places. */
final class RuleGroups {
  /** What a rule fills into its message: quoted text, numbers, and names that are not words. */
  private static final Pattern ARGUMENT =
      Pattern.compile(
          "\"[^\"]{1,80}+\"|(?<!\\w)(?:'[^']{1,80}+'|\\b(?:\\d++\\b|\\w++(?:[./]\\w++)++|(?=\\w{0,40}(?:_|[a-z][A-Z]))\\w++))");

  /** A shorter title may be a stock heading over different points, so the bodies must agree too. */
  private static final int SPECIFIC_TITLE_WORDS = 5;

  /** Fewer words do where the title goes on to quote its subject, as no stock heading does. */
  private static final int TEMPLATE_WORDS = 3;

  private static final double SHARED_BODY_WORDS = 0.3;
  private static final int BODY_OPENING = 300;

  /** Under one stock heading, a finding is compared with this many groups at most. */
  private static final int MOST_CANDIDATES = 8;

  private final Map<String, Set<String>> bodyWords = new HashMap<>();

  private final Map<String, List<Finding>> byFirstId = new HashMap<>();

  private RuleGroups() {}

  /** Returns the groups in the order of their first findings. The others follow by place. */
  static List<List<Finding>> of(List<Finding> ranked) {
    return ranked.size() == 1 ? List.of(List.copyOf(ranked)) : new RuleGroups().group(ranked);
  }

  private List<List<Finding>> group(List<Finding> ranked) {
    List<List<Finding>> groups = new ArrayList<>();
    Map<List<Object>, List<List<Finding>>> byKey = new HashMap<>();
    Iterator<List<String>> templates = Cores.map(ranked, one -> template(one.title())).iterator();
    for (Finding finding : ranked) {
      List<String> template = templates.next();
      List<List<Finding>> candidates =
          byKey.computeIfAbsent(key(finding, template), unused -> new ArrayList<>());
      List<Finding> group =
          candidates.stream()
              .limit(MOST_CANDIDATES)
              .filter(other -> isSamePoint(other.get(0), finding, template.size()))
              .findFirst()
              .or(() -> groupOfATwin(finding))
              .orElseGet(ArrayList::new);
      if (group.isEmpty()) {
        candidates.add(group);
        groups.add(group);
      }
      group.add(finding);
      byFirstId.putIfAbsent(group.get(0).id(), group);
    }
    groups.forEach(group -> group.subList(1, group.size()).sort(FindingIndex.BY_PLACE));
    return groups.stream().map(List::copyOf).toList();
  }

  private boolean isSamePoint(Finding one, Finding other, int titleWords) {
    return titleWords >= SPECIFIC_TITLE_WORDS
        || (titleWords >= TEMPLATE_WORDS && namesItsSubject(one) && namesItsSubject(other))
        || bodiesAgree(one, other);
  }

  /** A model words one rule anew for each file, so its titles follow no template. */
  private Optional<List<Finding>> groupOfATwin(Finding finding) {
    return finding.relatedTo().stream()
        .map(byFirstId::get)
        .filter(group -> group != null && areTwins(group.get(0), finding))
        .findFirst();
  }

  private static boolean areTwins(Finding one, Finding other) {
    return Stream.of(one, other).allMatch(each -> each.has(Evidence.Kind.TWIN) && !each.byPerson())
        && !Objects.equals(one.path(), other.path())
        && key(one, List.of("")).equals(key(other, List.of("")));
  }

  private static List<Object> key(Finding finding, List<String> template) {
    // A dispute is about its own place, and needs its own answer.
    if (finding.path() == null || finding.state() == State.REJECTED || template.isEmpty()) {
      return List.of(finding.id());
    }
    // People follow no template, and a bare suggestion has no message.
    Object point =
        finding.byPerson() || (finding.body().isBlank() && finding.suggestion() != null)
            ? List.of(finding.title(), finding.body(), String.valueOf(finding.suggestion()))
            : template;
    return List.of(
        point, finding.reviewer(), finding.reviewers(), finding.severity(), finding.state());
  }

  private static List<String> template(String text) {
    return Tokens.of(ARGUMENT.matcher(CodeSpans.without(text, " ")).replaceAll(" "));
  }

  private static boolean namesItsSubject(Finding finding) {
    return !CodeSpans.in(finding.title()).isEmpty();
  }

  private boolean bodiesAgree(Finding one, Finding other) {
    Set<String> first = bodyWords(one);
    Set<String> second = bodyWords(other);
    return first.stream().filter(second::contains).count()
        >= SHARED_BODY_WORDS * Math.max(first.size(), second.size());
  }

  private Set<String> bodyWords(Finding finding) {
    return bodyWords.computeIfAbsent(
        finding.id(),
        id ->
            template(BodySummary.of(finding, BODY_OPENING)).stream()
                .filter(word -> word.length() > 3)
                .collect(Collectors.toSet()));
  }
}
