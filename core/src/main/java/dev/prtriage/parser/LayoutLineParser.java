package dev.prtriage.parser;

import dev.prtriage.internal.markdown.Inline;
import java.util.regex.Pattern;
import org.commonmark.node.HtmlBlock;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.ParserState;

/**
 * A line that stands alone: layout tags, a rule, or bold text. It replaces Markdown's HTML blocks,
 * which run to the next blank line and swallow any fence or list on the way.
 */
final class LayoutLineParser extends AbstractBlockParser {
  static final String RULE = "---";
  private static final Pattern LAYOUT =
      Pattern.compile(
          "<!--|</?(?:details|summary|blockquote|dl|dd|pre|table|thead|tbody|tr|td|th|h[1-6])\\b");

  private static final Pattern OPEN_HEADING = Pattern.compile("<h[1-6]\\b");

  private final HtmlBlock block = new HtmlBlock();
  private final StringBuilder text = new StringBuilder();
  private final String end;
  private boolean ended;

  private LayoutLineParser(String end) {
    this.end = end;
  }

  static BlockStart tryStart(ParserState state) {
    CharSequence content = state.getLine().getContent();
    if (state.isBlank() || "<-*".indexOf(content.charAt(state.getNextNonSpaceIndex())) < 0) {
      return BlockStart.none();
    }
    String line =
        content
            .subSequence(state.getNextNonSpaceIndex(), content.length())
            .toString()
            .stripTrailing();
    if (!line.equals(RULE) && !LAYOUT.matcher(line).lookingAt() && !Inline.isBoldLine(line)) {
      return BlockStart.none();
    }
    return BlockStart.of(new LayoutLineParser(endOf(line))).atIndex(state.getNextNonSpaceIndex());
  }

  /** Returns the text that ends the block, or "" if this line does. */
  private static String endOf(String line) {
    if (OPEN_HEADING.matcher(line).lookingAt()
        && (line.length() == 4 || line.contains("<picture"))) {
      return "</h";
    }
    return line.startsWith("<!--") ? "-->" : line.startsWith("<pre") ? "</pre>" : "";
  }

  @Override
  public HtmlBlock getBlock() {
    return block;
  }

  @Override
  public BlockContinue tryContinue(ParserState state) {
    return ended ? BlockContinue.none() : BlockContinue.atIndex(state.getIndex());
  }

  @Override
  public void addLine(SourceLine line) {
    String content = line.getContent().toString();
    // A heading is one line, however its picture is laid out.
    text.append(content).append(end.equals("</h") ? ' ' : '\n');
    ended = content.contains(end);
  }

  @Override
  public void closeBlock() {
    block.setLiteral(text.toString().strip());
  }
}
