package dev.prtriage.result;

import dev.prtriage.internal.text.Places;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.Triggers;
import dev.prtriage.model.Action;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Status;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The phrases that several views share. Each is one clean line, not yet escaped for Markdown. */
final class ViewPhrases {
  static final String NO_FILE = "(no file)";
  static final String DOT = " · ";
  private static final int MAX_CHANGE = 140;
  private static final int MAX_TITLE = 200;
  private static final int MAX_SENTENCE = 400;

  private ViewPhrases() {}

  /** Returns a line of plain text. Mentions are broken, as it may be pasted into a comment. */
  static String plain(String text) {
    return Triggers.defuseMentions(PlainText.oneLine(text));
  }

  /** Returns the text as a whole {@link #plain} line after the prefix, or "" if it is empty. */
  static String line(String prefix, String text) {
    return text.isEmpty() ? "" : prefix + plain(text) + "\n";
  }

  static String lines(String prefix, List<String> texts) {
    return texts.stream().map(text -> line(prefix, text)).collect(Collectors.joining());
  }

  static String title(Finding finding) {
    return PlainText.oneLine(finding.title(), MAX_TITLE);
  }

  static String sentence(String text) {
    return PlainText.oneLine(text, MAX_SENTENCE);
  }

  static String place(Finding finding) {
    return finding.path() == null
        ? NO_FILE
        : PlainText.oneLine(Places.of(finding.path(), finding.startLine(), finding.endLine()));
  }

  /**
   * Returns the place of a group's member: only its lines, if the one before is in the same file.
   */
  static String nextPlace(List<Finding> group, int member) {
    Finding finding = group.get(member);
    return finding.startLine() != null
            && Objects.equals(finding.path(), group.get(member - 1).path())
        ? "L" + Places.lines(finding.startLine(), finding.endLine())
        : place(finding);
  }

  static String reviewers(Finding finding) {
    return PlainText.oneLine(String.join(", ", finding.reviewers()));
  }

  /** Returns a constant's name, or a label, with spaces. */
  static String words(Object name) {
    return name.toString().replace('_', ' ');
  }

  static String action(Action action) {
    return switch (action) {
      case FIX -> "to fix";
      case ASK, NONE -> "to decide";
      case DISMISS -> "to dismiss";
      case WAIT -> "waiting for the reviewer";
    };
  }

  /** Returns "Proposed: 2 to fix, 1 to decide.", or "" if there are no entries. */
  static String proposals(TriageResult result, EvidenceNotes notes) {
    Map<String, Integer> actions = new LinkedHashMap<>();
    withEntries(result)
        .openByAction()
        .forEach((action, n) -> actions.merge(action(action), n, Integer::sum));
    String unchecked = notes.nothingChecked() ? " " + EvidenceNotes.NOTHING_CHECKED : "";
    return counts(actions).isEmpty() ? "" : "Proposed: " + counts(actions) + "." + unchecked;
  }

  /** Returns what follows the title of a group: " (40 places)", or "" for one place. */
  static String places(int count) {
    return count == 1 ? "" : " (" + count + " places)";
  }

  /**
   * Returns all that a {@linkplain Section#isBrief brief} section says of a finding after its id.
   */
  static String brief(Finding finding) {
    return finding.evidence().stream()
        .filter(fact -> fact.kind() == Evidence.Kind.LIKELY_FIXED)
        .map(fact -> DOT + PlainText.oneLine(fact.detail(), MAX_CHANGE))
        .collect(Collectors.joining("", briefTitle(finding), ""));
  }

  static String briefTitle(Finding finding) {
    String place = finding.path() == null ? "" : place(finding) + " ";
    return finding.isRemark()
        ? place + reviewers(finding) + ": " + title(finding)
        : finding.severity() + " " + place + title(finding);
  }

  /** Returns "1 critical, 2 minor", without the zeros. */
  static String counts(Map<?, Integer> counts) {
    return counts.entrySet().stream()
        .filter(entry -> entry.getValue() > 0)
        .map(entry -> entry.getValue() + " " + words(entry.getKey()))
        .collect(Collectors.joining(", "));
  }

  /** Returns "2 open of 5 findings", for a run that did not fail. */
  static String total(TriageResult result) {
    Statistics statistics = result.statistics();
    String scope = result.status() == Status.OK ? "" : " in what was read";
    if (statistics.open() == 0 && !result.leftOut().isEmpty()) {
      return "No open finding was chosen" + scope;
    } else if (!result.leftOut().isEmpty()) {
      int open = result.leftOut().values().stream().reduce(statistics.open(), Integer::sum);
      return statistics.open() + " chosen of " + PlainText.count(open, "open finding") + scope;
    } else if (statistics.findings() == 0) {
      return "No findings" + scope;
    }
    String open = statistics.open() == 0 ? "Nothing" : String.valueOf(statistics.open());
    return open + " open of " + PlainText.count(statistics.findings(), "finding") + scope;
  }

  /** Returns the {@link #total} and the severities as a sentence. */
  static String summary(TriageResult result) {
    String fixed = counts(new Statistics(result.likelyFixed()).openBySeverity());
    int remarks = result.remarks().size();
    String severities =
        join(
            "; ",
            counts(withEntries(result).openBySeverity()),
            fixed.isEmpty() ? "" : "likely fixed: " + fixed,
            remarks == 0 ? "" : PlainText.count(remarks, "remark"));
    return join(": ", total(result), severities) + ".";
  }

  /** Counts the findings that are neither likely fixed nor remarks, which are counted apart. */
  static Statistics withEntries(TriageResult result) {
    return new Statistics(
        result.findings().stream().filter(one -> !Section.takesOneLine(one)).toList());
  }

  /** Joins the parts that are not empty. */
  static String join(String separator, String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(separator));
  }

  /** Returns a line for each of the first {@code max} items, and then one that counts the rest. */
  static <T> List<String> firstOf(
      List<T> items, int max, Function<T, String> line, IntFunction<String> rest) {
    List<String> lines = new ArrayList<>(items.stream().limit(max).map(line).toList());
    if (items.size() > max) {
      lines.add(rest.apply(items.size() - max));
    }
    return lines;
  }
}
