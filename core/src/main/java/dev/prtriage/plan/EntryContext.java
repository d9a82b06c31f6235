package dev.prtriage.plan;

import dev.prtriage.internal.text.MarkdownScanner;
import dev.prtriage.internal.text.MarkdownText;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import dev.prtriage.plan.PlanSection.Field;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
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

  private EntryContext() {}

  /**
   * Returns the Markdown that follows each field's name; "" for a field to leave out.
   *
   * @param groupTitle the title of the first finding in its group
   */
  static Map<Field, String> of(Finding finding, List<Finding> duplicates, String groupTitle) {
    Map<Field, String> fields = new EnumMap<>(Field.class);
    fields.put(Field.COMMENT, quote(comment(finding), LONGEST_COMMENT));
    fields.put(Field.LATEST, lastReply(finding));
    fields.put(Field.DUPLICATES, list(duplicates.stream().map(EntryContext::duplicate)));
    fields.put(Field.EVIDENCE, list(evidence(finding)));
    fields.put(Field.SUGGESTION, suggestion(finding));
    fields.put(Field.DIFF, code("diff", finding.fixDiff()));
    fields.put(Field.OPTIONS, list(finding.options().stream().map(MarkdownText::inline)));
    fields.put(
        Field.ALSO,
        (finding.title().equals(groupTitle) ? "" : quote(finding.title(), LONGEST_REPLY))
            + paragraph(lastReply(finding))
            + paragraph(suggestion(finding)));
    return fields;
  }

  private static String paragraph(String field) {
    return field.startsWith(" ") ? "\n " + field : field;
  }

  /** A comment of one sentence is already the heading. */
  private static String comment(Finding finding) {
    String body = finding.body().strip();
    return PlainText.oneLine(body).equals(finding.title()) ? "" : body;
  }

  private static String lastReply(Finding finding) {
    if (finding.replies().isEmpty()) {
      return "";
    }
    var last = finding.replies().get(finding.replies().size() - 1);
    return " "
        + MarkdownText.inline(last.author())
        + " replied"
        + (finding.replies().size() > 1 ? " (the last of " + finding.replies().size() + ")" : "")
        + quote(last.body(), LONGEST_REPLY);
  }

  private static String duplicate(Finding copy) {
    return copy.id()
        + " by "
        + MarkdownText.inline(copy.reviewer() + (copy.byPerson() ? ", a person" : ""))
        + ". "
        + MarkdownText.inline(copy.title());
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

  private static String suggestion(Finding finding) {
    return "".equals(finding.suggestion())
        ? " Delete these lines."
        : code("", finding.suggestion());
  }

  private static String list(Stream<String> items) {
    List<String> all = items.toList();
    return all.size() == 1
        ? " " + all.get(0)
        : all.stream().map(item -> "\n  - " + item).collect(Collectors.joining());
  }

  private static String code(String language, @Nullable String text) {
    return text == null ? "" : indented(quotedFence(language, PlainText.shorten(text, LONGEST_CODE)));
  }

  /** Prose loses its markup, and code keeps its lines. */
  private static String quote(String markdown, int longest) {
    String quoted =
        MarkdownScanner.scan(PlainText.shorten(PlainText.clean(markdown), longest)).stream()
            .filter(part -> part.kind() != MarkdownScanner.Kind.HIDDEN && !part.text().isBlank())
            .map(
                part ->
                    part.kind() == MarkdownScanner.Kind.CODE
                        ? quotedFence("", part.text().replaceFirst("^\n", ""))
                        : MarkdownText.quote(withoutBold(part.text())))
            .collect(Collectors.joining("\n>\n"));
    return indented(quoted);
  }

  private static String withoutBold(String prose) {
    return prose.replaceAll("(?<![\\w`*])\\*\\*(\\S[^*\\n]{0,300}+)\\*\\*", "$1");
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
