package dev.prtriage.result;

import dev.prtriage.internal.text.Columns;
import dev.prtriage.internal.text.Triggers;
import dev.prtriage.result.TerminalBuffer.Style;
import java.util.List;
import java.util.Locale;

/** The table that closes the terminal report. */
final class TerminalReviewerTable {
  private static final String COUNTS = "  found  open  duplicate";
  private static final int MAX_NAME = 28;
  private static final int MIN_REVIEW = 20;

  private TerminalReviewerTable() {}

  static void write(List<ReviewerRow> rows, TerminalBuffer screen) {
    if (rows.isEmpty()) {
      return;
    }
    int longest = rows.stream().mapToInt(row -> Columns.width(name(row))).max().orElse(0);
    int nameWidth = Math.min(longest, Math.min(MAX_NAME, screen.width() - COUNTS.length() - 2));
    int used = 2 + nameWidth + COUNTS.length() + 2;
    boolean reviewFits = screen.width() - used >= MIN_REVIEW;
    screen.heading("Reviewers");
    String header = " ".repeat(2 + nameWidth) + COUNTS + (reviewFits ? "  latest review" : "");
    screen.line(screen.paint(Style.DIM, header));
    for (ReviewerRow row : rows) {
      String cells =
          "  " + Columns.pad(Columns.shorten(name(row), nameWidth), nameWidth) + counts(row);
      if (reviewFits) {
        screen.line(
            cells + "  " + Columns.shorten(ViewPhrases.plain(row.review()), screen.width() - used));
      } else {
        screen.line(cells);
        if (row.statistics().findings() == 0) {
          screen.labelled("    ", Style.PLAIN, Style.DIM, row.review());
        }
      }
    }
  }

  private static String name(ReviewerRow row) {
    return Triggers.defuseLogCommands(ViewPhrases.plain(row.name()));
  }

  private static String counts(ReviewerRow row) {
    Statistics own = row.statistics();
    return String.format(Locale.ROOT, "%7d%6d%11d", own.findings(), own.open(), own.duplicates());
  }
}
