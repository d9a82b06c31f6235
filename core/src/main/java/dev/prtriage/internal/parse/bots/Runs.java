package dev.prtriage.internal.parse.bots;

import dev.prtriage.parser.Block;
import java.util.List;
import java.util.function.Predicate;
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

  static List<Block> only(Block.Kind kind, List<Block> blocks) {
    return blocks.stream().filter(block -> block.is(kind)).toList();
  }

  static List<Block> until(Predicate<Block> end, List<Block> blocks) {
    return blocks.stream().takeWhile(end.negate()).toList();
  }
}
