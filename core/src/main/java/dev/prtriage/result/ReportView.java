package dev.prtriage.result;

import static dev.prtriage.internal.text.PlainText.count;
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
    EvidenceNotes notes = new EvidenceNotes(result.sections());
    Markdown out = new Markdown(result, "Review of");
    out.block(Markdown.sentence(result.pullRequest().title()));
    if (!result.hasFailed()) {
      out.block("**" + ViewPhrases.summary(result) + "**");
      out.block(ViewPhrases.proposals(result, notes));
    }
    out.caveats(result);
    ReportEntries entries = new ReportEntries(result.index(), notes);
    result.sections().forEach(section -> section(section, entries, out));
    out.list("## What the labels mean", entries.legend().map(MarkdownText::inline).toList());
    List<ReviewerRow> reviewers = ReviewerRow.of(result);
    if (!reviewers.isEmpty()) {
      out.block("## Reviewers");
      out.reviewerTable(reviewers);
    }
    if (!result.index().all().isEmpty()) {
      int duplicates = result.statistics().duplicates();
      String merged = duplicates == 0 ? "" : "; " + count(duplicates, "duplicate") + " merged";
      out.block("By state: " + ViewPhrases.counts(result.statistics().byState()) + merged + ".");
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
      String headline = "**" + proposal(first) + "**" + DOT + title;
      out.block(headline + "\\\n" + section.severityOf(first) + origin);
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
