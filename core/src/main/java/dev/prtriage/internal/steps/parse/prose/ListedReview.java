package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.internal.markdown.LabelSlots;
import dev.prtriage.internal.markdown.Place;
import dev.prtriage.internal.text.Sentences;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Splits a comment that lists its points, or opens several paragraphs with a label. A list of one
 * point's details stays whole.
 */
final class ListedReview {
  private static final int SHORTEST_POINT = 12;
  private static final Pattern ANNOUNCES_POINTS =
      Pattern.compile(
          "(?i)\\b(?:things|comments|nits|nitpicks|issues?|points|requests|suggestions|notes|questions|concerns|problems|findings|feedback|thoughts|remarks|asks|please|before merg\\w+|to fix|to address|(?:few|some|two|three|following) changes)\\b");
  private static final Pattern STATED = Pattern.compile("(?m)^\\**Found (\\d{1,4}) issues?\\**:");

  private ListedReview() {}

  /** Returns no points if the comment is not such a list. */
  static ParsedComment split(ParserInput input) {
    List<Block> blocks = input.blocks();
    List<List<Block>> runs = Block.split(blocks, block -> block.is(Block.Kind.ITEM));
    List<Block> intro = before(runs, blocks);
    int stated = statedIn(intro);
    List<List<Block>> headed = Block.split(blocks, ListedReview::isNumberedHeading);
    if (stated > 0) {
      runs = numbered(blocks).orElse(runs);
      if (runs.isEmpty()) {
        // With no list, the count is of inline comments.
        return ParsedComment.of(List.of());
      }
    } else if (headed.size() > 1 && input.byPerson()) {
      runs = headed;
      intro = before(runs, blocks);
    } else if (!isListOfPoints(intro, runs) && !(input.byPerson() && isChecklist(runs))) {
      runs = Block.split(blocks, block -> isLabelled(input, block));
      if (runs.isEmpty() && input.byPerson()) {
        runs = requests(blocks);
      }
      intro = before(runs, blocks);
      if (runs.size() + (says(intro) ? 1 : 0) < 2 || runs.isEmpty()) {
        return ParsedComment.of(List.of());
      }
    }
    List<Point> points = new ArrayList<>();
    Remainder remainder = new Remainder(input);
    if (stated == 0 && says(intro)) {
      points.add(Points.judged(input.point(intro).build()));
    } else {
      remainder.add("", intro, stated > 0 ? Tone.SUMMARY : Tone.NEUTRAL);
    }
    // A tool's list has a tool's footer, whoever posts it.
    ParserInput reader = stated > 0 ? input.toBuilder().byPerson(false).build() : input;
    for (List<Block> run : runs) {
      // What follows an item that is done is not done with it.
      boolean done = run.get(0).is(Block.Kind.ITEM) && Checklist.isDone(run.get(0));
      List<Block> own = done ? run.subList(0, 1) : run;
      remainder.add("", run.subList(own.size(), run.size()), Tone.NEUTRAL);
      Point point = reader.point(content(own)).atPlaceIn(Section.textOf(own)).build();
      if (done) {
        points.add(point.toBuilder().addressed(true).build());
      } else if (stated == 0 && Courtesy.reasonToSetAside(input, own).isPresent()) {
        remainder.add("", own, Tone.PRAISE);
      } else {
        points.add(stated > 0 || Checklist.isUnticked(run.get(0)) ? point : Points.judged(point));
      }
    }
    ParsedComment parsed = remainder.after(points).build();
    // What the remainder adds is none of the counted points.
    return parsed.toBuilder()
        .statedCount(stated == 0 ? 0 : stated + parsed.points().size() - points.size())
        .build();
  }

  private static boolean isChecklist(List<List<Block>> runs) {
    return runs.stream()
        .map(run -> run.get(0))
        .anyMatch(item -> Checklist.hasBox(item) || Checklist.isStruck(item.text()));
  }

