package dev.prtriage.result;

import dev.prtriage.internal.text.Columns;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Severity;
import dev.prtriage.result.TerminalBuffer.Style;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The report for a terminal. */
final class TerminalView {
  /** From this width on, severities get a column of their own. */
  private static final int WIDE = 72;

  private static final int SEVERITY_COLUMN = 12;
  private static final int LABEL_COLUMN = 9;

  private final TriageResult result;
  private final FindingIndex index;
  private final TerminalBuffer screen;
  private final boolean wide;
  private final String indent;

  private TerminalView(TriageResult result, TerminalOptions options) {
    this.result = result;
    index = new FindingIndex(result);
    screen = new TerminalBuffer(options);
    wide = screen.width() >= WIDE;
    indent = " ".repeat(wide ? SEVERITY_COLUMN : 2);
  }

  static String render(TriageResult result, TerminalOptions options) {
    return new TerminalView(result, options).write();
  }

  private String write() {
    notice();
    PullRequest pull = result.pullRequest();
    String title =
        pull.title().isBlank() ? "" : TerminalBuffer.DOT + ViewPhrases.sentence(pull.title());
    screen.text(Style.BOLD, pull.ref().shortForm() + title);
    screen.link("", pull.url());
    screen.gap();
    if (!result.hasFailed()) {
      summary();
    }
    StatusBanner.caveats(result)
        .forEach(line -> screen.labelled("! ", Style.YELLOW, Style.PLAIN, line));
    ReportSection.split(index.open()).forEach(this::section);
    TerminalReviewerTable.write(ReviewerRow.of(result), screen);
    return screen.toString();
  }

  private void notice() {
    StatusBanner notice = StatusBanner.of(result);
    if (notice != null) {
      screen.text(Style.ALARM, notice.headline());
      notice.details().forEach(line -> screen.labelled("- ", Style.RED, Style.PLAIN, line));
      screen.gap();
    }
  }

  private void summary() {
    screen.text(result.isClean() ? Style.GREEN : Style.BOLD, ViewPhrases.total(result));
    Statistics statistics = result.statistics();
    screen.row(phrases(statistics.openBySeverity(), TerminalView::styleOf));
    Map<String, Style> states = phrases(statistics.byState(), state -> Style.DIM);
    if (statistics.duplicates() > 0) {
      states.put(PlainText.count(statistics.duplicates(), "duplicate"), Style.DIM);
    }
    screen.row(states);
    screen.gap();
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
    screen.heading(section.heading(findings));
    for (Finding finding : findings) {
      headline(finding);
      if (section.quotesComment()) {
        screen.quote(indent, BodySummary.of(finding, section.quoteLength()));
      }
      facts("Also", index.rewordingsOf(finding).stream().map(TerminalView::mention).toList());
      facts("Checked", section.checks(finding));
      facts("Why", List.of(ViewPhrases.sentence(finding.reason())));
      screen.link(indent, finding.source().url());
      screen.gap();
    }
  }

  private void headline(Finding finding) {
    String severity = "  " + finding.severity();
    Style style = styleOf(finding.severity());
    String by = ViewPhrases.reviewers(finding) + TerminalBuffer.DOT + finding.id();
    if (wide) {
      screen.labelled(
          Columns.pad(severity, SEVERITY_COLUMN), style, Style.BOLD, ViewPhrases.title(finding));
    } else {
      screen.line(screen.paint(style, severity));
      screen.labelled(indent, Style.PLAIN, Style.BOLD, ViewPhrases.title(finding));
    }
    String place = ViewPhrases.plain(ViewPhrases.place(finding));
    String rest = TerminalBuffer.DOT + ViewPhrases.plain(by);
    if (Columns.width(indent + place + rest) <= screen.width() && !place.startsWith(":")) {
      screen.line(indent + screen.paint(Style.CYAN, place) + screen.paint(Style.DIM, rest));
    } else {
      screen.labelled(indent, Style.PLAIN, Style.CYAN, place);
      screen.labelled(indent, Style.PLAIN, Style.DIM, by);
    }
  }

  private void facts(String label, List<String> facts) {
    for (int i = 0; i < facts.size(); i++) {
      String margin = indent + Columns.pad(i == 0 ? label : "", LABEL_COLUMN);
      screen.labelled(margin, Style.DIM, Style.PLAIN, facts.get(i));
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
}
