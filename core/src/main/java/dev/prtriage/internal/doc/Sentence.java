package dev.prtriage.internal.doc;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.cues.PhraseMatch;
import dev.prtriage.internal.cues.Phrases;
import dev.prtriage.internal.cues.Token;
import dev.prtriage.internal.cues.Tokenizer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One sentence, heading or row of a table. It is tokenised when it is first asked about. */
public final class Sentence implements Passage {
  private final String text;
  private final Phrases phrases;
  private final Set<Cue> cues = EnumSet.noneOf(Cue.class);
  private final boolean brokenOff;
  private volatile @Nullable List<Clause> clauses;

  Sentence(String text, Phrases phrases, boolean brokenOff) {
    this.brokenOff = brokenOff;
    this.text = text;
    this.phrases = phrases;
  }

  /** Returns it as it is displayed, on one line. Code keeps its backticks. */
  public String text() {
    return text;
  }

  /** Returns the token as it was written. */
  public String textOf(Token token) {
    return text.substring(token.start(), token.end());
  }

  /** Returns whether only a line break ends it, and its paragraph goes on. */
  public boolean isBrokenOff() {
    return brokenOff;
  }

  public boolean isTableRow() {
    return text.startsWith("|");
  }

  /** Returns the tokens of all its clauses. */
  public List<Token> tokens() {
    List<Token> tokens = new ArrayList<>();
    clauses().forEach(clause -> tokens.addAll(clause.tokens()));
    return tokens;
  }

  @Override
  public boolean has(Cue cue) {
    return !clauses().isEmpty() && cues.contains(cue);
  }

  /** See {@link Clause#states}. */
  public boolean states(Cue cue) {
    return has(cue) && clauses().stream().anyMatch(clause -> clause.states(cue));
  }

  public boolean opensWith(Cue cue) {
    return !clauses().isEmpty() && clauses().get(0).opensWith(cue);
  }

  @Override
  public List<Clause> clauses() {
    List<Clause> known = clauses;
    return known != null ? known : splitOnce();
  }

  /** Files are checked side by side, and their findings may share a sentence. */
  private synchronized List<Clause> splitOnce() {
    if (clauses == null) {
      clauses = split(Tokenizer.split(text));
    }
    return clauses;
  }

  private List<Clause> split(List<Token> tokens) {
    List<Clause> found = new ArrayList<>();
    int start = 0;
    for (int at = 0; at < tokens.size(); at++) {
      Token.Kind kind = tokens.get(at).kind();
      boolean alone = kind == Token.Kind.EMOJI || (kind == Token.Kind.MENTION && at == start);
      if (alone || kind == Token.Kind.BORDER) {
        add(tokens.subList(start, at), found);
        add(tokens.subList(at, alone ? at + 1 : at), found);
        start = at + 1;
      }
    }
    add(tokens.subList(start, tokens.size()), found);
    return found;
  }

  private void add(List<Token> tokens, List<Clause> found) {
    if (!tokens.isEmpty()) {
      List<PhraseMatch> matches = phrases.match(tokens);
      matches.removeIf(match -> match.cue() == Cue.ORDER && opensCompound(tokens, match));
      found.add(new Clause(tokens, matches));
      for (PhraseMatch match : matches) {
        if (!match.cancelled()) {
          cues.add(match.cue());
        }
      }
    }
  }

  /** "Use-after-free" and "Fix-up commits" order nothing. */
  private boolean opensCompound(List<Token> tokens, PhraseMatch match) {
    int end = tokens.get(match.end() - 1).end();
    return match.end() < tokens.size()
        && tokens.get(match.end()).start() == end + 1
        && text.charAt(end) == '-';
  }

  @Override
  public String toString() {
    return text;
  }
}
