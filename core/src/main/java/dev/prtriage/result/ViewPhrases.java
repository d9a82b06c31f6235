package dev.prtriage.result;

import dev.prtriage.internal.text.Places;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.Triggers;
import dev.prtriage.internal.util.Lists;
import dev.prtriage.model.Action;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.ReviewerStatus;
import dev.prtriage.model.Severity;
import dev.prtriage.model.Status;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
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
  private static final DateTimeFormatter MINUTE =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);

  private ViewPhrases() {}

  /** Returns a line of plain text. Mentions are broken, as it may be pasted into a comment. */
  static String plain(String text) {
    return Triggers.defuseMentions(PlainText.oneLine(text));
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

  static String evidence(Evidence fact) {
    return fact.kind() + ": " + sentence(fact.detail());
  }

  /** Returns a constant's name with spaces. */
  static String words(Enum<?> constant) {
    return words(constant.toString());
  }

  static String words(String wireName) {
    return wireName.replace('_', ' ');
  }

  static String capitalize(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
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
  static String proposals(List<Section> sections, EvidenceNotes notes) {
    List<Finding> findings =
        Section.entries(sections).stream()
            .flatMap(List::stream)
            .sorted(Comparator.comparing(Finding::action))
            .toList();
    String counts =
        Lists.groupBy(findings, finding -> action(finding.action())).entrySet().stream()
            .map(same -> same.getValue().size() + " " + same.getKey())
            .collect(Collectors.joining(", "));
    String unchecked = notes.nothingChecked() ? " " + EvidenceNotes.NOTHING_CHECKED : "";
    return counts.isEmpty() ? "" : "Proposed: " + counts + "." + unchecked;
  }

  /** Returns what follows the title of a group: " (40 places)", or "" for one place. */
  static String places(int count) {
    return count == 1 ? "" : " (" + count + " places)";
  }

  static String legend(EvidenceNotes.Note note) {
    return words(note.label()) + ": " + note.sentence();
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
  static String counts(Map<? extends Enum<?>, Integer> counts) {
    return counts.entrySet().stream()
        .filter(entry -> entry.getValue() > 0)
        .map(entry -> entry.getValue() + " " + words(entry.getKey()))
        .collect(Collectors.joining(", "));
  }

  /** Returns "2 open of 5 findings", for a run that did not fail. */
  static String total(TriageResult result) {
    Statistics statistics = result.statistics();
    String scope = result.status() == Status.OK ? "" : " in what was read";
    if (statistics.findings() == 0) {
      return "No findings" + scope;
    }
    String open = statistics.open() == 0 ? "Nothing" : String.valueOf(statistics.open());
    return open + " open of " + PlainText.count(statistics.findings(), "finding") + scope;
  }

  /** Returns the {@link #total} and the severities as a sentence. */
  static String summary(TriageResult result) {
    Map<Severity, Integer> live = withEntries(result).openBySeverity();
    List<Finding> fixed = result.likelyFixed();
    List<Finding> remarks = result.remarks();
    String severities =
        Stream.of(
                counts(live),
                fixed.isEmpty()
                    ? ""
                    : "likely fixed: " + counts(new Statistics(fixed).openBySeverity()),
                remarks.isEmpty() ? "" : PlainText.count(remarks.size(), "remark"))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("; "));
    return total(result) + (severities.isEmpty() ? "." : ": " + severities + ".");
  }

  /** Counts the findings that are neither likely fixed nor remarks, which are counted apart. */
  static Statistics withEntries(TriageResult result) {
    return new Statistics(
        result.findings().stream().filter(one -> !Section.Part.of(one).isBrief()).toList());
  }

  /** Returns how the findings stand, such as "3 new, 1 resolved; 2 duplicates merged". */
  static String states(Statistics statistics) {
    int duplicates = statistics.duplicates();
    return counts(statistics.byState())
        + (duplicates == 0 ? "" : "; " + PlainText.count(duplicates, "duplicate") + " merged");
  }

  static String review(ReviewerStatus status, PullRequest pull) {
    String kind =
        switch (status.kind()) {
          case PENDING -> "still reviewing";
          case DID_NOT_REVIEW -> "did not review" + push(status, pull);
          case UNKNOWN -> "no word of a review";
          default -> words(status.kind());
        };
    return status.detail().isBlank() ? kind : kind + " (" + sentence(status.detail()) + ")";
  }

  /** Returns which push a status is about, after a space, or "" if nothing tells. */
  private static String push(ReviewerStatus status, PullRequest pull) {
    String commit = status.commit();
    Instant at = status.at();
    if (commit != null && !commit.isEmpty()) {
      String which =
          pull.headSha().isEmpty()
              ? " "
              : pull.headSha().startsWith(commit) ? " the latest push, " : " an earlier push, ";
      return which + commit.substring(0, Math.min(7, commit.length()));
    }
    return at == null || at.equals(Instant.EPOCH)
        ? ""
        : " the last push before " + MINUTE.format(at);
  }

  /** Returns at most {@code max} lines, and then one that counts the rest. */
  static List<String> firstOf(List<String> lines, int max, IntFunction<String> rest) {
    return lines.size() <= max
        ? lines
        : Stream.concat(lines.stream().limit(max), Stream.of(rest.apply(lines.size() - max)))
            .toList();
  }
}
