package dev.prtriage.result;

import static dev.prtriage.model.FindingOutcome.DISMISSED;
import static dev.prtriage.model.FindingOutcome.IGNORED;
import static dev.prtriage.model.FindingOutcome.OTHER;
import static dev.prtriage.model.FindingOutcome.WAITING;

import dev.prtriage.internal.text.Columns;
import dev.prtriage.internal.text.MarkdownText;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.model.FindingOutcome;
import dev.prtriage.result.TerminalBuffer.Style;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A {@link ReviewerReport} for people. */
final class ReviewerReportView {
  private static final int NAME_WIDTH = 18;
  private static final int LONGEST_BAR = 40;

  private static final List<String> NOTES =
      List.of(
          "Fixed means that the reviewer confirmed it, a reply reports it, the code has probably changed as asked, or it is assumed because the thread was resolved and its lines changed. None of these proves a fix.",
          "Ignored means merged or closed with no answer and no such sign, so it includes silent fixes that the checks miss. Other is postponed, discussed, resolved or changed with no such sign. Findings that wait in open pull requests are not in the rate.",
          "* marks a rate from fewer than " + ReviewerScore.FEW + " findings.");

  private ReviewerReportView() {}

  static String terminal(ReviewerReport report, TerminalOptions options) {
    TerminalBuffer out = new TerminalBuffer(options);
    out.banner(report);
    if (report.hasFailed()) {
      return out.toString();
    }
    out.text(Style.BOLD, title(report));
    if (report.reviewers().isEmpty()) {
      return out.toString();
    }
    out.line(out.paint(Style.DIM, "█ fixed  ▓ dismissed  ▒ other  ░ ignored"));
    for (ReviewerScore score : report.reviewers()) {
      String name = Columns.shorten(ViewPhrases.plain(score.reviewer()), NAME_WIDTH);
      out.gap();
      out.line(
          out.paint(Style.BOLD, Columns.pad(name, NAME_WIDTH + 1))
              + (score.decided() == 0 ? "" : bar(score, out) + " " + rate(score) + " fixed"));
      out.labelled("  ", Style.PLAIN, Style.PLAIN, totals(score));
      details(score).forEach(line -> out.labelled("  ", Style.PLAIN, Style.DIM, line));
    }
    out.gap();
    NOTES.forEach(note -> out.text(Style.DIM, note));
    return out.toString();
  }

  static String markdown(ReviewerReport report) {
    Markdown out = new Markdown(report);
    if (report.hasFailed()) {
      return out.toString();
    }
    out.block("# " + MarkdownText.escape(title(report)));
    out.table(
        "Reviewer | Pull requests | Findings | Fixed | Rate | Fixed, raised alone | Dismissed | Other | Ignored | Waiting | Doubted",
        report.reviewers().stream().map(ReviewerReportView::cells).toList());
    out.list(
        report.reviewers().stream()
            .filter(score -> !details(score).isEmpty())
            .map(
                score ->
                    PlainText.oneLine(score.reviewer()) + ". " + String.join(" ", details(score)))
            .map(MarkdownText::escape)
            .toList());
    if (!report.reviewers().isEmpty()) {
      NOTES.forEach(note -> out.block(MarkdownText.escape(note)));
    }
    return out.toString();
  }

  private static String title(ReviewerReport report) {
    return "%s: %s in %s"
        .formatted(
            report.repo().path(),
            PlainText.count(report.reviewers().size(), "reviewer"),
            PlainText.count(report.pullRequests().size(), "pull request"));
  }

  /** Each part ends at its running total, so that the rounding never changes the bar's length. */
  private static String bar(ReviewerScore score, TerminalBuffer out) {
    record Part(String glyph, Style style, int count) {}
    int length = Math.min(LONGEST_BAR, out.width() - NAME_WIDTH - "  100%* fixed".length());
    StringBuilder bar = new StringBuilder();
    int total = 0;
    int drawn = 0;
    for (Part part :
        List.of(
            new Part("█", Style.GREEN, score.fixed()),
            new Part("▓", Style.RED, score.count(DISMISSED)),
            new Part("▒", Style.YELLOW, score.count(OTHER)),
            new Part("░", Style.DIM, score.count(IGNORED)))) {
      total += part.count();
      int end = Math.round((float) length * total / score.decided());
      bar.append(out.paint(part.style(), part.glyph().repeat(end - drawn)));
      drawn = end;
    }
    return bar.toString();
  }

  private static String rate(ReviewerScore score) {
    return score.decided() == 0 ? "" : score.fixedPercent() + (score.hasFewFindings() ? "%*" : "%");
  }

  private static String totals(ReviewerScore score) {
    Map<FindingOutcome, Integer> rest = new TreeMap<>(score.outcomes());
    rest.keySet().removeIf(FindingOutcome::isFixed);
    return PlainText.count(score.findings(), "finding")
        + (" in " + PlainText.count(score.pullRequests(), "pull request"))
        + (score.findings() == 0 ? "" : ": " + score.fixed() + " fixed")
        + (score.fixed() == 0 ? "" : " (" + score.fixedAlone() + " that nobody else raised)")
        + (rest.isEmpty() ? "." : ", " + ViewPhrases.counts(rest) + ".");
  }

  private static List<String> details(ReviewerScore score) {
    Map<String, Integer> signs = new LinkedHashMap<>();
    new TreeMap<>(score.outcomes())
        .headMap(DISMISSED)
        .forEach((sign, count) -> signs.put(sign.toString().replace("fix_", ""), count));
    return Stream.of(
            sentence("Fixes", signs),
            sentence("Doubted by the checks", score.doubts()),
            sentence("False positives", score.falsePositives()))
        .filter(line -> !line.isEmpty())
        .toList();
  }

  private static String sentence(String label, Map<?, Integer> counts) {
    return counts.isEmpty() ? "" : label + ": " + ViewPhrases.counts(counts) + ".";
  }

  private static List<Object> cells(ReviewerScore score) {
    return List.of(
        PlainText.oneLine(score.reviewer()),
        score.pullRequests(),
        score.findings(),
        score.fixed(),
        rate(score),
        score.fixedAlone(),
        score.count(DISMISSED),
        score.count(OTHER),
        score.count(IGNORED),
        score.count(WAITING),
        score.doubted());
  }
}
