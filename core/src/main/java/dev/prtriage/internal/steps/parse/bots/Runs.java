package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.parser.Block;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small cuts in a run of blocks. */
final class Runs {
  private Runs() {}

  static List<Block> afterFirst(List<Block> blocks) {
    return blocks.subList(Math.min(1, blocks.size()), blocks.size());
  }

  /** Returns the run with other text in place of its first block. */
  static List<Block> withFirst(String text, List<Block> blocks) {
    return Stream.concat(Stream.of(Block.paragraph(text.strip())), afterFirst(blocks).stream())
        .toList();
  }

  /** Returns the run without the first line of its first block. */
  static List<Block> afterFirstLine(List<Block> blocks) {
    return withFirst(blocks.get(0).text().substring(firstLine(blocks.get(0)).length()), blocks);
  }

  /** Returns a paragraph's first line, and "" for any other block. */
  static String firstLine(Block block) {
    return block.is(Block.Kind.PARAGRAPH) ? block.text().split("\n", 2)[0] : "";
  }

  /** Returns the visible blocks that come first, or straight after a rule. */
  static Set<Block> openingOrAfterRule(List<Block> blocks) {
    List<Block> visible = visible(blocks);
    return IntStream.range(0, visible.size())
        .filter(i -> i == 0 || visible.get(i - 1).is(Block.Kind.RULE))
        .mapToObj(visible::get)
        .collect(Collectors.toSet());
  }

  /** Returns the runs that each begin with a paragraph whose first line is the pattern. */
  static List<List<Block>> startingWith(Pattern line, List<Block> blocks) {
    return Block.split(blocks, block -> line.matcher(firstLine(block)).matches());
  }

  static List<List<Block>> underHeadings(List<Block> blocks) {
    return Block.split(blocks, block -> block.is(Block.Kind.HEADING));
  }

  static String text(List<Block> blocks) {
    return blocks.stream().map(Block::text).collect(Collectors.joining("\n"));
  }

  static List<Block> visible(List<Block> blocks) {
    return blocks.stream().filter(block -> !block.is(Block.Kind.HIDDEN)).toList();
  }

  static List<Block> only(Block.Kind kind, List<Block> blocks) {
    return blocks.stream().filter(block -> block.is(kind)).toList();
  }

  static List<Block> until(Predicate<Block> end, List<Block> blocks) {
    return blocks.stream().takeWhile(end.negate()).toList();
  }
}
