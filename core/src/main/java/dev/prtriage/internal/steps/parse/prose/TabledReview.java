package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.internal.markdown.TableRows;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Splits a table that has a column for the issue, and one for its severity or its file. */
final class TabledReview {
  private static final Set<String> ISSUE =
      Set.of("issue", "finding", "problem", "message", "comment", "vulnerability");
  private static final Set<String> SEVERITY = Set.of("severity", "priority", "level");
  private static final Set<String> FILE = Set.of("file", "location", "path", "where", "file:line");
  private static final Set<String> LINE = Set.of("line", "lines");

  private static final Pattern DONE =
      Pattern.compile("(?i)[✅✔ *]*+(?:fixed|resolved|addressed|done)\\**");

  private TabledReview() {}

  /** Returns a point for each row, or none if the paragraph is no such table. */
  static List<Point> rows(ParserInput input, Block table) {
    List<List<String>> rows = TableRows.ofMarkdown(table.text());
    List<String> names =
        rows.isEmpty()
            ? List.of()
            : rows.get(0).stream()
                .map(name -> Inline.plain(name).toLowerCase(Locale.ROOT))
                .toList();
    int severity = column(names, SEVERITY);
    int file = column(names, FILE);
    int line = column(names, LINE);
    // Beside a file alone, a description says what changed.
    int issue =
        column(names, ISSUE) < 0 && severity >= 0
            ? names.indexOf("description")
            : column(names, ISSUE);
    if (issue < 0 || (severity < 0 && file < 0)) {
      return List.of();
    }
    List<Point> points = new ArrayList<>();
    for (List<String> row : rows.subList(Math.min(2, rows.size()), rows.size())) {
      List<Block> text = new ArrayList<>(List.of(Block.paragraph(cell(row, issue))));
      // Other columns may hold the reason or the remedy.
      IntStream.range(0, row.size())
          .filter(at -> at != issue && at != severity && at != file && at != line)
          .filter(at -> row.get(at).contains(" "))
          .forEach(at -> text.add(Block.paragraph(row.get(at))));
      Point.Builder point = input.point(text);
      input.severity(cell(row, severity)).ifPresent(point::severity);
      point.atPlaceIn("`" + Inline.plain(cell(row, file)).replace("`", "") + ":" + cell(row, line));
      if (Checklist.isStruck(cell(row, issue)) || row.stream().anyMatch(DONE.asMatchPredicate())) {
        point.addressed(true);
      }
      if (!point.build().title().isEmpty()) {
        points.add(point.build());
      }
    }
    return points;
  }

  private static int column(List<String> names, Set<String> wanted) {
    return IntStream.range(0, names.size())
        .filter(i -> wanted.contains(names.get(i)))
        .findFirst()
        .orElse(-1);
  }

  private static String cell(List<String> row, int column) {
    return column >= 0 && column < row.size() ? row.get(column) : "";
  }
}
