package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.cues.Token;
import dev.prtriage.internal.doc.Sentence;
import dev.prtriage.internal.text.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The stems that tell what a text is about. Names do not count: any comment on the code has them.
 */
record ContentWords(Set<String> stems) {
  private static final int MOST_SENTENCES = 20;
  private static final int LONG_TEXT = 15;

  static ContentWords of(List<Sentence> sentences) {
    Set<String> stems = new HashSet<>();
    for (Sentence sentence : sentences.subList(0, Math.min(MOST_SENTENCES, sentences.size()))) {
      StringBuilder prose = new StringBuilder(sentence.text());
      for (Token token : sentence.tokens()) {
        if (token.kind() != Token.Kind.WORD || Words.isIdentifier(sentence.textOf(token))) {
          prose.replace(token.start(), token.end(), " ".repeat(token.end() - token.start()));
        }
      }
      Words.cut(prose.toString(), (stem, count) -> stems.add(stem));
    }
    return new ContentWords(stems);
  }

  long sharedWith(ContentWords other) {
    return stems.stream().filter(other.stems::contains).count();
  }

  /** Whether the other text has a third of these words, and at least two. */
  boolean isTopicOf(ContentWords other) {
    long shared = sharedWith(other);
    return shared >= 2 && 3 * shared >= Math.min(stems.size(), LONG_TEXT);
  }
}
