package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.markdown.Boilerplate;
import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.internal.markdown.LabelSlots;
import dev.prtriage.internal.markdown.Labels;
import dev.prtriage.internal.text.Tokens;
import dev.prtriage.model.Severity;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Splits a review that is laid out under headings. Praise has the same shape as problems, so the
 * headings decide; under one that tells nothing, the wording does.
 */
final class SectionedReview {
  /** What the headings above a section say. */
  private record Context(Tone tone, @Nullable Severity severity) {
    static final Context TOP = new Context(Tone.NEUTRAL, null);

    boolean amongProblems() {
      return tone == Tone.PROBLEMS;
    }
  }

  private static final Pattern NOTHING =
      Pattern.compile(
          "(?i)[^\\p{L}]*+(?:none|n/a|nothing|no (?:\\w+ ){0,3}(?:issues|problems|concerns|bugs|vulnerabilities|findings|suggestions)|없음|なし)(?! of)");
  private static final Pattern TURN =
      Pattern.compile("(?:However|But|That said|One (?:concern|issue|problem))\\b");

  private final ParserInput input;
  private final List<Point> points = new ArrayList<>();
  private final List<Block> besideTables = new ArrayList<>();
  private final Set<String> wordsSoFar = new HashSet<>();

  // By identity: two blocks may say the same.
  private final Set<Object> used = Collections.newSetFromMap(new IdentityHashMap<>());

  private SectionedReview(ParserInput input) {
    this.input = input;
  }

  /** Returns no points if no section or table holds a problem, and else accounts for all text. */
  static ParsedComment split(ParserInput input) {
    SectionedReview review = new SectionedReview(input);
    Section top = Section.of("", input.blocks());
    if (!top.subsections().isEmpty()) {
      review.readGroup(top, Context.TOP);
    }
    review.readTables();
    if (review.points.isEmpty()) {
      return ParsedComment.of(List.of());
    }
    Remainder remainder = new Remainder(input);
    remainder.add("", review.besideTables, Tone.NEUTRAL);
    review.collectRest(top, Tone.NEUTRAL, true, remainder);
    return remainder.after(review.points).build();
  }

  /** Beside sections, a table is mostly their index, and only its other rows count. */
  private void readTables() {
    Coverage said = new Coverage();
    points.forEach(said::add);
    for (Block table : Block.find(input.blocks(), Block.Kind.PARAGRAPH)) {
      List<Point> rows = used.contains(table) ? List.of() : TabledReview.rows(input, table);
      rows.stream().filter(row -> !said.covers(row.body())).forEach(points::add);
      if (!rows.isEmpty()) {
        used.add(table);
        table
            .text()
            .lines()
            .filter(line -> !line.startsWith("|"))
            .map(Block::paragraph)
            .forEach(besideTables::add);
      }
    }
  }

  /** The comment's own title, such as "Review summary", says nothing of the sections under it. */
  private void collectRest(Section section, Tone above, boolean isTitle, Remainder remainder) {
    if (used.contains(section)) {
      return;
    }
    Tone own = section.mayNameGroup() ? Tone.of(section.title()) : Tone.NEUTRAL;
    Tone tone =
        own == Tone.NEUTRAL
            ? above
            : own == Tone.PROBLEMS && above == Tone.SUMMARY ? Tone.RECAP : own;
    List<Block> rest = section.own().stream().filter(block -> !used.contains(block)).toList();
    if (isMachinery(section)) {
      remainder.addMachinery(section.heading(), section.blocks());
      return;
    }
    if (section.blocks().isEmpty() && !section.hasShortTitle()) {
      // With nothing under it, the heading is all that was said.
      remainder.add("", List.of(Block.paragraph(section.title())), tone);
      return;
    }
    // A bot opens with what the change does, under the comment's title or none.
    boolean introduces = isTitle && !input.byPerson() && !section.subsections().isEmpty();
    remainder.add(
        section.heading(), rest, introduces && tone == Tone.NEUTRAL ? Tone.SUMMARY : tone);
    boolean onlyOne = section.heading().isEmpty() && section.subsections().size() == 1;
    for (Section sub : section.subsections()) {
      collectRest(sub, isTitle && tone == Tone.SUMMARY ? Tone.NEUTRAL : tone, onlyOne, remainder);
    }
  }

