package dev.prtriage.internal.doc;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.cues.PhraseMatch;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What can be asked of a document, a sentence and a clause alike. */
public interface Passage {
  List<Clause> clauses();

  /** Returns whether it has a phrase of this cue that nothing cancels. */
  default boolean has(Cue cue) {
    for (Clause clause : clauses()) {
      if (clause.has(cue)) {
        return true;
      }
    }
    return false;
  }

  default boolean hasAny(Cue... cues) {
    for (Cue cue : cues) {
      if (has(cue)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the phrases of all its clauses, in order. */
  default Stream<PhraseMatch> allMatches() {
    return clauses().stream().flatMap(clause -> clause.matches().stream());
  }

  /** Returns whether it has a phrase of this cue that is taken back, as in "not fixed". */
  default boolean hasCancelled(Cue cue) {
    return allMatches().anyMatch(match -> match.cancelled() && match.cue() == cue);
  }

  /** Returns whether every token lies in a phrase of these cues. True if there is no token. */
  default boolean isCoveredBy(Set<Cue> cues) {
    for (Clause clause : clauses()) {
      if (!clause.isCoveredBy(cues)) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether it orders, obliges or proposes. A question alone does not. */
  default boolean asks() {
    return has(Cue.ORDER) || has(Cue.OBLIGATION) || has(Cue.PROPOSAL);
  }

  default boolean findsFault() {
    return has(Cue.FAULT) || has(Cue.MALFUNCTION);
  }
}
