package dev.prtriage.internal.cues;

/**
 * A word or a sign in a sentence.
 *
 * @param key what phrases match: a word in lower case, or a placeholder such as {@code <code>}
 * @param start its offset in the sentence's text
 */
public record Token(Kind kind, String key, int start, int end) {
  /** What a token is. */
  public enum Kind {
    /** A word, or one character of a script that has no spaces. */
    WORD,
    CODE,
    LINK,
    COMMIT,
    MENTION,
    NUMBER,
    EMOJI,
    /** Punctuation that says something, such as a question mark, a quote or an arrow. */
    SIGN,
    /** Punctuation that only ends a clause. */
    BORDER
  }
}
