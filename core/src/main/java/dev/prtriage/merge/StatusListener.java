package dev.prtriage.merge;

/**
 * Follows the reading of a {@link StatusReport}, on the thread that asked for it.
 *
 * @since 0.3.0
 */
@FunctionalInterface
public interface StatusListener {
  /**
   * Takes a pull request as soon as it is read, or has failed. Throwing ends the reading.
   *
   * @param done how many have been handed over, this one included
   * @param total how many there will be
   */
  void onRead(PullRequestStatus pullRequest, int done, int total);
}
