package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.doc.Document;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import java.util.List;
import java.util.stream.Stream;

/** Makes the points of one comment in free text. */
record PointMaker(ParserInput input, Documents documents) {
  private static final List<String> NO_SENTENCE =
      List.of("-", "#", "Location:", "File:", "Files:", "Line:", "Lines:");

  /** Returns the blocks as one point, at the first place that they name. */
  Point point(String heading, List<Block> blocks) {
    return withTellingTitle(
        input.point(heading, blocks).atPlaceIn(heading + "\n" + Section.textOf(blocks)).build());
  }

  /** Returns the whole comment as one point. */
  Point whole() {
    Point point = input.point(input.blocks()).build();
    Point placed = input.isInline() ? point : point.toBuilder().atPlaceIn(point.body()).build();
    return input.byPerson() ? placed : withTellingTitle(placed);
  }

  /** Marks a point that is struck through as done, and one that shows no request as unclear. */
  Point judged(Point point) {
    return struck(point).toBuilder().unclear(!isLabelled(point) && !requests(point)).build();
  }

  Point struck(Point point) {
    return Checklist.isStruck(point.body(), documents)
        ? point.toBuilder().addressed(true).build()
        : point;
  }

  static boolean isLabelled(Point point) {
    return point.severity() != null || point.assumedSeverity() != null;
  }

  boolean requests(Point point) {
    return point.suggestion() != null || Guesses.hasRequest(text(point));
  }

  Document text(Point point) {
    return documents.of(point.title(), point.body());
  }

  Document text(Block block) {
    return documents.of(List.of(block));
  }

  boolean isDone(Block block) {
    return Checklist.isDone(block, documents);
  }

  /** Returns what is in a run's opening item, and what follows the item. */
  static List<Block> content(List<Block> run) {
    Block first = run.get(0);
    return first.is(Block.Kind.ITEM)
        ? Stream.concat(Checklist.contentOf(first).stream(), run.stream().skip(1)).toList()
        : run;
  }

  /**
   * A heading such as "Performance" tells little, so the first sentence joins it. Ids hold this.
   */
  private static Point withTellingTitle(Point point) {
    String title = point.title();
    if (title.length() >= 20
        || title.split(" ", -1).length >= 3
        || title.chars().anyMatch(c -> c >= 128)
        || point.body().startsWith("```")) {
      return point;
    }
    String sentence = Inline.firstSentence(point.body().split("\n\n", 2)[0]);
    return sentence.isEmpty()
            || sentence.startsWith(title)
            || NO_SENTENCE.stream().anyMatch(sentence::startsWith)
        ? point
        : point.toBuilder().title(title + ": " + sentence).build();
  }
}
