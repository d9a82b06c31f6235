package dev.prtriage.parser;

import dev.prtriage.internal.text.Fence;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.ParserState;

/**
 * Fenced code as bots mean it: a fence that holds fences must not swallow the findings after it.
 */
final class FenceParser extends AbstractBlockParser {

  private static final Pattern NEXT_FINDING =
      Pattern.compile("</blockquote></details>$|`\\d{1,7}(?:-\\d{1,7})?`: [_*]");

  private final FencedCodeBlock block = new FencedCodeBlock();
  private final List<String> lines = new ArrayList<>();
  private final Fence fence;
  private final int indent;

  private FenceParser(Fence fence, int indent) {
    this.fence = fence;
    this.indent = indent;
  }

  static BlockStart tryStart(ParserState state) {
    CharSequence line = state.getLine().getContent();
    if (state.isBlank() || "`~".indexOf(line.charAt(state.getNextNonSpaceIndex())) < 0) {
      return BlockStart.none();
    }
    Fence fence = Fence.openedBy(line.subSequence(state.getNextNonSpaceIndex(), line.length()));
    return fence == null
        ? BlockStart.none()
        : BlockStart.of(new FenceParser(fence, state.getIndent())).atIndex(line.length());
  }

  @Override
  public FencedCodeBlock getBlock() {
    return block;
  }

  @Override
  public BlockContinue tryContinue(ParserState state) {
    CharSequence line = state.getLine().getContent();
    int start = state.getNextNonSpaceIndex();
    // Only a fence, a tag or the next finding's line numbers can end it.
    if (!state.isBlank() && "`~<".indexOf(line.charAt(start)) >= 0) {
      String text = line.subSequence(start, line.length()).toString().stripTrailing();
      // In a diff, one space before a fence makes it a line of context.
      boolean mayClose = state.getIndent() <= indent + (fence.info().equals("diff") ? 0 : 3);
      if (mayClose && fence.isClosedBy(text)) {
        return BlockContinue.finished();
      }
      if (state.getIndent() == 0 && hasRunAway(text)) {
        return BlockContinue.none();
      }
    }
    return BlockContinue.atIndex(Math.min(state.getIndex() + indent, start));
  }

  @Override
  public void addLine(SourceLine line) {
    lines.add(line.getContent().toString());
  }

  @Override
  public void closeBlock() {
    block.setInfo(fence.info());
    // The first line is what was left of the opening one.
    block.setLiteral(String.join("\n", lines.subList(Math.min(1, lines.size()), lines.size())));
  }

  private boolean hasRunAway(String text) {
    // No line of a diff starts with a tag, and no code is only a closing tag.
    boolean wasMeantToClose =
        text.equals("</details>")
            && (fence.info().equals("diff")
                || (fence.info().isEmpty()
                    && lines.size() < 4
                    && lines.stream().allMatch(String::isBlank)));
    return wasMeantToClose
        || (!fence.info().startsWith("suggestion") && NEXT_FINDING.matcher(text).lookingAt());
  }
}
