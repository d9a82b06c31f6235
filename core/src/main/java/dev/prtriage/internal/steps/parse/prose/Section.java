package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.doc.Sentence;
import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.internal.markdown.LabelSlots;
import dev.prtriage.parser.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A heading with what stands under it. A bold line or a fold counts as a heading.
 *
 * @param heading in Markdown
 * @param title the heading as plain text
 * @param blocks all that is under it, its subsections too
 * @param own the blocks before the first subsection
 * @param reach how many of the blocks the heading speaks for: those in its fold, or before a rule
 */
record Section(
    String heading,
    Sentence title,
    List<Block> blocks,
    List<Block> own,
    List<Section> subsections,
    int reach) {
  private static final Pattern FIELD =
      Pattern.compile(
          "(?i)\\W{0,4}(?:file|location|lines?|problem|issue|(?:suggested )?fix|solution|recommendation|suggestion|example|current|impact|severity|type|description|위치|파일|문제점?|권장 ?(?:사항)?|개선|이유)\\W{0,2}:");
  private static final Pattern PLURAL =
      Pattern.compile(
          "(?i)\\w{2}s\\b|improvement|priority|fix\\b|^\\P{L}*+\\p{L}++\\P{L}*+$|[\\p{IsHangul}\\p{IsHan}]");
  private static final Pattern PLACE_AFTER_BOLD =
      Pattern.compile("(?<=\\*\\*)(?::| (?:[-–—] )?\\(?`[^`]{1,300}`\\)?:?)$");
  private static final Pattern BOLD_LEAD = Pattern.compile("\\*\\*[^*\\n]{15,300}+\\*\\*");
  private static final Pattern EMOJI_BEFORE_BOLD = Pattern.compile("^\\p{So}\\uFE0F? (?=\\*\\*)");
  private static final int NUMBERED_BOLD = 7;
  private static final int BOLD = 8;
  private static final int FOLD = 9;
  private static final int NONE = 10;

  static Section of(String heading, List<Block> blocks, Documents documents) {
    return of(heading, blocks, blocks.size(), documents);
  }

  private static Section of(String heading, List<Block> blocks, int enclosed, Documents documents) {
    int[] levels = blocks.stream().mapToInt(Section::level).toArray();
    int start = 0;
    while (start < levels.length && levels[start] == NONE) {
      start++;
    }
    List<Block> own = new ArrayList<>(blocks.subList(0, start));
    List<Section> subsections = new ArrayList<>();
    while (start < levels.length) {
      int end = start + 1;
      while (end < levels.length && levels[end] > levels[start]) {
        end++;
      }
      subsections.add(under(blocks.get(start), blocks.subList(start + 1, end), documents));
      start = end;
    }
    int reach = enclosed;
    for (int at = own.size() - 1; at > 0 && subsections.isEmpty(); at--) {
      reach = own.get(at).is(Block.Kind.RULE) ? Math.min(at, reach) : reach;
    }
    Sentence title = documents.line(Inline.plain(Inline.head(heading, 2000)));
    return new Section(heading, title, blocks, own, subsections, reach);
  }

  boolean isNumbered() {
    return LabelSlots.isNumbered(title.text());
  }

  boolean hasShortTitle() {
    return words() <= 3;
  }

  /** Returns whether the title is short enough for a topic or a group of points. */
  boolean mayNameGroup() {
    return words() <= 5;
  }

  /** Returns whether the title is numbered, and long enough to be a sentence and no topic. */
  boolean isNumberedStatement() {
    return isNumbered() && words() >= 5 && !opensWithList() && !title.text().contains("✅");
  }

  /** Returns whether a paragraph opens with a point's title in bold. */
  static boolean hasBoldLead(Block block) {
    return block.is(Block.Kind.PARAGRAPH)
        && BOLD_LEAD.matcher(block.text()).lookingAt()
        && !isField(block.text());
  }

  Heading kind() {
    return Heading.of(title);
  }

  /** Returns whether the title is a group's, such as "Minor issues" or "Critical". */
  boolean namesProblems() {
    return mayNameGroup() && kind() == Heading.PROBLEMS && PLURAL.matcher(title.text()).find();
  }

  /** Returns whether a section at any depth under it passes the test. */
  boolean holds(Predicate<Section> test) {
    return subsections.stream().anyMatch(sub -> test.test(sub) || sub.holds(test));
  }

  /** Returns whether the text opens with a warning sign. */
  static boolean isFlagged(String text) {
    return text.codePoints()
        .dropWhile(c -> c == '*')
        .limit(1)
        .anyMatch(c -> "⚠❌🔴🟠🟡🚨".indexOf(c) >= 0);
  }

  boolean opensWithList() {
    return !own.isEmpty() && isListEntry(own.get(0));
  }

  /** Returns whether its subsections, if any, are only parts of one point, such as "Fix". */
  boolean hasOnlyFields() {
    return subsections.stream().allMatch(sub -> isField(sub.title.text() + ":"));
  }

  /** A bullet such as "File: a.py" is part of a point, not a point. */
  static boolean isListEntry(Block block) {
    return block.is(Block.Kind.ITEM) && !isField(block.text());
  }

  private static boolean isField(String text) {
    return FIELD.matcher(text).lookingAt();
  }

  static String textOf(List<Block> blocks) {
    return blocks.stream().map(Block::toString).collect(Collectors.joining("\n"));
  }

  private long words() {
    return Stream.of(title.text().split(" ", -1))
        .filter(word -> word.codePoints().anyMatch(Character::isLetter))
        .count();
  }

  private static Section under(Block head, List<Block> following, Documents documents) {
    if (head.is(Block.Kind.DETAILS)) {
      List<Block> all = Stream.concat(head.children().stream(), following.stream()).toList();
      return of(head.label(), all, head.children().size(), documents);
    }
    String[] lines = head.text().split("\n", 2);
    // The rest of a heading's paragraph is never a heading itself, so nesting stays shallow.
    Section section = of(lines[0], following, documents);
    if (lines.length == 1) {
      return section;
    }
    Block rest = Block.paragraph(lines[1]);
    return new Section(
        lines[0],
        section.title,
        prepend(rest, following),
        prepend(rest, section.own),
        section.subsections,
        section.reach + 1);
  }

  private static List<Block> prepend(Block first, List<Block> rest) {
    return Stream.concat(Stream.of(first), rest.stream()).toList();
  }

  private static int level(Block block) {
    if (block.is(Block.Kind.HEADING)) {
      return block.label().length();
    }
    if (block.is(Block.Kind.DETAILS)) {
      return FOLD;
    }
    String text = block.is(Block.Kind.PARAGRAPH) ? block.text() : "";
    if (text.length() > 3
        && text.startsWith("<h")
        && text.charAt(2) >= '1'
        && text.charAt(2) <= '6') {
      return text.charAt(2) - '0';
    }
    text = EMOJI_BEFORE_BOLD.matcher(text).replaceFirst("");
    if (text.startsWith("**") && LabelSlots.isNumbered(text)) {
      return NUMBERED_BOLD;
    }
    return text.startsWith("**")
            && Inline.isBoldLine(PLACE_AFTER_BOLD.matcher(text).replaceFirst(""))
        ? BOLD
        : NONE;
  }
}
