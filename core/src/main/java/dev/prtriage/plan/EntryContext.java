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
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a plan file shows of a finding, so that it can be judged without opening the pull request.
 * These fields are only for reading: nothing in them reaches a decision or the forge.
 */
record EntryContext(Finding finding, List<Finding> duplicates) {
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

  /** Returns the text of each field that an entry, or a further place of one, can show. */
  static Map<Field, String> fields(Function<Field, String> text) {
    return Stream.concat(Field.CONTEXT.stream(), Stream.of(Field.ALSO))
        .collect(Collectors.toMap(field -> field, text));
  }

  /** Returns the Markdown that follows a field's name; "" for a field to leave out. */
  String text(Field field) {
    String pushed = finding.fixDiff();
    return switch (field) {
      case COMMENT -> comment();
      case LATEST -> replies();
      case DUPLICATES -> list(duplicates.stream().map(this::duplicate));
      case EVIDENCE -> list(evidence());
      case SUGGESTION -> (isCutShort() ? proposedChange() : suggestion(finding)) + lent();
      case DIFF ->
          pushed == null ? "" : code("diff", PlainText.shorten(pushed, LONGEST_PUSHED_DIFF));
      case OPTIONS -> list(finding.options().stream().map(MarkdownText::inline));
      case ALSO ->
          lines("With its duplicate ", duplicates.stream().map(this::duplicate))
              + paragraph(replies())
              + paragraph(proposedChange())
              + lent();
      default -> "";
    };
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
  private String comment() {
    boolean isTitle = PlainText.oneLine(finding.body()).equals(finding.title());
    return isTitle ? "" : quote(finding.body(), LONGEST_COMMENT, code -> !isShownApart(code));
  }

  /** The diffs of such a comment are shown apart, since they may stand in the part that is cut. */
  private boolean isCutShort() {
    return finding.body().length() > LONGEST_COMMENT;
  }

  private boolean isShownApart(CodeBlock code) {
    String suggestion = finding.suggestion();
    if (suggestion == null || !code.isDiff()) {
      return code.isDiff() && isCutShort();
    }
    return code.lines().stream()
        .filter(line -> line.startsWith("+"))
        .allMatch(line -> suggestion.contains(line.substring(1).strip()));
  }

  /** A further place shows no comment, but must show any code that approving it would apply. */
  private String proposedChange() {
    return finding.suggestion() != null
        ? suggestion(finding)
        : CodeBlock.in(finding.body()).stream()
            .filter(CodeBlock::isDiff)
            .map(diff -> code("diff", String.join("\n", diff.lines())))
            .collect(Collectors.joining("\n  >"));
  }

  /** The fix of a finding with no suggestion of its own may apply a duplicate's. */
  private String lent() {
    StringBuilder out = new StringBuilder();
    for (Finding copy : finding.suggestion() == null ? duplicates : List.<Finding>of()) {
      if (copy.suggestion() != null && Objects.equals(copy.path(), finding.path())) {
        String place = MarkdownText.code(Places.of(copy.path(), copy.startLine(), copy.endLine()));
        out.append("\n  From " + copy.id() + ", for " + place + "." + suggestion(copy));
      }
    }
    return out.toString();
  }

  /** Approving a suggestion pushes it, so all that was said of it is shown. */
  private String replies() {
    List<Reply> all = finding.replies();
    int shown = all.size() < 2 || proposedChange().isEmpty() ? 1 : MOST_REPLIES;
    String count = " (the last " + (shown == 1 ? "" : shown + " ") + "of " + all.size() + ")";
    List<String> replies = new ArrayList<>();
    for (Reply reply : all.subList(Math.max(0, all.size() - shown), all.size())) {
      String start = " " + MarkdownText.inline(reply.author()) + " replied";
      String text = quote(reply.body(), LONGEST_REPLY, code -> true);
      replies.add(start + (replies.isEmpty() && all.size() > shown ? count : "") + text);
    }
    return String.join("\n\n ", replies);
  }

  private String duplicate(Finding copy) {
    String by = MarkdownText.inline(copy.reviewer() + (copy.byPerson() ? ", a person" : ""));
    boolean sameTitle = copy.title().equals(finding.title());
    return copy.id() + " by " + by + (sameTitle ? "" : ". " + MarkdownText.inline(copy.title()));
  }

  /** The reason often is a piece of evidence, and is shown anyway. */
  private Stream<String> evidence() {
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
    return all.size() == 1 ? " " + all.get(0) : lines("- ", all.stream());
  }

  private static String lines(String start, Stream<String> lines) {
    return lines.map(line -> "\n  " + start + line).collect(Collectors.joining());
  }

  /** Never shortened, because approving a fix applies all of it. */
  private static String code(String language, @Nullable String text) {
    return text == null ? "" : lines("", quotedFence(language, text).lines());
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
    return lines("", String.join("\n>\n", parts).lines());
  }

  private static String quotedProse(String markdown) {
    String marked = MarkdownScanner.only(MarkdownScanner.Kind.PROSE, markdown);
    String prose =
        CodeSpans.map(marked, text -> EMPHASIS.matcher(text).replaceAll("$2"), CodeSpans::wrap);
    return ESCAPED_LIST_MARK
        .matcher(MarkdownText.quote(prose))
        .replaceAll(mark -> mark.group(1) == null ? "> - " : "> $1. ");
  }

  private static String quotedFence(String language, String code) {
    return MarkdownText.fence(language, code)
        .lines()
        .map(line -> ("> " + line).stripTrailing())
        .collect(Collectors.joining("\n"));
  }
}
