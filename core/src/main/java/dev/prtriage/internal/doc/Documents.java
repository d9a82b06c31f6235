package dev.prtriage.internal.doc;

import dev.prtriage.internal.cues.Phrases;
import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.util.InputLimits;
import dev.prtriage.model.Finding;
import dev.prtriage.parser.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;

/**
 * The texts of one pull request, each read once. Every step asks this for a document, and a
 * paragraph that stands in both a comment and its finding is shared. Where they would fill the
 * heap, they are forgotten and read again, so keep no document for each of many findings. Safe
 * across threads.
 */
public final class Documents {
  private final Phrases phrases;
  private final Map<String, Document> byMarkdown = new ConcurrentHashMap<>();
  private final Map<String, Paragraph> paragraphs = new ConcurrentHashMap<>();
  private final Map<String, Sentence> lines = new ConcurrentHashMap<>();
  private final AtomicLong keptCharacters = new AtomicLong();

  public Documents(Phrases phrases) {
    this.phrases = phrases;
  }

  /** Returns new ones with the built-in phrases, for a text that is read outside the steps. */
  public static Documents standard() {
    return new Documents(Phrases.builtIn());
  }

  public Document of(String markdown) {
    return once(byMarkdown, markdown, text -> of(Block.parse(text)));
  }

  public Document of(List<Block> blocks) {
    return new Document(this, blocks, true);
  }

  /** Returns the finding's body, under its title if that stands apart. */
  public Document of(Finding finding) {
    return of(finding.title(), finding.body());
  }

  /** Returns the body, under the title unless that is one of the body's sentences. */
  public Document of(String title, String body) {
    Document text = of(body);
    String start = Inline.head(title.replace(PlainText.ELLIPSIS, ""), 40);
    if (body.contains(start)
        || text.sentences().stream().anyMatch(sentence -> sentence.text().contains(start))) {
      return text;
    }
    List<Block> blocks = new ArrayList<>(text.blocks());
    blocks.add(0, Block.paragraph(title));
    return of(blocks);
  }

  /** Returns whether the text has more prose than is read. A short one is not parsed to tell. */
  public boolean isCut(String markdown) {
    return markdown.length() > Document.LONGEST && of(markdown).isCut();
  }

  /** Returns plain text, such as a title or a heading, as one sentence. */
  public Sentence line(String plain) {
    return once(lines, plain, text -> new Sentence(text, phrases, false));
  }

  /** A title is mostly a sentence of its body too, and is then tokenised once. */
  Sentence sentence(String plain, boolean brokenOff) {
    return brokenOff ? new Sentence(plain, phrases, true) : line(plain);
  }

  Paragraph paragraph(String markdown) {
    return once(paragraphs, markdown, text -> Paragraph.of(text, this));
  }

  private <T> T once(Map<String, T> known, String text, Function<String, T> read) {
    T value = known.get(text);
    if (value == null) {
      if (keptCharacters.addAndGet(text.length()) > InputLimits.KEPT_CHARACTERS) {
        keptCharacters.set(text.length());
        List.of(byMarkdown, paragraphs, lines).forEach(Map::clear);
      }
      T made = read.apply(text);
      // Where two threads read one text at once, both go on with the same result.
      value = Objects.requireNonNullElse(known.putIfAbsent(text, made), made);
    }
    return value;
  }
}
