package dev.prtriage.result;

import dev.prtriage.internal.text.MarkdownText;
import dev.prtriage.model.Document;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PullRequest;
import java.util.List;
import java.util.stream.Collectors;

/** A Markdown view being written. It opens with the status banner, so that no view forgets it. */
final class Markdown {
  private final StringBuilder out;

  Markdown(Document result) {
    out = new StringBuilder(StatusBanner.markdown(result));
  }

  /** Returns a finding's id, linked to its comment. */
  static String id(Finding finding) {
    return MarkdownText.link(MarkdownText.code(finding.id()), finding.source().url());
  }

  static String title(Finding finding) {
    return MarkdownText.inline(ViewPhrases.title(finding));
  }

  static String place(Finding finding) {
    return finding.path() == null
        ? ViewPhrases.NO_FILE
        : MarkdownText.code(ViewPhrases.place(finding));
  }

  static String sentence(String text) {
    return MarkdownText.inline(ViewPhrases.sentence(text));
  }

  /** Returns one line that names another finding. */
  static String mention(Finding finding) {
    String by = MarkdownText.escape(finding.reviewer());
    return id(finding) + " by " + by + " at " + place(finding) + ": " + title(finding);
  }

  static String pullRequest(TriageResult result) {
    PullRequest pull = result.pullRequest();
    return MarkdownText.link(MarkdownText.escape(pull.ref().shortForm()), pull.url());
  }

  /** Adds a paragraph, a heading or a fence, which must be safe already. Skips an empty one. */
  void block(String markdown) {
    if (!markdown.isEmpty()) {
      out.append(markdown).append("\n\n");
    }
  }

  void list(List<String> items) {
    block(items.stream().map(item -> "- " + item).collect(Collectors.joining("\n")));
  }

  /** Adds a list under a heading, or nothing if it is empty. */
  void list(String heading, List<String> items) {
    if (!items.isEmpty()) {
      block(heading);
      list(items);
    }
  }

  /** Adds a table and escapes its cells, or adds nothing if it has no rows. */
  void table(List<String> header, List<? extends List<?>> rows) {
    if (!rows.isEmpty()) {
      out.append(row(header)).append("|---".repeat(header.size())).append("|\n");
      rows.forEach(cells -> out.append(row(cells)));
      out.append('\n');
    }
  }

  void reviewerTable(List<ReviewerRow> reviewers) {
    table(
        List.of("Reviewer", "Findings", "Open", "Duplicates", "Latest review"),
        reviewers.stream().map(Markdown::cells).toList());
  }

  /** Adds a brief section. Each line starts with the prefix. */
  void brief(Section section, String prefix) {
    list(
        "## " + section.heading(),
        section.findings().stream()
            .map(one -> prefix + id(one) + " " + MarkdownText.inline(ViewPhrases.brief(one)))
            .toList());
  }

  void caveats(TriageResult result) {
    list("## Notes", StatusBanner.caveats(result).stream().map(MarkdownText::inline).toList());
  }

  @Override
  public String toString() {
    return out.toString().stripTrailing() + "\n";
  }

  private static List<Object> cells(ReviewerRow row) {
    Statistics own = row.statistics();
    return List.of(row.name(), own.findings(), own.open(), own.duplicates(), row.review());
  }

  private static String row(List<?> cells) {
    return cells.stream()
        .map(cell -> MarkdownText.escape(cell.toString()))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }
}
