package dev.prtriage.plan;

import dev.prtriage.internal.diff.CodeBlock;
import dev.prtriage.internal.diff.LineDiff;
import dev.prtriage.internal.diff.Patch;
import dev.prtriage.internal.text.CodeSpans;
import dev.prtriage.internal.text.Fence;
import dev.prtriage.internal.text.MarkdownScanner;
import dev.prtriage.internal.text.MarkdownText;
import dev.prtriage.internal.text.Places;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.Triggers;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Reply;
import dev.prtriage.plan.PlanSection.Field;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a plan file shows of a finding, so that it can be judged without opening the pull request.
 * These fields are only for reading: nothing in them reaches a decision or the forge.
 */
final class EntryContext {
  private static final int LONGEST_COMMENT = 3000;
  private static final int LONGEST_REPLY = 1500;
  private static final int MOST_REPLIES = 10;
  private static final int LONGEST_PUSHED_DIFF = 4000;
  private static final int CONTEXT_LINES = 2;
  private static final Pattern EMPHASIS =
      Pattern.compile("(?<![\\w`*])(\\*\\*?+)([^\\s*][^*\\n]{0,300}+)(?<!\\s)\\1(?![\\w*])");
  private static final Pattern CAPTION = Pattern.compile("(?m)^\\*\\*[^*\\n]++\\*\\*\\s*+\\z");
  private static final Pattern ESCAPED_LIST_MARK =
      Pattern.compile("(?m)^> (?:\\\\[-*]|(\\d++)\\\\\\.) ");
  private static final String QUOTE = "  > ";

  private EntryContext() {}

  /** Returns the Markdown that follows each field's name; "" for a field to leave out. */
  static Map<Field, String> of(Finding finding, List<Finding> duplicates) {
    Map<Field, String> fields = new EnumMap<>(Field.class);
    fields.put(Field.COMMENT, comment(finding));
    fields.put(Field.LATEST, replies(finding));
    fields.put(Field.DUPLICATES, list(duplicates.stream().map(copy -> duplicate(copy, finding))));
    fields.put(Field.EVIDENCE, list(evidence(finding)));
    String own = isCutShort(finding) ? proposedChange(finding) : suggestion(finding);
    String lent = suggestionsOf(duplicates, finding);
    fields.put(Field.SUGGESTION, own + lent);
    String pushed = finding.fixDiff();
    fields.put(
        Field.DIFF,
        pushed == null ? "" : code("diff", PlainText.shorten(pushed, LONGEST_PUSHED_DIFF)));
    fields.put(Field.OPTIONS, list(finding.options().stream().map(MarkdownText::inline)));
    fields.put(
        Field.ALSO,
        duplicates.stream()
                .map(copy -> "\n  With its duplicate " + duplicate(copy, finding))
                .collect(Collectors.joining())
            + paragraph(replies(finding))
            + paragraph(proposedChange(finding))
            + lent);
    return fields;
  }

  private static String paragraph(String field) {
    return field.startsWith(" ") ? "\n " + field : field;
  }

  /**
   * Returns a field that was read from a file as it was written. Reading drops the invisible
   * characters that keep its mentions and HTML comments from acting.
   */
  static String restored(String field) {
    StringBuilder out = new StringBuilder();
    Fence open = null;
    for (String line : field.split("\n", -1)) {
      boolean inCode = open != null && line.startsWith(QUOTE.stripTrailing());
      open =
          Fence.openAfter(
              inCode ? open : null, line.startsWith(QUOTE) ? line.substring(QUOTE.length()) : "");
      out.append(inCode ? line : Triggers.defuseHiddenComments(Triggers.defuseMentions(line)))
          .append('\n');
    }
    return out.toString().stripTrailing();
  }

  /** Leaves out what the heading or the suggestion already shows. */
  private static String comment(Finding finding) {
    String suggestion = finding.suggestion();
    return PlainText.oneLine(finding.body()).equals(finding.title())
        ? ""
        : quote(
            finding.body(),
            LONGEST_COMMENT,
            code ->
                suggestion == null
                    ? !(code.isDiff() && isCutShort(finding))
                    : !isDiffTo(suggestion, code));
  }

  /** The diffs of such a comment are shown apart, since they may stand in the part that is cut. */
  private static boolean isCutShort(Finding finding) {
    return finding.body().length() > LONGEST_COMMENT;
  }

  private static boolean isDiffTo(String suggestion, CodeBlock code) {
    List<String> lines = code.lines();
    return code.isDiff()
        && lines.stream()
            .filter(line -> line.startsWith("+"))
            .allMatch(line -> suggestion.contains(line.substring(1).strip()));
  }

