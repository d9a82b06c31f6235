package dev.prtriage.result;

import static dev.prtriage.result.ViewPhrases.DOT;

import dev.prtriage.internal.text.MarkdownText;
import dev.prtriage.model.Finding;
import java.util.ArrayList;
import java.util.List;

/** The report in Markdown, for a job summary or a comment. */
final class ReportView {
  private final FindingIndex index;
  private final Markdown out;

  private ReportView(TriageResult result) {
    index = new FindingIndex(result);
    out = new Markdown(result);
  }

  static String render(TriageResult result) {
    return new ReportView(result).write(result);
  }

  private String write(TriageResult result) {
    EvidenceNotes notes = new EvidenceNotes(index.groups());
    out.block("# Review of " + Markdown.pullRequest(result));
    out.block(Markdown.sentence(result.pullRequest().title()));
    if (!result.hasFailed()) {
      out.block("**" + ViewPhrases.summary(result) + "**");
      out.block(ViewPhrases.proposals(index.groups(), notes));
    }
    out.caveats(result);
    ReportSection.split(index.groups(), notes, FindingOrder.SEVERITY).forEach(this::section);
    out.list(
        "## What the labels mean",
        notes.legend().stream()
            .map(note -> MarkdownText.inline(ViewPhrases.legend(note)))
            .toList());
    out.likelyFixed(index.likelyFixed(), "");
    out.remarks(index.remarks(), "");

    List<ReviewerRow> reviewers = ReviewerRow.of(result);
    if (!reviewers.isEmpty()) {
      out.block("## Reviewers");
      out.reviewerTable(reviewers);
    }
    if (!index.all().isEmpty()) {
      out.block("By state: " + ViewPhrases.states(result.statistics()) + ".");
    }
    return out.toString();
  }

  private void section(ReportSection section) {
    out.block("## " + section.heading());
    section.usualReasons().forEach(reason -> out.block(MarkdownText.inline(reason)));
    for (List<Finding> group : section.groups()) {
      Finding first = group.get(0);
      String title = Markdown.title(first) + ViewPhrases.places(group.size());
      out.block(
          "**"
              + ReportSection.proposal(first)
              + "**"
              + DOT
              + title
              + "\\\n"
              + section.severityOf(first)
              + origin(first));
      out.block(MarkdownText.quote(ReportSection.quote(first)));

      List<String> facts = conversation(first);
      section.checks(first).forEach(check -> facts.add("Evidence: " + MarkdownText.inline(check)));
      if (!section.reason(first).isEmpty()) {
        facts.add("Why: " + MarkdownText.inline(section.reason(first)));
      }
      first.options().forEach(option -> facts.add("Option: " + Markdown.sentence(option)));
      for (int i = 1; i < group.size(); i++) {
        Finding other = group.get(i);
        String difference = MarkdownText.inline(section.difference(other, first));
        StringBuilder place =
            new StringBuilder("Also at " + MarkdownText.code(ViewPhrases.nextPlace(group, i)));
        place.append(DOT + Markdown.id(other) + (difference.isEmpty() ? "" : DOT + difference));
        conversation(other).forEach(line -> place.append("\n  - ").append(line));
        facts.add(place.toString());
      }
      out.list(facts);
    }
  }

  private static String origin(Finding finding) {
    return String.join(
        DOT,
        Markdown.id(finding),
        Markdown.place(finding),
        MarkdownText.escape(ViewPhrases.reviewers(finding)));
  }

  /** Returns what else was said of the finding: by its duplicates, and in replies. */
  private List<String> conversation(Finding finding) {
    List<String> lines = new ArrayList<>();
    for (Finding other : index.rewordingsOf(finding)) {
      String by = MarkdownText.escape(other.reviewer());
      lines.add("Also " + Markdown.id(other) + " by " + by + ": " + Markdown.title(other));
    }
    Conversation.latestReplies(finding)
        .forEach(reply -> lines.add("Reply: " + MarkdownText.inline(reply)));
    return lines;
  }
}
