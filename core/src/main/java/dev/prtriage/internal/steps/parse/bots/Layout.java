package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one comment as one bot lays it out. With no point, the comment goes on. Used once. */
abstract class Layout {
  final ParserInput input;
  final List<Block> blocks;
  final List<Point> points = new ArrayList<>();
  final ParsedComment.Builder parsed = ParsedComment.builder();

  /** How many more points the comment says that it holds than were read. */
  private int missing;

  Layout(ParserInput input) {
    this.input = input;
    blocks = input.blocks();
  }

  /** Reads a comment on a file. Most need no more than the built-in reader does. */
  void readInline() {}

  /** Reads a review or a conversation comment. */
  void readSummary() {}

  final ParsedComment parse() {
    if (input.isInline()) {
      readInline();
    } else {
      readSummary();
    }
    return parsed.points(points).statedCount(points.size() + missing).build();
  }

  final void add(Point.Builder point) {
    points.add(point.build());
  }

  /** Notes a count. Each is kept apart, so that a surplus in one hides no shortfall in another. */
  final void expect(int stated, int read) {
    missing += Math.max(0, stated - read);
  }

  /** Reads a section. If it states items and none was read, its text is kept as one point. */
  final void section(Counted title, List<Block> text, Consumer<List<Block>> reader) {
    int before = points.size();
    reader.accept(text);
    if (points.size() == before && title.count() > 0) {
      add(input.point(title.name(), text));
    }
    expect(title.count(), points.size() - before);
  }

  /** Reads the fold as a section, if its title opens with the pattern, whose group is a count. */
  final void countedFold(Block fold, Pattern title, Consumer<List<Block>> reader) {
    Matcher stated = title.matcher(fold.plainText());
    if (stated.lookingAt()) {
      int count = Integer.parseInt(stated.group(1));
      section(new Counted(fold.plainText(), count), fold.children(), reader);
    }
  }

  /** Sets the lines to the match's two groups, of which the second may be absent. */
  static Point.Builder atLines(Point.Builder point, MatchResult lines) {
    return point
        .startLine(Integer.valueOf(lines.group(1)))
        .endLine(lines.group(2) == null ? null : Integer.valueOf(lines.group(2)));
  }
}
