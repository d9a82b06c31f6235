package dev.prtriage.internal.doc;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.parser.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A text as its writer's own sentences. Code, logs, quotations and pictures are set apart before
 * anything is measured, so their length changes nothing.
 */
public final class Document implements Passage {
  /** The characters of prose that are read. GitHub takes no longer comment. */
  public static final int LONGEST = 65_536;

  private final Documents documents;
  private final List<Block> blocks;
  private final boolean opensFolds;
  private final List<Sentence> sentences = new ArrayList<>();
  private int length;
  private boolean hasCode;
  private boolean hasQuote;
  private boolean hasImage;

  Document(Documents documents, List<Block> blocks, boolean opensFolds) {
    this.documents = documents;
    this.blocks = blocks;
    this.opensFolds = opensFolds;
    read(blocks);
  }

  /** Returns whether the quote is an alert such as "[!WARNING]", and so the writer's own words. */
  public static boolean isAlert(Block quote) {
    return quote.is(Block.Kind.QUOTE)
        && !quote.children().isEmpty()
        && quote.children().get(0).text().startsWith("[!");
  }

  private void read(List<Block> some) {
    for (Block block : some) {
      switch (block.kind()) {
        case PARAGRAPH, HEADING -> read(block.text());
        case ITEM -> read(block.children());
        case DETAILS -> {
          if (opensFolds) {
            read(block.label());
            read(block.children());
          }
        }
        case QUOTE -> {
          hasQuote |= !isAlert(block);
          read(isAlert(block) ? block.children() : List.of());
        }
        case CODE -> hasCode = true;
        case RULE, HIDDEN -> {}
      }
    }
  }

  private void read(String markdown) {
    if (isCut()) {
      return;
    }
    Paragraph paragraph = documents.paragraph(markdown);
    hasCode |= paragraph.hasLog();
    hasImage |= paragraph.hasImage();
    for (Sentence sentence : paragraph.sentences()) {
      length += sentence.text().length();
      if (!isCut()) {
        sentences.add(sentence);
      }
    }
  }

  public List<Block> blocks() {
    return blocks;
  }

  public List<Sentence> sentences() {
    return sentences;
  }

  /** Returns the sentences that start within so many characters of prose. */
  public List<Sentence> opening(int characters) {
    int end = 0;
    for (int read = 0; end < sentences.size() && read < characters; end++) {
      read += sentences.get(end).text().length();
    }
    return sentences.subList(0, end);
  }

  /** Returns whether its first sentence passes the test. */
  public boolean opens(Predicate<Sentence> test) {
    return !sentences.isEmpty() && test.test(sentences.get(0));
  }

  /** Returns the characters of its prose. */
  public int length() {
    return length;
  }

  /** Returns whether some prose was not read. Such a text is never covered. */
  public boolean isCut() {
    return length > LONGEST;
  }

  /** Returns whether it has a block of code or a log. Code within a sentence is a token. */
  public boolean hasCode() {
    return hasCode;
  }

  public boolean hasQuote() {
    return hasQuote;
  }

  public boolean hasImage() {
    return hasImage;
  }

  /** Returns whether it shows something that no sentence says: code, a quotation or a picture. */
  public boolean showsMore() {
    return hasCode || hasQuote || hasImage;
  }

  /** Returns it without its {@code <details>}, where bots keep their scripts and notes. */
  public Document withoutFolds() {
    return new Document(documents, blocks, false);
  }

  @Override
  public List<Clause> clauses() {
    return sentences.stream().flatMap(sentence -> sentence.clauses().stream()).toList();
  }

  @Override
  public boolean has(Cue cue) {
    for (Sentence sentence : sentences) {
      if (sentence.has(cue)) {
        return true;
      }
    }
    return false;
  }

  /** Code and logs are never covered. The caller decides about quotations and pictures. */
  @Override
  public boolean isCoveredBy(Set<Cue> cues) {
    return !isCut()
        && !hasCode
        && sentences.stream().allMatch(sentence -> sentence.isCoveredBy(cues));
  }
}
