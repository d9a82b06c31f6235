package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.doc.Sentence;
import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.internal.markdown.LabelSlots;
import dev.prtriage.internal.markdown.Place;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cuts a comment that lists its points, or opens several paragraphs with a label. A list of one
 * point's details stays whole.
 */
final class ListOutline {
  private static final int SHORTEST_POINT = 12;
  private static final Pattern STATED = Pattern.compile("\\**Found (\\d{1,4}) issues?\\**:");

  private final PointMaker maker;
  private final ParserInput input;
  private final List<Block> blocks;

  ListOutline(PointMaker maker) {
    this.maker = maker;
    input = maker.input();
    blocks = input.blocks();
  }

  Outline read() {
    List<List<Block>> items = Block.split(blocks, block -> block.is(Block.Kind.ITEM));
    List<List<Block>> headed =
        Block.split(blocks, block -> LabelSlots.isNumbered(block.plainText()));
    int stated = statedIn(before(items));
    if (stated > 0) {
      // Bullets between numbered headings or items are details of those.
      List<List<Block>> numbered =
          Block.split(blocks, block -> block.is(Block.Kind.ITEM) && !block.label().equals("-"));
      return cut(!headed.isEmpty() ? headed : !numbered.isEmpty() ? numbered : items, stated);
    }
    if (headed.size() > 1 && input.byPerson()) {
      return cut(headed, 0);
    }
    if (isListOfPoints(items) || (input.byPerson() && isChecklist(items))) {
      return cut(items, 0);
    }
    List<List<Block>> runs = blocks.size() < 2 ? List.of() : Block.split(blocks, this::isLabelled);
    if (runs.isEmpty() && input.byPerson()) {
      // One request with its reasons stays whole.
      runs = Block.split(blocks, this::opensWithRequest);
      return runs.size() > 1 ? cut(runs, 0) : Outline.NONE;
    }
    return runs.size() > 1 || (runs.size() == 1 && says(before(runs)))
        ? cut(runs, 0)
        : Outline.NONE;
  }

  private Outline cut(List<List<Block>> runs, int stated) {
    if (runs.isEmpty()) {
      return Outline.NONE;
    }
    List<Point> points = new ArrayList<>();
    List<Outline.Part> rest = new ArrayList<>();
    List<Block> intro = before(runs);
    if (stated == 0 && says(intro)) {
      points.add(maker.judged(input.point(intro).build()));
    } else {
      rest.add(new Outline.Part("", intro, stated > 0 ? Heading.SUMMARY : Heading.NEUTRAL));
    }
    // A tool's list has a tool's footer, whoever posts it.
    ParserInput reader = stated > 0 ? input.toBuilder().byPerson(false).build() : input;
    for (List<Block> run : runs) {
      // What follows an item that is done is not done with it.
      boolean done = run.get(0).is(Block.Kind.ITEM) && maker.isDone(run.get(0));
      List<Block> own = done ? run.subList(0, 1) : run;
      Point point = reader.point(PointMaker.content(own)).atPlaceIn(Section.textOf(own)).build();
      if (done) {
        points.add(point.toBuilder().addressed(true).build());
        rest.add(new Outline.Part("", run.subList(1, run.size()), Heading.NEUTRAL));
      } else if (stated > 0 || Checklist.isUnticked(run.get(0))) {
        points.add(point);
      } else if (Harmless.reasonFor(maker.documents().of(own), input, false).isPresent()) {
        rest.add(new Outline.Part("", own, Heading.PRAISE));
      } else {
        points.add(maker.judged(point));
      }
    }
    return new Outline(points, rest, stated);
  }

  private List<Block> before(List<List<Block>> runs) {
    return blocks.subList(0, blocks.size() - runs.stream().mapToInt(List::size).sum());
  }

  private static int statedIn(List<Block> intro) {
    for (Block block : intro) {
      Matcher stated = STATED.matcher(block.text().contains("Found ") ? block.plainText() : "");
      if (stated.lookingAt()) {
        return Integer.parseInt(stated.group(1));
      }
    }
    return 0;
  }

  private boolean isChecklist(List<List<Block>> runs) {
    return runs.stream()
        .map(run -> run.get(0))
        .anyMatch(
            item -> Checklist.hasBox(item) || Checklist.isStruck(item.text(), maker.documents()));
  }

  private boolean isListOfPoints(List<List<Block>> runs) {
    if (runs.size() < 2 || runs.stream().allMatch(run -> maker.isDone(run.get(0)))) {
      return false;
    }
    List<Sentence> intro = maker.documents().of(before(runs)).sentences();
    Sentence lead = intro.isEmpty() ? maker.documents().line("") : intro.get(intro.size() - 1);
    List<String> items = runs.stream().map(run -> run.get(0).text()).toList();
    if (lead.has(Cue.ANNOUNCEMENT)) {
      return items.stream().allMatch(item -> item.contains(" "));
    }
    // After a colon, a list is one point's details, unless each item is about a place of its own.
    return items.stream().allMatch(ListOutline::opensWithPlace)
        || (!lead.text().endsWith(":")
            && items.stream().allMatch(item -> item.length() >= SHORTEST_POINT));
  }

  private static boolean opensWithPlace(String item) {
    return item.contains("\n")
        && Place.find(item.split("\n", 2)[0]).map(Place::startLine).isPresent();
  }

  private boolean isLabelled(Block block) {
    return block.is(Block.Kind.PARAGRAPH)
        && input.point(Inline.head(block.text(), 60), List.of()).build().severity() != null
        && !input.point(List.of(block)).build().body().isEmpty();
  }

  private boolean opensWithRequest(Block block) {
    return block.is(Block.Kind.PARAGRAPH)
        && maker.documents().line(Inline.firstSentence(block.text())).has(Cue.OWN_POINT);
  }

  /** Returns whether an introduction holds more than thanks and the announcement of the list. */
  private boolean says(List<Block> intro) {
    List<Sentence> sentences =
        maker.documents().of(intro).sentences().stream()
            .filter(sentence -> !Harmless.isAllOf(sentence))
            .toList();
    if (sentences.size() != 1) {
      return !sentences.isEmpty();
    }
    Sentence only = sentences.get(0);
    int length = only.text().length();
    boolean opensList = only.text().endsWith(":");
    boolean announces = length < 100 && only.has(Cue.ANNOUNCEMENT) && (opensList || !only.asks());
    return !announces
        && (length > 25
            || (!opensList && intro.stream().noneMatch(block -> block.is(Block.Kind.HEADING))));
  }
}
