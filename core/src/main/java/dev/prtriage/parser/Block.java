package dev.prtriage.parser;

import dev.prtriage.internal.markdown.Inline;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * A piece of a comment's Markdown. Unlike a plain Markdown tree, this one nests {@code <details>},
 * and shows hidden comments. Immutable.
 */
public final class Block {
  /** What a block is. */
  public enum Kind {
    /** Text, a table or other HTML. A line that is all bold is a paragraph of its own. */
    PARAGRAPH,
    /** A heading; its label is its {@code #} signs. */
    HEADING,
    /** Code; its label is the word after the opening fence, such as "suggestion". */
    CODE,
    /** A horizontal rule. */
    RULE,
    /** An HTML comment. */
    HIDDEN,
    /** An item of a list, with children; its label is "-" or a number such as "2.". */
    ITEM,
    /** A quote or an alert, with children. */
    QUOTE,
    /** A {@code <details>} element, with children; its label is the Markdown of its summary. */
    DETAILS
  }

  private final Kind kind;
  private final String label;
  private final String text;
  private final List<Block> children;

  Block(Kind kind, String label, String text, List<Block> children) {
    this.kind = kind;
    this.label = label;
    this.text = text;
    this.children = List.copyOf(children);
  }

  /** Parses any text, in time linear in its length. What is nested absurdly deep comes out flat. */
  public static List<Block> parse(String markdown) {
    return BlockTree.parse(markdown);
  }

  /** Returns a paragraph, for a parser that has cut a part off one. */
  public static Block paragraph(String markdown) {
    return new Block(Kind.PARAGRAPH, "", markdown, List.of());
  }

  /**
   * Cuts blocks into runs that each begin with a block that passes the test. Blocks before the
   * first are left out.
   */
  public static List<List<Block>> split(List<Block> blocks, Predicate<Block> startsRun) {
    List<List<Block>> runs = new ArrayList<>();
    for (Block block : blocks) {
      if (startsRun.test(block)) {
        runs.add(new ArrayList<>());
      }
      if (!runs.isEmpty()) {
        runs.get(runs.size() - 1).add(block);
      }
    }
    return runs;
  }

  /** Returns the blocks with each quote among them replaced by its content. */
  public static List<Block> unquote(List<Block> blocks) {
    List<Block> unquoted = new ArrayList<>();
    for (Block block : blocks) {
      if (block.is(Kind.QUOTE)) {
        unquoted.addAll(unquote(block.children));
      } else {
        unquoted.add(block);
      }
    }
    return List.copyOf(unquoted);
  }

  /** Returns the blocks of one kind, at any depth, in the order of the text. */
  public static List<Block> find(List<Block> blocks, Kind kind) {
    List<Block> found = new ArrayList<>();
    for (Block block : blocks) {
      if (block.is(kind)) {
        found.add(block);
      }
      found.addAll(find(block.children, kind));
    }
    return found;
  }

  /** Returns what it is. */
  public Kind kind() {
    return kind;
  }

  /** Returns whether it is of that kind. */
  public boolean is(Kind kind) {
    return this.kind == kind;
  }

  /** Returns what its {@link Kind} describes as the label, or "". */
  public String label() {
    return label;
  }

  /**
   * Returns its content without its own markers: literal for code, else Markdown, that of its
   * children included.
   */
  public String text() {
    return children.isEmpty() ? text : BlockWriter.write(children);
  }

  /**
   * Returns a paragraph, a heading or the summary of details as one line without markup, but with
   * backticks; else "".
   */
  public String plainText() {
    return switch (kind) {
      case PARAGRAPH, HEADING -> Inline.plain(text);
      case DETAILS -> Inline.plain(label);
      default -> "";
    };
  }

  /** Returns the blocks directly inside it. */
  public List<Block> children() {
    return children;
  }

  /** Returns it as Markdown, with details unfolded and nothing hidden. */
  @Override
  public String toString() {
    return BlockWriter.write(List.of(this));
  }
}
