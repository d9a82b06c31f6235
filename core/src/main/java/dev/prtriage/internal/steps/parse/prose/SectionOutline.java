package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.doc.Document;
import dev.prtriage.internal.doc.Passage;
import dev.prtriage.internal.doc.Sentence;
import dev.prtriage.internal.markdown.Boilerplate;
import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.internal.markdown.LabelSlots;
import dev.prtriage.internal.markdown.Labels;
import dev.prtriage.internal.text.Tokens;
import dev.prtriage.model.Severity;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a review that is laid out under headings, in one walk. Praise has the same shape as
 * problems, so the headings decide; under one that tells nothing, the wording does. Used once.
 */
final class SectionOutline {
  /** What the headings above a section say. */
  private record Context(Heading heading, @Nullable Severity severity) {
    static final Context TOP = new Context(Heading.NEUTRAL, null);

    boolean is(Heading other) {
      return heading == other;
    }
  }

  private final PointMaker maker;
  private final ParserInput input;
  private final Section top;
  private final List<Point> points = new ArrayList<>();
  private final List<Point> rows = new ArrayList<>();
  private final List<Outline.Part> rest = new ArrayList<>();

  SectionOutline(PointMaker maker) {
    this.maker = maker;
    input = maker.input();
    top = section("", input.blocks());
  }

  /** Returns whether it calls itself a review, or has both praise and problems under headings. */
  boolean isReview() {
    return input.blocks().stream()
            .limit(2)
            .filter(block -> block.is(Block.Kind.HEADING) || Inline.isBoldLine(block.text()))
            .map(block -> maker.documents().line(block.plainText()))
            .anyMatch(title -> title.has(Cue.REVIEW_HEADING) && !title.has(Cue.STATUS))
        || (top.holds(section -> section.kind() == Heading.PRAISE)
            && top.holds(Section::namesProblems));
  }

  boolean isAllProblemsOrPraise() {
    return top.subsections().stream()
        .map(Section::kind)
        .allMatch(heading -> heading == Heading.PROBLEMS || heading == Heading.PRAISE);
  }

  /** Returns whether nothing divides the comment, apart from a heading at its top. */
  boolean isOneList() {
    return section("", input.blocks().subList(1, input.blocks().size())).subsections().isEmpty();
  }

  Outline read() {
    if (top.subsections().isEmpty()) {
      leave(top, top.own(), Heading.NEUTRAL);
    } else {
      readGroup(top, Context.TOP, Heading.NEUTRAL);
    }
    // Beside sections, a table is mostly their index, and only its other rows count.
    SaidPoints said = new SaidPoints(points);
    rows.stream()
        .filter(
            row ->
                said.isEmpty()
                    || (row.path() != null && said.lacksFile(row.path()))
                    || said.lacks(maker.text(row).sentences()))
        .forEach(points::add);
    return new Outline(points, rest, 0);
  }

  /** Takes what the headings above say of points, and what they say of the other text. */
  private void visit(Section section, Context above, Heading restAbove) {
    Sentence title = section.title();
    boolean isMachinery =
        !input.byPerson()
            && (Boilerplate.isPrompt(title.text()) || Boilerplate.isApparatus(title.text()));
    Heading own = section.mayNameGroup() ? Heading.provenBy(title) : Heading.NEUTRAL;
    List<Block> blocks = section.blocks();
    if ((isMachinery || own.setsAside()) && section.reach() < blocks.size()) {
      visit(section(section.heading(), blocks.subList(0, section.reach())), above, restAbove);
      readGroup(section("", blocks.subList(section.reach(), blocks.size())), above, restAbove);
      return;
    }
    if (isMachinery) {
      rest.add(new Outline.Part(section.heading(), blocks, Heading.MACHINERY));
      return;
    }
    boolean inherits =
        own == Heading.NEUTRAL || (own == Heading.PROBLEMS && restAbove == Heading.SUMMARY);
    Heading under = inherits ? restAbove : own;
    Heading heading =
        above.is(Heading.PRAISE) && !section.namesProblems()
            ? Heading.PRAISE
            : kindOf(section, above);
    Context outer = above.is(Heading.PRAISE) ? Context.TOP : above;
    if (heading == Heading.PRAISE) {
      // Praise may end in "However," or in "**Concerns:**".
      Predicate<Block> turns = block -> maker.text(block).opens(first -> first.opensWith(Cue.TURN));
      leave(section, takeParagraphs(section.own(), turns, Context.TOP), under);
      section.subsections().forEach(sub -> visit(sub, new Context(Heading.PRAISE, null), under));
    } else if (heading == Heading.SUMMARY && !points.isEmpty()) {
      readClosing(section, Heading.namesProblems(title), outer, under);
    } else if (heading == Heading.SUMMARY || !isOnePoint(section, outer)) {
      Severity severity =
          section.hasShortTitle() || !section.subsections().isEmpty() ? severityIn(title) : null;
      readGroup(
          section,
          new Context(
              heading == Heading.NEUTRAL ? outer.heading() : heading,
              severity != null ? severity : outer.severity()),
          under);
    } else if (!add(section.heading(), section.blocks(), outer)) {
      leave(section, section.blocks(), under);
    }
  }

