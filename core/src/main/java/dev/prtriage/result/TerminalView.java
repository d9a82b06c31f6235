package dev.prtriage.result;

import static dev.prtriage.result.ViewPhrases.DOT;

import dev.prtriage.internal.text.Columns;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.Triggers;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Severity;
import dev.prtriage.model.State;
import dev.prtriage.result.TerminalBuffer.Style;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/** The report for a terminal. */
final class TerminalView {
  /** From this width on, actions get a column of their own. */
  private static final int WIDE = 72;

  private static final int ACTION_COLUMN = 12;
  private static final int LABEL_COLUMN = 9;
  private static final String COUNTS = "  found  open  duplicate";
  private static final int MAX_NAME = 28;
  private static final int MIN_REVIEW = 20;

  private final TriageResult result;
  private final TerminalBuffer out;
  private final List<Section> sections;
  private final ReportEntries entries;
  private final boolean folded;
  private final boolean shortened;
  private final boolean wide;
  private final String indent;

  private TerminalView(
      TriageResult result, TerminalOptions options, boolean folded, boolean shortened) {
    this.result = result;
    this.folded = folded;
    this.shortened = shortened;
    List<Section> shown = folded ? Section.of(open(one -> !isLesser(one))) : result.sections();
    sections = options.order() == FindingOrder.FILE ? Section.byFile(shown) : shown;
    entries = new ReportEntries(result.index(), new EvidenceNotes(sections));
    out = new TerminalBuffer(options);
    wide = out.width() >= WIDE;
    indent = " ".repeat(wide ? ACTION_COLUMN : 2);
  }

  static String render(TriageResult result, TerminalOptions options) {
    int foldAbove = options.foldAbove();
    int shortenAbove = options.shortenAbove();
    String text =
        new TerminalView(result, options, false, false)
            .write(foldAbove > 0 ? foldAbove : shortenAbove);
    boolean folded = exceeds(text, foldAbove);
    if (folded) {
      text = new TerminalView(result, options, true, false).write(shortenAbove);
    }
    return exceeds(text, shortenAbove)
        ? new TerminalView(result, options, folded, true).write(0)
        : text;
  }

  private static boolean exceeds(String text, int lines) {
    return lines > 0 && text.lines().count() > lines;
  }

  private static boolean isLesser(Finding finding) {
    return finding.severity() == Severity.NITPICK || Section.takesOneLine(finding);
  }

  private List<Finding> open(Predicate<Finding> test) {
    return result.index().open().stream().filter(test).toList();
  }

  /** Leaves out the entries past the limit, because a text that long is thrown away. */
  private String write(int limit) {
    out.banner(result);
    PullRequest pull = result.pullRequest();
    out.text(
        Style.BOLD,
        ViewPhrases.join(DOT, pull.ref().shortForm(), ViewPhrases.sentence(pull.title())));
    out.link("", pull.url());
    out.gap();
    if (!result.hasFailed()) {
      summary();
    }
    StatusBanner.caveats(result)
        .forEach(line -> out.labelled("! ", Style.YELLOW, Style.PLAIN, line));
    for (Section section : sections) {
      out.heading(section.heading());
      for (int i = 0; i < section.groups().size() && !out.exceeds(limit); i++) {
        entry(section, section.groups().get(i));
      }
    }
    if (!shortened && !entries.notes().legend().isEmpty()) {
      out.heading("What the labels mean");
      entries.legend().forEach(line -> out.labelled("  ", Style.PLAIN, Style.PLAIN, line));
    }
    reviewerTable(ReviewerRow.of(result));
    return out.toString();
  }

  private void summary() {
    out.text(result.isClean() ? Style.GREEN : Style.BOLD, ViewPhrases.total(result));
    Statistics statistics = result.statistics();
    out.row(phrases(ViewPhrases.withEntries(result).openBySeverity(), TerminalView::styleOf));
    Map<String, Style> states = phrases(statistics.byState(), state -> Style.DIM);
    if (statistics.duplicates() > 0) {
      states.put(PlainText.count(statistics.duplicates(), "duplicate"), Style.DIM);
    }
    out.row(states);
    out.text(Style.PLAIN, ViewPhrases.proposals(result, entries.notes()));
    for (Section last : sections.stream().filter(Section::isBrief).toList()) {
      out.text(Style.PLAIN, last.name() + ", listed last: " + last.findings().size() + ".");
    }
    if (folded) {
      boolean overlap =
          open(Section::takesOneLine).stream().anyMatch(one -> one.severity() == Severity.NITPICK);
      fold("nitpick", "severity:nitpick" + (overlap ? " -is:remark,likely-fixed" : ""));
      fold("likely fixed finding", "is:likely-fixed");
      fold("remark", "is:remark");
    }
    out.text(Style.PLAIN, shortened ? "Shortened to titles. Show everything with --all" : "");
    out.gap();
  }

