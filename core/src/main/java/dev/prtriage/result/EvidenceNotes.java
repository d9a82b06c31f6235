package dev.prtriage.result;

import dev.prtriage.internal.reasons.Reasons;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The evidence that a list shows under each finding. A sentence that several findings share is said
 * once, in a legend, and they show only its label.
 */
final class EvidenceNotes {

  static final String NOTHING_CHECKED = "None of these could be checked against the code.";

  private static final Note UNCHECKED = new Note("not_checked", Reasons.NOT_CHECKED);

  /** Stands in for sentences that differ only in their counts of lines. */
  private static final Note GONE =
      new Note(
          "code_gone", "Some or all of the commented code is gone, which does not prove it fixed.");

  private final Map<String, List<Note>> byFinding = new HashMap<>();
  private final Map<Note, Note> legend = new LinkedHashMap<>();
  private final boolean nothingChecked;

  /** A fact about a finding. The sentence is empty where the legend has it. */
  record Note(String label, String sentence) {}

  EvidenceNotes(List<Section> sections) {
    List<List<Finding>> groups = Section.entries(sections);
    List<Finding> all = groups.stream().flatMap(List::stream).toList();
    nothingChecked = !all.isEmpty() && all.stream().noneMatch(Finding::wasChecked);
    boolean severalGone = all.stream().filter(one -> one.has(Evidence.Kind.CODE_GONE)).count() > 1;

    Map<Note, Integer> uses = new LinkedHashMap<>();
    Set<String> shownTwins = new HashSet<>();
    for (List<Finding> group : groups) {
      for (Finding finding : group) {
        // Twins point at each other, and a group lists its own.
        boolean showTwin =
            group.size() == 1
                && Section.Part.of(finding) != Section.Part.ALREADY_APPLIED
                && finding.relatedTo().stream().noneMatch(shownTwins::contains);
        if (showTwin && finding.has(Evidence.Kind.TWIN)) {
          shownTwins.add(finding.id());
        }
        byFinding.put(finding.id(), notes(finding, showTwin, severalGone));
      }
      Set<Note> shared = new HashSet<>(own(group.get(0)));
      group.forEach(finding -> shared.retainAll(own(finding)));
      group.stream().skip(1).forEach(finding -> own(finding).removeAll(shared));
      group.forEach(finding -> own(finding).forEach(note -> uses.merge(note, 1, Integer::sum)));
    }

    Map<String, Integer> labels = new HashMap<>();
    uses.forEach(
        (note, count) -> {
          if (count > 1) {
            int number = labels.merge(note.label(), 1, Integer::sum);
            legend.put(
                note, new Note(note.label() + (number == 1 ? "" : "_" + number), note.sentence()));
          }
        });
  }

  /** Returns a finding's notes. What all of a group share stands under its first finding only. */
  List<Note> of(Finding finding) {
    return own(finding).stream()
        .map(
            note -> {
              Note explained = legend.get(note);
              return explained == null ? note : new Note(explained.label(), "");
            })
        .toList();
  }

  List<Note> legend() {
    return List.copyOf(legend.values());
  }

  /** Returns whether the view should say {@link #NOTHING_CHECKED}, as no finding says it. */
  boolean nothingChecked() {
    return nothingChecked;
  }

  private List<Note> own(Finding finding) {
    return byFinding.getOrDefault(finding.id(), List.of());
  }

  private List<Note> notes(Finding finding, boolean showTwin, boolean severalGone) {
    List<Note> notes = new ArrayList<>();
    for (Evidence fact : finding.evidence()) {
      boolean shown =
          switch (fact.kind()) {
            case CORROBORATED -> finding.reviewers().size() == 1;
            // The place that is shown is the new one already.
            case CODE_MOVED -> false;
            case TWIN -> showTwin;
            // Where the file was read, the other checks say what became of the lines.
            case OUTDATED -> !finding.wasChecked();
            default -> true;
          };
      if (shown) {
        notes.add(
            severalGone && fact.kind() == Evidence.Kind.CODE_GONE
                ? GONE
                : new Note(fact.kind().toString(), ViewPhrases.sentence(fact.detail())));
      }
    }
    if (!nothingChecked && !finding.wasChecked()) {
      notes.add(UNCHECKED);
    }
    return notes;
  }
}
