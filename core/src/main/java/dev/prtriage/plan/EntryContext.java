package dev.prtriage.plan;

import dev.prtriage.internal.text.CodeSpans;
import dev.prtriage.internal.text.MarkdownScanner;
import dev.prtriage.internal.text.MarkdownText;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Reply;
import dev.prtriage.plan.PlanSection.Field;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a plan file shows of a finding, so that it can be judged without opening the pull request.
 * These fields are only for reading: nothing in them reaches a decision or the forge.
 */
final class EntryContext {
  private static final int LONGEST_COMMENT = 3000;
  private static final int LONGEST_REPLY = 1500;
  private static final int LONGEST_CODE = 4000;
  private static final int CONTEXT_LINES = 2;
  private static final Pattern EMPHASIS =
      Pattern.compile("(?<![\\w`*])(\\*\\*?+)([^\\s*][^*\\n]{0,300}+)(?<!\\s)\\1(?![\\w*])");

  private EntryContext() {}

  /** Returns the Markdown that follows each field's name; "" for a field to leave out. */
  static Map<Field, String> of(Finding finding, List<Finding> duplicates) {
    Map<Field, String> fields = new EnumMap<>(Field.class);
    fields.put(Field.COMMENT, comment(finding));
    fields.put(Field.LATEST, lastReply(finding));
    fields.put(Field.DUPLICATES, list(duplicates.stream().map(copy -> duplicate(copy, finding))));
    fields.put(Field.EVIDENCE, list(evidence(finding)));
    fields.put(Field.SUGGESTION, suggestion(finding));
    fields.put(Field.DIFF, code("diff", finding.fixDiff()));
    fields.put(Field.OPTIONS, list(finding.options().stream().map(MarkdownText::inline)));
    fields.put(Field.ALSO, paragraph(lastReply(finding)) + paragraph(suggestion(finding)));
    return fields;
  }

  private static String paragraph(String field) {
    return field.startsWith(" ") ? "\n " + field : field;
  }

  /** Leaves out what the heading or the suggestion already shows. */
  private static String comment(Finding finding) {
    String suggestion = finding.suggestion();
    return PlainText.oneLine(finding.body()).equals(finding.title())
        ? ""
        : quote(
            finding.body(),
            LONGEST_COMMENT,
            code -> suggestion == null || !isDiffTo(suggestion, code));
  }

  private static boolean isDiffTo(String suggestion, String code) {
    List<String> added = code.lines().filter(line -> line.startsWith("+")).toList();
    return !added.isEmpty()
        && added.stream().allMatch(line -> suggestion.contains(line.substring(1)));
  }

  private static String lastReply(Finding finding) {
    if (finding.replies().isEmpty()) {
      return "";
    }
    Reply last = finding.replies().get(finding.replies().size() - 1);
    return " "
        + MarkdownText.inline(last.author())
        + " replied"
        + (finding.replies().size() > 1 ? " (the last of " + finding.replies().size() + ")" : "")
        + quote(last.body(), LONGEST_REPLY, code -> true);
  }

  private static String duplicate(Finding copy, Finding primary) {
    return copy.id()
        + " by "
        + MarkdownText.inline(copy.reviewer() + (copy.byPerson() ? ", a person" : ""))
        + (copy.title().equals(primary.title()) ? "" : ". " + MarkdownText.inline(copy.title()));
  }

  /** The reason often is a piece of evidence, and is shown anyway. */
  private static Stream<String> evidence(Finding finding) {
    return finding.evidence().stream()
        .filter(fact -> fact.kind() != Evidence.Kind.LIKELY_FIXED)
        .map(Evidence::detail)
        .filter(detail -> !finding.reason().contains(detail))
        .distinct()
        .map(MarkdownText::inline);
  }

  /** Shows it against the lines that it was made on, where those are known. */
  private static String suggestion(Finding finding) {
    String suggestion = finding.suggestion();
    String before = finding.reviewedCode();
    if (suggestion == null || before == null) {
      return "".equals(suggestion) ? " Delete these lines." : code("", suggestion);
    }
    List<String> old = before.lines().toList();
    List<String> now = suggestion.lines().toList();
    int shorter = Math.min(old.size(), now.size());
    int head = 0;
    while (head < shorter && old.get(head).equals(now.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && old.get(old.size() - 1 - tail).equals(now.get(now.size() - 1 - tail))) {
      tail++;
    }
    return code(
        "diff",
        marked(" ", old.subList(Math.max(0, head - CONTEXT_LINES), head))
            + marked("-", old.subList(head, old.size() - tail))
            + marked("+", now.subList(head, now.size() - tail))
            + marked(
                " ",
                old.subList(old.size() - tail, old.size() - Math.max(0, tail - CONTEXT_LINES))));
  }

  private static String marked(String sign, List<String> lines) {
    return lines.stream().map(line -> sign + line + "\n").collect(Collectors.joining());
  }

  private static String list(Stream<String> items) {
    List<String> all = items.toList();
    return all.size() == 1
        ? " " + all.get(0)
        : all.stream().map(item -> "\n  - " + item).collect(Collectors.joining());
  }

  private static String code(String language, @Nullable String text) {
    return text == null
        ? ""
        : indented(quotedFence(language, PlainText.shorten(text, LONGEST_CODE)));
  }

  /** Prose loses its markup, and code keeps its lines. */
  private static String quote(String markdown, int longest, Predicate<String> showsCode) {
    String quoted =
        MarkdownScanner.scan(PlainText.shorten(PlainText.clean(markdown), longest)).stream()
            .filter(part -> part.kind() != MarkdownScanner.Kind.HIDDEN && !part.text().isBlank())
            .filter(part -> part.kind() != MarkdownScanner.Kind.CODE || showsCode.test(part.text()))
            .map(
                part ->
                    part.kind() == MarkdownScanner.Kind.CODE
                        ? quotedFence("", part.text().replaceFirst("^\n", ""))
                        : MarkdownText.quote(withoutEmphasis(part.text())))
            .collect(Collectors.joining("\n>\n"));
    return indented(quoted);
  }

  private static String withoutEmphasis(String prose) {
    return CodeSpans.map(prose, text -> EMPHASIS.matcher(text).replaceAll("$2"), CodeSpans::wrap);
  }

  private static String quotedFence(String language, String code) {
    return MarkdownText.fence(language, code)
        .lines()
        .map(line -> ("> " + line).stripTrailing())
        .collect(Collectors.joining("\n"));
  }

  private static String indented(String block) {
    return block.lines().map(line -> "\n  " + line).collect(Collectors.joining());
  }
}
