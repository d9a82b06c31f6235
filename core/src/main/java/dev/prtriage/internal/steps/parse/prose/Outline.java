package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.parser.Block;
import dev.prtriage.parser.Point;
import java.util.List;

/**
 * A comment cut by its layout alone. Every block is in a point or in the rest, about which {@link
 * Disposition} decides.
 *
 * @param statedCount how many points the comment says that it lists, or 0
 */
record Outline(List<Point> points, List<Part> rest, int statedCount) {
  static final Outline NONE = new Outline(List.of(), List.of(), 0);

  /**
   * Blocks that the layout does not show to be a point.
   *
   * @param heading the one just above them, in Markdown, or ""
   * @param under what the headings above them say
   */
  record Part(String heading, List<Block> blocks, Heading under) {}

  static Outline of(PointMaker maker) {
    Outline listed = new ListOutline(maker).read();
    if (listed.statedCount() > 0) {
      return listed;
    }
    SectionOutline sections = new SectionOutline(maker);
    if (maker.input().byPerson()) {
      Outline laidOut =
          sections.isReview() || sections.isAllProblemsOrPraise() ? sections.read() : NONE;
      return laidOut.points().isEmpty() ? listed : laidOut;
    }
    // Bots list what a change does in the same way as what is wrong with it.
    Outline laidOut = sections.read();
    long requests =
        listed.points().stream()
            .filter(point -> point.startLine() != null || !point.unclear())
            .count();
    int found = laidOut.points().size();
    boolean listsProblems = requests > 0 && 2 * requests >= listed.points().size();
    return listsProblems && (found == 0 || (found < listed.points().size() && sections.isOneList()))
        ? listed
        : laidOut;
  }
}