  /** Returns whether it is a bot's prompt or transcript. A person's "Tips" are neither. */
  private boolean isMachinery(Section section) {
    return !input.byPerson()
        && (Boilerplate.isPrompt(section.title()) || Boilerplate.isApparatus(section.title()));
  }

  private void markUsed(List<Block> blocks) {
    used.addAll(blocks);
    blocks.forEach(block -> markUsed(block.children()));
  }

  private void visit(Section section, Context above) {
    String title = section.title();
    if (isMachinery(section)) {
      return;
    }
    Tone tone = toneOf(section, above);
    if (tone == Tone.PRAISE) {
      // Praise may end in "However," or in "**Concerns:**".
      addParagraphs(section.own(), text -> TURN.matcher(text).lookingAt(), Context.TOP);
      section.subsections().stream()
          .filter(Section::namesProblems)
          .forEach(sub -> visit(sub, Context.TOP));
    } else if (tone == Tone.SUMMARY && !points.isEmpty()) {
      if (Tone.namesProblems(title)) {
        addItems(section.blocks(), item -> isNew(item.text()), above);
      }
      addParagraphs(section.own(), text -> text.contains(" must ") && isNew(text), above);
    } else if (tone != Tone.SUMMARY && isOnePoint(section, above)) {
      addWhole(section.heading(), section, above);
    } else {
      Severity severity =
          section.hasShortTitle() || !section.subsections().isEmpty() ? severityIn(title) : null;
      readGroup(
          section,
          new Context(
              tone == Tone.NEUTRAL ? above.tone() : tone,
              severity != null ? severity : above.severity()));
    }
  }

  private Tone toneOf(Section section, Context above) {
    // A point's own title may use any words.
    if (isLabelled(section.heading())
        || (above.tone() == Tone.NEUTRAL && section.isNumberedStatement())
        || (above.amongProblems() && (section.isNumbered() || !section.hasShortTitle()))) {
      return Tone.NEUTRAL;
    }
    Tone tone = Tone.of(section.title());
    return tone == Tone.SUMMARY && points.isEmpty() && Tone.namesProblems(section.title())
        ? Tone.PROBLEMS
        : tone;
  }

  private boolean isOnePoint(Section section, Context above) {
    if (section.subsections().stream().anyMatch(Section::isNumbered)) {
      return false;
    }
    if (isLabelled(section.heading()) || (above.amongProblems() && section.isNumbered())) {
      return true;
    }
    if (above.amongProblems()) {
      return !section.blocks().isEmpty()
          && !(section.mayNameGroup() && (section.opensWithList() || section.own().isEmpty()));
    }
    boolean isGroup =
        section.namesProblems()
            || !section.hasOnlyFields()
            || (section.opensWithList() && section.mayNameGroup());
    return !isGroup
        && above.tone() != Tone.SUMMARY
        && (section.isNumberedStatement()
            || Wording.asksForSomething(section.text())
            || Wording.findsFault(section.title()));
  }

  private void readGroup(Section section, Context context) {
    boolean hasList = section.own().stream().anyMatch(Section::isListEntry);
    if (context.amongProblems()
        && section.own().stream().filter(Section::hasBoldLead).count() > 1) {
      addItems(
          section.own().stream().takeWhile(block -> !Section.hasBoldLead(block)).toList(),
          item -> true,
          context);
      Block.split(section.own(), Section::hasBoldLead).forEach(run -> add("", run, context));
    } else if (context.amongProblems() && hasList) {
      addItems(section.own(), item -> true, context);
    } else if (context.amongProblems() && !section.own().isEmpty() && section.hasOnlyFields()) {
      addWhole(section.hasShortTitle() ? "" : section.heading(), section, context);
      return;
    } else if (hasList) {
      addItems(
          section.own(),
          item ->
              Wording.isFlagged(item.text())
                  || isLabelled(item.text())
                  || (context.tone() != Tone.SUMMARY && Wording.findsFault(item.text())),
          context);
    } else if (context.tone() != Tone.SUMMARY) {
      // An introduction that points at code and asks for something is more than that.
      addParagraphs(
          section.own(), text -> text.contains("`") && Wording.asksForSomething(text), context);
    }
    visitAll(section.subsections(), context);
  }

