package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.internal.markdown.TableRows;
import dev.prtriage.internal.text.Tokens;
import dev.prtriage.model.Severity;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads the two kinds of table that hold points: one of findings, and one of checks. */
final class Tables {
  private static final Set<String> ISSUE =
      Set.of("issue", "finding", "problem", "message", "comment", "vulnerability");
  private static final Set<String> SEVERITY = Set.of("severity", "priority", "level");
  private static final Set<String> FILE = Set.of("file", "location", "path", "where", "file:line");
  private static final Set<String> LINE = Set.of("line", "lines");
  private static final Set<String> DONE = Set.of("fixed", "resolved", "addressed", "done");
  private static final Set<String> FAILED = Set.of("error", "fail", "failed", "warning");

  private Tables() {}

  /**
   * Returns a point for each row, if there is a column for the issue and one for its severity or
   * file.
   */
  static List<Point> findings(Block table, PointMaker maker) {
    if (!table.is(Block.Kind.PARAGRAPH) || table.text().indexOf('|') < 0) {
      return List.of();
    }
    List<List<String>> rows = TableRows.ofMarkdown(table.text());
    List<String> names = rows.isEmpty() ? List.of() : plain(rows.get(0));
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
    ParserInput input = maker.input();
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
      place(point, Inline.plain(cell(row, file)).replace("`", ""), cell(row, line));
      if (Checklist.isStruck(cell(row, issue), maker.documents())
          || row.stream().anyMatch(Tables::isDone)) {
        point.addressed(true);
      }
      if (!point.build().title().isEmpty()) {
        points.add(point.build());
      }
    }
    return points;
  }

  static List<Block> textAround(Block table) {
    return table
        .text()
        .lines()
        .filter(line -> !line.startsWith("|"))
        .map(Block::paragraph)
        .toList();
  }

  /** The column says that the cell is a file, whatever its kind. */
  private static void place(Point.Builder point, String file, String line) {
    boolean isPath = file.contains(".") && !file.contains(" ") && !file.contains("://");
    if (point.atPlaceIn("`" + file + ":" + line).build().path() == null && isPath) {
      point.at(line.isEmpty() || !Character.isDigit(line.charAt(0)) ? file : file + ":" + line);
    }
  }

  private static boolean isDone(String cell) {
    List<String> words = Tokens.of(cell);
    return words.size() == 1
        && DONE.contains(words.get(0))
        && !cell.contains("❌")
        && !cell.contains("?");
  }

  /**
   * Reads a row of a table of checks: a name, a status that is no pass, and the reason in words.
   */
  static Optional<Point> failedCheck(ParserInput input, List<String> row, Documents documents) {
    int status = statusIn(row);
    if (status <= 0 || status == row.size() - 1) {
      return Optional.empty();
    }
    List<String> plain = plain(row);
    String reason = plain.get(status + 1);
    String name = Inline.plain(row.get(status - 1));
    boolean warning = plain.get(status).contains("⚠") || plain.get(status).contains("warning");
    // A duration or a link to a log is no reason.
    if ((!reason.endsWith(".") && reason.split(" ", 4).length < 4)
        || (warning && documents.line(name).has(Cue.FORMALITY))) {
      return Optional.empty();
    }
    String text = String.join("\n\n", row.subList(status + 1, row.size()));
    Point point = input.point(Block.parse(text)).atPlaceIn(text).build();
    return Optional.of(
        point.toBuilder()
            .title(Inline.title(name + ": " + point.title()))
            .assumedSeverity(warning ? Severity.MINOR : null)
            .unclear(warning)
            .build());
  }

  /** Returns the column that says that a check did not pass, or -1. */
  static int statusIn(List<String> row) {
    for (int at = 0; at < row.size(); at++) {
      String cell = row.get(at).length() < 40 ? Inline.plain(row.get(at)) : "";
      List<String> words = Tokens.of(cell);
      if (!cell.isEmpty()
          && cell.length() < 20
          && ("❌🔴⛔🚫⚠".contains(Character.toString(cell.codePointAt(0)))
              || (words.size() == 1 && FAILED.contains(words.get(0))))) {
        return at;
      }
    }
    return -1;
  }

  private static List<String> plain(List<String> row) {
    return row.stream().map(cell -> Inline.plain(cell).toLowerCase(Locale.ROOT)).toList();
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
