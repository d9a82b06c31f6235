package dev.prtriage.result;

import dev.prtriage.internal.text.MarkdownText;
import dev.prtriage.model.Document;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PullRequest;
import java.util.List;
import java.util.stream.Collectors;

/** A Markdown view being written. It opens with the status banner, so that no view forgets it. */
final class Markdown {
  private final StringBuilder out = new StringBuilder();

  Markdown(Document result) {
    if (result.error() != null) {
      out.append("> **" + StatusBanner.headline(result) + "**\n>\n");
      StatusBanner.details(result)
          .forEach(one -> out.append("> - " + MarkdownText.inline(one) + "\n"));
      out.append('\n');
    }
  }

  /** Starts a view whose heading ends with a link to the pull request. */
  Markdown(TriageResult result, String heading) {
    this(result);
    PullRequest pull = result.pullRequest();
    String name = MarkdownText.escape(pull.ref().shortForm());
    block("# " + heading + " " + MarkdownText.link(name, pull.url()));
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

  /** Adds a table with a header such as "Name | Count", or nothing if it has no rows. */
  void table(String header, List<? extends List<?>> rows) {
    if (!rows.isEmpty()) {
      out.append("| " + header + " |\n" + "|---".repeat(rows.get(0).size()) + "|\n");
      for (List<?> cells : rows) {
        cells.forEach(cell -> out.append("| " + MarkdownText.escape(cell.toString()) + " "));
        out.append("|\n");
      }
      out.append('\n');
    }
  }

  void reviewerTable(List<ReviewerRow> reviewers) {
    table(
        "Reviewer | Findings | Open | Duplicates | Latest review",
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
}
