package dev.prtriage.parser;

import dev.prtriage.internal.text.CodeSpans;
import java.util.List;

/** Writes blocks back as Markdown, with details unfolded and hidden comments left out. */
final class BlockWriter {
  private BlockWriter() {}

  static String write(List<Block> blocks) {
    StringBuilder out = new StringBuilder();
    boolean afterItem = false;
    for (Block block : blocks) {
      String text = write(block);
      if (!text.isEmpty()) {
        boolean item = block.is(Block.Kind.ITEM);
        out.append(out.isEmpty() ? "" : item && afterItem ? "\n" : "\n\n").append(text);
        afterItem = item;
      }
    }
    return out.toString();
  }

  private static String write(Block block) {
    String text = block.text();
    return switch (block.kind()) {
      case PARAGRAPH -> text;
      case HEADING -> block.label() + " " + text;
      case CODE -> fenced(block.label(), text);
      case RULE -> "---";
      case HIDDEN -> "";
      case ITEM ->
          block.label() + " " + text.replace("\n", "\n" + " ".repeat(block.label().length() + 1));
      case QUOTE -> "> " + text.replace("\n", "\n> ");
      case DETAILS ->
          block.label().isBlank() ? text : ("**" + block.plainText() + "**\n\n" + text).strip();
    };
  }

  private static String fenced(String info, String code) {
    String fence = CodeSpans.fenceFor(code);
    return fence + info + "\n" + code + (code.isEmpty() ? "" : "\n") + fence;
  }
}
