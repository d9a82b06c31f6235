package dev.prtriage.result;

import dev.prtriage.internal.text.Columns;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.Triggers;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Severity;
import dev.prtriage.result.TerminalBuffer.Style;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** The report for a terminal. */
final class TerminalView {
  /** From this width on, severities get a column of their own. */
  private static final int WIDE = 72;

  private static final int SEVERITY_COLUMN = 12;
  private static final int LABEL_COLUMN = 9;
  private static final String COUNTS = "  found  open  duplicate";
  private static final int MAX_NAME = 28;
  private static final int MIN_REVIEW = 20;

  private final TriageResult result;
  private final FindingIndex index;
  private final TerminalBuffer out;
  private final boolean wide;
  private final String indent;

  private TerminalView(TriageResult result, TerminalOptions options) {
    this.result = result;
    index = new FindingIndex(result);
    out = new TerminalBuffer(options);
    wide = out.width() >= WIDE;
    indent = " ".repeat(wide ? SEVERITY_COLUMN : 2);
  }

  static String render(TriageResult result, TerminalOptions options) {
    return new TerminalView(result, options).write();
  }

  private String write() {
    banner();
    PullRequest pull = result.pullRequest();
    String title =
        pull.title().isBlank() ? "" : TerminalBuffer.DOT + ViewPhrases.sentence(pull.title());
    out.text(Style.BOLD, pull.ref().shortForm() + title);
    out.link("", pull.url());
    out.gap();
    if (!result.hasFailed()) {
      summary();
    }
    StatusBanner.caveats(result)
        .forEach(line -> out.labelled("! ", Style.YELLOW, Style.PLAIN, line));
    ReportSection.split(index.open()).forEach(this::section);
    reviewerTable(ReviewerRow.of(result));
    return out.toString();
  }

  private void banner() {
    StatusBanner banner = StatusBanner.of(result);
    if (banner != null) {
      out.text(Style.ALARM, banner.headline());
      banner.details().forEach(line -> out.labelled("- ", Style.RED, Style.PLAIN, line));
      out.gap();
    }
  }

  private void summary() {
    out.text(result.isClean() ? Style.GREEN : Style.BOLD, ViewPhrases.total(result));
    Statistics statistics = result.statistics();
    out.row(phrases(statistics.openBySeverity(), TerminalView::styleOf));
    Map<String, Style> states = phrases(statistics.byState(), state -> Style.DIM);
    if (statistics.duplicates() > 0) {
      states.put(PlainText.count(statistics.duplicates(), "duplicate"), Style.DIM);
    }
    out.row(states);
    out.gap();
  }

  private static <K> Map<String, Style> phrases(Map<K, Integer> counts, Function<K, Style> style) {
    Map<String, Style> phrases = new LinkedHashMap<>();
    counts.forEach(
        (key, count) -> {
          if (count > 0) {
            phrases.put(count + " " + key, style.apply(key));
          }
        });
    return phrases;
  }

  private void section(ReportSection section, List<Finding> findings) {
    out.heading(section.heading(findings));
    for (Finding finding : findings) {
      headline(finding);
      if (section.quotesComment()) {
        out.quote(indent, BodySummary.of(finding, section.quoteLength()));
      }
      facts("Also", index.rewordingsOf(finding).stream().map(TerminalView::mention).toList());
      facts("Checked", section.checks(finding));
      facts("Why", List.of(ViewPhrases.sentence(finding.reason())));
      out.link(indent, finding.source().url());
      out.gap();
    }
  }

  private void headline(Finding finding) {
    String severity = "  " + finding.severity();
    Style style = styleOf(finding.severity());
    String by = ViewPhrases.reviewers(finding) + TerminalBuffer.DOT + finding.id();
    if (wide) {
      out.labelled(
          Columns.pad(severity, SEVERITY_COLUMN), style, Style.BOLD, ViewPhrases.title(finding));
    } else {
      out.line(out.paint(style, severity));
      out.labelled(indent, Style.PLAIN, Style.BOLD, ViewPhrases.title(finding));
    }
    String place = ViewPhrases.plain(ViewPhrases.place(finding));
    String rest = TerminalBuffer.DOT + ViewPhrases.plain(by);
    if (Columns.width(indent + place + rest) <= out.width() && !place.startsWith(":")) {
      out.line(indent + out.paint(Style.CYAN, place) + out.paint(Style.DIM, rest));
    } else {
      out.labelled(indent, Style.PLAIN, Style.CYAN, place);
      out.labelled(indent, Style.PLAIN, Style.DIM, by);
    }
  }

  private void facts(String label, List<String> facts) {
    for (int i = 0; i < facts.size(); i++) {
      String margin = indent + Columns.pad(i == 0 ? label : "", LABEL_COLUMN);
      out.labelled(margin, Style.DIM, Style.PLAIN, facts.get(i));
    }
  }

  private static String mention(Finding duplicate) {
    return ViewPhrases.title(duplicate) + " (" + duplicate.reviewer() + ")";
  }

  private static Style styleOf(Severity severity) {
    return switch (severity) {
      case CRITICAL -> Style.ALARM;
      case MAJOR -> Style.RED;
      case MEDIUM -> Style.YELLOW;
      case MINOR -> Style.BLUE;
      case NITPICK -> Style.DIM;
    };
  }

  private void reviewerTable(List<ReviewerRow> rows) {
    if (rows.isEmpty()) {
      return;
    }
    int longest = rows.stream().mapToInt(row -> Columns.width(name(row))).max().orElse(0);
    int nameWidth = Math.min(longest, Math.min(MAX_NAME, out.width() - COUNTS.length() - 2));
    int used = 2 + nameWidth + COUNTS.length() + 2;
    boolean reviewFits = out.width() - used >= MIN_REVIEW;
    out.heading("Reviewers");
    String header = " ".repeat(2 + nameWidth) + COUNTS + (reviewFits ? "  latest review" : "");
    out.line(out.paint(Style.DIM, header));
    for (ReviewerRow row : rows) {
      String cells =
          "  " + Columns.pad(Columns.shorten(name(row), nameWidth), nameWidth) + counts(row);
      if (reviewFits) {
        out.line(
            cells + "  " + Columns.shorten(ViewPhrases.plain(row.review()), out.width() - used));
      } else {
        out.line(cells);
        if (row.statistics().findings() == 0) {
          out.labelled("    ", Style.PLAIN, Style.DIM, row.review());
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
