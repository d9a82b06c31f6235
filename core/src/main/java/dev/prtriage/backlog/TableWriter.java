package dev.prtriage.backlog;

import dev.prtriage.forge.Issue;
import dev.prtriage.forge.IssueKey;
import dev.prtriage.internal.text.MarkdownText;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.model.RepoRef;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a backlog plan as one table. */
final class TableWriter {
  static final String CREATE = "create";
  static final String UNSURE = "unsure";
  static final List<String> COLUMNS = List.of("Row", "Labels", "Close", "Comment", "About");

  private static final String HELP =
      """
      Edit Labels (with commas between them), Close (yes or no) and Comment, or delete a row to leave its item alone.
      A row such as #7 is an issue, and !7 a pull request. Labels are only ever added.

      """;

  private TableWriter() {}

  static String write(RepoRef repo, Taxonomy taxonomy, Map<IssueKey, BacklogPlan.Row> rows) {
    StringBuilder out =
        new StringBuilder("# Backlog plan\n\nFormat: 1\n\nRepository: `" + repo + "`\n\n" + HELP);
    out.append(line(COLUMNS)).append("|---".repeat(COLUMNS.size())).append("|\n");
    for (Dimension dimension : Dimension.values()) {
      if (!taxonomy.labels(dimension).isEmpty()) {
        out.append(
            line(
                dimension.toString(), taxonomy.labels(dimension), "The labels of this dimension."));
      }
    }
    out.append(line(UNSURE, List.of(taxonomy.unsureLabel()), "For items of no sure type."));
    out.append(line(CREATE, taxonomy.newLabels(), "**New labels.** No others are created."));
    rows.forEach((key, row) -> out.append(line(key, row)));
    return out.toString();
  }

  static String about(BacklogItem item) {
    Issue issue = item.issue();
    Stream<String> has =
        issue.labels().isEmpty()
            ? Stream.of()
            : Stream.of("Has " + String.join(", ", issue.labels()) + ".");
    return MarkdownText.link(
            MarkdownText.escape(PlainText.oneLine(issue.title(), 100)), issue.url())
        + Stream.concat(has, item.reasons().stream())
            .map(text -> "<br>" + MarkdownText.escape(text))
            .collect(Collectors.joining());
  }

  private static String line(IssueKey key, BacklogPlan.Row row) {
    BacklogChange change = row.change();
    return line(
        List.of(
            key.toString(),
            Cells.ofLabels(change.labels()),
            change.close() ? "yes" : "",
            Cells.ofText(change.comment()),
            row.about()));
  }

  private static String line(String name, List<String> labels, String about) {
    return line(List.of(name, Cells.ofLabels(labels), "", "", about));
  }

  private static String line(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }
}