  /** Closing recommendations mostly repeat the points, but not always. */
  private void readClosing(Section section, boolean listsProblems, Context context, Heading under) {
    Set<String> known = new HashSet<>();
    points.forEach(point -> known.addAll(Tokens.of(point.title() + " " + point.body())));
    Predicate<Block> isNew =
        block -> {
          List<String> words =
              Tokens.of(block.text()).stream().filter(word -> word.length() > 3).toList();
          return words.size() > 1
              && 3 * words.stream().filter(known::contains).count() <= words.size();
        };
    List<Block> left = listsProblems ? takeItems(section.own(), isNew, context) : section.own();
    leave(
        section,
        takeParagraphs(left, isNew.and(block -> block.text().contains(" must ")), context),
        under);
    section.subsections().forEach(sub -> readClosing(sub, listsProblems, context, under));
  }

  private Heading kindOf(Section section, Context above) {
    // A point's own title may use any words.
    if (isLabelled(section.heading())
        || (above.is(Heading.NEUTRAL) && section.isNumberedStatement())
        || (above.is(Heading.PROBLEMS) && (section.isNumbered() || !section.hasShortTitle()))) {
      return Heading.NEUTRAL;
    }
    Heading heading = section.kind();
    return heading == Heading.SUMMARY && points.isEmpty() && Heading.namesProblems(section.title())
        ? Heading.PROBLEMS
        : heading;
  }

  private boolean isOnePoint(Section section, Context above) {
    if (section.subsections().stream().anyMatch(Section::isNumbered)
        || (!section.own().isEmpty() && !tableRows(section.own().get(0)).isEmpty())) {
      return false;
    }
    if (isLabelled(section.heading()) || (above.is(Heading.PROBLEMS) && section.isNumbered())) {
      return true;
    }
    if (above.is(Heading.PROBLEMS)) {
      return !section.blocks().isEmpty()
          && !(section.mayNameGroup() && (section.opensWithList() || section.own().isEmpty()));
    }
    boolean isGroup =
        section.namesProblems()
            || !section.hasOnlyFields()
            || (section.opensWithList() && section.mayNameGroup());
    return !isGroup
        && !above.is(Heading.SUMMARY)
        && (section.isNumberedStatement()
            || findsFault(section.title())
            || wants(maker.documents().of(section.blocks())));
  }

  private void readGroup(Section section, Context context, Heading under) {
    List<Block> left = section.own();
    boolean hasList = left.stream().anyMatch(Section::isListEntry);
    boolean hasTable = left.stream().anyMatch(block -> !tableRows(block).isEmpty());
    if (context.is(Heading.PROBLEMS) && left.stream().filter(Section::hasBoldLead).count() > 1) {
      List<Block> opening = left.stream().takeWhile(block -> !Section.hasBoldLead(block)).toList();
      left = new ArrayList<>(takeItems(opening, item -> true, context));
      for (List<Block> run : Block.split(section.own(), Section::hasBoldLead)) {
        left.addAll(add("", run, context) ? List.of() : run);
      }
    } else if (context.is(Heading.PROBLEMS) && hasList) {
      left = takeItems(left, item -> true, context);
    } else if (context.is(Heading.PROBLEMS)
        && !left.isEmpty()
        && !hasTable
        && section.hasOnlyFields()) {
      if (add(section.hasShortTitle() ? "" : section.heading(), section.blocks(), context)) {
        return;
      }
    } else if (hasList) {
      left =
          takeItems(
              left,
              item ->
                  Section.isFlagged(item.text())
                      || isLabelled(item.text())
                      || (!context.is(Heading.SUMMARY) && findsFault(maker.text(item))),
              context);
    } else if (!context.is(Heading.SUMMARY)) {
      // An introduction that points at code and asks for something is more than that.
      left =
          takeParagraphs(
              left, block -> block.text().contains("`") && wants(maker.text(block)), context);
    }
    // A bot opens with what the change does. The comment's own title says nothing of its sections.
    boolean isTitle = section.equals(top) || top.subsections().equals(List.of(section));
    boolean introduces = isTitle && !input.byPerson() && !section.subsections().isEmpty();
    leave(section, left, introduces && under == Heading.NEUTRAL ? Heading.SUMMARY : under);
    visitAll(
        section.subsections(),
        context,
        isTitle && under == Heading.SUMMARY ? Heading.NEUTRAL : under);
  }

