package dev.prtriage.result;

import dev.prtriage.internal.reasons.Reasons;
import dev.prtriage.internal.util.Lists;
import dev.prtriage.model.Action;
import dev.prtriage.model.Category;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import dev.prtriage.model.State;
import dev.prtriage.result.EvidenceNotes.Note;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The entries under one heading, and what the Markdown and terminal reports both say of them. */
final class ReportSection {
  private static final int LONG_QUOTE = 600;
  private static final int SHORT_QUOTE = 240;

  private final String name;
  private final List<List<Finding>> groups;
  private final EvidenceNotes notes;

  /** The reason that most entries with an action share. It is said once, under the heading. */
  private final Map<Action, String> usualReasons = new EnumMap<>(Action.class);

  private ReportSection(String name, List<List<Finding>> groups, EvidenceNotes notes) {
    this.name = name;
    this.groups = groups;
    this.notes = notes;
    List<Finding> explained =
        groups.stream()
            .map(group -> group.get(0))
            .filter(one -> !Reasons.restatesFacts(one))
            .toList();
    Lists.groupBy(explained, Finding::action)
        .forEach(
            (action, findings) ->
                Lists.groupBy(findings, Finding::reason).values().stream()
                    .filter(same -> same.size() > 1)
                    .max(Comparator.comparingInt(List::size))
                    .ifPresent(same -> usualReasons.put(action, same.get(0).reason())));
  }

  /** Returns the sections that have entries. */
  static List<ReportSection> split(
      List<List<Finding>> groups, EvidenceNotes notes, FindingOrder order) {
    return Lists.groupBy(groups, group -> nameOf(group.get(0), order)).entrySet().stream()
        .map(same -> new ReportSection(same.getKey(), same.getValue(), notes))
        .toList();
  }

  List<List<Finding>> groups() {
    return groups;
  }

  String heading() {
    int findings = groups.stream().mapToInt(List::size).sum();
    return name + " (" + findings + ")";
  }

  /** Returns the finding's severity and a dot, or "" where the heading says it. */
  String severityOf(Finding finding) {
    return name.equalsIgnoreCase(finding.severity().toString())
        ? ""
        : finding.severity() + ViewPhrases.DOT;
  }

  private static String nameOf(Finding finding, FindingOrder order) {
    if (order == FindingOrder.FILE) {
      return Objects.requireNonNullElse(finding.path(), ViewPhrases.NO_FILE);
    }
    return switch (FindingIndex.Part.of(finding)) {
      case TO_ACT_ON -> ViewPhrases.capitalize(finding.severity().toString());
      case ALREADY_APPLIED -> "Already applied";
      case WAITING -> "Waiting for the reviewer";
    };
  }

  /** Returns lines such as "To decide, where no other reason is given: …". */
  List<String> usualReasons() {
    return usualReasons.entrySet().stream()
        .map(
            usual ->
                ViewPhrases.capitalize(ViewPhrases.action(usual.getKey()))
                    + ", where no other reason is given: "
                    + ViewPhrases.sentence(usual.getValue()))
        .toList();
  }

  /** Returns the finding's reason, or "" where the reader has it already. */
  String reason(Finding finding) {
    return !Reasons.restatesFacts(finding)
            && !finding.reason().equals(usualReasons.get(finding.action()))
        ? ViewPhrases.sentence(finding.reason())
        : "";
  }

  /** Returns the action, and the category and state where they explain it. */
  static String proposal(Finding finding) {
    return ViewPhrases.action(finding.action())
        + (finding.category() == Category.SECURITY ? ", security" : "")
        + (finding.state() == State.REJECTED ? ", disputed" : "");
  }

  /** Returns the start of the comment, or "" where the title is enough. */
  static String quote(Finding finding) {
    return switch (finding.action()) {
      case ASK, NONE ->
          BodySummary.of(
              finding, finding.severity().isAtLeast(Severity.MEDIUM) ? LONG_QUOTE : SHORT_QUOTE);
      case FIX -> BodySummary.of(finding, SHORT_QUOTE);
      case DISMISS, WAIT -> "";
    };
  }

  /** Returns the sentences of evidence, and then the labels from the legend as one line. */
  List<String> checks(Finding finding) {
    List<String> checks = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    for (Note note : notes.of(finding)) {
      if (note.sentence().isEmpty()) {
        labels.add(ViewPhrases.words(note.label()));
      } else {
        checks.add(note.sentence());
      }
    }
    if (!labels.isEmpty()) {
      checks.add(String.join(", ", labels));
    }
    if (finding.verdict() != null) {
      checks.add(Reasons.judged(finding));
    }
    return checks;
  }

  /** Returns what sets a further place of a group apart from the first, or "". */
  String difference(Finding finding, Finding first) {
    List<String> parts = new ArrayList<>();
    if (!finding.title().equals(first.title())) {
      parts.add(ViewPhrases.title(finding));
    }
    if (finding.action() != first.action()) {
      parts.add(ViewPhrases.action(finding.action()));
    }
    parts.addAll(checks(finding));
    return String.join(ViewPhrases.DOT, parts);
  }
}
