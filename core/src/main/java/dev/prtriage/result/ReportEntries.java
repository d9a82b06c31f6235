package dev.prtriage.result;

import dev.prtriage.internal.reasons.Reasons;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import dev.prtriage.result.EvidenceNotes.Note;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the Markdown and terminal reports both say under an entry's title. */
record ReportEntries(FindingIndex index, EvidenceNotes notes) {
  private static final int LONG_QUOTE = 600;
  private static final int SHORT_QUOTE = 240;

  /**
   * One labelled line.
   *
   * @param about another finding, whose id goes before the text
   */
  record Fact(String label, @Nullable Finding about, String text) {}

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

  Stream<String> legend() {
    return notes.legend().stream()
        .map(one -> ViewPhrases.words(one.label()) + ": " + one.sentence());
  }

  List<Fact> facts(List<Finding> group) {
    Finding first = group.get(0);
    List<Fact> facts = new ArrayList<>(conversation(first));
    checks(first).forEach(check -> facts.add(new Fact("Evidence", null, check)));
    if (!Reasons.restatesFacts(first)) {
      facts.add(new Fact("Why", null, ViewPhrases.sentence(first.reason())));
    }
    first.options().forEach(one -> facts.add(new Fact("Option", null, ViewPhrases.sentence(one))));
    for (int i = 1; i < group.size(); i++) {
      facts.add(new Fact("Also at", group.get(i), furtherPlace(group, i)));
      facts.addAll(conversation(group.get(i)));
    }
    return facts;
  }

  /** Returns what else was said of the finding: by its duplicates, and in replies. */
  private List<Fact> conversation(Finding finding) {
    return Stream.concat(
            index.rewordingsOf(finding).stream()
                .map(one -> new Fact("Also", one, one.reviewer() + ": " + ViewPhrases.title(one))),
            Conversation.latestReplies(finding).stream().map(line -> new Fact("Reply", null, line)))
        .toList();
  }

  /** Returns the sentences of evidence, and then the labels from the legend as one line. */
  private List<String> checks(Finding finding) {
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

  /** Returns a member's place, and what sets it apart from the first of its group. */
  private String furtherPlace(List<Finding> group, int member) {
    Finding first = group.get(0);
    Finding finding = group.get(member);
    return ViewPhrases.join(
        ViewPhrases.DOT,
        ViewPhrases.nextPlace(group, member),
        finding.title().equals(first.title()) ? "" : ViewPhrases.title(finding),
        finding.action() == first.action() ? "" : ViewPhrases.action(finding.action()),
        String.join(ViewPhrases.DOT, checks(finding)));
  }
}
