package dev.prtriage.internal.dedup;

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

/** Prepares findings for comparing. */
final class Reports {
  /** A reviewer makes its point early; the rest is detail, and may be a megabyte long. */
  private static final int READ_CHARACTERS = 4000;

  private static final Comparator<Finding> BY_PLACE =
      Comparator.comparing((Finding finding) -> Objects.requireNonNullElse(finding.path(), ""))
          .thenComparing(finding -> Objects.requireNonNullElse(finding.endLine(), 0))
          .thenComparing(Finding::id);

  private Reports() {}

  static List<Report> of(List<Finding> findings, Snapshot snapshot, Vocabulary vocabulary) {
    Map<String, Comment> roots = new HashMap<>();
    snapshot.threads().forEach(thread -> roots.put(thread.root().id(), thread.root()));
    List<Report> reports = new ArrayList<>();
    for (Finding finding : findings.stream().sorted(BY_PLACE).toList()) {
      Comment root =
          finding.source().kind() == Source.Kind.THREAD
              ? roots.get(finding.source().commentId())
              : null;
      reports.add(count(reports.size(), finding, Whereabouts.of(finding, root), vocabulary));
    }
    float[] rarities = vocabulary.rarities();
    reports.replaceAll(
        report ->
            new Report(
                report.index(),
                report.finding(),
                report.place(),
                report.point().weighted(rarities),
                report.title().weighted(rarities),
                report.change().weighted(rarities),
                report.subjects()));
    return reports;
  }

  private static Report count(
      int index, Finding finding, Whereabouts place, Vocabulary vocabulary) {
    StringBuilder prose = new StringBuilder(finding.title());
    StringBuilder added = new StringBuilder();
    StringBuilder removed = new StringBuilder();
    boolean fenced = false;
    for (String line : start(finding.body()).split("\n", -1)) {
      if (line.stripLeading().startsWith("```")) {
        fenced = !fenced;
      } else if (!fenced) {
        prose.append('\n').append(line);
      } else if (line.startsWith("+") || line.startsWith("-")) {
        (line.startsWith("+") ? added : removed).append(line).append('\n');
      }
    }
    Terms point = vocabulary.count(prose.toString());
    vocabulary.learn(point);
    Terms title = vocabulary.count(finding.title());
    String suggestion = finding.suggestion();
    String code = finding.reviewedCode();
    Terms change =
        suggestion != null && code != null
            ? change(start(code), start(suggestion), vocabulary)
            : change(removed.toString(), added.toString(), vocabulary);
    return new Report(
        index, finding, place, point, title, change, title.only(vocabulary::isIdentifier));
  }

  private static Terms change(String before, String after, Vocabulary vocabulary) {
    if (after.isEmpty()) {
      return vocabulary.count("");
    }
    Terms old = vocabulary.count(before);
    return vocabulary.count(after).only(id -> !old.contains(id));
  }

  private static String start(String text) {
    return text.substring(0, Math.min(text.length(), READ_CHARACTERS));
  }
}