  /** Returns what is in a run's opening item, and what follows the item. */
  static List<Block> content(List<Block> run) {
    Block first = run.get(0);
    return first.is(Block.Kind.ITEM)
        ? Stream.concat(Checklist.contentOf(first).stream(), run.stream().skip(1)).toList()
        : run;
  }

  private static List<Block> before(List<List<Block>> runs, List<Block> blocks) {
    return blocks.subList(0, blocks.size() - runs.stream().mapToInt(List::size).sum());
  }

  /** Bullets between numbered headings or items are details of those. */
  private static Optional<List<List<Block>>> numbered(List<Block> blocks) {
    return Stream.<Predicate<Block>>of(
            ListedReview::isNumberedHeading,
            block -> block.is(Block.Kind.ITEM) && !block.label().equals("-"))
        .map(startsPoint -> Block.split(blocks, startsPoint))
        .filter(runs -> !runs.isEmpty())
        .findFirst();
  }

  private static boolean isNumberedHeading(Block block) {
    return LabelSlots.isNumbered(block.plainText());
  }

  /** One request with its reasons stays whole. */
  private static List<List<Block>> requests(List<Block> blocks) {
    List<List<Block>> runs =
        Block.split(
            blocks,
            block -> block.is(Block.Kind.PARAGRAPH) && Wording.opensWithRequest(block.text()));
    return runs.size() > 1 ? runs : List.of();
  }

  private static int statedIn(List<Block> intro) {
    Matcher stated = STATED.matcher(prose(intro));
    return stated.find() ? Integer.parseInt(stated.group(1)) : 0;
  }

  private static boolean isListOfPoints(List<Block> intro, List<List<Block>> runs) {
    if (runs.size() < 2) {
      return false;
    }
    List<String> sentences = Sentences.of(prose(intro));
    String lead = sentences.isEmpty() ? "" : sentences.get(sentences.size() - 1);
    List<String> items = runs.stream().map(run -> run.get(0).text()).toList();
    if (runs.stream().allMatch(run -> Checklist.isDone(run.get(0)))) {
      return false;
    }
    if (ANNOUNCES_POINTS.matcher(lead).find()) {
      return items.stream().allMatch(item -> item.contains(" "));
    }
    // After a colon, a list is one point's details, unless each item is about a place of its own.
    if (items.stream().allMatch(ListedReview::opensWithPlace)) {
      return true;
    }
    return !lead.endsWith(":") && items.stream().allMatch(item -> item.length() >= SHORTEST_POINT);
  }

  private static boolean opensWithPlace(String item) {
    return item.contains("\n")
        && Place.find(item.split("\n", 2)[0]).map(Place::startLine).isPresent();
  }

  private static boolean isLabelled(ParserInput input, Block block) {
    return block.is(Block.Kind.PARAGRAPH)
        && !input.point(List.of(block)).build().body().isEmpty()
        && input.point(Inline.head(block.text(), 60), List.of()).build().severity() != null;
  }

  /** Returns whether an introduction holds more than thanks and the announcement of the list. */
  private static boolean says(List<Block> intro) {
    List<String> sentences =
        Sentences.of(prose(intro)).stream()
            .filter(sentence -> Intent.of(sentence) != Intent.NOTHING)
            .toList();
    if (sentences.size() == 1) {
      String only = sentences.get(0);
      boolean announces =
          only.length() < 100
              && ANNOUNCES_POINTS.matcher(only).find()
              && (only.endsWith(":") || !Wording.asksForSomething(only));
      return !announces
          && !(only.endsWith(":") && only.length() <= 25)
          && (only.length() > 25
              || intro.stream().noneMatch(block -> block.is(Block.Kind.HEADING)));
    }
    return !sentences.isEmpty();
  }

  private static String prose(List<Block> blocks) {
    return blocks.stream().map(Block::plainText).collect(Collectors.joining("\n"));
  }
}