  /** Where most of a numbered series are points, so are those whose wording tells nothing. */
  private void visitAll(List<Section> sections, Context context) {
    List<Section> series = sections.stream().filter(Section::isNumbered).toList();
    boolean ofPoints =
        2 * series.stream().filter(sub -> isOnePoint(sub, context)).count() > series.size();
    for (Section sub : sections) {
      boolean alike =
          ofPoints
              && sub.isNumbered()
              && sub.hasOnlyFields()
              && !sub.opensWithList()
              && Tone.of(sub.title()) == Tone.NEUTRAL;
      visit(sub, alike ? new Context(Tone.PROBLEMS, context.severity()) : context);
    }
  }

  private void addParagraphs(List<Block> blocks, Predicate<String> isPoint, Context context) {
    blocks.stream()
        .filter(block -> block.is(Block.Kind.PARAGRAPH) && isPoint.test(block.text()))
        .forEach(block -> add("", List.of(block), context));
  }

  private void addItems(List<Block> blocks, Predicate<Block> isPoint, Context context) {
    for (List<Block> run :
        Block.split(blocks, block -> block.is(Block.Kind.ITEM) || block.is(Block.Kind.HEADING))) {
      Block item = run.get(0);
      if (item.is(Block.Kind.ITEM)
          && !Checklist.isDone(item)
          && isPoint.test(item)
          && add("", ListedReview.content(run), context)) {
        markUsed(run);
      }
    }
  }

  private void addWhole(String title, Section section, Context context) {
    if (add(title, section.blocks(), context)) {
      used.add(section);
    }
  }

  /** Returns false if the blocks say nothing, as "None found" does. */
  private boolean add(String title, List<Block> blocks, Context context) {
    Point point =
        Wording.withTellingTitle(
            input.point(title, blocks).atPlaceIn(title + "\n" + Section.textOf(blocks)).build());
    boolean saysNothing =
        NOTHING.matcher(point.title()).lookingAt()
            && point.startLine() == null
            && !Wording.asksForSomething(point.body());
    if (point.title().isEmpty() || saysNothing) {
      return false;
    }
    points.add(
        point.toBuilder()
            .severity(point.severity() != null ? point.severity() : context.severity())
            .addressed(
                point.addressed()
                    || Checklist.isStruck(title.isEmpty() ? point.body() : point.title()))
            .build());
    wordsSoFar.addAll(Tokens.of(point.title() + " " + point.body()));
    markUsed(blocks);
    return true;
  }

  /** Closing recommendations mostly repeat the points, but not always. */
  private boolean isNew(String text) {
    List<String> words = Tokens.of(text).stream().filter(word -> word.length() > 3).toList();
    return words.size() > 1
        && 3 * words.stream().filter(wordsSoFar::contains).count() <= words.size();
  }

  /**
   * Returns whether the text is a severity in words and then a title. A coloured emoji also marks
   * groups.
   */
  private boolean isLabelled(String text) {
    Labels labels = new Labels(Map.of());
    String title = new LabelSlots(labels).stripTitle(Inline.head(text, 300));
    return labels.severity() != null
        && !title.isEmpty()
        && !Section.of(title, List.of()).namesProblems();
  }

  private @Nullable Severity severityIn(String title) {
    String plain =
        title
            .toLowerCase(Locale.ROOT)
            .replace("non-blocking", "minor")
            .replace("should fix", "medium")
            .replace("nice to have", "optional");
    return Tokens.of(plain).stream()
        .limit(10)
        .filter(word -> !word.equals("issue") && !word.equals("style"))
        .flatMap(word -> input.severity(word).stream())
        .findFirst()
        .orElse(null);
  }
}
