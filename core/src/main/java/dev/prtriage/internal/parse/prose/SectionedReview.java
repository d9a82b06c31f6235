package dev.prtriage.internal.parse.prose;

import dev.prtriage.internal.markdown.Boilerplate;
import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.model.Severity;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Splits a review that is laid out under headings. Praise has the same shape as problems, so the
 * headings decide.
 */
final class SectionedReview {
  private static final int WORDS_IN_A_GROUP_NAME = 5;
  private static final Pattern FIELD =
      Pattern.compile(
          "(?i)\\W{0,4}(?:file|location|lines?|problem|issue|fix|impact|severity|type|description)\\W{0,2}:");
  private static final Pattern TICKED = Pattern.compile("✅|✔|✓|\\[[xX]\\]");
  private static final Pattern FLAGGED = Pattern.compile("\\**[⚠❌🔴🟠🟡🚨]");
  private static final Pattern NOTHING =
      Pattern.compile(
          "(?i)[^\\p{L}]*+(?:none|n/a|nothing|no (?:\\w+ ){0,3}(?:issues|problems|concerns|bugs|vulnerabilities)|없음|なし)(?! of)");

  /** What the headings above a section say. */
  private record Context(Tone tone, @Nullable Severity severity) {}

  private final ParserInput input;
  private final List<Point> points = new ArrayList<>();

  private SectionedReview(ParserInput input) {
    this.input = input;
  }

  /** Returns the points, or none if no heading signals problems. */
  static List<Point> split(ParserInput input) {
    SectionedReview review = new SectionedReview(input);
    Section.of("", input.blocks())
        .subsections()
        .forEach(section -> review.visit(section, new Context(Tone.NEUTRAL, null)));
    return review.points;
  }

  private void visit(Section section, Context above) {
    String title = section.title();
    boolean amongProblems = above.tone() == Tone.PROBLEMS;
    // Among problems, a longer heading is a point's title, whatever words it uses.
    Tone tone =
        amongProblems && (section.isNumbered() || words(title) > 3) ? Tone.NEUTRAL : Tone.of(title);
    if (tone == Tone.SUMMARY && points.isEmpty() && Tone.namesProblems(title)) {
      tone = Tone.PROBLEMS;
    }
    if (Boilerplate.isPrompt(title) || Boilerplate.isApparatus(title)) {
      return;
    }
    if (tone == Tone.PRAISE || (tone == Tone.SUMMARY && !points.isEmpty())) {
      visitStrayProblems(section, tone);
    } else if (isOnePoint(section, tone, above)) {
      add(section.heading(), section.blocks(), section.text(), above);
    } else {
      Severity severity = severityIn(title);
      readGroup(
          section,
          new Context(
              tone == Tone.NEUTRAL ? above.tone() : tone,
              severity != null ? severity : above.severity()));
    }
  }

  /** Praise may end in "**Concerns:**". */
  private void visitStrayProblems(Section section, Tone tone) {
    if (tone == Tone.PRAISE) {
      section.subsections().stream()
          .filter(
              sub ->
                  !sub.isNumbered()
                      && words(sub.title()) <= 3
                      && Tone.of(sub.title()) == Tone.PROBLEMS)
          .forEach(sub -> visit(sub, new Context(Tone.NEUTRAL, null)));
    }
  }

  private boolean isOnePoint(Section section, Tone tone, Context above) {
    if (section.subsections().stream().anyMatch(Section::isNumbered) || tone == Tone.SUMMARY) {
      return false;
    }
    boolean amongProblems = above.tone() == Tone.PROBLEMS;
    if (section.isNumbered()) {
      boolean weighsBothSides =
          section.subsections().stream().anyMatch(sub -> Tone.of(sub.title()) == Tone.PRAISE);
      return amongProblems
          || (!weighsBothSides
              && above.tone() != Tone.SUMMARY
              && Wording.asksForSomething(section.text()));
    }
    if (!amongProblems) {
      return hasLabel(section.heading()) && words(section.title()) > 3;
    }
    boolean opensWithList = !section.own().isEmpty() && isListEntry(section.own().get(0));
    boolean namesGroup =
        words(section.title()) <= WORDS_IN_A_GROUP_NAME
            && (opensWithList || section.own().isEmpty());
    return !namesGroup && !section.blocks().isEmpty();
  }

  private void readGroup(Section section, Context context) {
    List<Block> items = section.own().stream().filter(block -> block.is(Block.Kind.ITEM)).toList();
    if (context.tone() != Tone.PROBLEMS) {
      items.stream()
          .filter(item -> FLAGGED.matcher(item.text()).lookingAt() || hasLabel(item.text()))
          .forEach(item -> add("", item.children(), item.text(), context));
    } else if (!items.isEmpty() && isListEntry(items.get(0))) {
      Block.split(section.own(), block -> block.is(Block.Kind.ITEM)).stream()
          .filter(run -> !TICKED.matcher(run.get(0).text()).lookingAt())
          .forEach(run -> add("", ListedReview.content(run), run.get(0).text(), context));
    } else if (!section.own().isEmpty()
        && section.subsections().stream()
            .allMatch(sub -> FIELD.matcher(sub.title() + ":").lookingAt())) {
      add(
          words(section.title()) > 3 ? section.heading() : "",
          section.blocks(),
          section.text(),
          context);
      return;
    }
    section.subsections().forEach(sub -> visit(sub, context));
  }

  private void add(String title, List<Block> blocks, String text, Context context) {
    Point point = input.point(title, blocks).atPlaceIn(text).build();
    boolean saysNothing =
        NOTHING.matcher(point.title()).lookingAt() && !Wording.asksForSomething(point.body());
    if (!point.title().isEmpty() && !saysNothing) {
      points.add(
          point.severity() != null
              ? point
              : point.toBuilder().severity(context.severity()).build());
    }
  }

  private boolean hasLabel(String text) {
    return input.point(Inline.head(text, 300), List.of()).build().severity() != null;
  }

  private @Nullable Severity severityIn(String title) {
    if (words(title) > 2 * WORDS_IN_A_GROUP_NAME) {
      return null;
    }
    String words =
        title
            .toLowerCase(Locale.ROOT)
            .replace("non-blocking", "minor")
            .replace("should fix", "medium")
            .replace("nice to have", "optional");
    return Stream.of(words.split("\\P{L}++", -1))
        .filter(word -> !word.equals("issue") && !word.equals("style"))
        .flatMap(word -> input.severity(word).stream())
        .findFirst()
        .orElse(null);
  }

  /** A bullet such as "File: a.py" is part of a point, not a point. */
  private static boolean isListEntry(Block block) {
    return block.is(Block.Kind.ITEM) && !FIELD.matcher(block.text()).lookingAt();
  }

  private static long words(String title) {
    return Stream.of(title.split(" ", -1))
        .filter(word -> word.codePoints().anyMatch(Character::isLetter))
        .count();
  }
}
