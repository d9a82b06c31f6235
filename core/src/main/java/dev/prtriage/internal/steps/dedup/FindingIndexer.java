package dev.prtriage.internal.steps.dedup;

import dev.prtriage.internal.steps.lexicon.Requests;
import dev.prtriage.internal.steps.parse.Reassurance;
import dev.prtriage.internal.text.CodeSpans;
import dev.prtriage.internal.text.MarkdownScanner;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Source;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.Snapshot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prepares findings for comparing. */
final class FindingIndexer {
  /** A reviewer makes its point early; the rest is detail, and may be a megabyte long. */
  private static final int READ_CHARACTERS = 4000;

  private static final int SHORTEST_QUOTE = 3;
  private static final int SHORTEST_LINE = 12;
  private static final int MOST_QUOTES = 30;

  private static final Comparator<Finding> BY_PLACE =
      Comparator.comparing((Finding finding) -> Objects.requireNonNullElse(finding.path(), ""))
          .thenComparing(finding -> Objects.requireNonNullElse(finding.endLine(), 0))
          .thenComparing(Finding::id);

  private FindingIndexer() {}

  static List<IndexedFinding> of(List<Finding> findings, Snapshot snapshot, Vocabulary vocabulary) {
    Map<String, Comment> roots = new HashMap<>();
    snapshot.threads().forEach(thread -> roots.put(thread.root().id(), thread.root()));
    List<IndexedFinding> indexed = new ArrayList<>();
    for (Finding finding : findings.stream().sorted(BY_PLACE).toList()) {
      Comment root =
          finding.source().kind() == Source.Kind.THREAD
              ? roots.get(finding.source().commentId())
              : null;
      indexed.add(count(indexed.size(), finding, FindingLocation.of(finding, root), vocabulary));
    }
    float[] rarities = vocabulary.rarities();
    indexed.replaceAll(
        entry ->
            new IndexedFinding(
                entry.index(),
                entry.finding(),
                entry.place(),
                entry.point().weighted(rarities),
                entry.title().weighted(rarities),
                entry.change().weighted(rarities),
                entry.subjects(),
                entry.addition(),
                entry.quotes(),
                entry.replaced(),
                entry.reassures()));
    return indexed;
  }

  private static IndexedFinding count(
      int index, Finding finding, FindingLocation place, Vocabulary vocabulary) {
    String body = start(finding.body());
    String prose = finding.title() + "\n" + MarkdownScanner.only(MarkdownScanner.Kind.PROSE, body);
    String diff = MarkdownScanner.only(MarkdownScanner.Kind.CODE, body);
    SparseVector point = vocabulary.count(prose);
    vocabulary.learn(point);
    SparseVector title = vocabulary.count(finding.title());
    String suggestion = finding.suggestion();
    String code = finding.reviewedCode();
    SparseVector change =
        suggestion != null && code != null
            ? change(start(code), start(suggestion), vocabulary)
            : change(linesWith("-", diff), linesWith("+", diff), vocabulary);
    Set<String> replaced =
        suggestion != null && code != null
            ? replaced(start(code).lines(), start(suggestion).lines())
            : replaced(
                linesWith("-", diff).lines().map(line -> line.substring(1)),
                linesWith("+", diff).lines().map(line -> line.substring(1)));
    return new IndexedFinding(
        index,
        finding,
        place,
        point,
        title,
        change,
        title.only(vocabulary::isIdentifier),
        vocabulary.count(finding.byPerson() ? addition(prose) : ""),
        quotes(prose),
        replaced,
        Reassurance.isAllOf(finding) || Reassurance.isAllOf(finding.title()));
  }

  /** A bot posts each point by itself. A person may put two in one comment. */
  private static String addition(String prose) {
    Matcher further = Requests.FURTHER_POINT.matcher(prose);
    return further.find() && further.start() > prose.indexOf('\n') + 1 ? further.group() : "";
  }

  private static Set<String> quotes(String prose) {
    return CodeSpans.in(prose).stream()
        .filter(code -> code.length() >= SHORTEST_QUOTE)
        .limit(MOST_QUOTES)
        .collect(Collectors.toSet());
  }

  private static Set<String> replaced(Stream<String> before, Stream<String> after) {
    Set<String> kept = after.map(FindingIndexer::withoutSpaces).collect(Collectors.toSet());
    return before
        .map(FindingIndexer::withoutSpaces)
        .filter(line -> line.length() >= SHORTEST_LINE && !kept.contains(line))
        .collect(Collectors.toSet());
  }

  private static String withoutSpaces(String line) {
    return line.replace(" ", "").replace("\t", "");
  }

  private static SparseVector change(String before, String after, Vocabulary vocabulary) {
    if (after.isEmpty()) {
      return vocabulary.count("");
    }
    SparseVector old = vocabulary.count(before);
    return vocabulary.count(after).only(id -> !old.contains(id));
  }

  private static String linesWith(String sign, String diff) {
    return diff.lines().filter(line -> line.startsWith(sign)).collect(Collectors.joining("\n"));
  }

  private static String start(String text) {
    return text.substring(0, Math.min(text.length(), READ_CHARACTERS));
  }
}