  /** A further place shows no comment, but must show any code that approving it would apply. */
  private static String proposedChange(Finding finding) {
    return finding.suggestion() != null
        ? suggestion(finding)
        : CodeBlock.in(finding.body()).stream()
            .filter(CodeBlock::isDiff)
            .map(diff -> code("diff", String.join("\n", diff.lines())))
            .collect(Collectors.joining("\n  >"));
  }

  /** The fix of a finding with no suggestion of its own may apply a duplicate's. */
  private static String suggestionsOf(List<Finding> duplicates, Finding primary) {
    return duplicates.stream()
        .filter(copy -> primary.suggestion() == null && copy.suggestion() != null)
        .filter(copy -> Objects.equals(copy.path(), primary.path()))
        .map(
            copy ->
                "\n  From "
                    + copy.id()
                    + ", for "
                    + MarkdownText.code(Places.of(copy.path(), copy.startLine(), copy.endLine()))
                    + "."
                    + suggestion(copy))
        .collect(Collectors.joining());
  }

  /** Approving a suggestion pushes it, so all that was said of it is shown. */
  private static String replies(Finding finding) {
    List<Reply> all = finding.replies();
    int shown = proposedChange(finding).isEmpty() ? 1 : MOST_REPLIES;
    int earlier = Math.max(0, all.size() - shown);
    String count =
        earlier == 0
            ? ""
            : " (the last " + (shown == 1 ? "" : shown + " ") + "of " + all.size() + ")";
    return IntStream.range(earlier, all.size())
        .mapToObj(
            i ->
                " "
                    + MarkdownText.inline(all.get(i).author())
                    + " replied"
                    + (i == earlier ? count : "")
                    + quote(all.get(i).body(), LONGEST_REPLY, code -> true))
        .collect(Collectors.joining("\n\n "));
  }

  private static String duplicate(Finding copy, Finding primary) {
    return copy.id()
        + " by "
        + MarkdownText.inline(copy.reviewer() + (copy.byPerson() ? ", a person" : ""))
        + (copy.title().equals(primary.title()) ? "" : ". " + MarkdownText.inline(copy.title()));
  }

  /** The reason often is a piece of evidence, and is shown anyway. */
  private static Stream<String> evidence(Finding finding) {
    boolean explained =
        finding.has(Evidence.Kind.LIKELY_FIXED) || finding.has(Evidence.Kind.ALREADY_APPLIED);
    return finding.evidence().stream()
        .filter(fact -> fact.kind() != Evidence.Kind.OUTDATED || !explained)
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
    List<Patch.Change> changes =
        LineDiff.between(old, suggestion.lines().toList(), UnaryOperator.identity());
    if (changes.isEmpty()) {
      return code("", suggestion);
    }
    StringBuilder diff = new StringBuilder();
    int shown = Math.max(0, changes.get(0).oldStart() - 1 - CONTEXT_LINES);
    for (Patch.Change change : changes) {
      diff.append(marked(" ", old.subList(shown, change.oldStart() - 1)))
          .append(marked("-", change.removed()))
          .append(marked("+", change.added()));
      shown = change.oldStart() - 1 + change.removed().size();
    }
    diff.append(marked(" ", old.subList(shown, Math.min(old.size(), shown + CONTEXT_LINES))));
    return code("diff", diff.toString());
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

  /** Never shortened, because approving a fix applies all of it. */
  private static String code(String language, @Nullable String text) {
    return text == null ? "" : indented(quotedFence(language, text));
  }

  /** Prose loses its markup, and code keeps its lines. Hidden code takes its caption with it. */
  private static String quote(String markdown, int longest, Predicate<CodeBlock> shows) {
    String text = PlainText.shorten(PlainText.clean(markdown), longest);
    List<String> parts = new ArrayList<>();
    int done = 0;
    for (CodeBlock block : CodeBlock.in(text)) {
      String before = text.substring(done, block.start());
      if (shows.test(block)) {
        parts.add(quotedProse(before));
        parts.add(quotedFence(block.isDiff() ? "diff" : "", String.join("\n", block.lines())));
      } else {
        parts.add(quotedProse(CAPTION.matcher(before).replaceFirst("")));
      }
      done = block.end();
    }
    parts.add(quotedProse(text.substring(done)));
    parts.removeIf(String::isEmpty);
    return indented(String.join("\n>\n", parts));
  }

  private static String quotedProse(String markdown) {
    String prose = withoutEmphasis(MarkdownScanner.only(MarkdownScanner.Kind.PROSE, markdown));
    return ESCAPED_LIST_MARK
        .matcher(MarkdownText.quote(prose))
        .replaceAll(mark -> mark.group(1) == null ? "> - " : "> $1. ");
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
