package dev.prtriage.result;

import static dev.prtriage.result.ViewPhrases.DOT;

import dev.prtriage.internal.text.MarkdownText;
import dev.prtriage.model.Category;
import dev.prtriage.model.Finding;
import dev.prtriage.model.State;
import java.util.List;

/** The report in Markdown, for a job summary or a comment. */
final class ReportView {
  private ReportView() {}

  static String render(TriageResult result) {
    FindingIndex index = new FindingIndex(result);
    List<Section> sections = index.sections();
    EvidenceNotes notes = new EvidenceNotes(sections);
    Markdown out = new Markdown(result);
    out.block("# Review of " + Markdown.pullRequest(result));
    out.block(Markdown.sentence(result.pullRequest().title()));
    if (!result.hasFailed()) {
      out.block("**" + ViewPhrases.summary(result) + "**");
      out.block(ViewPhrases.proposals(sections, notes));
    }
    out.caveats(result);
    sections.forEach(section -> section(section, new ReportEntries(index, notes), out));
    out.list(
        "## What the labels mean",
        notes.legend().stream().map(ViewPhrases::legend).map(MarkdownText::inline).toList());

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

  private static void section(Section section, ReportEntries entries, Markdown out) {
    if (section.isBrief()) {
      out.brief(section, "");
      return;
    }
    out.block("## " + section.heading());
    for (List<Finding> group : section.groups()) {
      Finding first = group.get(0);
      String title = Markdown.title(first) + ViewPhrases.places(group.size());
      String by = MarkdownText.escape(ViewPhrases.reviewers(first));
      String origin = String.join(DOT, Markdown.id(first), Markdown.place(first), by);
      out.block(
          "**"
              + proposal(first)
              + "**"
              + DOT
              + title
              + "\\\n"
              + section.severityOf(first)
              + origin);
      out.block(MarkdownText.quote(ReportEntries.quote(first)));
      out.list(entries.facts(group).stream().map(ReportView::line).toList());
    }
  }

  /** Returns the action, and the category and state where they explain it. */
  private static String proposal(Finding finding) {
    return ViewPhrases.action(finding.action())
        + (finding.category() == Category.SECURITY ? ", security" : "")
        + (finding.state() == State.REJECTED ? ", disputed" : "");
  }

  private static String line(ReportEntries.Fact fact) {
    String id = fact.about() == null ? "" : Markdown.id(fact.about()) + " ";
    return fact.label() + ": " + id + MarkdownText.inline(fact.text());
  }
}
