package dev.prtriage.internal.cues;

/**
 * A phrase in a clause.
 *
 * @param start the index of its first token in the clause
 * @param end the index after its last
 * @param cancelled whether earlier words take it back, as in "not fixed" or "fixes the leak"
 */
public record PhraseMatch(Phrase phrase, int start, int end, boolean cancelled) {
  public Cue cue() {
    return phrase.cue();
  }
}
