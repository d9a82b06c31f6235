package dev.prtriage.parser;

import java.util.LinkedHashSet;
import java.util.List;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Text;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.Parser;

/** Makes blocks of commonmark's tree. Text is kept as it was written, so inline parsing is off. */
final class BlockTree {
  private static final Parser PARSER =
      Parser.builder()
          .enabledBlockTypes(
              new LinkedHashSet<>(
                  List.of(
                      BlockQuote.class,
                      Heading.class,
                      ThematicBreak.class,
                      ListBlock.class,
                      IndentedCodeBlock.class)))
          .customBlockParserFactory((state, matched) -> FenceParser.tryStart(state))
          .customBlockParserFactory((state, matched) -> LayoutLineParser.tryStart(state))
          .inlineParserFactory(
              context -> (lines, node) -> node.appendChild(new Text(lines.getContent())))
          .maxOpenBlockParsers(20)
          .build();

  private BlockTree() {}

  static List<Block> parse(String markdown) {
    return childrenOf(
        PARSER.parse(markdown.startsWith("\uFEFF") ? markdown.substring(1) : markdown),
        new DetailsNester());
  }

  private static List<Block> childrenOf(Node parent, DetailsNester blocks) {
    for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
      add(node, blocks);
    }
    return blocks.finish();
  }

  private static void add(Node node, DetailsNester blocks) {
    if (node instanceof BlockQuote) {
      addContainer(Block.Kind.QUOTE, "", node, blocks);
    } else if (node instanceof ListBlock) {
      addItems(node, blocks);
    } else if (node instanceof FencedCodeBlock code) {
      blocks.add(leaf(Block.Kind.CODE, code.getInfo(), code.getLiteral()));
    } else if (node instanceof IndentedCodeBlock code) {
      blocks.add(leaf(Block.Kind.CODE, "", code.getLiteral().stripTrailing()));
    } else if (node instanceof Heading heading) {
      blocks.add(
          leaf(
              Block.Kind.HEADING,
              "#".repeat(heading.getLevel()),
              DetailsNester.withoutHidden(textOf(node))));
    } else if (node instanceof LinkReferenceDefinition link) {
      // People write "[nit]: rename" and mean it to be seen.
      String text =
          "["
              + link.getLabel()
              + "]: "
              + link.getDestination()
              + (link.getTitle() == null ? "" : " (" + link.getTitle() + ")");
      blocks.add(
          leaf(
              link.getDestination().startsWith("#") ? Block.Kind.HIDDEN : Block.Kind.PARAGRAPH,
              "",
              text));
    } else if (node instanceof ThematicBreak || textOf(node).equals(LayoutLineParser.RULE)) {
      blocks.add(leaf(Block.Kind.RULE, "", ""));
    } else {
      blocks.addText(textOf(node));
    }
  }

  private static void addItems(Node list, DetailsNester blocks) {
    int number = list instanceof OrderedList ordered ? ordered.getMarkerStartNumber() : -1;
    for (Node item = list.getFirstChild(); item != null; item = item.getNext()) {
      addContainer(Block.Kind.ITEM, number < 0 ? "-" : number++ + ".", item, blocks);
    }
  }

  private static void addContainer(Block.Kind kind, String label, Node node, DetailsNester blocks) {
    DetailsNester inner = blocks.inner();
    blocks.add(new Block(kind, label, "", childrenOf(node, inner)));
    blocks.closeFor(inner);
  }

  private static Block leaf(Block.Kind kind, String label, String text) {
    return new Block(kind, label, text, List.of());
  }

  private static String textOf(Node node) {
    if (node instanceof HtmlBlock html) {
      return html.getLiteral();
    }
    return node.getFirstChild() instanceof Text text ? text.getLiteral() : "";
  }
}
