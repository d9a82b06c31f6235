package dev.prtriage.result;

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
    out.block("# Review of " + Markdown.pullRequest(result));
    out.block(Markdown.sentence(result.pullRequest().title()));
    if (!result.hasFailed()) {
      out.block("**" + ViewPhrases.summary(result) + "**");
      if (!index.all().isEmpty()) {
        out.block("By state: " + ViewPhrases.states(result.statistics()) + ".");
      }
    }
    out.reviewerTable(ReviewerRow.of(result));
    out.caveats(result);
    ReportSection.split(index.open()).forEach(this::section);
    return out.toString();
  }

  private void section(ReportSection section, List<Finding> findings) {
    out.block("## " + section.heading(findings));
    for (Finding finding : findings) {
      out.block(
          "**" + finding.severity() + "** · " + Markdown.title(finding) + "\\\n" + origin(finding));
      if (section.quotesComment()) {
        out.block(MarkdownText.quote(BodySummary.of(finding, section.quoteLength())));
      }
      out.list(facts(section, finding));
    }
  }

  private static String origin(Finding finding) {
    return String.join(
        " · ",
        Markdown.id(finding),
        Markdown.place(finding),
        MarkdownText.escape(ViewPhrases.reviewers(finding)));
  }

  private List<String> facts(ReportSection section, Finding finding) {
    List<String> facts = new ArrayList<>();
    index.rewordingsOf(finding).forEach(other -> facts.add("Also: " + Markdown.mention(other)));
    section.checks(finding).forEach(check -> facts.add("Checked: " + MarkdownText.inline(check)));
    if (!finding.reason().isBlank()) {
      facts.add("Why: " + Markdown.sentence(finding.reason()));
    }
    return facts;
  }
}
