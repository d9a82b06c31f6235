package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParserInput;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** CodeRabbit: the sections of its review body, and comments that hold several findings. */
final class CodeRabbitLayout extends Layout {
  private static final Pattern HOLDS_FINDINGS =
      Pattern.compile("(?i)\\b(?:comments?|findings|nitpicks)\\b");
  private static final Pattern HEADER =
      Pattern.compile(
          "_(?!Source)[^_]{1,60}_(?: \\| _[^_]{1,60}_){1,3}|_\\S{1,3} (?:Potential issue|Refactor suggestion|Verification agent|Nitpick)[^_]{0,20}_");

  CodeRabbitLayout(ParserInput input) {
    super(input);
  }

  /**
   * Findings on the same lines share a comment, each under its header, and one "addressed" mark.
   */
  @Override
  void readInline() {
    List<Block> shown = Runs.visible(blocks);
    if (shown.isEmpty() || !isHeader(shown.get(0))) {
      return;
    }
    // One finding can have two headers, one above the other.
    Set<Block> starts = Runs.openingOrAfterRule(shown);
    Block.split(shown, block -> starts.contains(block) && isHeader(block))
        .forEach(run -> add(input.point(run)));
    boolean addressed = points.get(points.size() - 1).addressed();
    points.replaceAll(point -> point.toBuilder().addressed(addressed).build());
  }

  @Override
  void readSummary() {
    walk(blocks);
    if (points.isEmpty()) {
      readInline();
    }
  }

  private static boolean isHeader(Block block) {
    return HEADER.matcher(Runs.firstLine(block)).matches();
  }

  private void walk(List<Block> quoted) {
    List<Block> some = Block.unquote(quoted);
    for (int i = 0; i < some.size(); i++) {
      Block block = some.get(i);
      Counted title = Counted.of(block);
      if (block.is(Block.Kind.DETAILS)) {
        readFold(title, block);
      } else if (isSection(title) && isHeading(block) && !title.mentions("posted")) {
        // A heading in place of a fold: its items follow it.
        List<Block> rest = some.subList(i + 1, some.size());
        List<Block> items = Runs.until(next -> !CodeRabbitItems.mayFollowHeading(next), rest);
        readSection(title, items);
        i += items.size();
      }
    }
  }

  private void readFold(Counted title, Block fold) {
    if (CodeRabbitItems.areIn(fold) && !isSection(title)) {
      readSection(new Counted("", 0), List.of(fold));
    } else if (isSection(title)
        || (title.count() > 0 && fold.children().stream().anyMatch(CodeRabbitItems::areIn))) {
      readSection(title, fold.children());
    } else {
      walk(fold.children());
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

  private void readSection(Counted title, List<Block> text) {
    CodeRabbitItems items = new CodeRabbitItems(input, title, this::add);
    // Approvals that were not read are no loss.
    section(items.areApprovals() ? new Counted(title.name(), 0) : title, text, items::read);
  }
}
