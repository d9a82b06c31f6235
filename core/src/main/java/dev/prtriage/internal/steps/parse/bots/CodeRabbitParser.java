package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import dev.prtriage.parser.ReviewerParser;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** CodeRabbit: the sections of its review body, and comments that hold several findings. */
final class CodeRabbitParser implements ReviewerParser {
  private static final Pattern HOLDS_FINDINGS =
      Pattern.compile("(?i)\\b(?:comments?|findings|nitpicks)\\b");

  private static final Pattern HEADER =
      Pattern.compile(
          "_(?!Source)[^_]{1,60}_(?: \\| _[^_]{1,60}_){1,3}|_\\S{1,3} (?:Potential issue|Refactor suggestion|Verification agent|Nitpick)[^_]{0,20}_");

  @Override
  public String reviewer() {
    return "coderabbit";
  }

  @Override
  public ParsedComment parse(ParserInput input) {
    Tally tally = new Tally();
    if (!input.isInline()) {
      walk(input, input.blocks(), tally);
    }
    ParsedComment sections = tally.result();
    return sections.points().isEmpty() ? ParsedComment.of(underHeaders(input)) : sections;
  }

  /**
   * Findings on the same lines share a comment, each under its own header, and one "addressed"
   * mark.
   */
  private static List<Point> underHeaders(ParserInput input) {
    List<Block> blocks = Runs.visible(input.blocks());
    if (blocks.isEmpty() || !isHeader(blocks.get(0))) {
      return List.of();
    }
    // One finding can have two headers, one above the other.
    Set<Block> starts = Runs.openingOrAfterRule(blocks);
    List<Point> points =
        Block.split(blocks, block -> starts.contains(block) && isHeader(block)).stream()
            .map(run -> input.point(run).build())
            .toList();
    boolean addressed = points.get(points.size() - 1).addressed();
    return points.stream().map(point -> point.toBuilder().addressed(addressed).build()).toList();
  }

  private static boolean isHeader(Block block) {
    return HEADER.matcher(Runs.firstLine(block)).matches();
  }

  private static void walk(ParserInput input, List<Block> quoted, Tally tally) {
    List<Block> blocks = Block.unquote(quoted);
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      Counted title = Counted.of(block);
      if (block.is(Block.Kind.DETAILS)) {
        readDetails(input, title, block, tally);
      } else if (isSection(title) && isHeading(block) && !title.mentions("posted")) {
        // A heading in place of a fold: its items follow it.
        List<Block> items =
            Runs.until(
                next -> !CodeRabbitItems.mayFollowHeading(next),
                blocks.subList(i + 1, blocks.size()));
        readSection(input, title, items, tally);
        i += items.size();
      }
    }
  }

  private static void readDetails(ParserInput input, Counted title, Block details, Tally tally) {
    List<Block> children = details.children();
    if (CodeRabbitItems.areIn(details) && !isSection(title)) {
      readSection(input, new Counted("", 0), List.of(details), tally);
    } else if (isSection(title)
        || (title.count() > 0 && children.stream().anyMatch(CodeRabbitItems::areIn))) {
      readSection(input, title, children, tally);
    } else {
      walk(input, children, tally);
    }
  }

  private static boolean isHeading(Block block) {
    return block.is(Block.Kind.HEADING)
        || block.text().contains("**")
        || block.text().startsWith("<");
  }

  private static boolean isSection(Counted title) {
    return title.count() > 0
        && title.name().length() < 80
        && !title.name().contains("/")
        && !title.mentions("resolved")
        && !title.mentions("files ")
        && HOLDS_FINDINGS.matcher(title.name()).find();
  }

  private static void readSection(
      ParserInput input, Counted title, List<Block> blocks, Tally tally) {
    List<Point> points = new CodeRabbitItems(input, title).read(Block.unquote(blocks));
    if (CodeRabbitItems.isApproval(title)) {
      tally.add(0, points);
    } else {
      tally.add(title, points, input, blocks);
    }
  }
}
