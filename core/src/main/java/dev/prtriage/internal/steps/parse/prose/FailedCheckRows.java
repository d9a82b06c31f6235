package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.internal.markdown.TableRows;
import dev.prtriage.internal.steps.lexicon.Verdicts;
import dev.prtriage.internal.text.QuickFind;
import dev.prtriage.model.Severity;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Reads a review bot's table of checks: a name, a status, and the reason in words. */
final class FailedCheckRows {
  private FailedCheckRows() {}

  static List<Point> in(ParserInput input, Block table) {
    return TableRows.ofMarkdown(table.text()).stream()
        .skip(2)
        .flatMap(row -> pointOf(input, row).stream())
        .toList();
  }

  private static Optional<Point> pointOf(ParserInput input, List<String> row) {
    List<String> plain =
        row.stream().map(cell -> Inline.plain(cell).toLowerCase(Locale.ROOT)).toList();
    int status = 0;
    while (status < row.size() && !isNotPassed(plain.get(status))) {
      status++;
    }
    if (status == 0 || status >= row.size() - 1 || !isSentence(plain.get(status + 1))) {
      return Optional.empty();
    }
    String name = Inline.plain(row.get(status - 1));
    boolean warning = plain.get(status).contains("⚠") || plain.get(status).contains("warning");
    if (warning && QuickFind.in(plain.get(status - 1), Verdicts.FORMALITY)) {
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

  /** A duration or a link to a log is no reason. */
  private static boolean isSentence(String cell) {
    return cell.endsWith(".") || cell.split(" ", 4).length == 4;
  }

  private static boolean isNotPassed(String cell) {
    return cell.length() < 20 && QuickFind.in(cell, Verdicts.CHECK_NOT_PASSED);
  }
}
