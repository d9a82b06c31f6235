package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.doc.Document;
import dev.prtriage.internal.text.SavedText;
import dev.prtriage.parser.Block;
import java.util.ArrayList;
import java.util.List;

/** A block of code in a comment, with the last line of text before it. */
record Snippet(String lead, String language, List<String> lines) {
  static List<Snippet> in(Document text) {
    List<Snippet> found = new ArrayList<>();
    collect(text.blocks(), "", found);
    return found;
  }

  /** Returns the last paragraph so far. */
  private static String collect(List<Block> blocks, String before, List<Snippet> found) {
    String last = before;
    for (Block block : blocks) {
      switch (block.kind()) {
        case PARAGRAPH, HEADING -> last = block.text();
        case CODE ->
            found.add(
                new Snippet(
                    last.substring(last.lastIndexOf('\n') + 1),
                    block.label(),
                    SavedText.lines(block.text())));
        default -> last = collect(block.children(), last, found);
      }
    }
    return last;
  }

  boolean isDiff() {
    return language.equals("diff");
  }

  /** Returns the lines that a diff marks with the sign, without it. */
  List<String> signed(String sign) {
    return lines.stream()
        .map(String::stripLeading)
        .filter(line -> line.startsWith(sign) && !line.startsWith(sign.repeat(3) + " "))
        .map(line -> line.substring(1))
        .toList();
  }
}