  private void fold(String noun, String query) {
    int count = result.select(FindingQuery.parse(query)).size();
    if (count > 0) {
      String quoted = query.contains(" ") ? "'" + query + "'" : query;
      out.text(
          Style.PLAIN, "Folded: " + PlainText.count(count, noun) + ". Show with --where " + quoted);
    }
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

  private void entry(Section section, List<Finding> group) {
    Finding first = group.get(0);
    boolean urgent = first.severity().isAtLeast(Severity.MAJOR) || first.state() == State.REJECTED;
    if (section.isBrief()) {
      String margin = "  " + ViewPhrases.plain(first.id()) + "  ";
      out.labelled(margin, Style.DIM, Style.PLAIN, ViewPhrases.brief(first));
    } else if (!shortened) {
      headline(first, group.size(), section.severityOf(first));
      details(group);
    } else if (wide && !urgent) {
      row(first, group.size());
    } else {
      headline(first, group.size(), section.severityOf(first));
      Conversation.lastWords(first, result.pullRequest()).forEach(one -> out.quote(indent, one));
    }
  }

  private void details(List<Finding> group) {
    Finding first = group.get(0);
    out.quote(indent, ReportEntries.quote(first));
    String previous = "";
    for (ReportEntries.Fact fact : entries.facts(group)) {
      String label = Columns.pad(fact.label().equals(previous) ? "" : fact.label(), LABEL_COLUMN);
      String id = fact.about() == null ? "" : fact.about().id() + " ";
      out.labelled(indent + label, Style.DIM, Style.PLAIN, id + fact.text());
      previous = fact.label();
    }
    out.link(indent, first.source().url());
    out.gap();
  }

  /** Writes a group on one line: its action, id, title and file name. */
  private void row(Finding finding, int places) {
    String id = ViewPhrases.plain(finding.id()) + "  ";
    String count = ViewPhrases.places(places);
    int fileColumn = out.width() / 5;
    int titleColumn = out.width() - ACTION_COLUMN - id.length() - fileColumn - 2;
    String title =
        Columns.shorten(ViewPhrases.plain(finding.title()), titleColumn - count.length()) + count;
    String path = ViewPhrases.plain(FindingIndex.pathOf(finding));
    String file = Columns.shorten(path.substring(path.lastIndexOf('/') + 1), fileColumn);
    out.line(
        out.paint(styleOf(finding.severity()), Columns.pad("  " + finding.action(), ACTION_COLUMN))
            + out.paint(Style.DIM, id)
            + Columns.pad(title, titleColumn + 2)
            + out.paint(Style.CYAN, file));
  }

  private void headline(Finding finding, int places, String severity) {
    String action = "  " + finding.action();
    String title = ViewPhrases.title(finding) + ViewPhrases.places(places);
    Style style = styleOf(finding.severity());
    String by = severity + ViewPhrases.reviewers(finding) + DOT + finding.id();
    if (wide) {
      out.labelled(Columns.pad(action, ACTION_COLUMN), style, Style.BOLD, title);
    } else {
      out.line(out.paint(style, action));
      out.labelled(indent, Style.PLAIN, Style.BOLD, title);
    }

    String place = ViewPhrases.plain(ViewPhrases.place(finding));
    String rest = DOT + ViewPhrases.plain(by);
    if (Columns.width(indent + place + rest) <= out.width() && !place.startsWith(":")) {
      out.line(indent + out.paint(Style.CYAN, place) + out.paint(Style.DIM, rest));
    } else {
      out.labelled(indent, Style.PLAIN, Style.CYAN, place);
      out.labelled(indent, Style.PLAIN, Style.DIM, by);
    }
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
      Statistics own = row.statistics();
      String cells =
          "  "
              + Columns.pad(Columns.shorten(name(row), nameWidth), nameWidth)
              + String.format(
                  Locale.ROOT, "%7d%6d%11d", own.findings(), own.open(), own.duplicates());
      if (reviewFits) {
        out.line(
            cells + "  " + Columns.shorten(ViewPhrases.plain(row.review()), out.width() - used));
      } else {
        out.line(cells);
        if (own.findings() == 0) {
          out.labelled("    ", Style.PLAIN, Style.DIM, row.review());
        }
      }
    }
  }

  private static String name(ReviewerRow row) {
    return Triggers.defuseLogCommands(ViewPhrases.plain(row.name()));
  }
}
