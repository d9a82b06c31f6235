package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.doc.Document;
import dev.prtriage.internal.doc.Passage;
import dev.prtriage.internal.doc.Sentence;
import java.util.function.Predicate;

/** What a sentence probably does. These choose titles and labels, and prove no text harmless. */
public final class Guesses {
  private Guesses() {}

  /** Returns whether it asks for a change or states a fault. */
  static boolean isRequest(Sentence sentence) {
    return (sentence.asks() && !praisesAChoice(sentence))
        || (sentence.findsFault() && !sentence.has(Cue.QUESTION))
        || sentence.text().startsWith("s/");
  }

  /** "Nice use of a set instead of a list" proposes nothing. */
  private static boolean praisesAChoice(Sentence sentence) {
    return sentence.has(Cue.GOODWILL)
        && !sentence.hasAny(Cue.ORDER, Cue.OBLIGATION, Cue.TURN)
        && count(sentence, Cue.PROPOSAL) == count(sentence, Cue.ALTERNATIVE);
  }

  private static long count(Sentence sentence, Cue cue) {
    return sentence.allMatches().filter(match -> match.cue() == cue).count();
  }

  /** "Adds a check that fails if it is missing" tells what the new code is for. */
  static boolean statesFault(Sentence sentence) {
    if (sentence.opensWith(Cue.MENDED) && !sentence.has(Cue.TURN)) {
      return false;
    }
    return sentence.states(Cue.MALFUNCTION)
        || (SecuritySignal.of(sentence) == SecuritySignal.DEFECT
            && !sentence.hasAny(Cue.MENDED, Cue.GOODWILL, Cue.PURPOSE, Cue.ORDER, Cue.WORK_DONE));
  }

  static boolean hasRequest(Document text) {
    return text.sentences().stream().anyMatch(Guesses::isRequest);
  }

  /** Returns whether it leaves no doubt, as "should" in an argument does. */
  static boolean demands(Passage text) {
    return text.hasAny(Cue.ORDER, Cue.MALFUNCTION);
  }

  /** Returns whether it speaks well of something, and has nothing against it. */
  static boolean praises(Sentence sentence) {
    return sentence.has(Cue.GOODWILL)
        && !sentence.hasAny(Cue.QUESTION, Cue.TURN, Cue.RESERVATION)
        && !isRequest(sentence);
  }

  /** Returns whether it says what the change does, and finds no fault with that. */
  static boolean describes(Sentence sentence) {
    return sentence.opensWith(Cue.DESCRIPTION)
        && !sentence.hasAny(Cue.QUESTION, Cue.TURN)
        && !isRequest(sentence);
  }

  /** Returns whether it probably makes no point. */
  static boolean isIdle(Sentence sentence) {
    return Harmless.isLeadIn(sentence) || praises(sentence) || describes(sentence);
  }

  /** Returns whether each sentence praises or greets. */
  public static boolean praises(Document text) {
    return isAll(text, sentence -> Harmless.isAllOf(sentence) || praises(sentence));
  }

  /** Returns whether each sentence praises, describes or leads up to something. */
  public static boolean isIdle(Document text) {
    return isAll(text, Guesses::isIdle);
  }

  /** Under "Addressed the review comments", a list repeats old points and is none of new ones. */
  public static boolean answersAReview(Document text) {
    return text.opens(
            first ->
                first.hasAny(Cue.WORK_DONE, Cue.STATUS)
                    && first.has(Cue.MENTIONS_THREADS)
                    && !first.asks()
                    && !first.has(Cue.TURN))
        && !text.has(Cue.NOT_DONE);
  }

  private static boolean isAll(Document text, Predicate<Sentence> test) {
    return !text.hasCode()
        && !text.sentences().isEmpty()
        && text.sentences().stream().allMatch(test);
  }

  /** Returns whether any comment could bear the title, as with "Suggestion" or "Acme review". */
  static boolean isStock(Sentence title) {
    return title.has(Cue.STOCK_HEADING)
        && title.tokens().size() <= 6
        && title.clauses().stream()
            .allMatch(
                clause ->
                    clause.is(Cue.STOCK_HEADING)
                        || clause.isEmoji()
                        || (clause.has(Cue.STOCK_HEADING)
                            && !clause.asks()
                            && !clause.findsFault()));
  }
}
