package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import java.util.ArrayList;
import java.util.List;

/**
 * The points of a comment, section by section, so that a surplus in one hides no shortfall in
 * another.
 */
final class Tally {
  private final List<Point> points = new ArrayList<>();
  private int expected;

  void add(int stated, List<Point> section) {
    points.addAll(section);
    expected += Math.max(stated, section.size());
  }

  /** Adds a section. If it states items and none was read, its text is kept as one point. */
  void add(Counted title, List<Point> section, ParserInput input, List<Block> text) {
    boolean unread = section.isEmpty() && title.count() > 0;
    add(title.count(), unread ? List.of(input.point(title.name(), text).build()) : section);
  }

  ParsedComment result() {
    return ParsedComment.builder().points(points).statedCount(expected).build();
  }
}
