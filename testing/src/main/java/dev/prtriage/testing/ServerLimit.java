package dev.prtriage.testing;

/**
 * Something that a forge's server cannot do. The {@link ForgeContract} skips or adapts the tests
 * that need it. Later releases may add more.
 *
 * @since 0.3.0
 */
public enum ServerLimit {
  /** Its API cannot resolve a thread. The adapter must then not claim that it did. */
  NO_RESOLVING,
  /** Its API cannot reply in a thread. */
  NO_REPLIES,
  /** A thread is on one line: the last of those that were asked for. */
  NO_LINE_RANGES,
  /** It does not say where a thread's lines are after a push. */
  NO_FOLLOWING_LINES,
  /** A review's text is a plain comment, and only the merge state shows the verdict. */
  NO_REVIEW_BODIES,
  /** A pull request cannot be a draft. */
  NO_DRAFTS
}
