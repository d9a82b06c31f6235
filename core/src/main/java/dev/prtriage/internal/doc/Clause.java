package dev.prtriage.internal.doc;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.cues.PhraseMatch;
import dev.prtriage.internal.cues.Token;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The tokens between two marks of punctuation, with their phrases. An emoji, and a mention that
 * opens a clause, are clauses of their own.
 */
public record Clause(List<Token> tokens, List<PhraseMatch> matches) implements Passage {
  @Override
  public List<Clause> clauses() {
    return List.of(this);
  }

  @Override
  public boolean has(Cue cue) {
    for (PhraseMatch match : matches) {
      if (match.cue() == cue && !match.cancelled()) {
        return true;
      }
    }
    return false;
  }

  public boolean opensWith(Cue cue) {
    for (PhraseMatch match : matches) {
      if (match.start() == 0 && match.cue() == cue && !match.cancelled()) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether it has the cue before any condition or purpose: not so in "if it crashes". */
  public boolean states(Cue cue) {
    for (PhraseMatch match : matches) {
      if (match.cue() == Cue.CONDITION || match.cue() == Cue.PURPOSE) {
        return false;
      }
      if (match.cue() == cue && !match.cancelled()) {
        return true;
      }
    }
    return false;
  }

  /** Counts two characters as one word in a script that is tokenised by the character. */
  public int words() {
    int halves = 0;
    for (Token token : tokens) {
      halves += token.kind() == Token.Kind.WORD && token.key().charAt(0) >= 0x3005 ? 1 : 2;
    }
    return halves / 2;
  }

  /** Returns whether one phrase of this cue is the whole clause. */
  public boolean is(Cue cue) {
    return matches.stream()
        .anyMatch(
            match -> match.cue() == cue && match.start() == 0 && match.end() == tokens.size());
  }

  /** Returns the tokens that lie in no phrase of these cues. */
  public List<Token> tokensOutside(Cue... cues) {
    BitSet inside = new BitSet();
    matches.stream()
        .filter(match -> List.of(cues).contains(match.cue()))
        .forEach(match -> inside.set(match.start(), match.end()));
    return IntStream.range(0, tokens.size())
        .filter(at -> !inside.get(at))
        .mapToObj(tokens::get)
        .toList();
  }

  public boolean isEmoji() {
    return tokens.get(0).kind() == Token.Kind.EMOJI;
  }

  @Override
  public boolean isCoveredBy(Set<Cue> cues) {
    int covered = 0;
    for (PhraseMatch match : matches) {
      if (match.start() <= covered && !match.cancelled() && cues.contains(match.cue())) {
        covered = Math.max(covered, match.end());
      }
    }
    return covered == tokens.size();
  }
}
