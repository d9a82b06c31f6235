package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.doc.Clause;
import dev.prtriage.internal.doc.Document;

/** A bot's own word that it approves, or has found nothing. */
final class AllClear {
  /** In a longer all-clear, sentences mostly tell what was checked. */
  private static final int SHORT_COMMENT = 3;

  private AllClear() {}

  /** "No other issues" is none, because it says that there is one. */
  static boolean isIn(Document text) {
    return text.sentences().stream()
        .filter(sentence -> !sentence.hasAny(Cue.TURN, Cue.CONDITION, Cue.QUESTION))
        .flatMap(sentence -> sentence.clauses().stream())
        .anyMatch(
            clause ->
                (clause.has(Cue.APPROVAL) || clause.opensWith(Cue.ALL_CLEAR))
                    && !clause.has(Cue.RESERVATION));
  }

  /** "No issues found. The export drops the last row." goes on to state something. */
  static boolean hasStrayStatement(Document text) {
    return text.sentences().size() <= SHORT_COMMENT
        && (text.hasCode()
            || text.sentences().stream()
                .dropWhile(sentence -> !sentence.hasAny(Cue.ALL_CLEAR, Cue.APPROVAL))
                .filter(sentence -> !Guesses.describes(sentence))
                .flatMap(sentence -> sentence.clauses().stream())
                .anyMatch(AllClear::statesSomething));
  }

  private static boolean statesSomething(Clause clause) {
    return clause.tokens().size() > 2
        && !clause.opensWith(Cue.TRIAL)
        && !clause.hasAny(Cue.ALL_CLEAR, Cue.APPROVAL, Cue.GOODWILL, Cue.SERVICE)
        && !Harmless.isLeadIn(clause);
  }
}
