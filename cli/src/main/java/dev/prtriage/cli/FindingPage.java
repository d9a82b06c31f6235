package dev.prtriage.cli;

import dev.prtriage.model.Evidence;
import dev.prtriage.model.Excerpt;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Reply;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** All that a person needs to decide one finding, with what matters most at the top. */
final class FindingPage {
  private static final int CONTEXT_LINES = 2;
  private static final int MOST_MARKED_LINES = 12;

  /** The place and the reviewers at the top of the page say these already. */
  private static final Set<Evidence.Kind> SAID_ABOVE =
      Set.of(Evidence.Kind.CODE_MOVED, Evidence.Kind.CORROBORATED);

  private final Finding finding;
  private final Style style;
  private final StringBuilder out = new StringBuilder();

  private FindingPage(Finding finding, Style style) {
    this.finding = finding;
    this.style = style;
  }

  static String of(Finding finding, List<Finding> duplicates, Style style) {
    return new FindingPage(finding, style).write(duplicates);
  }

  private String write(List<Finding> duplicates) {
    style.wrap("", finding.title()).lines().forEach(line -> out.append(style.bold(line) + "\n"));
    String by = String.join(", ", finding.reviewers());
    out.append(
        style.wrap(
            "", "%s · %s · %s · %s".formatted(finding.severity(), place(), by, finding.id())));
    out.append('\n').append(style.wrap("Proposed ", finding.action() + ". " + finding.reason()));
    if (finding.verdict() != null) {
      out.append(style.wrap("Verdict  ", Style.words(finding.verdict())));
    }
    finding.evidence().stream()
        .filter(fact -> !SAID_ABOVE.contains(fact.kind()))
        .filter(fact -> !finding.reason().contains(fact.detail()))
        .forEach(fact -> out.append(style.wrap("Checked  ", fact.detail())));
    for (int i = 0; i < finding.options().size(); i++) {
      out.append(style.wrap("Option " + (i + 1) + " ", finding.options().get(i)));
    }
    part(finding.author(), MarkdownPainter.quote(finding.body(), style));
    code();
    String suggestion = finding.suggestion();
    if (suggestion != null) {
      part("Suggestion", style.diff(marked("-", finding.reviewedCode()) + marked("+", suggestion)));
    }
    String fix = finding.fixDiff();
    if (fix != null) {
      part("The change that likely fixed it", style.diff(fix));
    }
    replies(finding);
    for (Finding other : duplicates) {
      part(other.author() + " says the same", MarkdownPainter.quote(other.body(), style));
      replies(other);
    }
    return out.toString();
  }

  private String place() {
    Integer line = finding.startLine();
    return Objects.requireNonNullElse(finding.path(), "no file") + (line == null ? "" : ":" + line);
  }

  private void code() {
    Excerpt code = finding.code();
    Integer start = finding.startLine();
    Integer end = finding.endLine();
    if (code == null || start == null || end == null) {
      if (finding.suggestion() == null) {
        part("The code that was reviewed", style.diff(marked(" ", finding.reviewedCode())));
      }
      return;
    }
    int last = Math.min(end, start + MOST_MARKED_LINES) + CONTEXT_LINES;
    StringBuilder lines = new StringBuilder();
    int number = code.startLine();
    for (String line : code.text().split("\n", -1)) {
      if (number >= start - CONTEXT_LINES && number <= last) {
        boolean meant = number >= start && number <= end;
        String row = (meant ? "> " : "  ") + "%4d  ".formatted(number) + Style.visible(line);
        lines.append(meant ? row : style.dim(row)).append('\n');
      }
      number++;
    }
    part("The code now", lines.toString());
  }

  private void replies(Finding of) {
    for (Reply reply : of.replies()) {
      part(reply.author() + " replied", MarkdownPainter.quote(reply.body(), style));
    }
  }

  private void part(String heading, String lines) {
    if (!lines.isEmpty()) {
      out.append('\n').append(style.yellow(Style.oneLine(heading))).append('\n').append(lines);
    }
  }

  private static String marked(String sign, @Nullable String code) {
    return code == null
        ? ""
        : code.lines().map(line -> sign + line + "\n").collect(Collectors.joining());
  }
}
