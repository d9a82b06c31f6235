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
  /** From this width on, actions get a column of their own. */
  private static final int WIDE = 72;

  private static final int ACTION_COLUMN = 12;
  private static final int LABEL_COLUMN = 9;
  private static final String COUNTS = "  found  open  duplicate";
  private static final int MAX_NAME = 28;
  private static final int MIN_REVIEW = 20;

  private final TriageResult result;
  private final FindingIndex index;
  private final EvidenceNotes notes;
  private final TerminalBuffer out;
  private final FindingOrder order;
  private final boolean folded;
  private final List<List<Finding>> entries;
  private final boolean wide;
  private final String indent;

  private TerminalView(TriageResult result, TerminalOptions options, boolean folded) {
    this.folded = folded;
    order = options.order();
    this.result = result;
    index = new FindingIndex(result);
    List<List<Finding>> shown =
        index.groups().stream()
            .filter(group -> !folded || group.get(0).severity() != Severity.NITPICK)
            .toList();
    entries =
        order == FindingOrder.FILE
            ? FindingIndex.byPlace(shown.stream().flatMap(List::stream).toList()).stream()
                .map(List::of)
                .toList()
            : shown;
    notes = new EvidenceNotes(entries);
    out = new TerminalBuffer(options);
    wide = out.width() >= WIDE;
    indent = " ".repeat(wide ? ACTION_COLUMN : 2);
  }

  static String render(TriageResult result, TerminalOptions options) {
    String whole = new TerminalView(result, options, false).write();
    return options.foldAbove() > 0 && whole.lines().count() > options.foldAbove()
        ? new TerminalView(result, options, true).write()
        : whole;
  }

  private String write() {
    banner();
    PullRequest pull = result.pullRequest();
    String title =
        pull.title().isBlank() ? "" : ViewPhrases.DOT + ViewPhrases.sentence(pull.title());
    out.text(Style.BOLD, pull.ref().shortForm() + title);
    out.link("", pull.url());
    out.gap();
    if (!result.hasFailed()) {
      summary();
    }
    StatusBanner.caveats(result)
        .forEach(line -> out.labelled("! ", Style.YELLOW, Style.PLAIN, line));
    ReportSection.split(entries, notes, order).forEach(this::section);
    legend(notes.legend());
    if (!folded) {
      likelyFixed(index.likelyFixed());
      remarks(index.remarks());
    }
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
    if (!folded && !index.likelyFixed().isEmpty()) {
      out.text(Style.PLAIN, "Likely fixed, and listed last: " + index.likelyFixed().size() + ".");
    }
    if (!folded && !index.remarks().isEmpty()) {
      out.text(Style.PLAIN, "Remarks, listed last: " + index.remarks().size() + ".");
    }
    out.text(Style.PLAIN, ViewPhrases.proposals(index.groups(), notes));
    if (folded) {
      boolean overlap =
          index.open().stream()
              .anyMatch(
                  one -> one.severity() == Severity.NITPICK && !FindingIndex.getsAnEntry(one));
      fold("nitpick", "severity:nitpick" + (overlap ? " -is:remark,likely-fixed" : ""));
      fold("likely fixed finding", "is:likely-fixed");
      fold("remark", "is:remark");
      if (entries.stream().anyMatch(group -> isShortened(group.get(0)))) {
        out.text(
            Style.PLAIN,
            "Below major, bots' findings have only their titles. Show more with --all");
      }
    }
    out.gap();
  }

  /** A bot writes its title to stand alone. A person's is only the first sentence. */
  private boolean isShortened(Finding finding) {
    return folded && !finding.byPerson() && !finding.severity().isAtLeast(Severity.MAJOR);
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

  private void section(ReportSection section) {
    out.heading(section.heading());
    section.usualReasons().forEach(reason -> out.text(Style.DIM, reason));
    out.gap();
    for (List<Finding> group : section.groups()) {
      Finding first = group.get(0);
      headline(first, group.size(), section.severityOf(first));
      out.quote(indent, isShortened(first) ? "" : ReportSection.quote(first));
      conversation(first);
      facts("Evidence", section.checks(first));
      facts("Why", List.of(section.reason(first)));
      facts("Options", first.options().stream().map(ViewPhrases::sentence).toList());
      out.link(indent, isShortened(first) ? "" : first.source().url());
      for (int i = 1; i < group.size(); i++) {
        Finding other = group.get(i);
        String difference = section.difference(other, first);
        String place = ViewPhrases.nextPlace(group, i) + ViewPhrases.DOT + other.id();
        facts(
            "Also at",
            List.of(difference.isEmpty() ? place : place + ViewPhrases.DOT + difference));
        conversation(other);
      }
      out.gap();
    }
  }

  private void conversation(Finding finding) {
    facts("Also", index.rewordingsOf(finding).stream().map(TerminalView::mention).toList());
    facts("Replies", Conversation.latestReplies(finding));
  }

  private void legend(List<EvidenceNotes.Note> legend) {
    if (!legend.isEmpty()) {
      out.heading("What the labels mean");
      legend.forEach(
          note -> out.labelled("  ", Style.PLAIN, Style.PLAIN, ViewPhrases.legend(note)));
    }
  }

  private void likelyFixed(List<Finding> findings) {
    if (findings.isEmpty()) {
      return;
    }
    out.heading(ViewPhrases.likelyFixedQuestion(findings));
    for (Finding finding : findings) {
      String severity = Columns.pad("  " + finding.severity(), LABEL_COLUMN + 3);
      String text =
          String.join(
              ViewPhrases.DOT,
              finding.id(),
              ViewPhrases.place(finding),
              ViewPhrases.title(finding),
              ViewPhrases.likelyFix(finding));
      out.labelled(severity, styleOf(finding.severity()), Style.PLAIN, text);
    }
  }

  private void remarks(List<Finding> remarks) {
    if (!remarks.isEmpty()) {
      out.heading(ViewPhrases.remarksHeading(remarks));
    }
    for (Finding remark : remarks) {
      String margin = "  " + ViewPhrases.plain(remark.id()) + "  ";
      out.labelled(margin, Style.DIM, Style.PLAIN, ViewPhrases.remark(remark));
    }
  }

  private void headline(Finding finding, int places, String severity) {
    String action = "  " + finding.action();
    String title = ViewPhrases.title(finding) + ViewPhrases.places(places);
    Style style = styleOf(finding.severity());
    String by = severity + ViewPhrases.reviewers(finding) + ViewPhrases.DOT + finding.id();
    if (wide) {
      out.labelled(Columns.pad(action, ACTION_COLUMN), style, Style.BOLD, title);
    } else {
      out.line(out.paint(style, action));
      out.labelled(indent, Style.PLAIN, Style.BOLD, title);
    }

    String place = ViewPhrases.plain(ViewPhrases.place(finding));
    String rest = ViewPhrases.DOT + ViewPhrases.plain(by);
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