  /** Where most of a numbered series are points, so are those whose wording tells nothing. */
  private void visitAll(List<Section> sections, Context context, Heading under) {
    List<Section> series = sections.stream().filter(Section::isNumbered).toList();
    boolean ofPoints =
        2 * series.stream().filter(sub -> isOnePoint(sub, context)).count() > series.size();
    for (Section sub : sections) {
      boolean alike =
          ofPoints
              && sub.isNumbered()
              && sub.hasOnlyFields()
              && !sub.opensWithList()
              && sub.kind() == Heading.NEUTRAL;
      visit(sub, alike ? new Context(Heading.PROBLEMS, context.severity()) : context, under);
    }
  }

  /** Takes the rows of the tables among the blocks, and leaves the others to be decided. */
  private void leave(Section section, List<Block> blocks, Heading under) {
    if (isAllThatIsSaid(section)) {
      Heading over = Heading.provenBy(section.title()) == Heading.SUMMARY ? Heading.NEUTRAL : under;
      rest.add(new Outline.Part("", List.of(Block.paragraph(section.title().text())), over));
      return;
    }
    List<Block> left = new ArrayList<>();
    for (Block block : blocks) {
      boolean isTable = rows.addAll(tableRows(block));
      left.addAll(isTable ? Tables.textAround(block) : List.of(block));
    }
    rest.add(new Outline.Part(section.heading(), left, under));
  }

  /** Returns whether the heading is more than a topic, and has at most thanks under it. */
  private boolean isAllThatIsSaid(Section section) {
    if (!section.subsections().isEmpty()
        || (section.hasShortTitle() && !Heading.isStatement(section.title()))) {
      return false;
    }
    Document text = maker.documents().of(section.blocks());
    return !text.showsMore() && text.isCoveredBy(Set.of(Cue.THANKS, Cue.FILLER));
  }

  private List<Block> takeParagraphs(
      List<Block> blocks, Predicate<Block> isPoint, Context context) {
    Predicate<Block> isProse =
        block -> block.is(Block.Kind.PARAGRAPH) && tableRows(block).isEmpty();
    return take(blocks, block -> true, isProse.and(isPoint), context);
  }

  private List<Block> takeItems(List<Block> blocks, Predicate<Block> isPoint, Context context) {
    return take(
        blocks,
        block -> block.is(Block.Kind.ITEM),
        isPoint.and(item -> !maker.isDone(item)),
        context);
  }

  /** Cuts the blocks into runs, takes those that open with a point, and returns what is left. */
  private List<Block> take(
      List<Block> blocks, Predicate<Block> opensRun, Predicate<Block> isPoint, Context context) {
    List<Block> left = new ArrayList<>(blocks.stream().takeWhile(opensRun.negate()).toList());
    for (List<Block> run : Block.split(blocks, opensRun)) {
      if (!isPoint.test(run.get(0)) || !add("", PointMaker.content(run), context)) {
        left.addAll(run);
      }
    }
    return left;
  }

  /** Returns false if the blocks say nothing, as "None found" does. */
  private boolean add(String title, List<Block> blocks, Context context) {
    Point point = maker.point(title, blocks);
    Sentence opening = maker.documents().line(point.title());
    boolean saysNone =
        (opening.opensWith(Cue.ALL_CLEAR) || opening.opensWith(Cue.NONE_HERE))
            && point.startLine() == null
            && !wants(maker.text(point));
    if (point.title().isEmpty() || saysNone) {
      return false;
    }
    boolean struck =
        Checklist.isStruck(title.isEmpty() ? point.body() : point.title(), maker.documents());
    return points.add(
        point.toBuilder()
            .severity(point.severity() != null ? point.severity() : context.severity())
            .addressed(point.addressed() || struck)
            .build());
  }

  private List<Point> tableRows(Block block) {
    return Tables.findings(block, maker);
  }

  private static boolean wants(Passage text) {
    return text.hasAny(Cue.OBLIGATION, Cue.PROPOSAL, Cue.QUESTION, Cue.TURN, Cue.DEFECT);
  }

  private static boolean findsFault(Passage text) {
    return wants(text) || text.findsFault();
  }

  /** Returns whether the text is a severity in words and then a title that is no group's. */
  private boolean isLabelled(String text) {
    Labels labels = new Labels(Map.of());
    String title = new LabelSlots(labels).stripTitle(Inline.head(text, 300));
    return labels.severity() != null
        && !title.isEmpty()
        && !section(title, List.of()).namesProblems();
  }

  private Section section(String heading, List<Block> blocks) {
    return Section.of(heading, blocks, maker.documents());
  }

  private @Nullable Severity severityIn(Sentence title) {
    String plain =
        title
            .text()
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
