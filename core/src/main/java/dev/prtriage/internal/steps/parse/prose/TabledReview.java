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
import java.util.stream.IntStream;

/** Splits a table that has a column for the issue, and one for its severity or its file. */
final class TabledReview {
  private static final Set<String> ISSUE =
      Set.of("issue", "finding", "problem", "message", "comment", "vulnerability");
  private static final Set<String> SEVERITY = Set.of("severity", "priority", "level");
  private static final Set<String> FILE = Set.of("file", "location", "path", "where", "file:line");
  private static final Set<String> LINE = Set.of("line", "lines");

  private TabledReview() {}

  static List<Point> split(ParserInput input) {
    List<Point> points = new ArrayList<>();
    for (Block table : Block.find(input.blocks(), Block.Kind.PARAGRAPH)) {
      List<List<String>> rows = TableRows.ofMarkdown(table.text());
      List<String> names =
          rows.isEmpty()
              ? List.of()
              : rows.get(0).stream()
                  .map(name -> Inline.plain(name).toLowerCase(Locale.ROOT))
                  .toList();
      int severity = column(names, SEVERITY);
      int file = column(names, FILE);
      // Beside a file alone, a description says what changed.
      int issue =
          column(names, ISSUE) < 0 && severity >= 0
              ? names.indexOf("description")
              : column(names, ISSUE);
      int line = column(names, LINE);
      if (issue >= 0 && (severity >= 0 || file >= 0)) {
        rows.stream()
            .skip(2)
            .filter(row -> !cell(row, issue).isEmpty())
            .forEach(
                row -> {
                  Point.Builder point = input.point(List.of(Block.paragraph(cell(row, issue))));
                  input.severity(cell(row, severity)).ifPresent(point::severity);
                  points.add(
                      point
                          .atPlaceIn(
                              "`"
                                  + Inline.plain(cell(row, file)).replace("`", "")
                                  + ":"
                                  + cell(row, line))
                          .build());
                });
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
